import { Printable } from '../printable.js';
import { formatSignature, type Signature } from './signature.js';

/** A method's code, with its argument types erased. */
export type Implementation = (...args: unknown[]) => unknown;

/** One method of a generic function. */
export class Method extends Printable {
  constructor(
    /** The name of its generic function. */
    readonly name: string,
    /** Its argument types. */
    readonly signature: Signature,
    /** Its code, to call it without dispatch. */
    readonly implementation: (...args: unknown[]) => unknown,
  ) {
    super();
  }

  override toString(): string {
    return formatSignature(this.name, this.signature);
  }
}
