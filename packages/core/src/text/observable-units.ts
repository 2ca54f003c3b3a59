import { InvalidInputError, type ObservableDescription } from '@qedjs/base';
import { parseNumber, quoted } from '@qedjs/base/internal';
import { GeV } from '../units.js';
import { parseAngle, parseEnergy, signed } from './quantity.js';

/** The unit in which files and plots give an observable of each dimension, and its size. */
export const OBSERVABLE_UNITS: Record<
  NonNullable<ObservableDescription['dimension']>,
  readonly [name: string, size: number]
> = {
  number: ['', 1],
  angle: ['rad', 1],
  energy: ['GeV', GeV],
  energySquared: ['GeV²', GeV * GeV],
};

/**
 * A value of an observable, as a number in its `unit`. An energy is written with any unit of energy,
 * and an angle without a unit is in radians. With an `energyUnit` of 1, energies come out in electron masses.
 */
export function parseInUnit(text: string, unit: string, energyUnit = GeV): number {
  if (unit === '' || /^0*\.?0+$|^0\.$/.test(text)) return parseNumber(text);
  if (unit === 'rad') return /[a-z°]$/i.test(text) ? signed(parseAngle)(text) : parseNumber(text);
  if (unit === 'GeV') return signed(parseEnergy)(text) / energyUnit;
  const [, number, root] = /^(.*?)\s*([kMGT]?eV|me)(?:\^?2|²)$/i.exec(text.slice(0, 100)) ?? [];
  if (root) return parseNumber(number) * (parseEnergy(`1${root}`) / energyUnit) ** 2;
  throw new InvalidInputError(`${quoted(text)} needs a squared energy as its unit, as in 2GeV^2.`);
}
