import { mass, momenta, squaredMatrixElement, totalCrossSection } from '@qedjs/base';
import { assertConforms } from '@qedjs/base/testing';
import {
  ALPHA,
  FlatPhaseSpaceLayout,
  InPhaseSpacePoint,
  quadrature,
  RandomStream,
  TwoBodyTargetSystem,
} from '@qedjs/core';
import { EventGenerator, rand } from '@qedjs/events';
import { qed } from '@qedjs/processes';
import { piMinus, piPlus, ScalarCompton } from '@qedjs/scalar-qed';
import { expect, test } from 'vitest';

const m = mass(piPlus);
const layout = new FlatPhaseSpaceLayout(new TwoBodyTargetSystem());

/** A photon of energy x·m on a pion at rest. */
const collision = (x) => new InPhaseSpacePoint(new ScalarCompton(), qed, layout, x * m);

/** dσ/dcos θ = πα²/m² (ω′/ω)² (1 + cos²θ). */
const angular = (x, c) => (Math.PI * (ALPHA / m) ** 2 * (1 + c * c)) / (1 + x * (1 - c)) ** 2;

const closedForm = (x) =>
  ((2 * Math.PI * (ALPHA / m) ** 2 * (1 + x)) / x ** 2) *
  ((2 * (1 + x)) / (1 + 2 * x) - Math.log1p(2 * x) / x);

test('the particles and the process obey the laws', () =>
  assertConforms([piPlus, piMinus, new ScalarCompton(), qed]));

test.each([0.01, 1, 100])('the total at ω = %d m is the closed form', (x) => {
  expect(totalCrossSection(collision(x)) / closedForm(x)).toBeCloseTo(1, 7);
});

test('the total of a soft photon is Thomson’s', () => {
  const thomson = ((8 * Math.PI) / 3) * (ALPHA / m) ** 2;
  expect(totalCrossSection(collision(1e-6)) / thomson).toBeCloseTo(1, 5);
});

const x = 2;
const generator = new EventGenerator(collision(x));
const events = rand(new RandomStream(5), generator, 10_000);
const cosineOf = (event) => momenta(event)[3].pz / momenta(event)[3].E;

test('Σ|M|² is 4e⁴(1 + cos²θ) in the rest frame', () => {
  for (const event of events.slice(0, 20)) {
    const expected = 4 * (4 * Math.PI * ALPHA) ** 2 * (1 + cosineOf(event) ** 2);
    expect(squaredMatrixElement(event) / expected).toBeCloseTo(1, 11);
  }
});

test('events follow the closed form', () => {
  const { value, error } = generator.total;
  expect(Math.abs(value - closedForm(x))).toBeLessThan(4 * error);
  const cosines = events.map(cosineOf);
  let chiSquared = 0;
  for (let bin = 0; bin < 10; bin++) {
    const [from, to] = [bin / 5 - 1, (bin + 1) / 5 - 1];
    const share = quadrature((c) => angular(x, c), [from, to]).value / closedForm(x);
    const found = cosines.filter((c) => c >= from && c < to).length;
    chiSquared += (found - share * events.length) ** 2 / (share * events.length);
  }
  expect(chiSquared).toBeLessThan(27.9); // the 99.9% point for 9 degrees of freedom
});
