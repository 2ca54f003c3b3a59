// The one-loop integrals as users call them. Only this file and arguments.ts import other packages.
import { InvalidInputError } from '@qedjs/base';
import { Complex } from '@qedjs/core';
import type { LoopPoint } from '../scalars/kinematics.js';
import {
  checkFamilyAndRank,
  checkOptions,
  type LoopOptions,
  parseName,
  readArguments,
  show,
  type SquaredMass,
} from './arguments.js';
import { allCoefficients, type LoopFamily, type Request } from './coefficients.js';
import { evaluate, STRIDE } from './evaluate.js';

/** A one-loop integral in D = 4 − 2ε dimensions: finite + pole/ε + doublePole/ε². */
export interface LoopValue {
  /** The coefficient of ε⁰. */
  readonly finite: Complex;
  /** The coefficient of 1/ε: the sum of the ultraviolet and the infrared pole. */
  readonly pole: Complex;
  /** The coefficient of 1/ε², which is infrared. */
  readonly doublePole: Complex;
  /** The ultraviolet part of `pole`. */
  readonly ultravioletPole: Complex;
  /** An estimate from above of the absolute error of each of these. */
  readonly error: number;
}

/** A loop integral is infinite at its arguments, or so nearly so that its accuracy is out of reach. */
export class SingularLoopError extends InvalidInputError {}

const point: LoopPoint = {
  lines: 0,
  invariants: new Float64Array(16),
  masses: new Float64Array(8),
};

function valuesOf(request: Request, args: readonly SquaredMass[], options?: LoopOptions): number[] {
  const unit = readArguments(request, args, point);
  if (options !== undefined) checkOptions(options);
  const accuracy = options?.accuracy ?? 1e-10;
  const values = evaluate(request, point, unit, options?.mu2 ?? 1, accuracy);
  if (values === undefined)
    throw new SingularLoopError(
      `${describe(request, args)} cannot be given to an accuracy of ${accuracy}. These arguments lie on a threshold or another Landau singularity, where it is infinite; a width moves them off it.`,
    );
  for (let k = 0; k < values.length; k += STRIDE) {
    if (!Number.isFinite(values[k] + values[k + 1] + values[k + 2] + values[k + 3] + values[k + 8]))
      throw new InvalidInputError(
        `${describe(request, args)} is beyond the range of doubles. Give the arguments in another unit.`,
      );
  }
  return values;
}

function describe({ family, coefficients }: Request, args: readonly SquaredMass[]): string {
  return `${coefficients.length === 1 ? coefficients[0].name : family}(${args.join(', ')})`;
}

function complexAt(values: readonly number[], at: number): Complex {
  return values[at] === 0 && values[at + 1] === 0
    ? Complex.ZERO
    : new Complex(values[at], values[at + 1]);
}

const valueAt = (values: readonly number[], at: number): LoopValue => ({
  finite: complexAt(values, at),
  pole: complexAt(values, at + 2),
  doublePole: complexAt(values, at + 4),
  ultravioletPole: complexAt(values, at + 6),
  error: values[at + 8],
});

/** Requests by name, under the standard spelling only, so that their number is bounded. */
const named = new Map<string, Request>();

function requestFor(name: string): Request {
  const known = named.get(name);
  if (known !== undefined) return known;
  const request = parseName(name);
  named.set(request.coefficients[0].name, request);
  return request;
}

/**
 * One scalar integral or tensor coefficient, in the conventions of LoopTools. Its error is at most
 * `accuracy` times the largest of its three terms.
 *
 * @param name - Such as `'A0'`, `'B1'`, `'DB0'`, `'C12'` or `'D0013'`.
 * @param args - The squared momenta and then the squared masses: A(m), B(p, m₁, m₂),
 *   C(p₁, p₂, p₁+p₂, m₁, m₂, m₃) and D(p₁, p₂, p₃, p₄, p₁+p₂, p₂+p₃, m₁, m₂, m₃, m₄).
 * @throws {@link SingularLoopError} where the integral is infinite.
 */
export function loopIntegral(
  name: string,
  args: readonly SquaredMass[],
  options?: LoopOptions,
): LoopValue {
  return valueAt(valuesOf(requestFor(name), args, options), 0);
}

