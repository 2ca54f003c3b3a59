import { InvalidInputError } from '../errors.js';
import type { AbstractFourMomentum } from '../lorentz/abstract-vectors.js';
import { isNearlyOnShell } from '../lorentz/on-shell.js';
import { incoming, outgoing, type ParticleDirection } from '../particles/direction.js';
import { mass } from '../particles/particle.js';
import { momentum } from '../particles/stateful.js';
import { momenta } from '../phase-space/momenta.js';
import { type AbstractPhaseSpacePoint, modelOf, processOf } from '../phase-space/point.js';
import { particles } from '../processes/sides.js';

/** √ε, the relative tolerance for computed momenta. */
const LOOSE = Math.sqrt(Number.EPSILON);

const components = (p: AbstractFourMomentum): number[] => p.toArray();

/** I = √((p₁·p₂)² − m₁²m₂²) for a collision, and M/2 for a decay, so that 4I = 2M. */
export function standardFlux(point: AbstractPhaseSpacePoint): number {
  const [a, b, ...others] = momenta(point, incoming).map(components);
  if (a === undefined || others.length > 0) {
    throw new InvalidInputError(
      `The flux needs a point with one or two incoming momenta, or an incidentFlux of ${processOf(point)}'s own.`,
    );
  }
  if (b === undefined) {
    const rho = Math.hypot(a[1], a[2], a[3]);
    return Math.sqrt((a[0] - rho) * (a[0] + rho)) / 2;
  }
  // I² = |E₂p⃗₁ − E₁p⃗₂|² − |p⃗₁ × p⃗₂|², which keeps its digits at threshold.
  const relative = Math.hypot(...[1, 2, 3].map((i) => b[0] * a[i] - a[0] * b[i]));
  const cross = Math.hypot(
    a[2] * b[3] - a[3] * b[2],
    a[3] * b[1] - a[1] * b[3],
    a[1] * b[2] - a[2] * b[1],
  );
  return Math.sqrt(Math.max(0, (relative - cross) * (relative + cross)));
}

function total(point: AbstractPhaseSpacePoint, direction: ParticleDirection): number[] {
  return momenta(point, direction)
    .map(components)
    .reduce((sum, p) => sum.map((x, i) => x + p[i]), [0, 0, 0, 0]);
}

/**
 * Whether all momenta have positive energy and are nearly on shell, and their sum is conserved to √ε.
 * A decaying particle may have any mass, so that it has a width off shell too.
 */
export function isPhysicalPoint(point: AbstractPhaseSpacePoint): boolean {
  const beams = particles(point, incoming);
  const onShell = [...(beams.length === 1 ? [] : beams), ...particles(point, outgoing)].every(
    (particle) => {
      const p = momentum(particle);
      return p.E >= 0 && isNearlyOnShell(p, mass(particle, modelOf(point)));
    },
  );
  const [before, after] = [total(point, incoming), total(point, outgoing)];
  const lost = Math.hypot(...before.map((x, i) => x - after[i]));
  return onShell && lost <= LOOSE * Math.max(Math.hypot(...before), Math.hypot(...after));
}
