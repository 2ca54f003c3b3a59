// Three ways to solve the relations of face.ts, after Denner and Dittmaier (hep-ph/0509141).
import {
  add,
  addProduct,
  div,
  mul,
  norm,
  over,
  sub,
  subProduct,
  times,
  variance,
  withVariance,
} from '../numbers/arithmetic.js';
import { type Num, ZERO } from '../numbers/registers.js';
import { scalarIntegral } from '../scalars/scalar.js';
import { degreeOf, type Face, kinematics, powerOf, type Powers, unit } from './face.js';
import { moment, source } from './table.js';

/** What the caller asks for. The orders of an expansion are counted from here. */
export const demand = { lines: 0, rank: 0, lowestLevel: 0 };

const kappa = (face: Face, level: number, powers: Powers): number =>
  5 + 2 * level + degreeOf(powers) - face.size;

/** A term of the last order of an expansion. Its size stands for all that follow. */
const lastTerm = (z: Num): Num => (z === ZERO ? z : withVariance(z, variance(z) + norm(z)));

/** Passarino and Veltman's reduction to the scalar, which divides by det G at each step. */
export function passarinoVeltman(face: Face, pole: number, level: number, powers: Powers): Num {
  if (level < 0 && !face.isSingular) return fromHigherDimension(face, pole, level, powers);
  if (level <= 0 && powers !== 0) return fromLowerDegree(face, pole, level, powers);
  if (level !== 0 || (face.size === 4 && face.isSingular))
    return fromLowerDimension(face, pole, level, powers);
  return (face.scalar ??= scalarIntegral(kinematics, face.lines))[pole];
}

/** U(n, α + j) = x̄ⱼ U(n, α) + Σᵢ G⁻¹ⱼᵢ (Rᵢ − R₀), and x₀ = 1 − Σxⱼ. */
function fromLowerDegree(face: Face, pole: number, level: number, powers: Powers): Num {
  const { lines, size } = face;
  let j = size - 1;
  while (powerOf(powers, lines[j]) === 0) j--;
  const rest = powers - unit(lines[j]);
  let sum = moment(face, pole, level, rest);
  if (j === 0) {
    for (let i = 1; i < size; i++) sum = sub(sum, moment(face, pole, level, rest + unit(lines[i])));
    return sum;
  }
  sum = mul(face.centre[j], sum);
  const first = source(face, lines[0], pole, level, rest);
  for (let i = 1; i < size; i++) {
    const difference = sub(source(face, lines[i], pole, level, rest), first);
    sum = addProduct(sum, face.inverseGram[4 * j + i], difference);
  }
  return sum;
}

/** (κ − 2ε) U(n + 1, α) = Σ x̄ᵢRᵢ − 2F(x̄) U(n, α). */
function fromLowerDimension(face: Face, pole: number, level: number, powers: Powers): Num {
  let sum = times(2, moment(face, pole + 1, level, powers));
  if (!face.isSingular) sum = subProduct(sum, face.extremum, moment(face, pole, level - 1, powers));
  for (let i = 0; i < face.size; i++)
    sum = addProduct(sum, face.centre[i], source(face, face.lines[i], pole, level - 1, powers));
  return over(sum, kappa(face, level - 1, powers));
}

/**
 * U(n, α) = Σ bᵢRᵢ − (Σb)(κ − 2ε) U(n + 1, α), with b = Y⁻¹(1, …, 1). It is exact, and leads from the
 * scalar to negative levels. As Σb = det G/det Y, it is also the expansion in the Gram determinant.
 */
export function fromHigherDimension(face: Face, pole: number, level: number, powers: Powers): Num {
  const { size } = face;
  const weights = (face.weights ??= [...face.cofactors.slice(0, size), face.gram].map((z) =>
    div(z, face.cayley),
  ));
  const isLast = level + degreeOf(powers) >= demand.rank + face.order;
  let sum = ZERO;
  for (let i = 0; i < size; i++) {
    const term = mul(weights[i], source(face, face.lines[i], pole, level, powers));
    sum = add(sum, isLast ? lastTerm(term) : term);
  }
  if (isLast) return sum;
  const higher = sub(
    times(kappa(face, level, powers), moment(face, pole, level + 1, powers)),
    times(2, moment(face, pole + 1, level + 1, powers)),
  );
  return subProduct(sum, weights[size], higher);
}

/**
 * The expansion where det G and det Y are both small, because F is nearly constant in a direction v.
 * It solves Σ vᵢRᵢ(n − 1, β) = Σ (Yv)ⱼ U(n − 1, β + j) for the pivot's term, with β = α + pivot.
 */
export function alongFlatDirection(face: Face, pole: number, level: number, powers: Powers): Num {
  const { lines, size, pivot, direction, residual, order } = face;
  const raised = powers + unit(lines[pivot]);
  const isLast = level <= demand.lowestLevel - order - (demand.lines - size);
  let sum = ZERO;
  for (let i = 0; i < size; i++) {
    if (i !== pivot && direction[i] !== ZERO) {
      const term = mul(direction[i], source(face, lines[i], pole, level - 1, raised));
      sum = add(sum, isLast ? lastTerm(term) : term);
    }
    if (order !== Infinity && !isLast && residual[i] !== ZERO)
      sum = subProduct(sum, residual[i], moment(face, pole, level - 1, raised + unit(lines[i])));
  }
  return over(sum, powerOf(raised, lines[pivot]));
}
