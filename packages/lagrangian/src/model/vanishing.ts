import { atomsIn, type Formula, fromPolynomial, type SymbolValues } from '../algebra/formula.js';
import { Polynomial } from '../algebra/polynomial.js';
import type { TheoryState } from '../theory/state.js';

const TRIALS = [0.13, 0.29, -0.17];
const TOLERANCE = 1e-13;

/** The parameters' values, and for those without one a positive number of no special meaning. */
export function typicalValues({ parameters }: TheoryState, spread = 0): SymbolValues {
  return Object.fromEntries(
    [...parameters].map(([name, value], k) => {
      const irregular = (Math.SQRT2 * (k + 1) ** 2) % 1;
      return [name, (value || 0.3 + irregular / 2) * (1 + spread * irregular)];
    }),
  );
}

/** Whether it holds a function other than the sine or cosine of a product of parameters. */
export const holdsOpaqueFunction = (formula: Formula): boolean =>
  atomsIn(formula).some(
    ({ kind, application }) =>
      kind === 'function' &&
      application &&
      (!['sin', 'cos'].includes(application.name) ||
        !application.argument.fraction.numerator.atoms.every((x) => x.kind === 'symbol') ||
        `${application.argument}`.includes('/')),
  );

/**
 * Whether a coefficient is zero by an identity that simplification does not know, as where a mixing
 * angle was replaced by the arctangent that removes a mass term. Its terms must cancel to rounding
 * at several unrelated values of the parameters.
 */
export function vanishesIdentically(coefficient: Formula, state: TheoryState): boolean {
  if (!holdsOpaqueFunction(coefficient)) return false;
  const summands = [...coefficient.fraction.numerator.terms].map((term) =>
    fromPolynomial(Polynomial.of([term])),
  );
  const ratios = TRIALS.map((spread) => {
    const values = summands.map((summand) => summand.evaluate(typicalValues(state, spread)));
    return values.reduce((a, b) => a.add(b)).abs() / values.reduce((size, x) => size + x.abs(), 0);
  }).filter((ratio) => !Number.isNaN(ratio));
  return ratios.length > 0 && ratios.every((ratio) => ratio < TOLERANCE);
}
