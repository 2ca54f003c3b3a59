import { Helicity, totalCrossSection } from '@qedjs/base';
import { ALPHA, estimateCrossSection, GeV, quadrature } from '@qedjs/core';
import { qed } from '@qedjs/processes';
import { expect, test } from 'vitest';
import { expectWithinErrors, photonsAbove, pointOf } from './support.js';

/** Bremsstrahlung off both beams at high energy (Altarelli and Buccella), above 1% of their energy. */
function radiativeBhabha(sqrtS) {
  const spectrum = (x) =>
    (((4 / 3) * (1 - x) + x * x) * (Math.log((sqrtS ** 2 * (1 - x)) / x) - 0.5)) / x;
  return 8 * ALPHA ** 3 * quadrature(spectrum, [0.01, 1]).value;
}

const estimate = (sqrtS) =>
  estimateCrossSection(pointOf(qed, 'e+ e- -> e+ e- gamma', sqrtS), {
    cuts: [photonsAbove(0.005 * sqrtS)],
    precision: 0.01,
  });

test('a momentum transfer of 1e-12 me beside beams of 1e5 me still has its digits', () => {
  const result = estimate(2e5);
  expectWithinErrors(result, radiativeBhabha(2e5), 0.01);
  expect(result.roundingError).toBeLessThan(1e-3 * result.value);
});

test('digits that the amplitude loses are part of the error', () => {
  const { value, error, roundingError, converged } = estimate(5e6);
  expect(converged).toBe(false);
  expect(roundingError).toBeGreaterThan(error / 2);
  expect(Math.abs(value - radiativeBhabha(5e6))).toBeLessThan(2 * error);
});

test('each decade of soft photons adds as much, down to 1e-13 of √s', () => {
  const point = pointOf(qed, 'e+ e- -> mu+ mu- gamma', GeV);
  const band = (least) => {
    const cuts = [{ ...photonsAbove(least * GeV), max: 100 * least * GeV }];
    return estimateCrossSection(point, { cuts, precision: 0.01, maxPoints: 4e4 });
  };
  const [soft, softest] = [band(1e-6), band(1e-13)];
  expect(softest.converged).toBe(true);
  expect(Math.abs(softest.value - soft.value)).toBeLessThan(
    4 * Math.hypot(soft.error, softest.error),
  );
});

test('an amplitude that cancels exactly has the total 0', () => {
  const helicities = (...values) => values.map((value) => new Helicity(value));
  const forbidden = pointOf(
    qed,
    'gamma gamma -> e+ e-',
    5,
    helicities(1, 1),
    helicities(0.5, -0.5),
  );
  const { value, error } = estimateCrossSection(forbidden);
  expect(value).toBeLessThanOrEqual(4 * error);
  expect(totalCrossSection(forbidden)).toBe(0);
});