/** All coefficients of one integral up to a rank. */
export interface LoopCoefficients {
  /** Their names, by rank and then by their digits: C0, C1, C2, C00, C11, C12, … */
  readonly names: readonly string[];
  /**
   * Nine numbers for each name, for inner loops: the real and imaginary parts of `finite`, `pole`,
   * `doublePole` and `ultravioletPole`, and then `error`.
   */
  readonly values: readonly number[];
  /** The coefficient with this name. */
  get(name: string): LoopValue;
}

/** A request for all coefficients, with their places. */
interface Layout {
  readonly request: Request;
  readonly names: readonly string[];
  readonly places: ReadonlyMap<string, number>;
}

class CoefficientList implements LoopCoefficients {
  readonly names: readonly string[];
  readonly #layout: Layout;

  constructor(
    layout: Layout,
    readonly values: readonly number[],
  ) {
    this.names = layout.names;
    this.#layout = layout;
  }

  get(name: string): LoopValue {
    const { places, request } = this.#layout;
    const place = places.get(name) ?? places.get(requestFor(name).coefficients[0].name);
    if (place !== undefined) return valueAt(this.values, STRIDE * place);
    throw new InvalidInputError(
      `${show(name)} is not among the coefficients of ${request.family} to rank ${request.rank}.`,
    );
  }
}

const layouts: Record<LoopFamily, Layout[]> = { A: [], B: [], DB: [], C: [], D: [] };

function layOut(family: LoopFamily, rank: number): Layout {
  const request = allCoefficients(family, rank);
  const names = Object.freeze(request.coefficients.map(({ name }) => name));
  return { request, names, places: new Map(names.map((name, place) => [name, place])) };
}

/**
 * All coefficients up to a rank at once, which costs little more than one of that rank. The error of
 * each is at most `accuracy` times the largest coefficient with as many metric tensors and momenta.
 * The arguments are those of {@link loopIntegral}.
 */
export function loopCoefficients(
  family: LoopFamily,
  rank: number,
  args: readonly SquaredMass[],
  options?: LoopOptions,
): LoopCoefficients {
  checkFamilyAndRank(family, rank);
  const layout = (layouts[family][rank] ??= layOut(family, rank));
  return new CoefficientList(layout, valuesOf(layout.request, args, options));
}

/** A scalar integral, which takes its arguments one by one or as a list, and then its options. */
export interface ScalarLoopFunction<Arguments extends readonly SquaredMass[]> {
  (...args: [...Arguments, options?: LoopOptions]): LoopValue;
  (args: readonly SquaredMass[], options?: LoopOptions): LoopValue;
}

function scalar(name: string): (...given: unknown[]) => LoopValue {
  const request = requestFor(name);
  return (...given) => {
    const last = given.at(-1);
    const isArgument = typeof last === 'number' || last instanceof Complex || Array.isArray(last);
    const options = isArgument || given.length === 1 ? undefined : given.pop();
    const args = given.length === 1 && Array.isArray(given[0]) ? given[0] : given;
    return valueAt(valuesOf(request, args, options as LoopOptions | undefined), 0);
  };
}

/** The tadpole A0(m²); see {@link loopIntegral}. */
export const A0: ScalarLoopFunction<[m: SquaredMass]> = scalar('A0');

/** The bubble B0(p², m₁², m₂²); see {@link loopIntegral}. */
export const B0: ScalarLoopFunction<[p: number, m1: SquaredMass, m2: SquaredMass]> = scalar('B0');

/** The triangle C0(p₁², p₂², (p₁+p₂)², m₁², m₂², m₃²); see {@link loopIntegral}. */
export const C0: ScalarLoopFunction<
  [p1: number, p2: number, p12: number, m1: SquaredMass, m2: SquaredMass, m3: SquaredMass]
> = scalar('C0');

/** The box D0(p₁², p₂², p₃², p₄², (p₁+p₂)², (p₂+p₃)², m₁², m₂², m₃², m₄²); see {@link loopIntegral}. */
// prettier-ignore
export const D0: ScalarLoopFunction<[
  p1: number, p2: number, p3: number, p4: number, p12: number, p23: number,
  m1: SquaredMass, m2: SquaredMass, m3: SquaredMass, m4: SquaredMass,
]> = scalar('D0');
