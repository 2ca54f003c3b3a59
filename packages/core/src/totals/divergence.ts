import {
  type BatchEvaluator,
  InvalidInputError,
  outgoingParticles,
  particleSymbol,
} from '@qedjs/base';
import { RandomStream } from '../numerics/random-stream.js';
import { SamplingBounds } from '../sampling/bounds.js';
import { ChannelMaps } from '../sampling/channel-maps.js';
import { Collision } from '../sampling/collision.js';
import type { CutFilter } from '../sampling/cut-filter.js';
import { membersOf } from '../sampling/particle-sets.js';
import type { Reaction } from '../sampling/reaction.js';
import type { Topology } from '../sampling/topology.js';
import { GeV } from '../units.js';
import { type Remedy, type SingularLimit, singularLimits } from './singular-limits.js';

/** A total that is infinite with the given cuts. */
export class DivergenceError extends InvalidInputError {
  constructor(
    message: string,
    /** The kind of cut that it needs, or a width for a propagator that goes on shell. */
    readonly remedy: Remedy,
    /** The numbers of the outgoing particles concerned, from 1. */
    readonly particles: readonly number[],
  ) {
    super(message);
  }
}

/** How often to look for a way into a limit that the cuts leave open. */
const ATTEMPTS = 300;

function explain(reaction: Reaction, { remedy, set, mass = 0 }: SingularLimit): DivergenceError {
  const species = outgoingParticles(reaction.process);
  const numbers = membersOf(set).map((i) => i + 1);
  const symbols = numbers.map((n) => particleSymbol(species[n - 1]));
  const names = symbols.join(' and ');
  const list = `[${[...new Set(symbols)].map((symbol) => `'${symbol}'`).join(', ')}]`;
  const reasons: Record<Remedy, string> = {
    energy: `for soft ${names}. It needs a cut on the least energy, such as { on: 'energy', particles: ${list}, min: … }`,
    angle: `where ${names} goes along the beam (a t-channel pole). It needs a cut on the angle, such as { on: 'absCosTheta', particles: ${list}, max: … }, or on pt`,
    separation: `where ${names} are collinear. It needs a cut that keeps them apart, such as { on: 'mass', particles: ${list}, min: … }, or on deltaR`,
    width: `where a propagator of mass ${+(mass / GeV).toPrecision(6)} GeV next to ${names} goes on shell. It needs a width for that particle, or a cut that avoids the pole`,
  };
  return new DivergenceError(
    `The total of ${reaction} diverges ${reasons[remedy]}.`,
    remedy,
    numbers,
  );
}

/**
 * Follows |M|² into each singular limit that the cuts leave open. If ε·dσ/dε does not fall as ε
 * does, every decade adds as much as the last, and the total is infinite.
 *
 * @throws DivergenceError then.
 */
export function refuseDivergence(
  reaction: Reaction,
  topologies: readonly Topology[],
  cuts: CutFilter,
  evaluate: BatchEvaluator,
): void {
  const { incoming, outgoing, collision } = reaction;
  const unbounded = new SamplingBounds(outgoing);
  // Amplitudes keep most digits in the centre-of-momentum frame.
  const centred = new Collision(incoming).set(collision.cm);
  const point = new Float64Array(4 * (incoming.length + outgoing.length));
  const value = new Float64Array(1);
  const random = new RandomStream(0);
  const x = new Float64Array(3 * outgoing.length - 4);
  const densities = new Float64Array(outgoing.length - 1);

  const place = (maps: ChannelMaps, limit: SingularLimit, epsilon: number): boolean => {
    limit.approach(x, epsilon);
    return maps.place(0, x);
  };
  const mapsAt = (limit: SingularLimit, epsilon: number): ChannelMaps =>
    new ChannelMaps([limit.chain(epsilon)], outgoing, collision, unbounded);
  const perDecade = (limit: SingularLimit, epsilon: number): number => {
    const maps = mapsAt(limit, epsilon);
    if (!place(maps, limit, epsilon)) return NaN;
    reaction.writePoint(maps.momenta, point, 0, centred);
    evaluate(point, value, 1);
    maps.locate(x.slice(), densities);
    return Math.abs(epsilon * value[0]) / densities.reduce((a, b) => a * b);
  };
  const grows = (limit: SingularLimit): boolean => {
    const shares = limit.steps
      .slice(0, -1)
      .map((step) => perDecade(limit, step))
      .filter(Number.isFinite);
    const steady =
      shares.length > 1 && shares.slice(1).every((share, i) => share > 0.25 * shares[i]);
    return steady && shares[0] > 1e-12 * perDecade(limit, 0.1); // else it is rounding noise
  };

  for (const limit of singularLimits(reaction, topologies)) {
    const last = limit.steps[limit.steps.length - 1];
    const maps = mapsAt(limit, last);
    // A pole in t is not reached at all masses; the other limits look alike from everywhere.
    let looks = limit.remedy === 'width' ? 10 : 1;
    for (let attempt = 0; attempt < (outgoing.length > 2 ? ATTEMPTS : 8) && looks > 0; attempt++) {
      random.fill(x).forEach((u, i) => (x[i] = 0.02 + 0.96 * u));
      if (!place(maps, limit, last)) continue;
      reaction.writePoint(maps.momenta, point, 0);
      if (!cuts.passes(point, 0, maps.momenta)) continue;
      if (grows(limit)) throw explain(reaction, limit);
      looks--;
    }
  }
}
