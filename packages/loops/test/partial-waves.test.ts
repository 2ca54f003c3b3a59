import { Complex, gamma, gamma5, quadrature, slashed } from '@qedjs/core';
import {
  BetheSalpeterEquation,
  ContactPotential,
  ExchangePotential,
  HadronChannel,
} from '@qedjs/loops';
import { describe, expect, it } from 'vitest';
import { planeWaves } from '../dist/bethe-salpeter/pair.js';
import { ParityBasis, polarRule, projectPotentials } from '../dist/bethe-salpeter/partial-wave.js';
import { momentumNodes } from '../dist/bethe-salpeter/propagator.js';
import { wignerD } from '../dist/bethe-salpeter/wigner.js';
import { diracCurrent, hadron, relativeError, scalarCurrent } from './models.js';

/** The trace of V over the states of J^P, from the momentum k to k′. */
function trace(potential, J, parity, [kOut, kIn], W = potential.from.threshold) {
  const basis = new ParityBasis(potential.from, J, parity);
  const [to, from] = [kOut, kIn].map((k) => ({ basis, momenta: [new Complex(k)] }));
  const V = projectPotentials([potential], new Complex(W), to, from, polarRule(40));
  return basis.states.reduce((sum, _, n) => sum + V.get(n, n).re, 0);
}

/** The Lorentz-invariant overlap of two wave functions, which is 1 for equal ones. */
const overlap = (out, into) =>
  ({
    0: () => Complex.ONE,
    0.5: () => out.uBar.mul(into.u),
    1: () => out.epsilonStar.dot(into.epsilon).neg(),
    1.5: () => out.uMuBar.dot(into.uMu).neg(),
  })[out.hadron.spin]();
const spinBlind = (a, b) => overlap(a.light, b.light).mul(overlap(a.heavy, b.heavy));

it('has Wigner functions with the textbook signs, orthonormal up to large j', () => {
  const theta = 0.7;
  const [cos, sin] = [Math.cos(theta), Math.sin(theta)];
  expect(wignerD(0.5, 0.5, -0.5, theta)).toBeCloseTo(-Math.sin(theta / 2), 15);
  expect(wignerD(1, 0, 1, theta)).toBeCloseTo(sin / Math.SQRT2, 15);
  expect(wignerD(2, 1, 0, theta)).toBeCloseTo(-Math.sqrt(1.5) * sin * cos, 15);
  const ms = Array.from({ length: 40 }, (_, n) => n - 19.5);
  const composed = ms.reduce(
    (sum, m) => sum + wignerD(19.5, 1.5, m, 0.3) * wignerD(19.5, m, -0.5, 0.4),
    0,
  );
  expect(composed).toBeCloseTo(wignerD(19.5, 1.5, -0.5, theta), 13);
});

it('has wave functions that obey their equations at complex momentum', () => {
  const channel = new HadronChannel(hadron(1, 1), hadron(2, 1.5));
  const k = new Complex(0.7, -0.3);
  const W = k.mul(k).add(1).sqrt().add(k.mul(k).add(4).sqrt());
  const helicities = [
    [1, 1.5],
    [0, 0.5],
    [-1, -0.5],
    [0, -1.5],
  ];
  for (const { light, heavy } of planeWaves(channel, W, k, { theta: 1, phi: 2 }, helicities)) {
    for (const leg of [light, heavy])
      expect(relativeError(overlap(leg, leg), 1)).toBeLessThan(1e-14);
    expect(light.epsilonStar.dot(light.momentum).abs()).toBeLessThan(1e-14);
    expect(gamma().dot(heavy.uMu).norm()).toBeLessThan(1e-14);
    expect(slashed(heavy.momentum).mul(heavy.uMu.x).sub(heavy.uMu.x.mul(2)).norm()).toBeLessThan(
      1e-14,
    );
  }
});

