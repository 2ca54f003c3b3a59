import {
  differentialProbability,
  InvalidInputError,
  totalCrossSection,
  totalProbability,
} from '@qedjs/base';
import { ALPHA, GeV, InPhaseSpacePoint, PhaseSpacePoint, photon } from '@qedjs/core';
import {
  femtosecond,
  HarmonicLayout,
  harmonicRate,
  harmonicRates,
  harmonicSpectrum,
  HeadOnSystem,
  laserA0,
  laserEta,
  laserMomentum,
  laserParameters,
  laserProbability,
  laserPulseLength,
  laserSpectrum,
  micrometre,
  nanometre,
  wattPerSquareCentimetre,
} from '@qedjs/processes';
import { CosSquarePulse, envelope, GaussianPulse } from '@qedjs/fields';
import { describe, expect, test } from 'vitest';
import {
  cos2,
  emission,
  expectRelative,
  integral,
  k,
  linearCrossSection,
  pair,
  processes,
  wave,
} from './lasers.js';
import linear from './reference/strong-field-linear.json';
import circular from './reference/strong-field.json';

describe.each([
  ['circular', circular, 1e-6],
  ['linear', linear, 1e-2],
])('the %s reference', (polarization, { cases }, tolerance) => {
  test.each(cases.filter(({ pulseLength }) => !pulseLength))(
    '$quantity at a0 = $a0, η = $eta',
    ({ quantity, a0, eta, value }) => {
      const model = wave(a0, polarization, polarization === 'linear' ? { tolerance: 1e-4 } : {});
      expectRelative(
        laserProbability(processes[quantity.split(' ')[0]], model, eta),
        value,
        tolerance,
      );
    },
  );
});

describe.each([
  ['circular', 1],
  ['linear', 0.5],
])('a %s wave', (polarization, meanSquare) => {
  test.each([
    ...[1e-9, 1e-3, 0.7, 1e6].map((eta) => ['emission', eta]),
    ...[2.0001, 4, 1e6].map((eta) => ['pair', eta]),
  ])('has the linear cross section of %s as a0 → 0, at η = %d', (name, eta) => {
    const rate = laserProbability(processes[name], wave(1e-7, polarization), eta);
    expectRelative(rate, 1e-14 * meanSquare * linearCrossSection[name](eta), 2e-7);
  });

  test('makes pairs below the linear threshold as a0²ⁿ, with the least n that is open', () => {
    const rate = (a0) => laserProbability(pair, wave(a0, polarization), 0.8);
    expectRelative(rate(2e-4) / rate(1e-4), 2 ** 6, 1e-5);
    expect([1, 2].map((n) => harmonicRate(pair, wave(1e-4, polarization), 0.8, n))).toEqual([0, 0]);
  });

  test('has harmonics and a spectrum that add up to its rate', () => {
    const model = wave(0.6, polarization);
    for (const process of [emission, pair]) {
      const harmonics = [...harmonicRates(process, model, 0.9)];
      const sum = harmonics.reduce((total, { rate }) => total + rate, 0);
      expectRelative(sum, laserProbability(process, model, 0.9), 2e-7);
      const parts = harmonics.map(({ n }) => harmonicSpectrum(process, model, 0.9, n)(0.4));
      expectRelative(
        parts.reduce((a, b) => a + b),
        laserSpectrum(process, model, 0.9)(0.4),
        1e-6,
      );
    }
    const edge = 1 / (1 + (1 + 0.36 * meanSquare) / (2 * 2 * 0.9));
    const second = harmonicSpectrum(emission, model, 0.9, 2);
    expect(second(edge * (1 + 1e-9))).toBe(0);
    expectRelative(integral(second, [0, edge]), harmonicRate(emission, model, 0.9, 2), 1e-7);
  });

  test('gives the same through the interfaces of base', () => {
    const model = wave(0.8, polarization);
    const energy = 8 * GeV;
    const eta = laserEta({ wavelength: 800 * nanometre, energy });
    const start = new InPhaseSpacePoint(emission, model, new HeadOnSystem(), [energy]);
    expectRelative(totalProbability(start), laserProbability(emission, model, eta), 1e-9);
    const at = (azimuth) =>
      differentialProbability(
        new PhaseSpacePoint(emission, model, new HarmonicLayout(2), [energy], [0.1, azimuth]),
      );
    expectRelative(
      integral(at, [0, 2 * Math.PI]),
      harmonicSpectrum(emission, model, eta, 2)(0.1),
      1e-6,
    );
    expect(() => totalCrossSection(start)).toThrow(/no cross section/);
  });
});

