import { InvalidInputError } from '@qedjs/base';
import { numberPattern, parseNumber, quoted, orChoose } from '@qedjs/base/internal';
import { eV, me } from '../units.js';
import { UNIT_LADDERS, suitedUnit } from './unit-ladders.js';

const energyUnits: Record<string, number> = {
  ...Object.fromEntries(Object.entries(UNIT_LADDERS.energy).reverse()),
  me,
};
const angleUnits: Record<string, number> = { rad: 1, mrad: 1e-3, deg: Math.PI / 180 };
const longestQuantity = 100;
/** Far beyond these, the powers of an energy in an amplitude overflow or vanish. */
const [leastEnergy, greatestEnergy] = [1e-30 * eV, 1e30 * eV];

const numberThenUnit = new RegExp(`^(${numberPattern.source})\\s*\\*?\\s*([\\p{L}_°][^]*)?$`, 'u');

/** The number and the unit of a quantity; the unit is empty if there is none. */
export function splitQuantity(text: string, example: string): [value: number, unit: string] {
  if (text.length > longestQuantity)
    throw new InvalidInputError(`A quantity has at most ${longestQuantity} characters.`);
  const parts = numberThenUnit.exec(text.normalize('NFKC').trim());
  if (parts) return [parseNumber(parts[1]), parts[2] ?? ''];
  const hint = /\d,\d/.test(text) ? ' Write a decimal point, and no commas.' : '';
  throw new InvalidInputError(
    `${quoted(text)} is not a number with a unit, such as ${example}.${hint}`,
  );
}

/** The value times the size of its unit, which must be one of `units` in any letter case. */
export function inUnit(value: number, unit: string, units: Record<string, number>): number {
  const names = Object.keys(units);
  const name = names.find((known) => known.toLowerCase() === unit.toLowerCase());
  if (name === undefined)
    throw new InvalidInputError(`There is no unit ${quoted(unit)}${orChoose(unit, names)}`);
  const result = value * units[name];
  if (!Number.isFinite(result)) throw new InvalidInputError(`${value} ${name} is too large.`);
  return result;
}

/** An energy such as `500MeV`, `91.2 GeV` or `3me`, in electron masses. It is never negative. */
export function parseEnergy(text: string): number {
  const [value, unit] = splitQuantity(text, '500MeV or 3me');
  if (value < 0) throw new InvalidInputError(`The energy ${quoted(text)} is negative.`);
  if (unit === '') {
    throw new InvalidInputError(
      `The energy ${value} needs a unit: write ${value}GeV, ` +
        `or ${value}me for ${value} electron masses (${formatEnergy(value)}).`,
    );
  }
  // Letter case is otherwise free, but here it is a factor of 10⁹.
  if (unit === 'meV')
    throw new InvalidInputError(`For millielectronvolts write ${value}e-3eV; or did you mean MeV?`);
  const name = unit.replace(/^m_e$/, 'me').replace(/(?<=eV)\/c(\^?2)?$/i, '');
  const energy = inUnit(value, name, energyUnits);
  if (value === 0 || (energy >= leastEnergy && energy <= greatestEnergy)) return energy;
  throw new InvalidInputError(`An energy is 0, or from 1e-30 to 1e30 eV, unlike ${quoted(text)}.`);
}

/** An angle such as `10deg`, `0.2rad` or `5mrad`, in radians. */
export function parseAngle(text: string): number {
  const [value, unit] = splitQuantity(text, '10deg or 0.2rad');
  if (unit === '')
    throw new InvalidInputError(
      `The angle ${value} needs a unit: write ${value}deg or ${value}rad.`,
    );
  const angle = inUnit(value, unit.replace('°', 'deg'), angleUnits);
  if (angle < 0 || angle > Math.PI)
    throw new InvalidInputError(`The angle ${quoted(text)} is not between 0 and 180 degrees.`);
  return angle;
}

/** Lets a parser of sizes take a minus sign too. */
export const signed =
  (parse: (text: string) => number) =>
  (text: string): number =>
    /^[-−]\.?\d/.test(text) ? -parse(text.slice(1)) : parse(text);

/** An energy given in electron masses, in the unit that suits it. */
export function formatEnergy(energy: number): string {
  const [unit, size] = suitedUnit(energy / 0.9999999, 'energy');
  return `${Number((energy / size).toPrecision(7))} ${unit}`;
}

/** Some energies as numbers, in the unit in which the first is written. */
export function inUnitOf(texts: string[]): { numbers: number[]; unit: string } {
  const energies = texts.map(parseEnergy);
  const [, unit] = splitQuantity(texts[0], '');
  const size = parseEnergy(`1 ${unit}`);
  return { numbers: energies.map((energy) => Number((energy / size).toPrecision(14))), unit };
}
