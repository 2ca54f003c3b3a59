import { colourStates } from '../particles/particle.js';
import { asSvec } from '../particles/states.js';
import { type AbstractPhaseSpacePoint, modelOf, processOf } from '../phase-space/point.js';
import { incomingParticles, outgoingParticles } from '../processes/process.js';
import { multiplicity } from '../processes/spin-combinations.js';
import { wrongResult, WrongResultError } from '../wrong-result.js';
import type { Amplitude } from './hook-types.js';

/** The last check of a process. The spin settings belong to the instance, so each has its own. */
const checks = new WeakMap<object, { model: object; count: number; fault?: string }>();

let isInRun = false;

/**
 * Does the work of a run, in which a wrong number of amplitudes is an error. At a single point,
 * where a short list may be a stand-in, it gets a warning.
 */
export function inRun<T>(work: () => T): T {
  const before = isInRun;
  isInRun = true;
  try {
    return work();
  } finally {
    isInRun = before;
  }
}

function faultOfCount(point: AbstractPhaseSpacePoint, count: number): string | undefined {
  const [process, model] = [processOf(point), modelOf(point)];
  const expected = multiplicity(process, model);
  const withColours = [...incomingParticles(process), ...outgoingParticles(process)].reduce(
    (product, species) => product * colourStates(species, model),
    expected,
  );
  if (count === expected || count === withColours) return undefined;
  return (
    `matrixElement of ${process} returned ${count} amplitude${count === 1 ? '' : 's'}, but the process has ` +
    `${expected} spin combination${expected === 1 ? '' : 's'}. Return one amplitude for each of ` +
    'spinPolsIter(process, model), or supply their sum as squaredMatrixElement.'
  );
}

function checkCount(point: AbstractPhaseSpacePoint, count: number): void {
  const [process, model] = [processOf(point), modelOf(point)];
  let check = checks.get(process);
  if (check?.model !== model || check.count !== count) {
    const fault = faultOfCount(point, count);
    if (fault && !isInRun && fault !== check?.fault) console.warn(fault);
    checks.set(process, (check = { model, count, fault }));
  }
  if (check.fault && isInRun) throw new WrongResultError(check.fault);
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
    else throw wrongResult(`matrixElement of ${processOf(point)}`, 'real or complex numbers', list);
  }
  // Zeros add up to 0, however many there are.
  if (sum !== 0 || list.length === 0) checkCount(point, list.length);
  return sum;
}
