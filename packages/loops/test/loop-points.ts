// Seeded arguments of one-loop integrals, and ways to compare the results.
import { Complex, RandomStream } from '@qedjs/core';

/** The pairs of lines between which each invariant lies, by the number of lines. */
export const PAIRS = {
  2: [[0, 1]],
  3: [
    [0, 1],
    [1, 2],
    [0, 2],
  ],
  4: [
    [0, 1],
    [1, 2],
    [2, 3],
    [0, 3],
    [0, 2],
    [1, 3],
  ],
};
export const FAMILY = { 2: 'B', 3: 'C', 4: 'D' };

/** The arguments with the lines in another order: new line i is old line order[i]. */
export function permuted(args, order) {
  const pairs = PAIRS[order.length];
  const place = (i, j) => pairs.findIndex(([a, b]) => a === Math.min(i, j) && b === Math.max(i, j));
  return [
    ...pairs.map(([i, j]) => args[place(order[i], order[j])]),
    ...order.map((i) => args[pairs.length + i]),
  ];
}

export const terms = ({ finite, pole, doublePole }) => [finite, pole, doublePole];
export const sizeOf = (value) => Math.max(...terms(value).map((z) => z.abs()));

/** The largest difference between the terms of two Laurent series. */
export const distance = (a, b) => Math.max(...terms(a).map((z, k) => z.sub(terms(b)[k]).abs()));

/** Generators of arguments, by kind of kinematics; each takes the number of lines. */
export function pointMakers(seed) {
  const random = new RandomStream(seed);
  const between = (low, high) => low + (high - low) * random.uniform();
  const decades = (low, high) => 10 ** between(low, high);
  const pick = (...list) => list[Math.floor(between(0, list.length))];
  const sign = () => pick(-1, 1);
  const unstable = (m2) => new Complex(m2, -m2 * decades(-4, -0.3));
  const build = (lines, mass, invariant) => {
    const masses = Array.from({ length: lines }, mass);
    const real = masses.map((m) => Complex.from(m).re);
    return [...PAIRS[lines].map(([i, j]) => invariant(real[i], real[j], i, j)), ...masses];
  };
  const mass = () => decades(-0.7, 0.7);
  const anyMass = () => pick(mass(), mass(), unstable(mass()));
  const invariant = () => sign() * decades(-1, 1.5);
  /** Momenta that span one dimension too few, and are then moved by a small offset. */
  const nearGramZero = (lines, offset, mass) => {
    const quarter = () => Math.round(between(-10, 10)) / 4;
    const k = Array.from({ length: lines }, () => [
      lines > 2 ? quarter() : 0,
      lines > 3 ? quarter() : 0,
    ]);
    const square = (i, j) => (k[i][0] - k[j][0]) ** 2 - (k[i][1] - k[j][1]) ** 2;
    return build(lines, mass, (_, __, i, j) => square(i, j) + offset * between(-1, 1));
  };
  return {
    real: (lines) => build(lines, mass, invariant),
    complex: (lines) => build(lines, anyMass, invariant),
    // Every leg is between its pseudo-threshold and its threshold, where anomalous thresholds lie.
    anomalous: (lines) =>
      build(lines, mass, (a, b) => a + b + 2 * Math.sqrt(a * b) * between(pick(-1, 0, 0.4), 1.05)),
    thresholds: (lines) =>
      build(lines, mass, (a, b) =>
        pick(
          invariant(),
          (Math.sqrt(a) + sign() * Math.sqrt(b)) ** 2 * (1 + sign() * decades(-8, -2)),
        ),
      ),
    massless: (lines) => build(lines, () => pick(0, anyMass()), invariant),
    // Lightlike and on-shell legs give all the soft and collinear poles.
    divergent: (lines) =>
      build(
        lines,
        () => pick(0, 0, anyMass()),
        (a, b, i, j) =>
          a * b === 0 && (lines < 4 || (i + j) % 2 === 1)
            ? pick(a + b, a + b, invariant())
            : invariant(),
      ),
    equalMasses: (lines) => {
      const [m, other] = [anyMass(), pick(0, anyMass())];
      return build(
        lines,
        () => pick(m, m, m, other),
        (_, __, i, j) => ((i + j) % 2 === 1 ? pick(0, 0, invariant()) : invariant()),
      );
    },
    hierarchies: (lines) =>
      build(
        lines,
        () => pick(decades(-8, 4), mass(), unstable(decades(-8, 4))),
        () => pick(invariant(), sign() * decades(-6, 4)),
      ),
    smallGram: (lines) => nearGramZero(lines, pick(0, decades(-14, -2), decades(-14, -2)), anyMass),
    smallMomenta: (lines) => {
      const [m, scale] = [anyMass(), pick(0, decades(-12, -1), decades(-12, -1))];
      return build(
        lines,
        () => pick(m, m, anyMass()),
        () => scale * between(-1, 1),
      );
    },
  };
}
