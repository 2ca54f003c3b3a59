import { InvalidInputError, totalCrossSection } from '@qedjs/base';
import { DivergenceError, estimateCrossSection, pointFromAmplitude } from '@qedjs/core';
import { PhaseSpaceIntegrator } from '@qedjs/core/internal';
import { expect, test } from 'vitest';
import { expectWithinErrors, textbookPoint } from './textbook.js';

function refusal(point, cuts = []) {
  try {
    new PhaseSpaceIntegrator(point, { cuts });
    return 'finite';
  } catch (error) {
    if (!(error instanceof DivergenceError)) throw error;
    return `${error.remedy} ${error.particles}`;
  }
}

/** The eikonal factor of a third particle that the first two radiate. */
const radiation = (m) =>
  pointFromAmplitude({
    incoming: [10],
    outgoing: [m, m, 0],
    squaredAmplitude: ([p, q, k]) =>
      (2 * p.dot(q)) / (p.dot(k) * q.dot(k)) - (m / p.dot(k)) ** 2 - (m / q.dot(k)) ** 2,
  });

const exchange = (mass, power) =>
  pointFromAmplitude({
    incoming: [0, 0],
    outgoing: [0, 0],
    sqrtS: 1,
    squaredAmplitude: ([c], [a]) => (2 * a.dot(c) + mass * mass) ** -power,
  });

test.each([2.000001, 3, 2e5])('a t-channel pole at √s = %d needs a cut at both ends', (sqrtS) => {
  const point = textbookPoint('e- e- -> e- e-', sqrtS);
  expect(refusal(point)).toBe('angle 1');
  expect(refusal(point, [{ on: 'cosTheta', particles: 1, max: 0.9 }])).toBe('angle 2');
  expect(refusal(point, [{ on: 'theta', min: 1e-9 }])).toBe('finite');
  expect(refusal(point, [([p]) => Math.abs(p.px) > 1e-5])).toBe('finite');
  expect(() => totalCrossSection(point)).toThrow(
    /diverges where e- goes along the beam.*absCosTheta/,
  );
});

test('soft and collinear radiation each need their cut', () => {
  const energy = { on: 'energy', particles: 3, min: 1e-6 };
  expect(refusal(radiation(1))).toBe('energy 3');
  expect(refusal(radiation(1), [{ on: 'absCosTheta', max: 0.5 }])).toBe('energy 3');
  expect(refusal(radiation(1), [energy])).toBe('finite');
  expect(refusal(radiation(0), [energy])).toBe('separation 1,3');
  expect(refusal(radiation(0), [{ on: 'openingAngle', min: 0.1 }])).toBe('energy 3');
  expect(refusal(radiation(0), [{ on: 'mass', min: 0.1 }])).toBe('finite');
});

test('a logarithm is refused; a sharp peak or an integrable pole is integrated', () => {
  expect(refusal(exchange(0, 1))).toBe('angle 1');
  expectWithinErrors(estimateCrossSection(exchange(1e-5, 2)), 1e10 / (16 * Math.PI), 1e-3);
  expectWithinErrors(estimateCrossSection(exchange(0, 0.5)), 2 / (16 * Math.PI), 1e-3);
});

test('a resonance without a width needs one, unless a cut avoids it', () => {
  const point = pointFromAmplitude({
    incoming: [10],
    outgoing: [1, 1, 1],
    resonances: [{ particles: [1, 2], mass: 5, width: 0 }],
    squaredAmplitude: ([a, b]) => (a.add(b).mass2() - 25) ** -2,
  });
  expect(refusal(point)).toBe('width 1,2');
  expect(refusal(point, [{ on: 'mass', particles: [1, 2], max: 4.9 }])).toBe('finite');
});

test('at or below threshold there is no number', () => {
  for (const sqrtS of [400, 413.5]) {
    const total = () => totalCrossSection(textbookPoint('e+ e- -> mu+ mu-', sqrtS));
    expect(total).toThrow(InvalidInputError);
    expect(total).toThrow(/below threshold.*0\.2113167\d* GeV/);
  }
  expect(() => totalCrossSection(textbookPoint('gamma gamma -> e+ e-', 2))).toThrow(/at threshold/);
  expect(() => totalCrossSection(textbookPoint('e+ e- -> gamma gamma', 2))).toThrow(/flux is 0/);
});
