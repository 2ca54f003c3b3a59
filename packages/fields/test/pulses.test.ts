import { allPols, implement, InvalidInputError, polX, polY, RegistryError } from '@qedjs/base';
import { SFourMomentum } from '@qedjs/core';
import {
  AbstractPulsedPlaneWaveField,
  amplitude,
  CosSquarePulse,
  domain,
  effectiveDomain,
  envelope,
  envelopeSpectrum,
  GaussianPulse,
  genericSpectrum,
  MonochromaticWave,
  oscillator,
  polarizationVector,
  pulseLength,
  referenceMomentum,
} from '@qedjs/fields';
import { describe, expect, test } from 'vitest';

const { PI, cos, cosh, exp, sin, sqrt } = Math;
const k = new SFourMomentum(1, 0, 0, 1);

function userPulse(g, length, interval = [-Infinity, Infinity]) {
  class UserPulse extends AbstractPulsedPlaneWaveField {}
  implement(AbstractPulsedPlaneWaveField, UserPulse, {
    referenceMomentum: () => k,
    domain: () => interval,
    pulseLength: () => length,
    unsafeEnvelope: (_, phase) => g(phase),
  });
  return new UserPulse();
}

describe('the built-in pulses', () => {
  const [compact, gaussian] = [new CosSquarePulse(k, 10), new GaussianPulse(k, 10)];

  test('have their domain, length and envelope', () => {
    expect([domain(compact), pulseLength(compact)]).toEqual([[-10, 10], 10]);
    expect([domain(gaussian), referenceMomentum(gaussian)]).toEqual([[-Infinity, Infinity], k]);
    expect(envelope(compact, [-20, 0, 5, 10.1])).toEqual([0, 1, expect.closeTo(0.5, 15), 0]);
    expect(envelope(gaussian, 10)).toBeCloseTo(exp(-0.5), 15);
    expect(envelope(compact, [])).toEqual([]);
    expect(envelope(compact, NaN)).toBeNaN();
  });

  test('oscillate as cos φ along X and sin φ along Y', () => {
    expect(amplitude(compact, polX, 5)).toBeCloseTo(cos(5) / 2, 15);
    expect(amplitude(compact, polY, [5, 11])).toEqual(
      [sin(5) / 2, 0].map((x) => expect.closeTo(x, 15)),
    );
    expect(oscillator(allPols, 2)).toEqual([cos(2), sin(2)]);
  });

  test.each([compact, gaussian])(
    'the spectrum of a %s is the transform of its amplitude',
    (pulse) => {
      for (const polarization of [polX, polY]) {
        // The last three put lΔ/π on and beside the removable pole of the cos² formula.
        for (const l of [0, 1, -0.7, 2.3, 1 + PI / 10, 1 - PI / 10 + 1e-9, 1 + PI / 20]) {
          let [re, im] = [0, 0];
          for (let i = -8000; i <= 8000; i++) {
            const value = amplitude(pulse, polarization, i / 100) / 100;
            re += value * cos((l * i) / 100);
            im += value * sin((l * i) / 100);
          }
          const found = genericSpectrum(pulse, polarization, l);
          expect(Math.hypot(found.re - re, found.im - im)).toBeLessThan(1e-10);
        }
      }
      expect(genericSpectrum(pulse, polX, [0, 1])[1]).toEqual(genericSpectrum(pulse, polX, 1));
    },
  );

  test.each([0, -1, NaN, Infinity])('refuse the length %d', (length) => {
    expect(() => new CosSquarePulse(k, length)).toThrow(InvalidInputError);
    expect(() => new GaussianPulse(k, length)).toThrow(InvalidInputError);
  });
});

