/** a + c − 2(EE′ − pq), with the bracket as (aE′² + cp²)/(EE′ + pq); NaN unless E > 0. */
function atVertex(a: number, b: number, c: number, s: number, p: number, q: number): number {
  const before = (s + a - b) / (2 * Math.sqrt(s));
  const after2 = c + q * q;
  if (!(before > 0)) return NaN;
  return a + c - (2 * (a * after2 + c * p * p)) / (before * Math.sqrt(after2) + p * q);
}

/**
 * The maximum of t = (a − c)² in a + b → c + d, from the four squared masses, s, and the momenta p and
 * q before and after. The direct formula cancels where it matters. The product of both limits keeps
 * its digits at small t, and the lighter vertex does for soft radiation, so the better one is taken.
 */
export function maxTransfer(
  a: number,
  b: number,
  c: number,
  d: number,
  s: number,
  p: number,
  q: number,
): number {
  const middle = a + c - ((s + a - b) * (s + c - d)) / (2 * s);
  const minimum = middle - 2 * p * q;
  const first = (a - c) * (b - d);
  const second = ((a - c + (d - b)) * (a * d - b * c)) / s;
  const productScale = middle < 0 ? (Math.abs(first) + Math.abs(second)) / -minimum : Infinity;
  const upperScale = Math.abs(a) + c;
  const lowerScale = Math.abs(b) + d;
  if (Math.min(upperScale, lowerScale) < productScale) {
    const t = upperScale < lowerScale ? atVertex(a, b, c, s, p, q) : atVertex(b, a, d, s, p, q);
    if (Math.abs(t) < productScale) return t;
  }
  return middle < 0 ? (first + second) / minimum : middle + 2 * p * q;
}
