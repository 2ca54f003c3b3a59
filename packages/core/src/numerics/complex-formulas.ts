// Complex arithmetic on pairs [re, im] of recordable numbers.
import { formula, real, type Real } from '@qedjs/compiler/internal';

const { abs, add, atan2, call, div, mul, neg, select, sqrt, sub, sumOfSquares } = real;

type Pair = readonly Real[];

const product = ([a, b]: Pair, [c, d]: Pair): Pair => [
  sub(mul(a, c), mul(b, d)),
  add(mul(a, d), mul(b, c)),
];

function quotient(z: Pair, [re, im]: Pair): Pair {
  if (im === 0) return z.map((x) => div(x, re));
  const square = sumOfSquares([re, im]);
  return product(z, [div(re, square), neg(div(im, square))]);
}

/** The root with a real part of 0 or more. That of a negative number lies on the positive imaginary axis. */
export function principalRoot([re, im]: Pair): Pair {
  const modulus = im === 0 ? abs(re) : sqrt(sumOfSquares([re, im]));
  const larger = sqrt(im === 0 ? modulus : mul(0.5, add(modulus, abs(re))));
  const smaller = select(larger, div(abs(im), mul(2, larger)), 0);
  const size = select(re, smaller, larger);
  return [select(re, larger, smaller), select(neg(im), neg(size), size)];
}

const polar = ([r, phi]: Pair): Pair => [mul(r, call(Math.cos, phi)), mul(r, call(Math.sin, phi))];

/** The methods of a `Complex` that is being recorded. */
export const complexFormulas = {
  add: formula([2, 2], (a, b) => a.map((x, i) => add(x, b[i]))),
  sub: formula([2, 2], (a, b) => a.map((x, i) => sub(x, b[i]))),
  mul: formula([2, 2], product),
  div: formula([2, 2], quotient),
  neg: formula([2], (z) => z.map(neg)),
  conj: formula([2], ([re, im]) => [re, neg(im)]),
  abs: formula([2], (z) => [sqrt(sumOfSquares(z))]),
  abs2: formula([2], (z) => [sumOfSquares(z)]),
  arg: formula([2], ([re, im]) => [atan2(im, re)]),
  exp: formula([2], ([re, im]) => polar([call(Math.exp, re), im])),
  log: formula([2], ([re, im]) => [call(Math.log, sqrt(sumOfSquares([re, im]))), atan2(im, re)]),
  sqrt: formula([2], principalRoot),
  polar: formula([2], polar),
};
