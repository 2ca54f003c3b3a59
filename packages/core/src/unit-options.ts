import { InvalidInputError } from '@qedjs/base';
import { refuseUnknownKeys } from '@qedjs/base/internal';

/** Says in which unit the numbers of one call are given and returned. */
export interface UnitOptions {
  /** The unit of energy, such as `GeV` or `me`. A number of mass dimension n is in its n-th power. */
  readonly unit?: number;
}

/** The unit of options that may also have the `other` keys, if they name one. */
export function unitOf(options?: UnitOptions, other: readonly string[] = []): number | undefined {
  refuseUnknownKeys(options, ['unit', ...other], 'This call');
  const unit = options?.unit;
  if (unit === undefined || (typeof unit === 'number' && unit > 0 && unit < Infinity)) return unit;
  throw new InvalidInputError(
    `A unit is a constant such as GeV or me, without quotes; got ${JSON.stringify(unit)}.`,
  );
}
