/** A computed number and its uncertainty. */
export interface Estimate {
  /** The best value. */
  readonly value: number;
  /** One standard deviation of a Monte Carlo result, or the error bound of a quadrature. */
  readonly error: number;
}

/** An integral that missed the precision asked of it, or whose integrand was not finite. */
export class IntegrationError extends Error {
  override readonly name = 'IntegrationError';

  constructor(
    message: string,
    /** How far the integration got, if it got anywhere. */
    readonly estimate?: Estimate,
  ) {
    super(message);
  }
}
