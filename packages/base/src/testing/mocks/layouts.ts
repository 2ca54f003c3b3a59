// These share no code with core's layouts, which are judged against them.
import { InvalidInputError } from '../../errors.js';
import { implement } from '../../interfaces/implement.js';
import type { AbstractFourMomentum } from '../../lorentz/abstract-vectors.js';
import { incoming, outgoing, type ParticleDirection } from '../../particles/direction.js';
import { mass } from '../../particles/particle.js';
import {
  AbstractInPhaseSpaceLayout,
  AbstractOutPhaseSpaceLayout,
} from '../../phase-space/layout.js';
import { momenta } from '../../phase-space/momenta.js';
import { modelOf, processOf } from '../../phase-space/point.js';
import type { AbstractModelDefinition } from '../../particles/model.js';
import type { AbstractProcessDefinition } from '../../processes/process.js';
import {
  numberIncomingParticles,
  numberOutgoingParticles,
  particles,
} from '../../processes/sides.js';
import { MockBoost } from './boost.js';
import { onShell, sumOf } from './momentum.js';

export const massesOf = (
  process: AbstractProcessDefinition,
  model: AbstractModelDefinition,
  side: ParticleDirection,
): number[] => particles(process, side).map((species) => mass(species, model));

export const total = (terms: readonly number[]): number => terms.reduce((a, b) => a + b, 0);

export const invariantMass = (system: readonly AbstractFourMomentum[]): number =>
  Math.sqrt(Math.max(0, sumOf(system).mass2()));

/** q = √λ(M², m₁², m₂²)/2M. */
const breakUpMomentum = (M: number, m1: number, m2: number): number =>
  Math.sqrt(Math.max(0, (M * M - (m1 + m2) ** 2) * (M * M - (m1 - m2) ** 2))) / (2 * M);

function assertIsOpen(sqrtS: number, masses: readonly number[]): void {
  if (sqrtS > total(masses)) return;
  throw new InvalidInputError(`√s = ${sqrtS} is not above the threshold ${masses.join(' + ')}.`);
}

/** The centre-of-momentum frame. A collision along z has the coordinate √s, and a decay none. */
export class MockInLayout extends AbstractInPhaseSpaceLayout {}

implement(AbstractInPhaseSpaceLayout, MockInLayout, {
  phaseSpaceDimension: (process) => (numberIncomingParticles(process) === 1 ? 0 : 1),
  unsafeBuildMomenta(process, model, layout, [sqrtS]) {
    const masses = massesOf(process, model, incoming);
    if (masses.length === 1) return [onShell(masses[0], 0, 0, 0)];
    if (masses.length > 2)
      throw new InvalidInputError(`${layout} takes one or two incoming particles.`);
    assertIsOpen(sqrtS, masses);
    const q = breakUpMomentum(sqrtS, masses[0], masses[1]);
    return [onShell(masses[0], 0, 0, q), onShell(masses[1], 0, 0, -q)];
  },
});

/** Two or more outgoing particles as a chain of two-body decays, from 3n − 4 coordinates in (0, 1). */
export class MockOutLayout extends AbstractOutPhaseSpaceLayout {
  constructor(
    /** The layout of the incoming side. */
    readonly inLayout: AbstractInPhaseSpaceLayout = new MockInLayout(),
  ) {
    super();
  }
}

/** The last particle leaves `system`, of mass M, and the others share what remains. */
function decay(
  system: AbstractFourMomentum,
  M: number,
  masses: readonly number[],
  [u, v, w, ...further]: readonly number[],
): AbstractFourMomentum[] {
  if (masses.length === 1) return [system];
  const [others, m] = [masses.slice(0, -1), masses[masses.length - 1]];
  const remaining = total(others) + (others.length > 1 ? w * (M - total(masses)) : 0);
  const q = breakUpMomentum(M, m, remaining);
  const [qt, phi] = [2 * q * Math.sqrt(u * (1 - u)), 2 * Math.PI * v];
  const [x, y, z] = [qt * Math.cos(phi), qt * Math.sin(phi), q * (2 * u - 1)];
  const toLab = new MockBoost(-system.px / M, -system.py / M, -system.pz / M);
  const recoil = toLab.apply(onShell(remaining, -x, -y, -z));
  return [...decay(recoil, remaining, others, further), toLab.apply(onShell(m, x, y, z))];
}

/** dΦₙ(M) = q/4πM · dΩ/4π · dM′²/2π · dΦₙ₋₁(M′). */
function density(system: readonly AbstractFourMomentum[], masses: readonly number[]): number {
  const [M, m] = [invariantMass(system), masses[masses.length - 1]];
  if (masses.length === 2) return breakUpMomentum(M, m, masses[0]) / (4 * Math.PI * M);
  const others = system.slice(0, -1);
  const remaining = invariantMass(others);
  if (remaining === 0) return 0;
  const twoBody = breakUpMomentum(M, m, remaining) / (4 * Math.PI * M);
  const range = (remaining * (M - total(masses))) / Math.PI;
  return twoBody * range * density(others, masses.slice(0, -1));
}

implement(AbstractOutPhaseSpaceLayout, MockOutLayout, {
  phaseSpaceDimension: (process) => Math.max(0, 3 * numberOutgoingParticles(process) - 4),
  inPhaseSpaceLayout: (layout) => layout.inLayout,
  unsafeBuildMomenta(process, model, beams, _layout, coordinates) {
    const [masses, sqrtS] = [massesOf(process, model, outgoing), invariantMass(beams)];
    if (masses.length > 1) assertIsOpen(sqrtS, masses);
    return decay(sumOf(beams), sqrtS, masses, coordinates);
  },
  phaseSpaceFactor: (point) =>
    density(momenta(point, outgoing), massesOf(processOf(point), modelOf(point), outgoing)),
});
