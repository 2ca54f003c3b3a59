import { Complex } from '@qedjs/core';
import { ExplicitTensors } from './explicit-tensors.js';
import { type SampledTensor, tidy } from './sampled-colour.js';

/** One of the squares of a colour sum: weight × |Σ coefficient × amplitude|². */
export interface ColourSquare {
  readonly weight: number;
  /** The first coefficient is 1. */
  readonly terms: readonly (readonly [amplitude: number, coefficient: Complex])[];
}

/** C_ij = Σ c_i* c_j over all colours, for j ≥ i. */
function colourMatrix(
  basis: readonly SampledTensor[],
  colours: readonly number[],
  root: number,
): Complex[][] {
  const tensors = new ExplicitTensors(colours.with(root, 1));
  const matrix = basis.map(() => basis.map(() => Complex.ZERO));
  for (let open = 0; open < colours[root]; open++) {
    const slices = basis.map((tensor) => tensors.slice(tensor, open));
    slices.forEach((left, i) =>
      tensors.innerProducts(left, slices.slice(i)).forEach((z, k) => {
        matrix[i][i + k] = matrix[i][i + k].add(z);
      }),
    );
  }
  return matrix.map((row) => row.map(tidy));
}

/**
 * Σ_colours |Σ c_i A_i|² as a sum of squares, by C = U†DU: it is never negative, and takes half
 * the work of the matrix. The colour of the leg `root` is the open one.
 */
export function colourSquares(
  basis: readonly SampledTensor[],
  colours: readonly number[],
  root: number,
): ColourSquare[] {
  const matrix = colourMatrix(basis, colours, root);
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
