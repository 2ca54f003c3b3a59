// Partons and radiating leptons collide at any energy down to 0. With massless particles and no cut
// that sets a scale, σ grows there as 1/ŝ, and the total is infinite.
import { type BatchEvaluator, outgoingParticles } from '@qedjs/base';
import { RandomStream } from '../numerics/random-stream.js';
import { BeamChannels } from '../sampling/beams/beam-channels.js';
import type { CollidingBeams } from '../sampling/beams/colliding-beams.js';
import { lineSpectrum } from '../sampling/beams/spectra.js';
import type { CutFilter } from '../sampling/cut-filter.js';
import type { Reaction } from '../sampling/reaction.js';
import { DivergenceError } from './divergence-error.js';
import { centredSquare, flatPoint } from './flat-points.js';

const DRAWS = 200;
/** The two values of ŝ that are compared, as fractions of a typical one. */
const DEPTHS = [1e-8, 1e-12];

/** Throws a DivergenceError if ŝ·dσ/dŝ does not fall as ŝ goes to 0. */
export function refuseSoftCollisions(
  beams: CollidingBeams,
  reaction: Reaction,
  cuts: CutFilter,
  evaluate: BatchEvaluator,
): void {
  const { collision, process } = reaction;
  const typical = collision.lab.slice();
  const [coordinates, density] = [beams.coordinates.slice(), new Float64Array(1)];
  const [shallow, deep] = DEPTHS.map((depth) => depth * collision.sqrtS ** 2).map((s) => {
    const channels = beams.axes.map(
      (_, axis) => new BeamChannels(beams, [{ axis, spectrum: lineSpectrum(s) }]),
    );
    let sum = 0;
    for (let draw = 0; draw < DRAWS; draw++) {
      const [random, channel] = [new RandomStream(draw), channels[draw % channels.length]];
      const weight = channel.place(0, random.fill(coordinates), 0, random);
      if (weight === 0) continue;
      channel.locate(coordinates, 0, density, 0);
      const { lab, cm, weight: volume } = flatPoint(reaction, random);
      if (density[0] > 0 && cuts.passes(lab, 0, cm))
        sum +=
          Math.abs((weight / density[0]) * volume * centredSquare(reaction, evaluate, cm)) || 0;
    }
    return sum;
  });
  collision.set(typical);
  if (!(deep > 0.25 * shallow && shallow > 0)) return;
  throw new DivergenceError(
    `The total of ${reaction} diverges where the beams leave the collision no energy. It needs a cut on a minimum mass or pt, such as { on: 'pt', min: … }.`,
    'energy',
    outgoingParticles(process).map((_, i) => i + 1),
    process,
  );
}
