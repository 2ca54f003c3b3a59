import type { Method } from './method.js';
import { formatSignature, type Signature } from './signature.js';

const list = (methods: readonly Method[]): string => methods.map((m) => `\n  ${m}`).join('');

/** Functions that may know why a call has no method. Each returns a sentence for the error, or nothing. */
export const advisers: ((functionName: string, types: Signature) => string | undefined)[] = [];

/** No method of a generic function takes the arguments. */
export class MethodError extends TypeError {
  override readonly name = 'MethodError';

  constructor(
    /** The generic function's name. */
    readonly functionName: string,
    /** The types of the arguments. */
    readonly argumentTypes: Signature,
    /** The methods that come closest, the best first. */
    readonly candidates: readonly Method[],
  ) {
    super(
      `No method matches ${formatSignature(functionName, argumentTypes)}. ` +
        advisers.map((advise) => advise(functionName, argumentTypes)?.concat(' ')).join('') +
        (candidates.length > 0 ? `The closest are:${list(candidates)}` : 'None is defined yet.'),
    );
  }
}

/** Several methods take the arguments, and none is more specific than all the others. */
export class AmbiguityError extends TypeError {
  override readonly name = 'AmbiguityError';

  constructor(
    /** The generic function's name. */
    readonly functionName: string,
    /** The types of the arguments. */
    readonly argumentTypes: Signature,
    /** The methods that tie. */
    readonly candidates: readonly Method[],
    /** A signature whose method would settle the tie. */
    readonly settlingSignature: Signature,
  ) {
    super(
      `${formatSignature(functionName, argumentTypes)} is ambiguous between:${list(candidates)}\n` +
        `Define ${formatSignature(functionName, settlingSignature)} to settle it.`,
    );
  }
}
