import { allPols, implement, polX, polY } from '@qedjs/base';
import { Complex, quadrature, SFourMomentum } from '@qedjs/core';
import * as fields from '@qedjs/fields';
import { expect, test } from 'vitest';

const { CosSquarePulse, GaussianPulse, internalIntegrals, phaseIntegrals, volkovPhase } = fields;

const k = new SFourMomentum(1, 0, 0, 1);
const [cosSquare, gaussian] = [new CosSquarePulse(k, 7), new GaussianPulse(k, 3)];
const near = (a, b, tolerance = 1e-9) => expect(a.sub(b).abs()).toBeLessThan(tolerance);

/** Whole periods of a wave that starts and stops at once. */
class Box extends fields.AbstractPulsedPlaneWaveField {}
implement(fields.AbstractPulsedPlaneWaveField, Box, {
  referenceMomentum: () => k,
  domain: () => [-3 * Math.PI, 3 * Math.PI],
  pulseLength: () => 10,
  unsafeEnvelope: () => 1,
});

function bessel(n, x) {
  let [term, sum] = [(x / 2) ** n, 0];
  for (let i = 1; i <= n; i++) term /= i;
  for (let m = 1; m < 40; m++) [sum, term] = [sum + term, (-term * (x / 2) ** 2) / (m * (m + n))];
  return sum;
}

test('the internal integrals have their closed forms, and stop at the ends of a pulse', () => {
  // cos²(κφ/2) cos φ = ½ cos φ + ¼ cos (1 + κ)φ + ¼ cos (1 − κ)φ
  const kappa = Math.PI / 7;
  const I1 = (phi) =>
    Math.sin(phi) / 2 + [1 + kappa, 1 - kappa].reduce((s, w) => s + Math.sin(w * phi) / (4 * w), 0);
  for (const [phi, inside] of [
    [2.3, 2.3],
    [-5, -5],
    [0, 0],
    [50, 7],
    [-Infinity, -7],
  ])
    expect(internalIntegrals(cosSquare, polX, phi).I1).toBeCloseTo(I1(inside), 12);
  expect(internalIntegrals(gaussian, allPols, Infinity).I2).toBeCloseTo(
    1.5 * Math.sqrt(Math.PI),
    11,
  );
});

test.each([polX, polY])('a wave without end agrees with a box, %s', (pol) => {
  const [wave, box] = [new fields.MonochromaticWave(k), new Box()].map((f) =>
    volkovPhase(f, pol, 4.1, 0.7, 1.3),
  );
  expect(wave).toBeCloseTo(box, 11);
});

test.each([cosSquare, gaussian])('without a Volkov phase, B₁ of a %s is its spectrum', (pulse) => {
  for (const pol of [polX, polY])
    near(phaseIntegrals(pulse, pol, 0.8, 0, 0).B1, fields.genericSpectrum(pulse, pol, 0.8));
});

test('whole periods of a circular wave give Bessel functions', () => {
  // G = −z sin φ − β₂φ, so l = n + β₂ is the n-th harmonic.
  const [n, z, beta2, length] = [2, 1.7, 0.4, 6 * Math.PI];
  const { B0, B1, B2 } = phaseIntegrals(new Box(), allPols, n + beta2, [-z, 0], beta2);
  near(B2, length * bessel(n, z));
  near(B0, length * bessel(n, z));
  near(B1[0], (length * (bessel(n - 1, z) + bessel(n + 1, z))) / 2);
  near(B1[1], new Complex(0, (length * (bessel(n - 1, z) - bessel(n + 1, z))) / 2));
});

test('B₀ is the integral over the pulse plus the plane waves before and after it', () => {
  const [l, beta1, beta2] = [1.3, 2, -0.8];
  const wave = (phi) => Complex.polar(1, l * phi + volkovPhase(cosSquare, polY, phi, beta1, beta2));
  const [re, im] = ['re', 'im'].map(
    (part) => quadrature((phi) => wave(phi)[part], [-7, 0, 7]).value,
  );
  const tails = wave(-7).sub(wave(7)).div(new Complex(0, l));
  near(phaseIntegrals(cosSquare, polY, l, beta1, beta2).B0, tails.add(new Complex(re, im)), 1e-8);
});

test.each([
  [() => phaseIntegrals(cosSquare, allPols, 1, 1, 1), 'a pair for allPols'],
  [() => volkovPhase(cosSquare, polX, 1, NaN, 1), 'finite'],
  [() => phaseIntegrals(new fields.MonochromaticWave(k), polX, 1, 1, 1), 'need a pulse'],
  [() => phaseIntegrals(cosSquare, polX, 1e6, 1, 1), 'at most 100000 half periods'],
  [() => phaseIntegrals(cosSquare, polX, 1, 1, 1, { tolerance: 1e-3 }), 'no setting "tolerance"'],
])('bad input is refused (%#)', (call, message) => expect(call).toThrow(message));
