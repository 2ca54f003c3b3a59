import {
  type AbstractFourMomentum,
  type AbstractPhaseSpacePoint,
  getMass,
  getTheta,
  incoming,
  incomingParticles,
  mass,
  modelOf,
  momenta,
  outgoingParticles,
  processOf,
} from '@qedjs/base';
import { SFourMomentum } from '../lorentz/four-momentum.js';
import { RandomStream } from '../numerics/random-stream.js';
import { twoBodyMomentum } from '../phase-space/two-body-momentum.js';
import { packMomenta, unpackMomenta } from '../sampling/packed-momenta.js';
import { rambo } from '../sampling/rambo.js';
import { Boost } from '../transformations/boost.js';
import { Rotation } from '../transformations/rotation.js';

/** In a frame with a larger γ, a sample would lose too many digits to rounding. */
const MAX_GAMMA = 1e3;

const sum = (terms: readonly number[]): number => terms.reduce((a, b) => a + b, 0);

/** The incoming momenta of a point, or ones in the centre-of-momentum frame if those will not do. */
function beamsOf(like: AbstractPhaseSpacePoint, threshold: number): AbstractFourMomentum[] {
  const given = momenta(like, incoming);
  const total = SFourMomentum.sum(given);
  const isOpen = getMass(total) > threshold;
  if (isOpen && total.E < MAX_GAMMA * getMass(total)) return given;
  const masses = incomingParticles(processOf(like)).map((one) => mass(one, modelOf(like)));
  const sqrtS = Math.max(getMass(total), 2 * threshold, 2 * sum(masses)) || 1;
  if (masses.length === 1) return [new SFourMomentum(sqrtS, 0, 0, 0)];
  const q = twoBodyMomentum(sqrtS, masses[0], masses[1]);
  return masses.map((m, i) => SFourMomentum.onShell(m, 0, 0, i === 0 ? q : -q));
}

/** A final state at rest. An extreme one has a particle near the z axis and, if it can, a soft one. */
function finalState(
  masses: readonly number[],
  sqrtS: number,
  random: RandomStream,
  isExtreme: boolean,
): AbstractFourMomentum[] {
  const small = (): number => 1e-3 ** random.uniform();
  const anyParticle = (): number => Math.floor(masses.length * random.uniform());
  const packed = random.fill(new Float64Array(4 * masses.length));
  const soft = 4 * anyParticle();
  if (isExtreme) packed.fill(1 - small() / 2, soft, soft + 2);
  rambo(masses, sqrtS, packed);
  const drawn = unpackMomenta(packed, 0, masses.length);
  if (!isExtreme) return drawn;
  const p = drawn[anyParticle()];
  const theta = random.uniform() < 0.5 ? small() : Math.PI - small();
  const rotation = new Rotation([-p.py, p.px, 0], theta - getTheta(p));
  return drawn.map((q) => rotation.apply(q));
}

/**
 * A function that draws physical points for the process of `like`, as flat lists of momenta. Every
 * thread and node draws the same ones. Every fourth lies near an edge of the phase space.
 */
export function pointDrawer(like: AbstractPhaseSpacePoint): () => Float64Array {
  const masses = outgoingParticles(processOf(like)).map((one) => mass(one, modelOf(like)));
  const beams = beamsOf(like, sum(masses));
  const total = SFourMomentum.sum(beams);
  const toLaboratory = Boost.fromRestFrame(total);
  const random = new RandomStream(0);
  let count = 0;
  return () => {
    const leaving = finalState(masses, getMass(total), random, ++count % 4 === 0).map((p, i) => {
      const { px, py, pz } = toLaboratory.apply(p);
      return SFourMomentum.onShell(masses[i], px, py, pz);
    });
    return packMomenta([...beams, ...leaving]);
  };
}
