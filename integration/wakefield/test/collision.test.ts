import { assertConforms } from '@qedjs/base/testing';
import { ALPHA, quadrature, RandomStream } from '@qedjs/core';
import { rand } from '@qedjs/events';
import { envelopeSpectrum } from '@qedjs/fields';
import { laserProbability, NonlinearCompton, PlaneWaveQED } from '@qedjs/processes';
import { LaserEventGenerator } from '@qedjs/qed';
import { FlatTopPulse, WakefieldBeam } from '@qedjs/wakefield';
import { expect, test } from 'vitest';

const pulse = new FlatTopPulse();
const beam = new WakefieldBeam();

/** Klein and Nishina's total over Thomson's, at η = k·p/m². */
function kleinNishina(eta) {
  const log = Math.log1p(2 * eta);
  const first = ((1 + eta) / eta ** 3) * ((2 * eta * (1 + eta)) / (1 + 2 * eta) - log);
  return 0.75 * (first + log / (2 * eta) - (1 + 3 * eta) / (1 + 2 * eta) ** 2);
}

test('the pulse and the beam obey the laws', () => assertConforms([pulse, beam], { samples: 5 }));

test('the spectrum at l = 0 is the area under the envelope', () => {
  expect(envelopeSpectrum(pulse, 0).re).toBeCloseTo(pulse.plateau + pulse.ramp, 9);
});

const a0 = 0.01;
// P = (2/3) α a0² ∫g² dφ in the Thomson limit; a ramp gives 3/8 of its length.
const thomson = (2 / 3) * ALPHA * a0 ** 2 * (pulse.plateau + 0.75 * pulse.ramp);

test('in a weak pulse, each electron of the beam emits as Klein and Nishina say', () => {
  const laser = new PlaneWaveQED(pulse, { a0, polarization: 'circular' });
  for (const { momentum } of rand(new RandomStream(1), beam, 3)) {
    const eta = momentum.dot(pulse.k);
    const probability = laserProbability(new NonlinearCompton(), laser, eta);
    // The pulse's bandwidth adds ∫g′²/∫g² = 0.3%.
    expect(probability / (thomson * kleinNishina(eta))).toBeCloseTo(1, 2);
  }
});

test('the whole beam gives events, with the mean of that probability', () => {
  const laser = new PlaneWaveQED(pulse, { a0, polarization: 'circular', method: 'lma' });
  const generator = new LaserEventGenerator(new NonlinearCompton(), laser, beam, {
    precision: 0.01,
  });
  const energyAt = (x) => beam.least + x * beam.slope;
  const mean = (f) =>
    quadrature(
      (x) => Math.exp(-x) * kleinNishina(2 * pulse.k.E * energyAt(x)) * f(energyAt(x)),
      [0, 40],
      {
        relativeTolerance: 1e-6,
      },
    ).value;
  const { value, error } = generator.total;
  expect(Math.abs(value - thomson * mean(() => 1))).toBeLessThan(4 * error);

  const events = [...generator.events(2000)];
  const energy = events.reduce((sum, { incoming }) => sum + incoming.E, 0) / events.length;
  const expected = mean((E) => E) / mean(() => 1);
  expect(Math.abs(energy - expected)).toBeLessThan((4 * beam.slope) / Math.sqrt(events.length));
});
