// The titles of a table's columns, with their units: "pt [MeV]", "sigma (nb)", "E / GeV", "value_pb".
import { eV } from '@qedjs/core';
import { UNIT_LADDERS } from '@qedjs/core/internal';

/** A product of powers of energies, areas and angles. */
export interface Unit {
  /** In the library's units. */
  readonly size: number;
  /** The powers of energy and of area. An angle is a pure number. */
  readonly powers: readonly [energy: number, area: number];
}

const named = (sizes: Record<string, number>, powers: Unit['powers']): [string, Unit][] =>
  Object.entries(sizes).map(([name, size]) => [name.toLowerCase(), { size, powers }]);

const { area, energy } = UNIT_LADDERS;
const units = new Map([
  ...named({ ...energy, me: 1 }, [1, 0]),
  ...named({ ...area, b: area.barn, μb: area.ub, mub: area.ub, ab: area.fb / 1000 }, [0, 1]),
  ...named({ 1: 1, c: 1, rad: 1, mrad: 1e-3, deg: Math.PI / 180, '°': Math.PI / 180 }, [0, 0]),
]);

/** The product of two units, the second raised to a power. */
export const unitTimes = (a: Unit, b: Unit, power = 1): Unit => ({
  size: a.size * b.size ** power,
  powers: [a.powers[0] + power * b.powers[0], a.powers[1] + power * b.powers[1]],
});

/** The factor that converts a number from one unit to another; undefined if they measure different things. */
export const conversionFactor = (from: Unit, to: Unit): number | undefined =>
  from.powers.every((power, i) => power === to.powers[i]) ? from.size / to.size : undefined;

/** A unit such as `GeV`, `GeV²`, `pb/GeV` or `fb GeV^-1`, in any letter case; undefined if it is none. */
export function parseUnit(text: string): Unit | undefined {
  const plain = text
    .normalize('NFKC')
    .replaceAll('−', '-')
    .replace(/[{}$]|\*\*/g, '');
  let unit: Unit = { size: 1, powers: [0, 0] };
  for (const [i, part] of plain.split('/').entries()) {
    for (const factor of part.match(/[^\s*·()]+/g) ?? []) {
      const [, name, power = '1'] = /^(1|[\p{L}°]+)\^?(-?\d)?$/u.exec(factor) ?? [];
      // Letter case is otherwise free, but here it is a factor of 10⁹.
      const known: Unit | undefined =
        name === 'meV' ? { size: eV / 1000, powers: [1, 0] } : units.get(name?.toLowerCase());
      if (!known) return undefined;
      unit = unitTimes(unit, known, (i > 0 ? -1 : 1) * Number(power));
    }
  }
  return unit;
}

/** The name in a title, in lower case, and the text of its unit. Square brackets always hold a unit. */
export function splitTitle(title: string): [name: string, unit?: string] {
  const nameOf = (text: string): string => text.replace(/\s+/g, ' ').trim().toLowerCase();
  const bracket = /\[([^[\]]*[^[\]\d][^[\]]*)\]/.exec(title.slice(0, 200));
  if (bracket) return [nameOf(title.replace(bracket[0], ' ')), bracket[1].trim()];
  for (const form of [/^(.+?)\((.{2,40})\)$/, /^(.+?)(?:\/|_| in )([^_]{2,40})$/]) {
    const [, name, unit] = form.exec(title.slice(0, 200)) ?? [];
    if (unit && parseUnit(unit)?.size !== undefined && /[\p{L}]{2}/u.test(unit))
      return [nameOf(name), unit.trim()];
  }
  return [nameOf(title)];
}
