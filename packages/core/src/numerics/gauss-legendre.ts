import { InvalidInputError } from '@qedjs/base';

/** A rule that approximates an integral by Σ weights[i]·f(nodes[i]). */
export interface QuadratureRule {
  /** Where the integrand is evaluated. */
  readonly nodes: Float64Array;
  /** The weight of each node. */
  readonly weights: Float64Array;
}

const MAX_NODES = 10_000;

/** Pₙ(x) and Pₙ′(x) for |x| < 1, by Bonnet's recurrence. */
function legendre(n: number, x: number): { value: number; slope: number } {
  let previous = 1;
  let value = x;
  for (let k = 2; k <= n; k++) {
    const next = ((2 * k - 1) * x * value - (k - 1) * previous) / k;
    previous = value;
    value = next;
  }
  return { value, slope: (n * (previous - x * value)) / ((1 - x) * (1 + x)) };
}

/** The k-th largest root of Pₙ, counting from 0, by Newton's method from its asymptotic value. */
function legendreRoot(n: number, k: number): number {
  if (2 * k + 1 === n) return 0;
  let x = Math.cos((Math.PI * (k + 0.75)) / (n + 0.5));
  for (let step = Infinity; Math.abs(step) > 1e-14; x -= step) {
    const { value, slope } = legendre(n, x);
    step = value / slope;
  }
  return x;
}

/**
 * The n-point Gauss–Legendre rule from `lower` to `upper`, with its nodes in that order. It is exact
 * for polynomials of degree below 2n. Building it takes O(n²) operations, so keep the result.
 */
export function gaussLegendre(n: number, lower = -1, upper = 1): QuadratureRule {
  if (!Number.isInteger(n) || n < 1 || n > MAX_NODES)
    throw new InvalidInputError(`A Gauss–Legendre rule has 1 to ${MAX_NODES} nodes, not ${n}.`);
  if (!Number.isFinite(lower) || !Number.isFinite(upper))
    throw new InvalidInputError(
      `A Gauss–Legendre rule needs finite limits, not ${lower} and ${upper}.`,
    );
  const middle = (lower + upper) / 2;
  const half = (upper - lower) / 2;
  const nodes = new Float64Array(n);
  const weights = new Float64Array(n);
  for (let k = 0; 2 * k < n; k++) {
    const x = legendreRoot(n, k);
    nodes[k] = middle - half * x;
    nodes[n - 1 - k] = middle + half * x;
    weights[k] = weights[n - 1 - k] = (2 * half) / ((1 - x) * (1 + x) * legendre(n, x).slope ** 2);
  }
  return { nodes, weights };
}
