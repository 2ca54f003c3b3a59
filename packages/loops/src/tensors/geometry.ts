import {
  add,
  addProduct,
  cancels,
  div,
  mul,
  neg,
  norm,
  sub,
  subProduct,
  times,
  withVariance,
} from '../numbers/arithmetic.js';
import { type Num, ONE, ZERO } from '../numbers/registers.js';
import { type Face, kinematics } from './face.js';

const gram: Num[] = Array.from({ length: 16 }, () => ZERO);
const slope: Num[] = [ZERO, ZERO, ZERO, ZERO];

/** Finds the determinants of a face and the point at which F is stationary. */
export function findCentre(face: Face): void {
  const { lines, size, inverseGram, cofactors, centre } = face;
  const first = lines[0];
  const mass = kinematics.at(first, first);
  for (let i = 1; i < size; i++) {
    const s = kinematics.invariant(first, lines[i]);
    slope[i] = sub(sub(kinematics.at(lines[i], lines[i]), mass), s);
    gram[5 * i] = times(2, s);
    for (let j = 1; j < i; j++) {
      const other = kinematics.invariant(first, lines[j]);
      const opposite = kinematics.invariant(lines[j], lines[i]);
      gram[4 * i + j] = gram[4 * j + i] =
        norm(s) > norm(other) ? add(sub(s, opposite), other) : add(sub(other, opposite), s);
    }
  }
  writeAdjugate(inverseGram, size);
  let determinant = ZERO;
  for (let j = 1; j < size; j++)
    determinant = addProduct(determinant, gram[4 + j], inverseGram[4 + j]);
  face.gram = cofactors[0] = determinant;
  let cayley = times(2, mul(mass, determinant));
  for (let i = 1; i < size; i++) {
    let sum = ZERO;
    for (let j = 1; j < size; j++) sum = subProduct(sum, inverseGram[4 * i + j], slope[j]);
    cofactors[i] = sum;
    cofactors[0] = sub(cofactors[0], sum);
    cayley = addProduct(cayley, slope[i], sum);
  }
  face.cayley = face.isSingular ? ZERO : cayley;
  const inverse = div(ONE, determinant);
  face.extremum = mul(face.cayley, inverse);
  for (let i = 0; i < size; i++) {
    centre[i] = mul(cofactors[i], inverse);
    for (let j = 1; j <= i; j++)
      inverseGram[4 * i + j] = inverseGram[4 * j + i] = mul(inverseGram[4 * i + j], inverse);
  }
}

function writeAdjugate(adjugate: Num[], size: number): void {
  if (size === 2) adjugate[5] = ONE;
  else if (size === 3) {
    adjugate[5] = gram[10];
    adjugate[10] = gram[5];
    adjugate[6] = adjugate[9] = neg(gram[6]);
  } else
    for (let i = 1; i <= 3; i++) {
      const j = (i % 3) + 1;
      const k = (j % 3) + 1;
      const opposite = gram[4 * j + k];
      adjugate[5 * i] = subProduct(mul(gram[5 * j], gram[5 * k]), opposite, opposite);
      const product = mul(gram[4 * i + j], gram[4 * i + k]);
      adjugate[4 * j + k] = adjugate[4 * k + j] = subProduct(product, gram[5 * i], opposite);
    }
}

/** The size of F on a face: its largest coefficient. */
export function sizeOfF({ lines, size }: Face): number {
  let largest = 0;
  for (let i = 0; i < size; i++)
    for (let j = 0; j <= i; j++)
      largest = Math.max(largest, norm(kinematics.at(lines[i], lines[j])));
  return Math.sqrt(largest);
}

/**
 * Finds the direction in which F changes least, by Gaussian elimination among the edges of the
 * face. Returns the relative change of Y that would make F constant in that direction.
 */
export function findFlatDirection(face: Face): number {
  const { lines, direction, residual } = face;
  const cayley = lines.map((i) => lines.map((j) => kinematics.cayley(i, j)));
  const rowNorms = cayley.map((row) => Math.max(1e-300, ...row.map(norm)));
  const image = (v: Num[]): Num[] =>
    cayley.map((row) => row.reduce((sum, y, i) => addProduct(sum, y, v[i]), ZERO));
  let candidates = lines
    .slice(1)
    .map((line) => lines.map((other, i) => (i === 0 ? neg(ONE) : other === line ? ONE : ZERO)));
  while (candidates.length > 1) {
    const images = candidates.map(image);
    const sizes = images.map((column) => column.map((z, j) => norm(z) / rowNorms[j]));
    const best = indexOfLargest(sizes.map((column) => Math.max(...column)));
    const row = indexOfLargest(sizes[best]);
    const pivot = candidates[best];
    candidates = candidates.flatMap((v, c) => {
      if (c === best) return [];
      if (cancels(images[c][row], rowNorms[row])) return [v];
      // Any multiple will do, so it has no error.
      const multiple = withVariance(div(images[c][row], images[best][row]), 0);
      return [v.map((z, i) => subProduct(z, multiple, pivot[i]))];
    });
  }
  const [v] = candidates;
  face.pivot = indexOfLargest(v.map(norm));
  v.forEach((z, i) => (direction[i] = cancels(z, 1) ? ZERO : neg(div(z, v[face.pivot]))));
  const changes = image(direction).map((z, j) => {
    residual[j] = z;
    const terms = cayley[j].reduce((sum, y, i) => sum + norm(y) * norm(direction[i]), 0);
    return cancels(z, terms) ? 0 : Math.sqrt(norm(z) / terms);
  });
  return Math.max(...changes);
}

const indexOfLargest = (values: number[]): number =>
  Math.max(0, values.indexOf(Math.max(...values)));
