import * as q from '@qedjs/qed';
import { expect, test } from 'vitest';
import { beams, narrowResonancePulls } from './narrow-resonance.js';
import { expectWithinErrors, moments, pointOf } from './support.js';

const { electron, GeV, incoming, MeV, sm } = q;

test('Gaussian beams find a narrow resonance', () => {
  for (const pull of narrowResonancePulls(2)) expect(Math.abs(pull)).toBeLessThan(4);
});

test('distributions take the masses of the model', () => {
  const point = pointOf(sm, 'e+ e- -> mu+ mu-', 10 * GeV);
  const sharp = q.totalCrossSection(pointOf(sm, 'e+ e- -> mu+ mu-', Math.sqrt(112) * GeV));
  const spread = beams([7 * GeV, 5 * MeV], [4 * GeV, 3 * MeV]);
  expectWithinErrors(
    q.estimateCrossSection(point, { incoming: spread, precision: 3e-3 }),
    sharp,
    3e-3,
  );

  // A distribution of the user's draws electrons of the usual mass, and they keep their momenta.
  class Slow extends q.SingleParticleDistribution {}
  q.implement(q.SingleParticleDistribution, Slow, {
    particle: () => electron,
    isExact: () => true,
    unsafeWeight: () => 1,
    randmom: () => q.SFourMomentum.onShell(1, 0, 0, 0.1),
  });
  const heavy = pointOf(sm.with({ 'mass.e': 4 }), 'e- gamma -> e- gamma', 5);
  const gas = new q.MaxwellBoltzmannParticle(incoming, electron, 1e-3);
  const [slow, thermal] = [new Slow(), gas].map((beam) => {
    const generator = new q.EventGenerator(heavy, { incoming: [beam, undefined], precision: 0.05 });
    return [...generator.generate(500)].map(({ particles }) => particles[0].momentum);
  });
  expect(slow[0].toArray()).toEqual([Math.hypot(4, 0.1), 0, 0, 0.1]);
  expect(thermal[0].mass2()).toBeCloseTo(16, 12);
  expect(moments(thermal.map(({ px }) => px)).width / Math.sqrt(4e-3)).toBeCloseTo(1, 0.6);
});
