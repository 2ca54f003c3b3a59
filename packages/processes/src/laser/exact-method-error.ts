import { InvalidInputError } from '@qedjs/base';

/** A pulse is beyond the exact method. The locally monochromatic approximation still takes it. */
export class ExactMethodError extends InvalidInputError {
  constructor(
    /** Why, in a sentence. */
    readonly reason: string,
  ) {
    super(`${reason} Use the method "lma".`);
  }
}
