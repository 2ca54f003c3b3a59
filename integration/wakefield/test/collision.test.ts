import { assertConforms } from '@qedjs/base/testing';
import { ALPHA, RandomStream } from '@qedjs/core';
import { rand } from '@qedjs/events';
import { envelopeSpectrum } from '@qedjs/fields';
import { laserProbability, NonlinearCompton, PlaneWaveQED } from '@qedjs/processes';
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

test('the pulse and the beam obey the laws', () => assertConforms([pulse, beam]));

test('the spectrum at l = 0 is the area under the envelope', () => {
  expect(envelopeSpectrum(pulse, 0).re).toBeCloseTo(pulse.plateau + pulse.ramp, 9);
});

test('in a weak pulse, each electron of the beam emits as Klein and Nishina say', () => {
  const a0 = 0.01;
  const laser = new PlaneWaveQED(pulse, { a0, polarization: 'circular' });
  // P = (2/3) α a0² ∫g² dφ in the Thomson limit; a ramp gives 3/8 of its length.
  const thomson = (2 / 3) * ALPHA * a0 ** 2 * (pulse.plateau + 0.75 * pulse.ramp);
  for (const { momentum } of rand(new RandomStream(1), beam, 3)) {
    const eta = momentum.dot(pulse.k);
    const probability = laserProbability(new NonlinearCompton(), laser, eta);
    // The pulse's bandwidth adds ∫g′²/∫g² = 0.3%.
    expect(probability / (thomson * kleinNishina(eta))).toBeCloseTo(1, 2);
  }
});
