import type { Step, WideProgram } from '../algebra/wide-program.js';
import { callCode, type Dialect } from './statements.js';

/** The operations of algebra/double-double.ts, for a generated package. */
export const WIDE_JAVASCRIPT = `
// Diagrams with massive vectors cancel over many digits, so they are added in pairs of doubles.
const wide = (high, low) => ({ high, low });

function normalised(high, low) {
  const sum = high + low;
  return wide(sum, low - (sum - high));
}

function upperHalf(x) {
  const scaled = 134217729 * x;
  return scaled - (scaled - x);
}

function add(a, b) {
  const sum = a.high + b.high, part = sum - a.high;
  return normalised(sum, a.high - (sum - part) + (b.high - part) + a.low + b.low);
}

function mul(a, b) {
  const product = a.high * b.high, x = upperHalf(a.high), y = upperHalf(b.high);
  const error = x * y - product + x * (b.high - y) + (a.high - x) * y + (a.high - x) * (b.high - y);
  return normalised(product, error + a.high * b.low + a.low * b.high);
}

function div(a, b) {
  const guess = a.high / b.high;
  return normalised(guess, add(a, mul(b, wide(-guess, 0))).high / b.high);
}

function root(square, like) {
  const guess = Math.sign(like.high) * Math.sqrt(square.high);
  if (guess === 0) return wide(0, 0);
  return normalised(guess, add(square, mul(wide(guess, 0), wide(-guess, 0))).high / (2 * guess));
}
`;

/** The same for C. No name here has a `_`, as all that the library exports do. */
export const WIDE_C = `
/* Diagrams with massive vectors cancel over many digits, so they are added in pairs of doubles. */
#ifdef __FAST_MATH__
#error "This file relies on exact rounding: compile it without -ffast-math."
#endif
#ifdef __GNUC__
#define OPERATION static __attribute__((noinline, unused))
#else
#define OPERATION static
#endif

typedef struct {
  double high, low;
} Wide;

OPERATION Wide wide(double high, double low) {
  const Wide x = {high, low};
  return x;
}

OPERATION Wide normalised(double high, double low) {
  const double sum = high + low;
  return wide(sum, low - (sum - high));
}

OPERATION Wide add(Wide a, Wide b) {
  const double sum = a.high + b.high, part = sum - a.high;
  return normalised(sum, a.high - (sum - part) + (b.high - part) + a.low + b.low);
}

OPERATION Wide mul(Wide a, Wide b) {
  const double product = a.high * b.high;
  return normalised(product, fma(a.high, b.high, -product) + a.high * b.low + a.low * b.high);
}

OPERATION Wide div(Wide a, Wide b) {
  const double guess = a.high / b.high;
  return normalised(guess, add(a, mul(b, wide(-guess, 0))).high / b.high);
}

OPERATION Wide root(Wide square, Wide like) {
  const double guess = copysign(sqrt(square.high), like.high);
  if (guess == 0) return wide(0, 0);
  return normalised(guess, add(square, mul(wide(guess, 0), wide(-guess, 0))).high / (2 * guess));
}
`;

/** The statements of a program, which call those operations, and the code of its result. */
export function wideStatements(
  { steps, result }: WideProgram,
  dialect: Dialect,
): { lines: string[]; re: string } {
  const code = (step: Step): string => {
    if (step.type === 'number')
      return `wide(${step.value.map((x) => x.toExponential()).join(', ')})`;
    if (step.type === 'symbol') return `wide(${dialect.parameter(step.name)}, 0)`;
    if (step.type === 'call') return `wide(${callCode(step.name, `x${step.a}.high`, dialect)}, 0)`;
    return `${step.type}(x${step.a}, x${step.b})`;
  };
  const needed = new Set([result]);
  for (const [k, step] of [...steps.entries()].reverse()) {
    if (needed.has(k) && 'a' in step) needed.add(step.a);
    if (needed.has(k) && 'b' in step) needed.add(step.b);
  }
  const lines = steps.flatMap((step, k) =>
    needed.has(k) ? `${dialect.wideConstant} x${k} = ${code(step)};` : [],
  );
  return { lines, re: `x${result}.high` };
}
