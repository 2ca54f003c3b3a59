// Triangles and boxes with soft or collinear poles. Ellis and Zanderighi (arXiv:0712.1851) list 6 and
// 16 of them; here they are the limits of one collinear and one soft formula each.
import {
  add,
  addProduct,
  div,
  im,
  mul,
  neg,
  sub,
  subProduct,
  times,
} from '../numbers/arithmetic.js';
import { continuedDilogarithm } from '../numbers/dilogarithm.js';
import { log, lowerLog } from '../numbers/elementary.js';
import { INFINITE, machine, type Num, ONE, ZERO } from '../numbers/registers.js';
import type { Kinematics } from './kinematics.js';
import { Quadratic } from './quadratic.js';

/** The coefficients of ε⁰, 1/ε and 1/ε². */
export type Laurent = readonly [finite: Num, pole: Num, doublePole: Num];

const plus = (a: Laurent, b: Laurent): Laurent => [
  add(a[0], b[0]),
  add(a[1], b[1]),
  add(a[2], b[2]),
];
const minus = (a: Laurent, b: Laurent): Laurent => plus(a, [neg(b[0]), neg(b[1]), neg(b[2])]);
const divided = (a: Laurent, b: Num): Laurent => [div(a[0], b), div(a[1], b), div(a[2], b)];
const square = (z: Num): Num => mul(z, z);

/** a/b, where either may be the limit 0. */
const limitRatio = (a: Num, b: Num): Num => (b === ZERO ? INFINITE : div(a, b));

/** The triangle in which the massless lines a and b meet at a lightlike leg. */
export function collinearTriangle(k: Kinematics, a: number, b: number, c: number): Laurent {
  const difference = sub(k.at(a, c), k.at(b, c));
  return divided(minus(collinearEnd(k, a, c), collinearEnd(k, b, c)), difference);
}

/** The function of Y between a collinear line and the third one, whose differences are triangles. */
function collinearEnd(k: Kinematics, line: number, third: number): Laurent {
  const y = k.at(line, third);
  const mass = k.at(third, third);
  const logY = k.log(line, third);
  const logMass = k.log(third, third);
  if (mass === ZERO)
    return y === ZERO ? [ZERO, ZERO, neg(ONE)] : [times(0.5, square(logY)), neg(logY), ZERO];
  if (y === ZERO) {
    const finite = addProduct(times(2, machine.constants.zeta2), logMass, logMass);
    return [times(-0.25, finite), times(-0.5, logMass), times(-0.5, ONE)];
  }
  const logRatio = sub(logY, logMass);
  return [
    addProduct(continuedDilogarithm(div(y, mass), logRatio), logY, logRatio),
    neg(logY),
    ZERO,
  ];
}

/** ∫dy/F along an edge between massive lines. */
const inverseAlong = (f: Quadratic): Num => div(sub(f.logRoot1, f.logRoot2), f.gap);

/** The triangle with a massless line between two on-shell legs; a and b are its massive lines. */
export function softTriangle(k: Kinematics, a: number, b: number): Laurent {
  const f = k.edge(a, b);
  const sum = Quadratic.linear(ONE, ONE, ZERO, ZERO);
  // ∫dy ln F/F, in which dy/F is the difference of d ln(t + ρ) for the two roots.
  const share = (root: Num, logRoot: Num): Num => {
    const [u, lambda] = [div(ONE, root), neg(logRoot)];
    return sub(times(0.5, f.logIntegral(u, lambda)), sum.logIntegral(u, lambda));
  };
  const finite = sub(share(f.root2, f.logRoot2), share(f.root1, f.logRoot1));
  return [div(finite, f.gap), times(-0.5, inverseAlong(f)), ZERO];
}

/** The box in which the line `soft` lies between the massive lines a and b, and c is opposite. */
export function softBox(k: Kinematics, soft: number, a: number, b: number, c: number): Laurent {
  const f = k.edge(a, b);
  const inverse = inverseAlong(f);
  const leading = mul(inverse, k.log(soft, c));
  if (k.at(c, c) === ZERO && k.at(a, c) === ZERO && k.at(b, c) === ZERO)
    return divided([leading, neg(inverse), ZERO], k.at(soft, c));
  // What is left is ∫dx_a dx_b/F at x_c = 1, along the direction in which F is linear.
  const slopeA = div(f.gap, sub(mul(f.root1, k.at(a, c)), k.at(b, c)));
  const slopeB = mul(slopeA, f.root1);
  const [logA, logB] = [log(slopeA), log(slopeB)];
  const side = k.edge(a, c);
  let sum = sub(side.logIntegral(slopeA, logA), k.edge(b, c).logIntegral(slopeB, logB));
  sum = add(sum, times(0.25, sub(square(k.log(b, b)), square(k.log(a, a)))));
  const winding = add(sub(logA, logB), f.logRoot1);
  if (Math.abs(im(winding)) > Math.PI)
    sum = subProduct(sum, winding, lowerLog(neg(div(side.atZeroOf(slopeA), slopeA))));
  return divided([add(leading, div(sum, f.gap)), times(-0.5, inverse), ZERO], k.at(soft, c));
}

