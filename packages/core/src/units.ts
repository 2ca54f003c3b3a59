// A unit is its size in electron masses, with ħ = c = 1. Multiply to enter a value (91.2 * GeV) and
// divide to read one (sigma / pb).
import { ELECTRONMASS } from './constants.js';

/** The library's unit of energy: the electron's measured mass, whatever a model sets it to. */
export const me = 1;
/** One electronvolt. */
export const eV = 1 / ELECTRONMASS;
/** 10³ eV. */
export const keV = 1e3 / ELECTRONMASS;
/** 10⁶ eV. */
export const MeV = 1e6 / ELECTRONMASS;
/** 10⁹ eV. */
export const GeV = 1e9 / ELECTRONMASS;
/** 10¹² eV. */
export const TeV = 1e12 / ELECTRONMASS;

/** ħc in eV·m, from the exact SI values of h, c and e. */
const HBAR_C = (6.62607015e-34 * 299792458) / (2 * Math.PI * 1.602176634e-19);
const metre = ELECTRONMASS / HBAR_C;

/** One barn, 10⁻²⁸ m². */
export const barn = 1e-28 * metre * metre;
/** A millibarn. */
export const mb = 1e-3 * barn;
/** A microbarn. */
export const ub = 1e-6 * barn;
/** A nanobarn. */
export const nb = 1e-9 * barn;
/** A picobarn. */
export const pb = 1e-12 * barn;
/** A femtobarn. */
export const fb = 1e-15 * barn;
