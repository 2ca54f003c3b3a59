import { builtInPdf } from '@qedjs/beams';
import { GeV, quadrature } from '@qedjs/core';
import { expect, test } from 'vitest';

const pdf = builtInPdf();
const overLogX = (f) =>
  quadrature((log) => f(Math.exp(log)), [-60, -20, -5, -1, 0], {
    relativeTolerance: 1e-5,
    absoluteTolerance: 1e-5,
  }).value;

test('α_s at the Z is the published one', () => {
  expect(pdf.alphaS(91.1876 * GeV)).toBeCloseTo(0.13939, 5);
});

test.each([1, 3, 100, 50_000])('the sum rules hold at %d GeV', (Q) => {
  const xf = (code, x) => pdf.xf(code, x, Q * GeV);
  expect(overLogX((x) => x * pdf.flavours.reduce((sum, code) => sum + xf(code, x), 0))).toBeCloseTo(
    1,
    2,
  );
  // Below the grid the difference of two continued densities means nothing.
  const valence = (code) => overLogX((x) => (x > 2e-9 ? xf(code, x) - xf(-code, x) : 0));
  expect(valence(2)).toBeCloseTo(2, 2);
  expect(valence(1)).toBeCloseTo(1, 2);
});

test.each([1e-4, 0.01, 0.3])(
  'the bottom quark follows the DGLAP equation in x space at x = %d',
  (x) => {
    const Q = 60 * GeV;
    const at = (code, z) => pdf.xf(code, Math.min(x / z, 1), Q);
    const integrand = (z) =>
      ((4 / 3) * ((1 + z * z) * at(5, z) - 2 * at(5, 1))) / (1 - z) +
      ((z * z + (1 - z) ** 2) / 2) * at(21, z);
    const real = quadrature(integrand, [x, Math.sqrt(x), 1], { relativeTolerance: 1e-4 }).value;
    const virtual = (4 / 3) * (1.5 + 2 * Math.log(1 - x)) * at(5, 1);
    const slope = (pdf.xf(5, x, Q * Math.exp(0.05)) - pdf.xf(5, x, Q * Math.exp(-0.05))) / 0.2;
    expect(((pdf.alphaS(Q) / (2 * Math.PI)) * (real + virtual)) / slope).toBeCloseTo(1, 1.7);
  },
);