/**
 * The box in which the massless lines a and b meet at a lightlike leg. Of the four Y that join them
 * to c and d, only Y_ac and Y_bd may vanish.
 *
 * The formula is that for one collinear pole, with each vanishing coefficient taken as a small
 * regulator whose logarithm is dropped. A box is Σ (Y⁻¹1)ᵢ × triangleᵢ plus a finite remainder, so
 * what dimensional regularisation adds to that is known from the triangles.
 */
export function collinearBox(k: Kinematics, a: number, b: number, c: number, d: number): Laurent {
  const [ac, ad, bc, bd] = [k.at(a, c), k.at(a, d), k.at(b, c), k.at(b, d)];
  const lambdaA = sub(k.log(a, d), k.log(a, c));
  const lambdaB = sub(k.log(b, d), k.log(b, c));
  const [slopeA, slopeB] = [limitRatio(ad, ac), div(bd, bc)];
  const gap = sub(lambdaA, lambdaB);
  const dilogarithms = add(
    sub(ratioDilogarithm(k, a, d, b, d), ratioDilogarithm(k, a, c, b, c)),
    continuedDilogarithm(div(mul(ac, bd), mul(ad, bc)), neg(gap)),
  );
  const logs = mul(gap, sub(times(2, k.log(a, d)), add(lambdaA, lambdaB)));
  const isTwiceCollinear = k.at(c, c) === ZERO && k.at(d, d) === ZERO && k.at(c, d) === ZERO;
  const far = isTwiceCollinear ? Quadratic.linear(ZERO, ONE, ZERO, ZERO) : k.edge(d, c);
  const rest = sub(far.logIntegral(slopeB, lambdaB), far.logIntegral(slopeA, lambdaA));
  let sum: Laurent = [add(add(times(2, dilogarithms), logs), rest), neg(gap), ZERO];
  if (isTwiceCollinear) {
    sum = plus(sum, plus(collinearPole(k, c, d, a), collinearPole(k, d, c, b)));
    for (const y of [ac, bd]) if (y === ZERO) sum = plus(sum, [ZERO, ZERO, times(2, ONE)]);
  } else {
    if (ac === ZERO) sum = plus(sum, onShellLeg(k, a, c, d));
    if (bd === ZERO) sum = plus(sum, onShellLeg(k, b, d, c));
  }
  return divided(sum, subProduct(mul(ad, bc), ac, bd));
}

/** Li₂(1 − Yᵢⱼ/Yₘₙ). */
function ratioDilogarithm(k: Kinematics, i: number, j: number, m: number, n: number): Num {
  return continuedDilogarithm(limitRatio(k.at(i, j), k.at(m, n)), sub(k.log(i, j), k.log(m, n)));
}

/** What the triangle gains when the leg between the massless lines i and j becomes lightlike. */
function collinearPole(k: Kinematics, i: number, j: number, third: number): Laurent {
  const logRatio = sub(k.log(j, third), k.log(i, third));
  const dilogarithm = ratioDilogarithm(k, j, third, i, third);
  return [add(times(2, dilogarithm), times(0.5, square(logRatio))), neg(logRatio), ZERO];
}

/** What a collinear triangle gains when the leg between its lines `line` and `third` goes on shell. */
function softPole(k: Kinematics, line: number, third: number): Laurent {
  const regulated = k.at(third, third) === ZERO ? ZERO : machine.constants.zeta2;
  return minus([regulated, ZERO, ZERO], collinearEnd(k, line, third));
}

/** What the box gains when Y vanishes between the collinear `line` and `near`. */
function onShellLeg(k: Kinematics, line: number, near: number, far: number): Laurent {
  const soft = softPole(k, line, near);
  if (k.at(near, near) !== ZERO) return soft;
  const sum = plus(soft, collinearPole(k, near, line, far));
  if (k.at(near, far) !== ZERO) return sum;
  // The line `near` is soft too. Its regulator is the larger one, which moves a root of the far edge.
  const logRoot = sub(k.log(line, far), k.log(far, far));
  const moved = add(times(2, machine.constants.zeta2), times(0.5, square(logRoot)));
  return minus(plus(sum, softPole(k, near, far)), [moved, ZERO, ZERO]);
}
