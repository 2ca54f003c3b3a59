import {
  type AbstractModelDefinition,
  type AbstractProcessDefinition,
  decayChainOf,
  decayKey,
  defineLaws,
  incomingParticles,
  incomingSpinPols,
  outgoingParticles,
  outgoingSpinPols,
  particleSymbol,
  processString,
  squaredMatrixElementBatch,
} from '@qedjs/base';
import { AbstractProcessSum, termsOf } from './process-sum.js';
import { trialBatch } from './trial-batch.js';

type Subjects = [AbstractProcessSum, AbstractModelDefinition];

const hasModel = (...[, model]: Subjects): boolean => model !== undefined;

/** The particles, spins and resonances of a process. The order of the outgoing ones makes no difference to a total. */
export function reactionOf(process: AbstractProcessDefinition): string {
  const [before, after] = [incomingSpinPols(process), outgoingSpinPols(process)];
  return [
    process.constructor.name,
    incomingParticles(process).map((species, i) => `${particleSymbol(species)} ${before[i]}`),
    outgoingParticles(process)
      .map((species, i) => `${particleSymbol(species)} ${after[i]}`)
      .sort(),
    decayChainOf(process)?.outgoing.map(decayKey).sort(),
    decayChainOf(process)?.through.map(decayKey).sort(),
  ].join(' | ');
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
    name: 'gives a subprocess only a twin with the same amplitude',
    appliesTo: hasModel,
    check(trial, sum, model) {
      for (const { process, twin = process } of termsOf(sum, model)) {
        if (twin === process) continue;
        const [own, given] = [process, twin].map((one) => {
          const { point, count, momenta } = trialBatch(one, model, trial.seed);
          const values = new Float64Array(count);
          squaredMatrixElementBatch(point)(momenta, values, count);
          return values;
        });
        if (own.some((value, i) => !(Math.abs(value - given[i]) <= 1e-6 * Math.abs(value))))
          trial.fail(`The twin of ${processString(process)} has another amplitude.`);
      }
    },
  },
]);
