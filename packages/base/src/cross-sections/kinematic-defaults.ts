import { InvalidInputError } from '../errors.js';
import type { Cartesian } from '../lorentz/cartesian.js';
import { isNearlyOnShell } from '../lorentz/on-shell.js';
import { incoming, outgoing, type ParticleDirection } from '../particles/direction.js';
import { mass } from '../particles/particle.js';
import { momentum } from '../particles/stateful.js';
import { momenta } from '../phase-space/momenta.js';
import { type AbstractPhaseSpacePoint, modelOf, processOf } from '../phase-space/point.js';
import { particles } from '../processes/sides.js';

/** √ε, the relative tolerance for computed momenta. */
const LOOSE = Math.sqrt(Number.EPSILON);

/** The Euclidean length. `Math.hypot` is many times slower, and needed only where squares leave the range. */
function length(a: number, b: number, c: number, d = 0): number {
  const square = a * a + b * b + c * c + d * d;
  const isSafe = (square > 1e-280 && square < 1e280) || (a === 0 && b === 0 && c === 0 && d === 0);
  return isSafe ? Math.sqrt(square) : Math.hypot(a, b, c, d);
}

/** I = √((p₁·p₂)² − m₁²m₂²) for a collision, and M/2 for a decay, so that 4I = 2M. */
export function standardFlux(point: AbstractPhaseSpacePoint): number {
  const beams = momenta(point, incoming);
  if (beams.length === 0 || beams.length > 2) {
    throw new InvalidInputError(
      `The flux needs a point with one or two incoming momenta, or ${processOf(point)} must supply its own incidentFlux.`,
    );
  }
  const a = beams[0];
  if (beams.length === 1) {
    const rho = length(a.x, a.y, a.z);
    return Math.sqrt((a.t - rho) * (a.t + rho)) / 2;
  }
  // I² = |E₂p⃗₁ − E₁p⃗₂|² − |p⃗₁ × p⃗₂|², which keeps its digits at threshold.
  const b = beams[1];
  const relative = length(b.t * a.x - a.t * b.x, b.t * a.y - a.t * b.y, b.t * a.z - a.t * b.z);
  const cross = length(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
  return Math.sqrt(Math.max(0, (relative - cross) * (relative + cross)));
}

/** The total momentum of one side; undefined if a particle that should be on shell is not. */
function totalIfOnShell(
  point: AbstractPhaseSpacePoint,
  direction: ParticleDirection,
): Cartesian | undefined {
  const side = particles(point, direction);
  const isParent = direction === incoming && side.length === 1;
  const model = modelOf(point);
  const sum = { t: 0, x: 0, y: 0, z: 0 };
  for (const particle of side) {
    const p = momentum(particle);
    if (!isParent && !(p.E >= 0 && isNearlyOnShell(p, mass(particle, model)))) return undefined;
    sum.t += p.t;
    sum.x += p.x;
    sum.y += p.y;
    sum.z += p.z;
  }
  return sum;
}

/**
 * Whether all momenta have positive energy and are nearly on shell, and their sum is conserved to √ε.
 * A decaying particle may have any mass, so that it has a width off shell too.
 */
export function isPhysicalPoint(point: AbstractPhaseSpacePoint): boolean {
  const a = totalIfOnShell(point, incoming);
  const b = totalIfOnShell(point, outgoing);
  if (a === undefined || b === undefined) return false;
  const lost = length(a.t - b.t, a.x - b.x, a.y - b.y, a.z - b.z);
  return lost <= LOOSE * Math.max(length(a.t, a.x, a.y, a.z), length(b.t, b.x, b.y, b.z));
}