describe('the partial waves', () => {
  const spins = [0, 0.5, 1, 1.5];

  it.each(spins.flatMap((a) => spins.map((b) => [a, b])))(
    'of a spin-blind contact at rest are the S waves of spins %d and %d',
    (s1, s2) => {
      const from = new HadronChannel(hadron(1, s1, -1), hadron(2, s2));
      const contact = new ContactPotential({ from, amplitude: spinBlind });
      for (let J = (s1 + s2) % 1; J <= 3; J++) {
        const isSWave = J >= Math.abs(s1 - s2) && J <= s1 + s2;
        expect(trace(contact, J, -1, [0, 0])).toBeCloseTo(isSWave ? 4 * Math.PI : 0, 11);
        expect(trace(contact, J, 1, [0, 0])).toBeCloseTo(0, 11);
      }
    },
  );

  it('of ūu are the large components in 1/2⁻ and the small ones in 1/2⁺', () => {
    const from = new HadronChannel(hadron(0.5, 0, -1), hadron(1, 0.5));
    const contact = new ContactPotential({ from, amplitude: spinBlind });
    const [a, b] = [Math.hypot(1, 0.8), Math.hypot(1, 0.3)];
    expect(trace(contact, 0.5, -1, [0.8, 0.3])).toBeCloseTo(
      2 * Math.PI * Math.sqrt((a + 1) * (b + 1)),
      12,
    );
    expect(trace(contact, 0.5, 1, [0.8, 0.3])).toBeCloseTo(
      -2 * Math.PI * Math.sqrt((a - 1) * (b - 1)),
      12,
    );
  });

  it('of σ₁·σ₂ are −3 in the singlet and 1 in the triplet', () => {
    const from = new HadronChannel(hadron(1, 0.5), hadron(2, 0.5));
    const axial = (out, into) => gamma().map((g) => out.uBar.mul(g).mul(gamma5()).mul(into.u));
    const amplitude = (a, b) => axial(a.light, b.light).dot(axial(a.heavy, b.heavy)).neg();
    const contact = new ContactPotential({ from, amplitude });
    expect(trace(contact, 0, 1, [0, 0])).toBeCloseTo(-12 * Math.PI, 12);
    expect(trace(contact, 1, 1, [0, 0])).toBeCloseTo(4 * Math.PI, 12);
  });
});

describe('an exchange', () => {
  const from = new HadronChannel(hadron(1), hadron(1));
  const [m, cutoff, k] = [0.4, 1.3, 0.6];
  const W = 2 * Math.hypot(1, k);
  const constant = () => Complex.I;
  const exchange = (rest) =>
    new ExchangePotential({
      from,
      meson: { mass: m, spin: 0 },
      cutoff,
      lightVertex: constant,
      heavyVertex: constant,
      ...rest,
    });
  /** The P wave of a function of t. */
  const pWave = (v) => 2 * Math.PI * quadrature((x) => x * v(-2 * k * k * (1 - x)), [-1, 1]).value;
  const gaussian = (t) => Math.exp((-2 * (m * m - t) ** 2) / cutoff ** 4);

  it.each([
    ['monopole', (t) => ((cutoff ** 2 - m * m) / (cutoff ** 2 - t)) ** 2],
    ['massless-monopole', (t) => (cutoff ** 2 / (cutoff ** 2 - t)) ** 2],
    ['quartic', (t) => (cutoff ** 4 / (cutoff ** 4 + (m * m - t) ** 2)) ** 2],
    ['wide-gaussian', (t) => Math.sqrt(gaussian(t))],
    [undefined, gaussian],
  ])('of a scalar with the form factor %s is a Yukawa potential', (formFactor, F) => {
    const expected = pWave((t) => (3 * F(t)) / (t - m * m));
    expect(trace(exchange({ formFactor, flavour: 3 }), 1, -1, [k, k], W)).toBeCloseTo(expected, 9);
    const crossed = exchange({ formFactor, flavour: 3, crossed: true });
    expect(trace(crossed, 1, -1, [k, k], W)).toBeCloseTo(-expected, 9);
  });

  it('of a vector between like charges is (s − u)/(m² − t)', () => {
    const vector = exchange({
      meson: { mass: m, spin: 1 },
      lightVertex: scalarCurrent,
      heavyVertex: scalarCurrent,
    });
    const expected = pWave((t) => (gaussian(t) * (2 * W * W + t - 4)) / (m * m - t));
    expect(trace(vector, 1, -1, [k, k], W)).toBeCloseTo(expected, 9);
  });

  it('of a vector coupled to Q is t(1 − t/m²)/(t − m²)', () => {
    const gradient = (_out, _into, Q) => Q;
    const vector = exchange({
      meson: { mass: m, spin: 1 },
      lightVertex: gradient,
      heavyVertex: gradient,
    });
    expect(trace(vector, 1, -1, [k, k], W)).toBeCloseTo(
      pWave((t) => (-gaussian(t) * t) / m ** 2),
      9,
    );
  });

  it('takes a timelike Q² as spacelike', () => {
    const unequal = new HadronChannel(hadron(0.5), hadron(1));
    const crossed = exchange({ from: unequal, crossed: true });
    expect(trace(crossed, 0, 1, [0, 0])).toBeCloseTo(
      (4 * Math.PI * gaussian(-0.25)) / (-0.25 - m * m),
      11,
    );
  });

  it('refuses a vertex of the wrong kind and an unknown form factor', () => {
    expect(() => trace(exchange({ meson: { mass: m, spin: 1 } }), 0, 1, [k, k])).toThrow(
      /Lorentz vector/,
    );
    expect(() => trace(exchange({ heavyVertex: scalarCurrent }), 0, 1, [k, k])).toThrow(
      /heavyVertex/,
    );
    expect(() => exchange({ formFactor: 'dipole' })).toThrow(/Choose from/);
  });
});

