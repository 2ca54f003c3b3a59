import {
  type AbstractModelDefinition,
  type AbstractProcessDefinition,
  incomingParticles,
  mass,
  outgoingParticles,
} from '@qedjs/base';
import { RandomStream } from '../numerics/random-stream.js';
import { CenterOfMomentumSystem } from '../phase-space/collider-systems.js';
import { InPhaseSpacePoint } from '../phase-space/phase-space-point.js';
import { GeV } from '../units.js';
import { Collision } from './collision.js';
import { unpackMomenta } from './packed-momenta.js';
import { rambo } from './rambo.js';

/** Some points of a process, on which to compare two amplitudes. */
export interface TrialBatch {
  /** The process and the model with the incoming momenta. */
  readonly point: InPhaseSpacePoint;
  /** The number of points. */
  readonly count: number;
  /** [point][particle, incoming first][E, px, py, pz] */
  readonly momenta: Float64Array;
}

const POINTS = 8;

/** Random points at one energy above threshold, which depend only on the masses and the seed. */
export function trialBatch(
  process: AbstractProcessDefinition,
  model: AbstractModelDefinition,
  seed = 0,
): TrialBatch {
  const [before, after] = [incomingParticles(process), outgoingParticles(process)].map((side) =>
    side.map((species) => mass(species, model)),
  );
  const total = (masses: number[]): number => masses.reduce((a, b) => a + b);
  const onShell =
    after.length === 1 ? after[0] : before.length === 1 && before[0] > total(after) && before[0];
  const sqrtS = onShell || 3 * total([...before, ...after]) || 50 * GeV;
  const { lab } = new Collision(before).centre(sqrtS);
  const random = new RandomStream(seed);
  const points = Array.from({ length: POINTS }, () => {
    if (after.length === 1) return [...lab, sqrtS, 0, 0, 0];
    const outgoing = random.fill(new Float64Array(4 * after.length));
    rambo(after, sqrtS, outgoing);
    return [...lab, ...outgoing];
  });
  const beams = unpackMomenta(lab, 0, before.length);
  const point = new InPhaseSpacePoint(process, model, new CenterOfMomentumSystem(), beams);
  return { point, count: POINTS, momenta: Float64Array.from(points.flat()) };
}
