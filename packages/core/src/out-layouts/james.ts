import {
  type AbstractInPhaseSpaceLayout,
  AbstractOutPhaseSpaceLayout,
  implement,
  InvalidInputError,
  momenta,
  numberOutgoingParticles,
  outgoing,
} from '@qedjs/base';
import { refuseSurplus } from '@qedjs/base/internal';
import type { SFourMomentum } from '../lorentz/four-momentum.js';
import type { RandomStream } from '../numerics/random-stream.js';
import { twoBodyMomentum } from '../phase-space/two-body-momentum.js';
import { packMomenta, unpackMomenta } from '../sampling/packed-momenta.js';
import { MAX_BODIES } from '../sampling/final-state.js';
import { finalStateOf, settingOf } from '../sampling/reaction.js';
import { onShellDot, RestFrame } from '../sampling/rest-frame.js';
import { unitCoordinates, UnitCubeLayout } from './unit-cube-layout.js';

const TAU = 2 * Math.PI;

function dimensionFor(bodies: number): number {
  if (bodies >= 2 && bodies <= MAX_BODIES) return 3 * bodies - 4;
  throw new InvalidInputError(`James's method takes 2 to ${MAX_BODIES} bodies, not ${bodies}.`);
}

const kineticEnergy = (sqrtS: number, masses: readonly number[]): number =>
  masses.reduce((T, m) => T - m, sqrtS);

/** The momentum in the decay Mₖ → Mₖ₋₁ + mₖ, also where rounding leaves no room for it. */
const decayMomentum = (M: number, m1: number, m2: number): number =>
  M > m1 + m2 ? twoBodyMomentum(M, m1, m2) : 0;

/** Mₖ = m₁ + … + mₖ + rₖT, the mass of the first k particles, for sorted r from 0 to 1. */
function chainMasses(sqrtS: number, masses: readonly number[], x: Float64Array): number[] {
  const r = [0, ...x.slice(0, masses.length - 2).sort()];
  const T = kineticEnergy(sqrtS, masses);
  let sum = 0;
  return masses.map((m, k) => (k < r.length ? (sum += m) + r[k] * T : sqrtS));
}

/** The centre-of-momentum momenta of a chain of isotropic two-body decays. */
function decayChain(
  chain: readonly number[],
  masses: readonly number[],
  x: Float64Array,
): Float64Array {
  const n = masses.length;
  const result = new Float64Array(4 * n);
  const frame = new RestFrame();
  result[0] = chain[n - 1]; // the first slot holds what is left, and in the end particle 1
  for (let k = n - 1; k > 0; k--) {
    const q = decayMomentum(chain[k], chain[k - 1], masses[k]);
    const [u, v] = [x[n + 2 * k - 4], x[n + 2 * k - 3]];
    const transverse = 2 * q * Math.sqrt(u * (1 - u));
    const [px, py, pz] = [
      transverse * Math.cos(TAU * v),
      transverse * Math.sin(TAU * v),
      q * (2 * u - 1),
    ];
    frame.follow(result, 0, chain[k]);
    frame.emit(px, py, pz, masses[k] ** 2, result, 4 * k);
    frame.emit(-px, -py, -pz, chain[k - 1] ** 2, result, 0);
  }
  return result;
}

/** The density of Rₙ: π(2πT)^(n−2)/((n−2)! √s) · Π q(Mₖ; Mₖ₋₁, mₖ). */
function chainWeight(chain: readonly number[], masses: readonly number[]): number {
  const sqrtS = chain[chain.length - 1];
  const T = kineticEnergy(sqrtS, masses);
  let weight = Math.PI / sqrtS;
  for (let k = 1; k < masses.length; k++)
    weight *= decayMomentum(chain[k], chain[k - 1], masses[k]) * (k > 1 ? (TAU * T) / (k - 1) : 1);
  return weight;
}

/** A weighted point of phase space. */
export interface JamesEvent {
  /** In the centre-of-momentum frame. */
  readonly momenta: SFourMomentum[];
  /** Its mean is Rₙ = ∫ δ⁴(P − Σpᵢ) Π d³pᵢ/2Eᵢ, which is (2π)^(3n−4) times the volume in Φ. */
  readonly weight: number;
}

/** One event of 2 to 18 bodies by James's method (GENEV), in any unit of energy. */
export function jamesEvent(
  random: RandomStream,
  sqrtS: number,
  masses: readonly number[],
): JamesEvent {
  refuseSurplus('jamesEvent', arguments, 3);
  const x = random.fill(new Float64Array(dimensionFor(masses.length)));
  if (!(masses.every((m) => m >= 0) && kineticEnergy(sqrtS, masses) > 0 && sqrtS < Infinity))
    throw new InvalidInputError(
      `√s = ${sqrtS} is not above the threshold of the masses ${masses.join(', ')}, or one is negative.`,
    );
  const chain = chainMasses(sqrtS, masses, x);
  return {
    momenta: unpackMomenta(decayChain(chain, masses, x), 0, masses.length),
    weight: chainWeight(chain, masses),
  };
}

/**
 * James's method (GENEV) for 2 to 18 bodies, from 3n − 4 coordinates in (0, 1): n − 2 for the masses
 * of the first 2, 3, … particles, in any order, then (1 + cos θ)/2 and φ/2π of particles 2 to n.
 */
export class JamesPhaseSpaceLayout<
  In extends AbstractInPhaseSpaceLayout = AbstractInPhaseSpaceLayout,
> extends UnitCubeLayout<In> {
  declare private readonly jamesBrand: never;
}

implement(AbstractOutPhaseSpaceLayout, JamesPhaseSpaceLayout, {
  phaseSpaceDimension: (process) => dimensionFor(numberOutgoingParticles(process)),
  inPhaseSpaceLayout: (layout) => layout.inLayout,
  unsafeBuildMomenta(process, model, incoming, layout, coordinates) {
    const state = finalStateOf([process, model, incoming]).open();
    const x = unitCoordinates(layout, coordinates);
    const chain = chainMasses(state.collision.sqrtS, state.outgoing, x);
    if (chain.includes(0, 1))
      throw new InvalidInputError(
        `${layout} cannot decay a massless system; keep its mass coordinates above 0.`,
      );
    return state.toLab(decayChain(chain, state.outgoing, x));
  },
  phaseSpaceFactor(point) {
    const { outgoing: masses } = finalStateOf(settingOf(point));
    const p = packMomenta(momenta(point, outgoing));
    let square = 0;
    const chain = masses.map((m, k) => {
      for (let i = 0; i < k; i++) square += 2 * onShellDot(p, 4 * i, 4 * k, masses[i] ** 2, m * m);
      return Math.sqrt((square += m * m));
    });
    return chainWeight(chain, masses) / TAU ** dimensionFor(masses.length);
  },
});