/** ∫ e^(−ξ cosh u) f(u) du, which is K_ν(ξ) for f = cosh νu. */
const macdonald = (xi, f) =>
  integral((u) => Math.exp(-xi * Math.cosh(u)) * f(u), [0, Math.acosh(1 + 40 / xi)]);

/** dW/ds in a constant crossed field. */
function crossedField(name, chi, eta, s) {
  const [xi, spin, sign] =
    name === 'emission'
      ? [(2 * s) / (3 * chi * (1 - s)), 1 - s + 1 / (1 - s), -1]
      : [2 / (3 * chi * s * (1 - s)), s / (1 - s) + (1 - s) / s, 1];
  const shape = (u) => spin * Math.cosh((2 * u) / 3) + (sign * Math.cosh(u / 3)) / Math.cosh(u);
  return (ALPHA * macdonald(xi, shape)) / (Math.sqrt(3) * Math.PI * eta);
}

describe('a strong wave', () => {
  test.each(['emission', 'pair'])('is a constant crossed field for %s', (name) => {
    const spectrum = laserSpectrum(processes[name], wave(100, 'circular'), 0.01);
    expectRelative(spectrum(0.4), crossedField(name, 1, 0.01, 0.4), 1e-3);
  });

  test.each([
    ['emission', 0.1],
    ['pair', 0.1],
    ['pair', 0.03],
  ])('is locally one for %s in linear polarisation, at η = %d', (name, eta) => {
    const local = (phase) => crossedField(name, 12 * eta * Math.sin(phase), eta, 0.4);
    const spectrum = laserSpectrum(processes[name], wave(12, 'linear', { tolerance: 1e-4 }), eta);
    expectRelative(spectrum(0.4), integral(local, [0.02, Math.PI / 2], 1e-5) / (Math.PI / 2), 0.02);
  });

  test('radiates as Larmor says', () => {
    const spectrum = laserSpectrum(emission, wave(10, 'circular', { tolerance: 1e-4 }), 1e-9);
    const loss = integral((s) => s * spectrum(s), [0, 1e-9, 1e-8, 1e-7, 1e-6], 1e-3);
    expectRelative(loss, (2 / 3) * ALPHA * 100 * 1e-9, 1e-3);
  });

  test.each([
    ['emission', 3],
    ['pair', 2], // The edge of harmonic 3 lies on the threshold.
  ])('has the same linear rate of %s from harmonics and resummed', (name, eta) => {
    const rate = (a0) =>
      laserProbability(processes[name], wave(a0, 'linear', { tolerance: 1e-5 }), eta);
    expectRelative(rate(2 + 1e-12), rate(2), 1e-5);
  });

  test.each([
    ['emission', 0.1, [1e-3, 0.1, 0.999, 1.001, 2.02, 12.999, 29.999]],
    ['pair', 0.4, [15.999, 16.01]],
  ])('keeps the edges of the harmonics in the resummed spectrum of %s', (name, eta, orders) => {
    const [summed, resummed] = [2, 2 + 1e-12].map((a0) =>
      laserSpectrum(processes[name], wave(a0, 'linear'), eta),
    );
    for (const x of orders.map((n) => (2 * eta * n) / 3)) {
      const s = name === 'pair' ? (1 - Math.sqrt(1 - 4 / x)) / 2 : x / (1 + x);
      expectRelative(resummed(s), summed(s), 1e-4);
    }
  });

  test('has the same suppressed pair spectrum from harmonics and resummed', () => {
    const at = (a0) => laserSpectrum(pair, wave(a0, 'linear'), 0.04)(0.45);
    expectRelative(at(2 + 1e-12), at(2), 1e-4);
  });
});

