// These two stand apart from errors.ts, so that a bundle of dispatch alone holds no other error.

/** The root of all errors that blame the caller's input. The `qed` command exits 2 on them. */
export abstract class AbstractInvalidInputException extends Error {
  constructor(message: string, options?: ErrorOptions) {
    super(message, options);
    this.name = new.target.name;
  }
}

/** Input that has the right type but makes no sense; the message names the cause. */
export class InvalidInputError extends AbstractInvalidInputException {}
