import {
  FourVector,
  Scalar,
  SymmetricTensor,
  epsilonProduct,
  spinField,
  sumOverIndex,
} from '@qedjs/amplitudes';
import { leviCivitaProduct, RandomStream, SFourMomentum } from '@qedjs/core';
import { describe, expect, test } from 'vitest';

const random = new RandomStream(7);
const anyVector = () => new FourVector([0, 1, 2, 3].map(() => random.normal()));
const anyWave = (blank) =>
  blank.withComponents(
    blank.components.map(() => Scalar.I.mul(random.normal()).add(random.normal())),
  );
const pairing = (a, b) =>
  Scalar.sum(a.components.map((z, i) => z.mul(b.components[i]).mul(a.metric?.(i) ?? 1)));
const size = (components) => Math.hypot(...components.map((z) => z.toComplex().abs()));
const distance = (a, b) => size(a.map((z, i) => z.sub(b[i])));

const m = 1.3;
const spatial = [0.4, -0.7, 0.5];
const onShell = (mass) => new FourVector([Math.hypot(mass, ...spatial), ...spatial]);

function states(spin, incoming, antiparticle, mass = m, basis = 'helicity') {
  const line = {
    momentum: onShell(mass),
    mass: Scalar.from(mass),
    incoming,
    antiparticle,
    parameters: {},
  };
  return spinField(spin).states(line, basis);
}

/** The numerator alone: the denominator is set to 1. */
function project(spin, current, momentum, mass = m) {
  const [offShellness, width] = [Scalar.ONE, Scalar.ZERO];
  const line = { momentum, virtuality: momentum.dot(momentum), offShellness, width };
  return spinField(spin).propagator(current, { ...line, mass: Scalar.from(mass), parameters: {} });
}

describe.each([0, 1 / 2, 1, 3 / 2, 2, 5 / 2, 3, 7 / 2, 4])('spin %s', (spin) => {
  const isFermion = !Number.isInteger(spin);

  test.each([false, true])(
    'the projector is the sum over polarisations (antiparticle: %s)',
    (anti) => {
      const [entering, leaving] = [true, false].map((incoming) => states(spin, incoming, anti));
      expect(entering).toHaveLength(2 * spin + 1);
      const current = anyWave(spinField(spin).blank(anti));
      const sum = current.components.map((_, i) =>
        Scalar.sum(
          entering.map((state, k) => state.components[i].mul(pairing(leaving[k], current))),
        ),
      );
      // Σ v v̄ = p̸ − m, and the row's propagator has −p̸ + m.
      const expected = sum.map((z) => (isFermion && anti ? z.neg() : z));
      expect(distance(project(spin, current, onShell(m)).components, expected)).toBeLessThan(
        1e-13 * size(sum),
      );
    },
  );

  test.each([false, true])('the states are orthonormal (antiparticle: %s)', (anti) => {
    const norm = (-1) ** Math.floor(spin) * (isFermion ? (anti ? -2 * m : 2 * m) : 1);
    states(spin, false, anti).forEach((leaving, j) =>
      states(spin, true, anti).forEach((entering, k) => {
        expect(size([pairing(leaving, entering).sub(j === k ? norm : 0)])).toBeLessThan(1e-13);
      }),
    );
  });

  if (spin <= 1) return;

  test('off shell it stays transverse and free of lower spins', () => {
    for (const p of [
      new FourVector([2.1, 0.3, 0.2, -0.5]),
      new FourVector([0.2, 0.9, -1.1, 0.4]),
    ]) {
      const wave = project(spin, anyWave(spinField(spin).blank(false)), p);
      const lower = isFermion
        ? sumOverIndex((mu) => wave.contract(mu).map((psi) => mu.slash().mul(psi)))
        : sumOverIndex((mu) => wave.contract(mu).contract(mu));
      for (const part of [wave.contract(p), lower])
        expect(size(part.components)).toBeLessThan(1e-13 * size(wave.components));
    }
  });

  test('a massless particle has the limit of the helicities ±j', () => {
    const light = states(spin, true, false, 1e-9);
    const massless = states(spin, true, false, 0);
    expect(massless).toHaveLength(2);
    expect(distance(massless[0].components, light[0].components)).toBeLessThan(1e-8);
    expect(distance(massless[1].components, light.at(-1).components)).toBeLessThan(1e-8);
  });
});

test('spin 2 has the traces of Fierz and Pauli if it is massive, and of de Donder if not', () => {
  const [a, b, p] = [anyVector(), anyVector(), anyVector()];
  const current = SymmetricTensor.of(2, (u, v) => a.dot(u).mul(a.dot(v)));
  const theta = (u, v) => (p.dot(u) * p.dot(v)) / p.dot(p) - u.dot(v);
  expect(+project(2, current, p).dot(b, b)).toBeCloseTo(
    theta(a, b) ** 2 - (theta(a, a) * theta(b, b)) / 3,
    10,
  );
  expect(+project(2, current, p, 0).dot(b, b)).toBeCloseTo(
    a.dot(b) ** 2 - (a.dot(a) * b.dot(b)) / 2,
    10,
  );
});

test('the linear states of a graviton are + and ×', () => {
  const [x, y] = states(1, true, false, 0, 'spin');
  const [plus, cross] = states(2, true, false, 0, 'spin');
  const values = [plus.dot(x, x), plus.dot(y, y), plus.dot(x, y), cross.dot(x, y), cross.dot(x, x)];
  expect(
    distance(
      values,
      [1, -1, 0, 1, 0].map((n) => n * Math.SQRT1_2),
    ),
  ).toBeLessThan(1e-14);
});

test('ε^{μνρσ} in a rule is that of core', () => {
  const vectors = [0, 1, 2, 3].map(anyVector);
  const plain = vectors.map(({ components }) => new SFourMomentum(...components.map(Number)));
  expect(+epsilonProduct(...vectors)).toBeCloseTo(leviCivitaProduct(...plain), 12);
});

test('what has no rule is refused', () => {
  for (const spin of [0.3, -1, 6.5, NaN]) expect(() => spinField(spin)).toThrow(/one of 0, 1\/2/);
  expect(() => project(3 / 2, anyWave(spinField(3 / 2).blank(false)), anyVector(), 0)).toThrow(
    /no default propagator/,
  );
});