describe("a user's pulse", () => {
  test.each([
    ['sech', (x) => 1 / cosh(x / 3), 3, undefined, (l) => (3 * PI) / cosh((3 * PI * l) / 2)],
    ['Lorentzian', (x) => 1 / (1 + (x * x) / 4), 2, undefined, (l) => 2 * PI * exp(-2 * l)],
    ['cusp', (x) => exp(-Math.abs(x)), 1, undefined, (l) => 2 / (1 + l * l)],
    ['box', () => 1, 4, [-4, 4], (l) => (l === 0 ? 8 : (2 * sin(4 * l)) / l)],
    [
      'tiny',
      (x) => exp(-((x / 1e-4) ** 2)),
      1e-4,
      undefined,
      (l) => sqrt(PI) * 1e-4 * exp(-((l * 5e-5) ** 2)),
    ],
    [
      'huge',
      (x) => exp(-((x / 1e3) ** 2)),
      1e3,
      undefined,
      (l) => sqrt(PI) * 1e3 * exp(-((l * 500) ** 2)),
    ],
  ])('has the closed-form spectrum by quadrature: %s', (_, g, length, interval, expected) => {
    const pulse = userPulse(g, length, interval);
    for (const l of [0, 0.002, 0.4, 3]) {
      const { re, im } = envelopeSpectrum(pulse, l);
      expect(Math.hypot(re - expected(l), im) / expected(0), `l = ${l}`).toBeLessThan(1e-10);
    }
  });

  test.each([50, 3000])('gains the phase e^(ilφ₀) when it is delayed by %d', (delay) => {
    const pulse = userPulse((x) => exp(-((x - delay) ** 2) / 8), 2);
    const { re, im } = envelopeSpectrum(pulse, 0.3);
    const modulus = envelopeSpectrum(new GaussianPulse(k, 2), 0.3).re;
    expect(re).toBeCloseTo(modulus * cos(0.3 * delay), 10);
    expect(im).toBeCloseTo(modulus * sin(0.3 * delay), 10);
  });

  test('that subclasses a built-in one does not inherit its closed form', () => {
    class Halved extends GaussianPulse {}
    implement(AbstractPulsedPlaneWaveField, Halved, {
      unsafeEnvelope: (_, x) => exp(-(x * x) / 2) / 2,
    });
    expect(envelopeSpectrum(new Halved(k, 1), 0).re).toBeCloseTo(sqrt(PI / 2), 11);
  });

  test('is cut where it has fallen to a threshold', () => {
    const [from, to] = effectiveDomain(new GaussianPulse(k, 2), exp(-8));
    expect([from, to]).toEqual([expect.closeTo(-8, 10), expect.closeTo(8, 10)]);
  });

  test('is told what is wrong with it', () => {
    class Bare extends AbstractPulsedPlaneWaveField {}
    expect(() => implement(AbstractPulsedPlaneWaveField, Bare, {})).toThrow(RegistryError);
    expect(() =>
      envelopeSpectrum(
        userPulse(() => 1, 1),
        1,
      ),
    ).toThrow(/does not fall off/);
    expect(() =>
      envelopeSpectrum(
        userPulse(() => NaN, 1),
        1,
      ),
    ).toThrow(/must be finite/);
    expect(() => envelopeSpectrum(userPulse(cos, 1, [1, -1]), 1)).toThrow(/domain/);
    expect(() => envelopeSpectrum(userPulse(cos, 1, [-1, 1]), 1e9)).toThrow(/100000 periods/);
  });
});

test.each([
  [0, 0, 1],
  [0, 0, -1],
  [0.6, -0.48, 0.64],
])('polarisation vectors are orthonormal and transverse to (%d, %d, %d)', (...direction) => {
  const wave = new MonochromaticWave(new SFourMomentum(1, ...direction));
  const [x, y] = polarizationVector(allPols, wave);
  const products = [x.dot(x), y.dot(y), x.dot(y), wave.k.dot(x), wave.k.dot(y)];
  expect(products).toEqual([-1, -1, 0, 0, 0].map((value) => expect.closeTo(value, 14)));
  expect(polarizationVector(polY, wave.k)).toEqual(y);
});
