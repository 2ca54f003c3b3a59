import { differentialProbability, polX } from '@qedjs/base';
import { ALPHA, PhaseSpacePoint } from '@qedjs/core';
import { CosSquarePulse, GaussianPulse, genericSpectrum } from '@qedjs/fields';
import {
  ExactMethodError,
  laserEta,
  laserProbability,
  laserSpectrum,
  LightFrontLayout,
  nanometre,
} from '@qedjs/processes';
import { describe, expect, test } from 'vitest';
import {
  cos2,
  emission,
  expectRelative,
  integral,
  k,
  laser,
  linearCrossSection,
  pair,
  processes,
  userPulse,
  wave,
} from './lasers.js';
import { cases } from './reference/strong-field.json';

const lma = { method: 'lma' };
const sinc = (x) => (x === 0 ? 1 : Math.sin(x) / x);

test('the reference pulse', () => {
  const { a0, eta, pulseLength, value } = cases.find((one) => one.pulseLength);
  expectRelative(laserProbability(emission, cos2(pulseLength, a0, 'circular'), eta), value, 1e-3);
});

describe('a weak pulse is a beam of photons with its spectrum', () => {
  const own = (g, length, G, interval) => [
    userPulse(g, length, interval),
    (l) => (G(l + 1) + G(l - 1)) / 2,
  ];
  const builtIn = (pulse) => [pulse, (l) => genericSpectrum(pulse, polX, l).re];
  const shapes = {
    'cos²': builtIn(new CosSquarePulse(k, 12)),
    'sub-cycle': builtIn(new CosSquarePulse(k, 0.3)),
    Gaussian: builtIn(new GaussianPulse(k, 4)),
    sech: own(
      (x) => 1 / Math.cosh(x / 2),
      2,
      (l) => (2 * Math.PI) / Math.cosh(Math.PI * l),
    ),
    Lorentzian: own(
      (x) => 1 / (1 + x * x),
      1,
      (l) => Math.PI * Math.exp(-Math.abs(l)),
    ),
    triangle: own(
      (x) => 1 - Math.abs(x) / 5,
      5,
      (l) => 5 * sinc(2.5 * l) ** 2,
      [-5, 5],
    ),
    double: own(
      (x) => Math.exp(-((x - 4 * Math.PI) ** 2) / 2) + Math.exp(-((x + 4 * Math.PI) ** 2) / 2),
      1,
      (l) => 2 * Math.sqrt(2 * Math.PI) * Math.exp((-l * l) / 2) * Math.cos(4 * Math.PI * l),
    ),
  };

  test.each([
    ...Object.keys(shapes).map((shape) => ['emission', shape, 0.1]),
    ['emission', 'cos²', 1e-9],
    ['emission', 'cos²', 1e4],
    ['pair', 'cos²', 2],
    ['pair', 'Gaussian', 1.2],
    ['pair', 'sub-cycle', 0.5],
    ['pair', 'Lorentzian', 0.5],
  ])('%s in a %s pulse at η = %d', (name, shape, eta) => {
    const [pulse, transform] = shapes[shape];
    const density = (l) => (l * transform(l) ** 2 * linearCrossSection[name](l * eta)) / Math.PI;
    const from = name === 'pair' ? 2 / eta : 0;
    const expected = integral(
      density,
      [0, 1, 2, 5, 20, 400].map((l) => from + l),
      1e-6,
    );
    expectRelative(
      laserProbability(processes[name], laser(pulse, 1e-6, 'linear'), eta),
      1e-12 * expected,
      1e-4,
    );
  });
});

test.each([
  ['circular', 4],
  ['linear', 3],
])('a strong %s pulse radiates as Larmor says', (polarization, a0) => {
  const spectrum = laserSpectrum(emission, cos2(2 * Math.PI, a0, polarization), 1e-9);
  const loss = integral((s) => s * spectrum(s), [0, 1e-9, 1e-8, 1e-7], 1e-5);
  // ∫|a′|² dφ = a0² ∫(g² + g′²) dφ, and half of that in linear polarisation.
  const field2 = a0 ** 2 * (1.5 * Math.PI + Math.PI / 8) * (polarization === 'linear' ? 0.5 : 1);
  expectRelative(loss, (2 / 3) * ALPHA * 1e-9 * field2, 2e-4);
});

