import { type AbstractPhaseSpacePoint, processOf } from '../phase-space/point.js';
import { WrongResultError } from '../wrong-result.js';
import { inRun } from './amplitude-sum.js';
import type { BatchEvaluator } from './hook-types.js';
import { squaredMatrixElementBatch } from './hooks.js';

/** No Σ|M|² has this value. */
const UNWRITTEN = -Number.MAX_VALUE;

/** `squaredMatrixElementBatch` as a run calls it: with a check that the user's functions do their part. */
export function runEvaluator(point: AbstractPhaseSpacePoint): BatchEvaluator {
  const evaluate = inRun(() => squaredMatrixElementBatch(point));
  return (momenta, values, count) => {
    if (count === 0) return;
    values[0] = values[count - 1] = UNWRITTEN;
    inRun(() => evaluate(momenta, values, count));
    if (values[0] !== UNWRITTEN && values[count - 1] !== UNWRITTEN) return;
    throw new WrongResultError(
      `The function from squaredMatrixElementBatch of ${processOf(point)} must write Σ|M|² of all ` +
        `${count} points into its argument values, but left some of them as they were.`,
    );
  };
}
