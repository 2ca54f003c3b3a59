import { InvalidInputError } from '@qedjs/base';
import { refuseUnknownKeys } from '@qedjs/base/internal';
import { Complex } from '@qedjs/core';
import type { LoopPoint } from '../scalars/kinematics.js';
import { coefficientOf, LINES, type LoopFamily, MAX_RANK, type Request } from './coefficients.js';

/** A squared mass: real, or m² − imΓ. */
export type SquaredMass = number | Complex;

/** The settings of a one-loop integral. */
export interface LoopOptions {
  /** μ², for ultraviolet and infrared poles alike, in the unit of the arguments. By default 1. */
  readonly mu2?: number;
  /** The largest relative error to accept, from 10⁻¹⁵ to 10⁻⁴. By default 10⁻¹⁰. */
  readonly accuracy?: number;
}

/** The largest ratio between two arguments that are not zero. */
const MAX_RATIO = 1e40;

/** For each number of lines, where the invariants go in a `LoopPoint`, and the names of all arguments. */
const PLACES = [[], [], [1], [1, 6, 2], [1, 6, 11, 3, 2, 7]];
const NAMES = [
  '',
  'm²',
  'p², m₁², m₂²',
  'p₁², p₂², (p₁+p₂)², m₁², m₂², m₃²',
  'p₁², p₂², p₃², p₄², (p₁+p₂)², (p₂+p₃)², m₁², m₂², m₃², m₄²',
].map((list) => list.split(', '));

export const show = (value: unknown): string =>
  typeof value === 'string' ? `"${value}"` : String(value);

export function checkFamilyAndRank(family: LoopFamily, rank: number): void {
  if (typeof family !== 'string' || !Object.hasOwn(LINES, family))
    throw new InvalidInputError(`The family is "A", "B", "DB", "C" or "D", not ${show(family)}.`);
  if (!(Number.isInteger(rank) && rank >= 0 && rank <= MAX_RANK))
    throw new InvalidInputError(
      `The rank of a loop integral is a whole number from 0 to ${MAX_RANK}, not ${show(rank)}.`,
    );
}

/** The request for the one coefficient with this name. */
export function parseName(name: string): Request {
  const match =
    typeof name === 'string' ? /^(A|B|DB|C|D)(?:0|(?=\d)((?:00)*)([1-9]*))$/.exec(name) : null;
  if (match === null)
    throw new InvalidInputError(
      `There is no loop integral ${show(name)}. A name is A, B, DB, C or D, and then 0 for the scalar, or 00 for each metric tensor and an index for each momentum, as in "B0", "DB1" or "D0012".`,
    );
  const [, letters, zeros = '', digits = ''] = match;
  const family = letters as LoopFamily;
  const lines = LINES[family];
  const rank = zeros.length + digits.length;
  checkFamilyAndRank(family, rank);
  const indices = Array.from(digits, Number);
  if (indices.some((index) => index >= lines))
    throw new InvalidInputError(
      `There is no loop integral "${name}": ${family} has ${['no momentum', 'only the momentum 1', 'only the momenta 1 and 2', 'only the momenta 1, 2 and 3'][lines - 1]}.`,
    );
  const coefficients = [coefficientOf(family, zeros.length / 2, indices)];
  return { family, lines, rank, coefficients, groupEnds: [1] };
}

const OPTION_KEYS = ['mu2', 'accuracy'];

export function checkOptions(options: LoopOptions): void {
  if (typeof options !== 'object' || options === null || options instanceof Complex)
    throw new InvalidInputError(
      `After the arguments of a loop integral come its options, such as { mu2: 2 }, not ${show(options)}.`,
    );
  for (const key in options)
    if (key !== 'mu2' && key !== 'accuracy')
      refuseUnknownKeys(options, OPTION_KEYS, 'A loop integral');
  const { mu2, accuracy } = options;
  if (mu2 !== undefined && !(Number.isFinite(mu2) && mu2 > 0))
    throw new InvalidInputError(`mu2 must be positive and finite, not ${show(mu2)}.`);
  if (
    accuracy !== undefined &&
    !(Number.isFinite(accuracy) && accuracy >= 1e-15 && accuracy <= 1e-4)
  )
    throw new InvalidInputError(`The accuracy must be from 1e-15 to 1e-4, not ${show(accuracy)}.`);
}

/** The powers of 2, by which division is exact, indexed by the exponent bits of a double. */
const UNITS = Float64Array.from({ length: 2047 }, (_, exponent) => 2 ** (exponent - 1023));
const bits = new DataView(new ArrayBuffer(8));

function exponentOf(x: number): number {
  bits.setFloat64(0, x, true);
  return bits.getInt32(4, true) >> 20;
}

/** Checks the arguments and writes them to `point`, divided by the power of 2 that it returns. */
export function readArguments(
  { family, lines }: Request,
  args: readonly SquaredMass[],
  point: LoopPoint,
): number {
  const places = PLACES[lines];
  const names = NAMES[lines];
  if (!Array.isArray(args) || args.length !== names.length)
    throw new InvalidInputError(
      `${family} takes the arguments [${names.join(', ')}], not ${Array.isArray(args) ? `${args.length} of them` : show(args)}.`,
    );
  const { invariants, masses } = point;
  point.lines = lines;
  let largest = 0;
  let smallest = Infinity;
  for (let k = 0; k < args.length; k++) {
    const value: SquaredMass = args[k];
    const isComplex = typeof value !== 'number' && value instanceof Complex;
    const x = isComplex ? value.re : typeof value === 'number' ? value : NaN;
    const y = isComplex ? value.im : 0;
    const line = k - places.length;
    if (!(Number.isFinite(x) && (line < 0 ? y === 0 : x >= 0 && y <= 0 && y > -Infinity)))
      throw new InvalidInputError(
        `The argument ${names[k]} of ${family} must be ${line < 0 ? 'a finite real number' : 'a squared mass m² − imΓ, finite and with m² ≥ 0 and Γ ≥ 0'}, not ${show(value)}.`,
      );
    if (line < 0) invariants[places[k]] = x;
    else {
      masses[2 * line] = x;
      masses[2 * line + 1] = y;
    }
    const size = Math.abs(x) - y;
    if (size > largest) largest = size;
    if (size < smallest && size > 0) smallest = size;
  }
  if (largest > MAX_RATIO * smallest || smallest < 1e-300)
    throw new InvalidInputError(
      `The arguments of ${family} range from ${smallest} to ${largest} in size, but those that are not zero must be above 1e-300 and within a factor of ${MAX_RATIO} of each other.`,
    );
  if (largest === 0) largest = 1;
  const unit = UNITS[exponentOf(largest)];
  const inverse = 1 / unit;
  for (let k = 0; k < places.length; k++) invariants[places[k]] *= inverse;
  for (let k = 0; k < 2 * lines; k++) masses[k] *= inverse;
  return unit;
}
