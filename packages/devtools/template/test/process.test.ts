import { phi, PhiScattering, quartic } from 'my-package';
import { assertConforms } from 'qedjs/base/testing';
import { CenterOfMomentumSystem, estimateCrossSection, GeV, InPhaseSpacePoint } from 'qedjs/core';
import { expect, test } from 'vitest';

test('the particle, the model and the process obey the laws of their interfaces', () => {
  assertConforms([phi, new PhiScattering(), quartic]);
});

test.each([1, 100])('the cross section at %d GeV is λ²/(32πs)', (energy) => {
  const sqrtS = energy * GeV;
  const layout = new CenterOfMomentumSystem();
  const point = new InPhaseSpacePoint(new PhiScattering(), quartic, layout, [sqrtS]);
  const { value, error } = estimateCrossSection(point, { precision: 5e-3, seed: 1 });
  const exact = quartic.lambda ** 2 / (32 * Math.PI * sqrtS ** 2);
  expect(Math.abs(value - exact)).toBeLessThanOrEqual(4 * error + 1e-12 * exact);
});
