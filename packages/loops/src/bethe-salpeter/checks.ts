import { InvalidInputError } from '@qedjs/base';
import { Complex } from '@qedjs/core';

/** Refuses anything but a finite number above zero. */
export function assertPositive(what: string, value: number): void {
  if (!(Number.isFinite(value) && value > 0))
    throw new InvalidInputError(`${what} must be a positive number, not ${value}.`);
}

/** Refuses anything but a whole number in a range. */
export function assertCount(what: string, value: number, least: number, most: number): void {
  if (!(Number.isInteger(value) && value >= least && value <= most))
    throw new InvalidInputError(
      `${what} must be a whole number from ${least} to ${most}, not ${value}.`,
    );
}

/** Refuses anything but ±1. */
export function assertParity(what: string, parity: number): void {
  if (parity !== 1 && parity !== -1)
    throw new InvalidInputError(`${what} must be 1 or -1, not ${parity}.`);
}

/** A user's real or complex number as a finite `Complex`. `what` is built only for the message. */
export function finiteComplex(value: unknown, what: () => string): Complex {
  const z = typeof value === 'number' ? new Complex(value) : value;
  if (z instanceof Complex && Number.isFinite(z.re) && Number.isFinite(z.im)) return z;
  throw new InvalidInputError(`${what()} must be a finite real or complex number, not ${value}.`);
}