describe.each([
  ['emission', 0.1],
  ['pair', 1.5],
])('%s', (name, eta) => {
  const process = processes[name];

  test.each(['circular', 'linear'])(
    'in a long %s pulse approaches the locally monochromatic result',
    (polarization) => {
      const gap = (length) => {
        const [exact, local] = [{}, lma].map((options) =>
          laserProbability(process, cos2(length, 0.7, polarization, options), eta),
        );
        return Math.abs(exact / local - 1);
      };
      expect(gap(80)).toBeLessThan(Math.min(5e-3, gap(10) / 4));
    },
  );

  test('under a flat top is locally the monochromatic rate', () => {
    const box = userPulse((x) => Number(Math.abs(x) < 10.3), 10);
    const rate = laserProbability(process, wave(1.3, 'circular'), eta);
    expectRelative(
      laserProbability(process, laser(box, 1.3, 'circular', lma), eta),
      20.6 * rate,
      1e-4,
    );
  });

  test('has an exact spectrum that adds up to its probability', () => {
    const model = cos2(6, 1, 'linear');
    const sum = integral(laserSpectrum(process, model, eta), [0, 0.1, 0.5, 1], 1e-6);
    expectRelative(sum, laserProbability(process, model, eta), 1e-4);
  });
});

test('the Volkov integrals at points add up to the spectrum', () => {
  const [model, energy, s] = [cos2(4, 0.8, 'linear'), 2e4, 0.1];
  const at = (rx, ry) =>
    differentialProbability(
      new PhaseSpacePoint(emission, model, new LightFrontLayout(), [energy], [s, rx, ry]),
    );
  const ring = (r) => {
    let sum = 0;
    for (let j = 0.5; j < 12; j++)
      sum += at(r * Math.cos((j * Math.PI) / 12), r * Math.sin((j * Math.PI) / 12));
    return (r * sum * Math.PI) / 6;
  };
  const eta = laserEta({ wavelength: 800 * nanometre, energy });
  expectRelative(integral(ring, [0, 2, 10], 1e-5), laserSpectrum(emission, model, eta)(s), 1e-4);
});

test('a box is the same whether its domain or its envelope ends it', () => {
  const [first, second] = [
    userPulse(() => 1, 5, [-5.1, 5.1]),
    userPulse((x) => Number(Math.abs(x) < 5.1), 5),
  ].map((box) => laserProbability(emission, laser(box, 1, 'linear'), 0.1));
  expectRelative(first, second, 1e-6);
});

test('a probability that is not small comes with one warning', () => {
  const warnings = [];
  const onWarning = (message) => warnings.push(message);
  laserProbability(emission, cos2(12, 1, 'circular', { ...lma, onWarning }), 0.1);
  expect(warnings).toEqual([]);
  const long = cos2(100, 1, 'circular', { ...lma, onWarning });
  for (const eta of [0.1, 0.2]) laserProbability(emission, long, eta);
  expect(warnings).toEqual([expect.stringMatching(/0.270 is not small/)]);
});

test.each([
  [/too long/, emission, cos2(1e4, 1, 'linear')],
  [/too small/, pair, laser(new GaussianPulse(k, 5), 0.3, 'circular')],
  [
    /too fast/,
    emission,
    laser(
      userPulse((x) => (x < 1 ? 1 : 0.5), 5, [-5, 5]),
      1,
      'linear',
    ),
  ],
])('the exact method gives no number if the case is %s', (message, process, model) => {
  for (const compute of [laserProbability, laserSpectrum]) {
    expect(() => compute(process, model, 0.05)).toThrow(ExactMethodError);
    expect(() => compute(process, model, 0.05)).toThrow(message);
  }
});
