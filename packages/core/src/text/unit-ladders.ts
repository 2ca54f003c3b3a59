import { barn, eV, fb, GeV, keV, mb, MeV, nb, pb, TeV, ub } from '../units.js';

/** The units in which results are shown, from the largest to the smallest. */
export const UNIT_LADDERS = {
  area: { barn, mb, ub, nb, pb, fb },
  energy: { TeV, GeV, MeV, keV, eV },
};

/** A cross section is an area, and a width is an energy. */
export type Dimension = keyof typeof UNIT_LADDERS;

/** The name of a unit in which results are shown. */
export type DisplayUnit = keyof typeof UNIT_LADDERS.area | keyof typeof UNIT_LADDERS.energy;

/** The largest unit in which `value` is at least 1, or else the smallest unit. */
export function suitedUnit(value: number, dimension: Dimension): [name: DisplayUnit, size: number] {
  const ladder = Object.entries(UNIT_LADDERS[dimension]) as [DisplayUnit, number][];
  return ladder.find(([, size]) => value >= size) ?? ladder[ladder.length - 1];
}
