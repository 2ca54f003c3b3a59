/** The unevaluated sum of two doubles, which holds about 32 digits (Dekker, Numer. Math. 18, 224). */
export type Wide = readonly [high: number, low: number];

// library/wide-code.ts has the same operations as text, for generated libraries.

function normalised(high: number, low: number): Wide {
  const sum = high + low;
  return [sum, low - (sum - high)];
}

/** The leading 26 bits, whose products are exact. */
function upperHalf(x: number): number {
  const scaled = 134217729 * x;
  return scaled - (scaled - x);
}

function add(a: Wide, b: Wide): Wide {
  const sum = a[0] + b[0];
  const part = sum - a[0];
  return normalised(sum, a[0] - (sum - part) + (b[0] - part) + a[1] + b[1]);
}

function mul(a: Wide, b: Wide): Wide {
  const [product, x, y] = [a[0] * b[0], upperHalf(a[0]), upperHalf(b[0])];
  const error = x * y - product + x * (b[0] - y) + (a[0] - x) * y + (a[0] - x) * (b[0] - y);
  return normalised(product, error + a[0] * b[1] + a[1] * b[0]);
}

function div(a: Wide, b: Wide): Wide {
  const guess = a[0] / b[0];
  return normalised(guess, add(a, mul(b, [-guess, 0]))[0] / b[0]);
}

/** The root of `square` that has the sign of `like`. */
function root(square: Wide, like: Wide): Wide {
  const guess = Math.sign(like[0]) * Math.sqrt(square[0]);
  if (guess === 0) return [0, 0];
  return normalised(guess, add(square, mul([guess, 0], [-guess, 0]))[0] / (2 * guess));
}

export const wideOperations = { add, mul, div, root };
