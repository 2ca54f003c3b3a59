import {
  type AbstractModelDefinition,
  type AbstractProcessDefinition,
  defineLaws,
  incomingParticles,
  incomingSpinPols,
  mass,
  outgoingParticles,
  outgoingSpinPols,
  particleSymbol,
  processString,
  squaredMatrixElementBatch,
} from '@qedjs/base';
import { RandomStream } from '../numerics/random-stream.js';
import { CenterOfMomentumSystem } from '../phase-space/collider-systems.js';
import { InPhaseSpacePoint } from '../phase-space/phase-space-point.js';
import { Collision } from './collision.js';
import { unpackMomenta } from './packed-momenta.js';
import { AbstractProcessSum, termsOf } from './process-sum.js';
import { rambo } from './rambo.js';

type Subjects = [AbstractProcessSum, AbstractModelDefinition];

const hasModel = (...[, model]: Subjects): boolean => model !== undefined;

/** The particles and spins of a process. The order of the outgoing ones makes no difference to a total. */
function reactionOf(process: AbstractProcessDefinition): string {
  const [before, after] = [incomingSpinPols(process), outgoingSpinPols(process)];
  return [
    process.constructor.name,
    incomingParticles(process).map((species, i) => `${particleSymbol(species)} ${before[i]}`),
    outgoingParticles(process)
      .map((species, i) => `${particleSymbol(species)} ${after[i]}`)
      .sort(),
  ].join(' | ');
}

/** Some random points of a process at one energy above its threshold, as a batch. */
function batchOf(process: AbstractProcessDefinition, model: AbstractModelDefinition, seed: number) {
  const [before, after] = [incomingParticles(process), outgoingParticles(process)].map((side) =>
    side.map((species) => mass(species, model)),
  );
  const sqrtS = 3 * [...before, ...after].reduce((a, b) => a + b) || 1e5;
  const { lab } = new Collision(before).centre(sqrtS);
  const random = new RandomStream(seed);
  const points = Array.from({ length: 8 }, () => {
    const outgoing = random.fill(new Float64Array(4 * after.length));
    rambo(after, sqrtS, outgoing);
    return [...lab, ...outgoing];
  });
  const beams = unpackMomenta(lab, 0, before.length);
  const point = new InPhaseSpacePoint(process, model, new CenterOfMomentumSystem(), beams);
  return { point, sqrtS, count: points.length, momenta: Float64Array.from(points.flat()) };
}

defineLaws<Subjects>(AbstractProcessSum, [
  {
    name: 'counts each reaction once',
    essential: true,
    appliesTo: hasModel,
    check(trial, sum, model) {
      const seen = new Set<string>();
      for (const { process } of termsOf(sum, model)) {
        if (seen.has(reactionOf(process)))
          trial.fail(`${processString(process)} is listed twice, in this or another order.`);
        seen.add(reactionOf(process));
      }
    },
  },
  {
    name: 'gives a subprocess no amplitude but its own, up to a factor at each scale',
    appliesTo: hasModel,
    check(trial, sum, model) {
      for (const { process, squaredAmplitude } of termsOf(sum, model)) {
        if (!squaredAmplitude || outgoingParticles(process).length < 2) continue;
        const { point, sqrtS, count, momenta } = batchOf(process, model, trial.seed);
        const [own, given, scales] = [0, 0, sqrtS].map((x) => new Float64Array(count).fill(x));
        squaredMatrixElementBatch(point)(momenta, own, count);
        squaredAmplitude(momenta, given, count, scales);
        const differs = (value: number, i: number): boolean =>
          !(Math.abs(value * own[0] - given[0] * own[i]) <= 1e-6 * Math.abs(value * own[0]));
        if (given.some(differs))
          trial.fail(`The squaredAmplitude of ${processString(process)} has another shape.`);
      }
    },
  },
]);