test('laboratory quantities have their textbook values', () => {
  const intensity = 1e18 * wattPerSquareCentimetre;
  expectRelative(laserA0(micrometre, intensity, 'linear'), 0.85493, 1e-5);
  expectRelative(laserA0(micrometre, 2 * intensity, 'circular'), 0.85493, 1e-5);
  const collision = {
    wavelength: 800 * nanometre,
    intensity,
    polarization: 'linear',
    energy: 16.5 * GeV,
  };
  const { a0, eta, chi } = laserParameters(collision);
  expectRelative(eta, (2 * (1239.841984 / 800) * 16.5e9) / 510998.95069 ** 2, 1e-8);
  expect(chi).toBe(a0 * eta);
  expectRelative(laserEta({ ...collision, species: photon, angle: Math.PI / 2 }), eta / 2, 1e-8);
  expectRelative(laserMomentum(800 * nanometre, Math.PI / 2).px, k.E, 1e-15);

  const halfWidth = (Math.PI * 299792458 * 30e-15) / 800e-9;
  for (const [shape, Pulse] of Object.entries({ cos2: CosSquarePulse, gauss: GaussianPulse })) {
    const length = laserPulseLength(800 * nanometre, 30 * femtosecond, shape);
    expectRelative(envelope(new Pulse(k, length), halfWidth) ** 2, 0.5, 1e-12);
  }
});

test('no field, or a rate below the least number, gives 0', () => {
  expect(laserProbability(emission, wave(0, 'linear'), 1)).toBe(0);
  expect(laserProbability(pair, wave(5, 'linear'), 1e-6)).toBe(0);
  expect(laserSpectrum(pair, wave(5, 'linear'), 1e-6)(0.5)).toBe(0);
  expect([...harmonicRates(pair, wave(5, 'circular'), 1e-6)]).toEqual([]);
});

test.each([
  [/a0 must be/, () => wave(-1, 'linear')],
  [/a0 must be/, () => wave(101, 'linear')],
  [/circular or linear/, () => wave(1, 'elliptic')],
  [/tolerance/, () => wave(1, 'linear', { tolerance: 0 })],
  [/η/, () => laserProbability(pair, wave(1, 'linear'), NaN)],
  [/1 to 5000/, () => harmonicRate(pair, wave(1, 'linear'), 1, 0)],
  [/Only a MonochromaticWave/, () => harmonicRate(pair, cos2(5, 1, 'linear'), 1, 1)],
  [/below the mass/, () => laserEta({ wavelength: 1, energy: 0.5 })],
  [/radians/, () => laserMomentum(1, 17)],
])('refuses bad input with %s', (message, attempt) => {
  expect(attempt).toThrow(message);
  expect(attempt).toThrow(InvalidInputError);
});

describe('pairs from many photons of a linearly polarised wave', () => {
  test('agree with the sum of products of Bessel functions, taken with 40 digits', () => {
    expectRelative(laserProbability(pair, wave(0.1, 'linear'), 0.11), 2.07450029e-45, 2e-7);
  });

  test('are the same in closed form and as a series', () => {
    const series = laserProbability(pair, wave(1.05, 'linear', { tolerance: 5e-8 }), 0.11);
    expectRelative(laserProbability(pair, wave(1.05, 'linear'), 0.11), series, 1e-7);
  });

  test('join up across a0 = 2 when hundreds of harmonics are closed', () => {
    const [below, above] = [2, 2 + 1e-10].map((a0) =>
      laserProbability(pair, wave(a0, 'linear'), 0.0051),
    );
    expectRelative(below, above, 1e-7);
  });
});
