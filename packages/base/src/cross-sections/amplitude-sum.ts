import { colourStates } from '../particles/particle.js';
import { asSvec } from '../particles/states.js';
import { type AbstractPhaseSpacePoint, modelOf, processOf } from '../phase-space/point.js';
import { incomingParticles, outgoingParticles } from '../processes/process.js';
import { multiplicity } from '../processes/spin-combinations.js';
import { InvalidInputError } from '../errors.js';
import { wrongResult } from '../wrong-result.js';
import type { Amplitude } from './hook-types.js';

/** For each process, the model and the number of amplitudes that were last found to fit it. */
const accepted = new WeakMap<object, readonly [model: object, count: number]>();

/** The spin settings belong to the instance of a process, so each instance is checked. */
function checkCount(point: AbstractPhaseSpacePoint, count: number): void {
  const [process, model] = [processOf(point), modelOf(point)];
  const known = accepted.get(process);
  if (known !== undefined && known[0] === model && known[1] === count) return;
  const expected = multiplicity(process, model);
  const withColours = [...incomingParticles(process), ...outgoingParticles(process)].reduce(
    (product, species) => product * colourStates(species, model),
    expected,
  );
  if (count !== expected && count !== withColours) {
    throw new InvalidInputError(
      `matrixElement of ${process} returned ${count} amplitude${count === 1 ? '' : 's'}, but the process has ` +
        `${expected} spin combination${expected === 1 ? '' : 's'}. Return one amplitude for each of ` +
        'spinPolsIter(process, model), or supply their sum as squaredMatrixElement.',
    );
  }
  accepted.set(process, [model, count]);
}

/** Σ|M|² of the amplitudes that `matrixElement` returned for a point. */
export function sumOfSquares(
  point: AbstractPhaseSpacePoint,
  amplitudes: readonly Amplitude[],
): number {
  const list = asSvec(amplitudes);
  let sum = 0;
  for (const amplitude of list) {
    if (typeof amplitude === 'number') sum += amplitude * amplitude;
    else if (typeof amplitude?.re === 'number') sum += amplitude.re ** 2 + amplitude.im ** 2;
    else throw wrongResult(`matrixElement of ${processOf(point)}`, 'real or complex numbers', amplitudes);
  }
  checkCount(point, list.length);
  return sum;
}
