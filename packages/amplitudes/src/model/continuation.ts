// A model's couplings and derived parameters are plain functions of real numbers. An analytic function
// is fixed by its values on the real axis, so they can be had at complex inputs a + ib all the same:
// f(a + tb) is expanded in Chebyshev polynomials of a real t, and the series is summed at t = i.
import { InvalidInputError, type ParameterValues } from '@qedjs/base';
import { Complex } from '@qedjs/core';
import { memoized } from '@qedjs/core/internal';

const NODES = 48;
/** The half-lengths of the intervals of t. A long one amplifies rounding least, unless it comes near a singularity. */
const RADII = [8, 4, 2, 1];
/** The relative error at which the search for a radius ends, and that above which there is no value. */
const [ROUNDING, TOLERANCE] = [2e-15, 1e-9];

/** T_k at the j-th node. */
const chebyshev = (k: number, j: number): number =>
  Math.cos((Math.PI * ((k * (2 * j + 1)) % (4 * NODES))) / (2 * NODES));

const table = memoized((k: number) => Array.from({ length: NODES }, (_, j) => chebyshev(k, j)));

/** The value at x = i/radius of the series through `samples`, and its relative error. */
function extrapolated(samples: readonly number[], radius: number): [Complex, number] {
  const middle = samples[NODES / 2];
  if (samples.every((value) => value === middle)) return [new Complex(middle), 0];
  const coefficients = samples.map(
    (_, k) => (2 / NODES) * table(k).reduce((sum, T, j) => sum + T * (samples[j] - middle), 0),
  );
  // The series is cut where it sinks into its rounding noise, which the extrapolation would amplify.
  const size = Math.max(...samples.map(Math.abs));
  const noise = Math.max(2 * Math.max(...coefficients.slice(-8).map(Math.abs)), 5e-17 * size);
  const count = coefficients.findIndex(
    (_, k) => k > 0 && coefficients.slice(k, k + 3).every((c) => Math.abs(c) <= noise),
  );
  const x = new Complex(0, 1 / radius);
  let [sum, previous, T] = [new Complex(coefficients[0] / 2), Complex.ONE, x];
  for (let k = 1; k < count; k++)
    [sum, previous, T] = [sum.add(T.mul(coefficients[k])), T, T.mul(x).mul(2).sub(previous)];
  return [sum.add(middle), (noise / size) * Math.exp(count * Math.asinh(1 / radius))];
}

/** Functions of a model's parameters, at one complex value of its inputs. */
export class Continuation {
  /** @param parametersAt - All parameters at the real inputs a + tb. */
  constructor(private readonly parametersAt: (t: number) => ParameterValues) {}

  private readonly nodes = memoized((radius: number) =>
    table(1).map((x) => this.parametersAt(radius * x)),
  );

  /** The value of a real function, or none if it is not smooth there. */
  of(f: (parameters: ParameterValues) => number): Complex | undefined {
    let best: [Complex | undefined, number] = [undefined, TOLERANCE];
    for (const radius of RADII) {
      try {
        const found = extrapolated(this.nodes(radius).map(f), radius);
        if (found[1] < best[1]) best = found;
      } catch (error) {
        // The interval reaches values that the model refuses.
        if (!(error instanceof InvalidInputError)) throw error;
      }
      if (best[1] < ROUNDING) break;
    }
    return best[0];
  }
}
