import { InvalidInputError } from '@qedjs/base';
import { inUnit, splitQuantity } from '@qedjs/core/internal';
import { femtosecond, micrometre, nanometre, wattPerSquareCentimetre } from '@qedjs/processes';

const parserOf =
  (example: string, units: Record<string, number>) =>
  (text: string): number => {
    const [value, unit] = splitQuantity(text, example);
    if (unit === '') throw new InvalidInputError(`${text.trim()} needs a unit, as in ${example}.`);
    if (!(value > 0)) throw new InvalidInputError(`It must be positive, as in ${example}.`);
    return inUnit(value, unit.replace('μ', 'u').replace(/[\s^]/g, ''), units);
  };

/** A length such as `800nm` or `0.8 µm`, in inverse electron masses. */
export const parseWavelength = parserOf('800nm', { nm: nanometre, um: micrometre });

/** A time such as `30fs`, in inverse electron masses. */
export const parseDuration = parserOf('30fs', {
  as: 1e-3 * femtosecond,
  fs: femtosecond,
  ps: 1e3 * femtosecond,
  ns: 1e6 * femtosecond,
});

/** An intensity such as `1e19W/cm2` or `1e19 W/cm²`, in electron masses to the fourth power. */
export const parseIntensity = parserOf('1e19W/cm2', {
  'W/cm2': wattPerSquareCentimetre,
  'W/m2': 1e-4 * wattPerSquareCentimetre,
});
