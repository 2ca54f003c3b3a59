// The gamma matrices of the three built-in representations.
import { AbstractGammaRepresentation, implement } from '@qedjs/base';
import { Complex } from '../numerics/complex.js';
import { DiracMatrix } from './dirac-matrix.js';
import {
  ChiralGammaRepresentation,
  DiracGammaRepresentation,
  TextbookGammaRepresentation,
} from './representations.js';

/** A 2 × 2 matrix, by rows. */
type Block = readonly [number | Complex, number | Complex, number | Complex, number | Complex];

const UNIT: Block = [1, 0, 0, 1];
const SIGMA_1: Block = [0, 1, 1, 0];
const SIGMA_2: Block = [0, new Complex(0, -1), Complex.I, 0];
const SIGMA_3: Block = [1, 0, 0, -1];

/** The Kronecker product: `pattern` with each entry multiplied by `block`. */
function kronecker(pattern: Block, block: Block): DiracMatrix {
  const indices = [0, 1, 2, 3];
  const entry = (row: number, column: number): Complex =>
    Complex.from(pattern[2 * (row >> 1) + (column >> 1)])
      .mul(block[2 * (row % 2) + (column % 2)])
      .add(Complex.ZERO);
  return new DiracMatrix(indices.map((row) => indices.map((column) => entry(row, column))));
}

const fromPatterns = (time: Block, space: Block): DiracMatrix[] => [
  kronecker(time, UNIT),
  ...[SIGMA_1, SIGMA_2, SIGMA_3].map((sigma) => kronecker(space, sigma)),
];

implement(AbstractGammaRepresentation, DiracGammaRepresentation, {
  gammaMatrices: () => fromPatterns([1, 0, 0, -1], [0, -1, 1, 0]),
});
implement(AbstractGammaRepresentation, TextbookGammaRepresentation, {
  gammaMatrices: () => fromPatterns([1, 0, 0, -1], [0, 1, -1, 0]),
});
implement(AbstractGammaRepresentation, ChiralGammaRepresentation, {
  gammaMatrices: () => fromPatterns([0, 1, 1, 0], [0, 1, -1, 0]),
});
