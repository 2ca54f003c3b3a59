import {
  AbstractInvalidInputException,
  AbstractProcessDefinition,
  defineMethod,
  generic,
} from '@qedjs/base';

/** Whether the amplitude of a process may be traced and compiled. By default it may. */
export const allowsTracing =
  generic<(process: AbstractProcessDefinition) => boolean>('allowsTracing');

defineMethod(allowsTracing, [AbstractProcessDefinition], () => true);

let isSwitchedOff = false;

/**
 * Calls `work` with tracing switched off. The totals that it computes, and the event generators that
 * it creates, run hand-written amplitudes on numbers. It does not wait for a promise.
 */
export function withoutTracing<T>(work: () => T): T {
  const before = isSwitchedOff;
  isSwitchedOff = true;
  try {
    return work();
  } finally {
    isSwitchedOff = before;
  }
}

export function mayTrace(process: AbstractProcessDefinition): boolean {
  return !isSwitchedOff && allowsTracing(process);
}

/** A compiled amplitude has differed from its function, after it had been taken into use. */
export class TraceMismatchError extends AbstractInvalidInputException {
  constructor(
    /** What was found, without the advice. */
    readonly finding: string,
  ) {
    super(`${finding} Switch tracing off, with withoutTracing or --tracing off.`);
  }
}

/** Calls `work`, and calls it again without tracing if a trace proves wrong on the way. */
export function restartingOnMismatch<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof TraceMismatchError) return withoutTracing(work);
    throw error;
  }
}
