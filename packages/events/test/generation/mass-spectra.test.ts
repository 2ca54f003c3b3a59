import { pointFromAmplitude } from '@qedjs/core';
import { massSpectra, massSpectraOfParts } from '@qedjs/events';
import { expect, test } from 'vitest';
import { expectWithinErrors, reference } from '../../../core/test/totals/textbook.js';

const known = reference('phase-space').find(({ kind }) => kind === 'resonance');
const reaction = { incoming: known.incomingMasses, outgoing: known.masses, pLab: known.pLab };
const NANOBARN = 0.389379e6;

function resonance([p1, p2]) {
  const { resonanceMass: M, resonanceWidth: width } = known;
  return NANOBARN / ((p1.add(p2).mass2() - M * M) ** 2 + (M * width) ** 2);
}

function expectBins({ values, errors }, exact) {
  exact.forEach((value, i) => expect(Math.abs(values[i] - value)).toBeLessThan(4 * errors[i]));
}

test('a resonance has the known total, spectra and Dalitz projections', () => {
  const axis = (...particles) => ({ particles, bins: 5, squared: true });
  const result = massSpectra(pointFromAmplitude({ ...reaction, squaredAmplitude: resonance }), {
    spectra: [axis(1, 2), axis(2, 3), [1, 3]],
    dalitz: [axis(1, 2), axis(2, 3)],
    precision: 3e-3,
  });
  expectWithinErrors(result, known.value, 3e-3);
  expectBins(result.spectra[0], known.binsS12);
  expectBins(result.spectra[1], known.binsS23);
  expectBins(result.dalitz.projection('x'), known.binsS12);
  expectBins(result.dalitz.projection('y'), known.binsS23);
  const { x, values } = result.spectra[2];
  expect(values.reduce((a, b) => a + b) / result.value).toBeCloseTo(1, 10);
  expect(x.edges[0]).toBe(4);
  expect(x.edges[50]).toBeCloseTo(known.sqrtS - 2, 12);
});

test('faint bins are filled too', () => {
  const point = pointFromAmplitude({
    incoming: [1],
    outgoing: [0, 0, 0],
    resonances: [{ particles: [1, 2], mass: 0.2, width: 1e-4 }],
    squaredAmplitude: ([a, b]) => ((2 * a.dot(b) - 0.04) ** 2 + 4e-10) ** -2,
  });
  const { spectra } = massSpectra(point, {
    spectra: [{ particles: [1, 2], bins: 10, min: 0.5, squared: true }],
    precision: 0.05,
  });
  spectra[0].values.forEach((value, i) => expect(spectra[0].errors[i]).toBeLessThan(0.4 * value));
});

test('several parts are integrated on the same points, whatever their sign', () => {
  const { peak, background } = massSpectraOfParts(
    reaction,
    { peak: resonance, background: () => -NANOBARN },
    { precision: 0.01 },
  );
  expectWithinErrors(peak, known.value, 0.03);
  expectWithinErrors(background, (-known.value * known.volumeR) / known.integralR, 0.03);
});

test('a spectrum needs a proper subset of the particles', () => {
  const point = pointFromAmplitude({ ...reaction, squaredAmplitude: resonance });
  expect(() => massSpectra(point, { spectra: [[0, 1]] })).toThrow(/numbered from 1 to 3/);
  for (const particles of [[1], [1, 1], [1, 2, 3]])
    expect(() => massSpectra(point, { spectra: [particles] })).toThrow(/two or more different/);
  expect(() => pointFromAmplitude({ ...reaction, sqrtS: 7, squaredAmplitude: resonance })).toThrow(
    /either sqrtS or pLab/,
  );
});
