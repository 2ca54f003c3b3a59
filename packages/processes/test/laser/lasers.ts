import { implement } from '@qedjs/base';
import { ALPHA, quadrature } from '@qedjs/core';
import { AbstractPulsedPlaneWaveField, CosSquarePulse, MonochromaticWave } from '@qedjs/fields';
import {
  laserMomentum,
  nanometre,
  NonlinearBreitWheeler,
  NonlinearCompton,
  PlaneWaveQED,
} from '@qedjs/processes';
import { expect } from 'vitest';

export const k = laserMomentum(800 * nanometre);
export const processes = { emission: new NonlinearCompton(), pair: new NonlinearBreitWheeler() };
export const { emission, pair } = processes;

export const laser = (field, a0, polarization, options = {}) =>
  new PlaneWaveQED(field, { a0, polarization, onWarning() {}, ...options });
export const wave = (...rest) => laser(new MonochromaticWave(k), ...rest);
export const cos2 = (length, ...rest) => laser(new CosSquarePulse(k, length), ...rest);

export function userPulse(g, length, interval = [-Infinity, Infinity]) {
  class UserPulse extends AbstractPulsedPlaneWaveField {}
  implement(AbstractPulsedPlaneWaveField, UserPulse, {
    referenceMomentum: () => k,
    domain: () => interval,
    pulseLength: () => length,
    unsafeEnvelope: (_, phase) => g(phase),
  });
  return new UserPulse();
}

export const integral = (f, limits, relativeTolerance = 1e-8) =>
  quadrature(f, limits, { relativeTolerance }).value;

export function expectRelative(found, expected, tolerance) {
  expect(Math.abs(found / expected - 1), `${found} against ${expected}`).toBeLessThan(tolerance);
}

/** The cross sections over e² on a laser photon with k·p = η: Klein–Nishina and Breit–Wheeler. */
export const linearCrossSection = {
  emission(eta) {
    const x = 2 * eta;
    if (x < 1e-3) return ((2 * ALPHA) / 3) * (1 - x + 1.3 * x * x);
    const bracket = (1 - 4 / x - 8 / x ** 2) * Math.log1p(x) + 0.5 + 8 / x - 0.5 / (1 + x) ** 2;
    return (ALPHA * bracket) / (2 * x);
  },
  pair(eta) {
    if (eta <= 2) return 0;
    const b = Math.sqrt(1 - 2 / eta);
    return (ALPHA / 8) * (1 - b * b) * ((3 - b ** 4) * 2 * Math.atanh(b) - 2 * b * (2 - b * b));
  },
};