it('weights each node with G and damps it with exp(−(m₁² − k₁²)²/Λ⁴)', () => {
  const channel = new HadronChannel(hadron(0.5, 0.5), hadron(1.5, 0.5), { cutoff: 2 });
  const rule = { nodes: Float64Array.of(Math.PI / 4), weights: Float64Array.of(1) };
  const [{ k, G, damping }] = momentumNodes(
    channel,
    new Complex(2.2),
    channel.onShellMomentum(2.2),
    rule,
    false,
  );
  const virtuality = (2.2 - 2.5) ** 2 - 4 - 0.25;
  expect(k.re).toBeCloseTo(2, 14);
  expect(G.re).toBeCloseTo((4 * 4 * 3) / (2 * Math.PI) ** 3 / (2 * 2.5 * virtuality), 14);
  expect(damping.re).toBeCloseTo(Math.exp(-(virtuality ** 2) / 16), 14);
});

it('rescatters a plane wave of the potential into T, for every helicity and direction', () => {
  const channel = new HadronChannel(hadron(0.8, 1, -1), hadron(1, 0.5), { cutoff: 1 });
  const amplitude = (a, b) =>
    overlap(a.light, b.light)
      .mul(diracCurrent(a.heavy, b.heavy).dot(a.light.momentum.add(b.light.momentum)))
      .mul(new Complex(0, 30));
  const potentials = [new ContactPotential({ from: channel, amplitude })];
  const [J, W] = [1.5, 1.9];
  const equation = new BetheSalpeterEquation({
    channels: [channel],
    potentials,
    J,
    parity: -1,
    momentumNodes: 12,
  });
  const q = channel.onShellMomentum(W);
  const wave = (angles, helicities) =>
    planeWaves(channel, new Complex(W), q, angles, [helicities])[0];
  const solution = equation.scattering(W);
  const states = solution.helicities(channel);
  const source = wave({ theta: 0 }, states[0]);
  const damping = ({ light: { momentum } }) => Math.exp(-((momentum.dot(momentum).re - 0.64) ** 2));
  const result = equation.rescattering(W, (pair) => amplitude(pair, source).mul(damping(pair)));

  const on = { basis: new ParityBasis(channel, J, -1), momenta: [q] };
  const V = projectPotentials(potentials, new Complex(W), on, on, polarRule(20));
  const M = states[0][1] - states[0][0];
  states.forEach((helicities, n) => {
    const shape = ((2 * J + 1) / (8 * Math.PI)) * wignerD(J, M, helicities[1] - helicities[0], 1);
    const T = solution.T(channel)[n][0];
    const expected = T.sub(V.get(n, 0)).mul(Complex.polar(shape, 2 * M));
    const { rescattered } = result({ channel, helicities, theta: 1, phi: 2 });
    expect(relativeError(rescattered, expected)).toBeLessThan(1e-10);
  });
});
