import type { AbstractPhaseSpacePoint } from '../phase-space/point.js';
import { phaseSpaceFactor } from '../phase-space/layout.js';
import { total } from './mocks/layouts.js';
import type { PhaseSpace } from './phase-space.js';
import { quiet } from './trial.js';
import { rounded } from './wording.js';

export interface Integral {
  readonly value: number;
  readonly error: number;
}

/** Randomly shifted copies of one lattice; their spread gives the error. */
const COPIES = 16;

/** The steps of Roberts's additive sequence: powers of 1/g, where g^(d+1) = g + 1. */
function latticeSteps(dimension: number): number[] {
  let g = 2;
  for (let i = 0; i < 40; i++) g = (1 + g) ** (1 / (dimension + 1));
  return Array.from({ length: dimension }, (_, i) => g ** -(i + 1));
}

/** ∫ f dΦ for each of the functions, by quasi-Monte Carlo on `COPIES` times `size` points. */
export function integrate(
  given: PhaseSpace,
  functions: readonly ((point: AbstractPhaseSpacePoint) => number)[],
  size: number,
): Integral[] {
  const space = given.through(given.layout, quiet(given.trial)).focus();
  const steps = latticeSteps(space.ranges.length);
  const copies = Array.from({ length: COPIES }, () => {
    const shift = steps.map(() => space.trial.uniform());
    const sums = functions.map(() => 0);
    for (let n = 0; n < size; n++) {
      // Folding the interval makes the integrand periodic, and a lattice is most accurate for those.
      const place = space.at(steps.map((step, i) => Math.abs(2 * ((shift[i] + n * step) % 1) - 1)));
      if (place === undefined) continue;
      const weight = (place.jacobian * phaseSpaceFactor(place.point)) / size;
      functions.forEach((f, i) => (sums[i] += weight * f(place.point)));
    }
    return sums;
  });
  return functions.map((_, i) => {
    const value = total(copies.map((sums) => sums[i])) / COPIES;
    const squares = total(copies.map((sums) => (sums[i] - value) ** 2));
    return { value, error: Math.sqrt(squares / (COPIES * (COPIES - 1))) };
  });
}

/** Two values of one quantity, and the size against which their difference is measured. */
export interface Comparison {
  readonly found: Integral;
  readonly expected: Integral;
  readonly scale: number;
}

/**
 * The comparison that differs most, if by more than 7σ and `tolerance`. A small lattice is enough
 * where it shows agreement to 1%; otherwise a large one decides.
 */
export function worstMismatch<C extends Comparison>(
  { trial }: PhaseSpace,
  tolerance: number,
  compare: (size: number) => readonly C[],
): C | undefined {
  const errorOf = (c: C): number => Math.hypot(c.found.error, c.expected.error);
  const pull = (c: C): number => {
    const excess = Math.abs(c.found.value - c.expected.value) - tolerance * c.scale;
    return excess <= 0 ? 0 : excess / errorOf(c) || Infinity;
  };
  if (compare(4 * trial.samples).every((c) => pull(c) < 4 && errorOf(c) < 0.003 * c.scale))
    return undefined;
  const comparisons = compare(40 * trial.samples);
  const worst = comparisons.reduce((a, b) => (pull(b) > pull(a) ? b : a));
  if (pull(worst) > 7) return worst;
  if (comparisons.some((c) => errorOf(c) > 0.05 * c.scale))
    trial.skip('The integrand is too peaked to tell; more samples may do.');
  return undefined;
}

export const withError = ({ value, error }: Integral): string =>
  `${rounded(value, 6)}${error > 1e-7 * Math.abs(value) ? ` ± ${rounded(error, 2)}` : ''}`;
