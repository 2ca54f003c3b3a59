// The operations compute with plain numbers and record everything else. They drop zeros, ones and
// signs on the way, which is why a sparse matrix or a vanishing component costs nothing.
import type { Real, Recorded } from './tape.js';

/** `x` on the tape of whichever of the two is being recorded. */
function lifted(x: Real, other: Real): Recorded {
  return typeof x === 'number' ? (other as Recorded).tape.lift(x) : x;
}

function withSign(x: Real, negative: boolean): Real {
  return negative ? neg(x) : x;
}

// Operands are put in the order of their nodes, so that a + b and b + a are one.

function recordSum(x: Recorded, y: Recorded): Real {
  if (x === y.negated) return 0;
  if (x.node.id > y.node.id) return recordSum(y, x);
  const operation = x.negative === y.negative ? 'add' : 'sub';
  return withSign(x.tape.binary(operation, x.unsigned, y.unsigned), x.negative);
}

function recordProduct(operation: 'mul' | 'div', x: Recorded, y: Recorded): Real {
  if (operation === 'mul' && x.node.id > y.node.id) return recordProduct(operation, y, x);
  return withSign(x.tape.binary(operation, x.unsigned, y.unsigned), x.negative !== y.negative);
}

export function neg(a: Real): Real {
  return typeof a === 'number' ? 0 - a : a.negated;
}

export function add(a: Real, b: Real): Real {
  if (typeof a === 'number' && typeof b === 'number') return a + b;
  if (a === 0) return b;
  if (b === 0) return a;
  return recordSum(lifted(a, b), lifted(b, a));
}

export function sub(a: Real, b: Real): Real {
  return add(a, neg(b));
}

export function mul(a: Real, b: Real): Real {
  if (typeof a === 'number' && typeof b === 'number') return a * b;
  if (a === 0 || b === 0) return 0;
  if (a === 1 || a === -1) return a === 1 ? b : neg(b);
  if (b === 1 || b === -1) return b === 1 ? a : neg(a);
  return recordProduct('mul', lifted(a, b), lifted(b, a));
}

export function div(a: Real, b: Real): Real {
  if (typeof a === 'number' && typeof b === 'number') return a / b;
  if (a === 0 || b === 1) return a;
  return recordProduct('div', lifted(a, b), lifted(b, a));
}

export function sqrt(a: Real): Real {
  return typeof a === 'number' ? Math.sqrt(a) : a.tape.signed('sqrt', [a]);
}

/** x > 0 ? a : b. */
export function select(x: Real, a: Real, b: Real): Real {
  if (typeof x === 'number') return x > 0 ? a : b;
  return a === b ? a : x.tape.signed('select', [x, lifted(a, x), lifted(b, x)]);
}

/** f(a), for any pure function. */
export function call(f: (x: number) => number, a: Real): Real {
  return typeof a === 'number' ? f(a) : a.tape.signed('call', [a], f);
}

export function abs(a: Real): Real {
  return select(a, a, neg(a));
}

/** The angle of the point (x, y), from −π to π. */
export function atan2(y: Real, x: Real): Real {
  if (typeof x === 'number' && typeof y === 'number') return Math.atan2(y, x);
  const acute = select(abs(y), call(Math.atan, div(abs(y), abs(x))), 0);
  const upper = select(neg(x), sub(Math.PI, acute), acute);
  return select(neg(y), neg(upper), upper);
}

export function sum(terms: readonly Real[]): Real {
  return terms.reduce(add, 0);
}

export function sumOfSquares(terms: readonly Real[]): Real {
  return sum(terms.map((x) => mul(x, x)));
}
