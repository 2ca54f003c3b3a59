import { Complex } from '@qedjs/core';
import { type SampledTensor, tidy } from './sampled-colour.js';

/** One of the squares of a colour sum: weight × |Σ coefficient × amplitude|². */
export interface ColourSquare {
  readonly weight: number;
  /** The first coefficient is 1. */
  readonly terms: readonly (readonly [amplitude: number, coefficient: Complex])[];
}

/** The non-zero components, by the number that encodes the colours of the external particles. */
type Components = Map<number, Complex>;

/** Writes tensors out in full: for each open colour, its components. */
function expander(colours: readonly number[]): (tensor: SampledTensor) => Components[] {
  const known = new Map<SampledTensor, Components[]>();
  const compute = ({ origin }: SampledTensor): Components[] => {
    if (typeof origin === 'number') {
      const stride = colours.slice(0, origin).reduce((a, b) => a * b, 1);
      return Array.from(
        { length: colours[origin] },
        (_, i) => new Map([[i * stride, Complex.ONE]]),
      );
    }
    const open = origin.edges.indexOf(undefined);
    const children = origin.edges.flatMap((child, edge) =>
      child ? { edge, parts: expand(child) } : [],
    );
    const result: Components[] = [];
    for (const [indices, value] of origin.tensor.entries) {
      const target = (result[indices[open] ?? 0] ??= new Map());
      const accumulate = (depth: number, key: number, factor: Complex): unknown => {
        if (depth === children.length)
          return target.set(key, target.get(key)?.add(factor) ?? factor);
        const { edge, parts } = children[depth];
        return parts[indices[edge] ?? 0]?.forEach((z, k) =>
          accumulate(depth + 1, key + k, factor.mul(z)),
        );
      };
      accumulate(0, 0, value);
    }
    result.forEach((part) => part.forEach((z, key) => z.abs2() < 1e-28 && part.delete(key)));
    return result;
  };
  const expand = (tensor: SampledTensor): Components[] => {
    if (!known.has(tensor)) known.set(tensor, compute(tensor));
    return known.get(tensor) as Components[];
  };
  return compute;
}

/** C_ij = Σ c_i* c_j over all colours, for j ≥ i. */
function colourMatrix(basis: readonly SampledTensor[], colours: readonly number[]): Complex[][] {
  const expand = expander(colours);
  const size = colours.reduce((a, b) => a * b, 1);
  // Flat lists of (key, re, im); the open colour is the highest digit of the key.
  const lists = basis.map((tensor) => {
    const list: number[] = [];
    expand(tensor).forEach((part, open) =>
      part.forEach((z, key) => list.push(key + open * size, z.re, z.im)),
    );
    return Float64Array.from(list);
  });
  const span = lists.reduce(
    (most, list) =>
      Math.max(
        most,
        list.reduce((a, b) => Math.max(a, b), 0),
      ),
    0,
  );
  const dense = new Float64Array(2 * Math.ceil(span + 1));
  return lists.map((left, i) => {
    dense.fill(0);
    for (let k = 0; k < left.length; k += 3) {
      dense[2 * left[k]] = left[k + 1];
      dense[2 * left[k] + 1] = left[k + 2];
    }
    return lists.map((right, j) => {
      let [re, im] = [0, 0];
      for (let k = 0; j >= i && k < right.length; k += 3) {
        const at = 2 * right[k];
        re += dense[at] * right[k + 1] + dense[at + 1] * right[k + 2];
        im += dense[at] * right[k + 2] - dense[at + 1] * right[k + 1];
      }
      return tidy(new Complex(re, im));
    });
  });
}

/**
 * Σ_colours |Σ c_i A_i|² as a sum of squares, by C = U†DU: it is never negative, and takes half
 * the work of the matrix. `colours` has 1 for the root, whose colour is the open one.
 */
export function colourSquares(
  basis: readonly SampledTensor[],
  colours: readonly number[],
): ColourSquare[] {
  const matrix = colourMatrix(basis, colours);
  return matrix.map((row, k) => {
    const weight = row[k].re;
    for (let i = k + 1; i < row.length; i++) {
      const factor = row[i].conj().div(weight);
      for (let j = i; j < row.length; j++) matrix[i][j] = matrix[i][j].sub(factor.mul(row[j]));
    }
    const terms = row.map((z, j) => [j, j === k ? Complex.ONE : z.div(weight)] as const);
    return { weight, terms: terms.filter(([j, z]) => j >= k && z.abs() > 1e-13) };
  });
}
