// Σ|M|² with an α_s that differs from point to point, for any amplitude and any model. A compiled
// amplitude has its couplings folded in, so it is computed in a few copies of the model, each with a
// fixed α_s, and interpolated between them. At tree level it is a sum of a few powers of α_s, and the
// interpolation is then exact: one copy serves a single power, two copies serve two, and so on. The
// powers are measured, not read from coupling orders, so effective vertices and formulas by hand count too.
import {
  type AbstractPhaseSpacePoint,
  type BatchEvaluator,
  InvalidInputError,
  modelOf,
  processOf,
  processString,
} from '@qedjs/base';
import { BATCH_SIZE } from '../integration/integrand.js';
import { memoized } from '../numerics/memoized.js';
import { trialBatch } from '../sampling/trial-batch.js';

/** α_s^power times a polynomial in `variable`, which has as many terms as there are nodes. */
interface Form {
  readonly power: number;
  readonly variable: (alphaS: number) => number;
  readonly nodes: readonly number[];
  /** The relative error within which it must hold. */
  readonly tolerance: number;
}

/** The values of α_s at which a form is tested. None is a node. */
const TESTS = [0.05, 0.125, 0.6];
const MAX_NODES = 24;

/** Chebyshev's nodes in ln α_s. */
const nodesBetween = (min: number, max: number, length: number): number[] =>
  Array.from(
    { length },
    (_, i) => min * (max / min) ** (Math.sin((Math.PI * (2 * i + 1)) / (4 * length)) ** 2),
  );

/** The forms to try, from the cheapest on. `squaresAt` gives Σ|M|² at some points. */
function* formsFor(squaresAt: (alphaS: number) => Float64Array): Generator<Form> {
  const powerAt = (alphaS: number): number => {
    const [a, b] = [alphaS, 2 * alphaS].map((one) =>
      squaresAt(one).reduce((sum, x) => sum + Math.abs(x)),
    );
    return a === b ? 0 : Math.round(2 * Math.log2(b / a)) / 2;
  };
  let [lowest, highest] = [NaN, NaN];
  try {
    // Extreme values bring out the lowest and the highest power, however small their terms usually are.
    [lowest, highest] = [powerAt(1e-30), powerAt(1e30)];
  } catch {
    // The model refuses such values, so its couplings are no polynomials.
  }
  for (const step of new Set([highest - lowest || 1, 1, 0.5])) {
    const count = (highest - lowest) / step + 1;
    if (!(Number.isInteger(count) && count >= 1 && count <= MAX_NODES)) continue;
    const variable = step === 1 ? (alphaS: number) => alphaS : (alphaS: number) => alphaS ** step;
    yield { power: lowest, variable, nodes: nodesBetween(0.07, 0.3, count), tolerance: 1e-9 };
  }
  for (let count = 4; count <= MAX_NODES; count += 4)
    yield {
      power: powerAt(0.1),
      variable: Math.log,
      nodes: nodesBetween(0.04, 1, count),
      tolerance: 1e-6,
    };
}

/** Gives the weight of each node at an α_s, by Lagrange's formula. The array is used again. */
function weigher({ power, variable, nodes }: Form): (alphaS: number) => Float64Array {
  const at = nodes.map(variable);
  const norms = at.map((t, i) =>
    at.reduce((norm, other, k) => (k === i ? norm : norm / (t - other)), nodes[i] ** -power),
  );
  const weights = new Float64Array(nodes.length);
  return (alphaS) => {
    const [t, factor] = [variable(alphaS), alphaS ** power];
    for (let i = 0; i < weights.length; i++) {
      weights[i] = factor * norms[i];
      for (let k = 0; k < at.length; k++) if (k !== i) weights[i] *= t - at[k];
    }
    return weights;
  };
}

/** The Σ|M|² of a process as a function of α_s. */
export class RunningAmplitude {
  private readonly evaluators: readonly BatchEvaluator[];
  /** For each evaluator, its values in the latest batch. */
  private readonly squares: readonly Float64Array[];
  private readonly weightsAt: (alphaS: number) => Float64Array;

  /** @param evaluatorAt - Gives the evaluator of the point's process with a fixed α_s. */
  constructor(point: AbstractPhaseSpacePoint, evaluatorAt: (alphaS: number) => BatchEvaluator) {
    const { count, momenta } = trialBatch(processOf(point), modelOf(point));
    const evaluator = memoized(evaluatorAt);
    const squaresAt = memoized((alphaS: number) => {
      const values = new Float64Array(count);
      evaluator(alphaS)(momenta, values, count);
      return values.map((value) => value || 0);
    });
    const holds = (form: Form, alphaS: number): boolean => {
      const weights = weigher(form)(alphaS);
      return squaresAt(alphaS).every((exact, i) => {
        const found = form.nodes.reduce((sum, node, k) => sum + weights[k] * squaresAt(node)[i], 0);
        return Math.abs(found - exact) <= form.tolerance * Math.abs(exact);
      });
    };
    for (const form of formsFor(squaresAt)) {
      if (!TESTS.every((alphaS) => holds(form, alphaS))) continue;
      this.evaluators = form.nodes.map(evaluator);
      this.squares = form.nodes.map(() => new Float64Array(BATCH_SIZE));
      this.weightsAt = weigher(form);
      return;
    }
    throw new InvalidInputError(
      `The amplitude of ${processString(processOf(point))} is not a smooth function of α_s, so α_s cannot run. Fix the scale.`,
    );
  }

  /** Computes the first `count` points of a batch, for `at`. */
  prepare(momenta: Float64Array, count: number): void {
    this.evaluators.forEach((evaluate, i) => evaluate(momenta, this.squares[i], count));
  }

  /** Σ|M|² at a slot of the prepared batch. */
  at(slot: number, alphaS: number): number {
    const weights = this.weightsAt(alphaS);
    let sum = 0;
    for (let i = 0; i < weights.length; i++) sum += weights[i] * this.squares[i][slot];
    return sum;
  }
}
