import * as q from '@qedjs/qed';
import { expect, test } from 'vitest';
import { expectWithinErrors, moments, pointOf } from './support.js';

const { electron, GeV, incoming, MeV, muon, pb, positron, qed, sm } = q;

const beams = (...pairs) =>
  pairs.map(
    ([energy, energySpread], i) =>
      new q.GaussianBeam(incoming, [positron, electron][i], {
        energy,
        energySpread,
        axis: [0, 0, 1 - 2 * i],
      }),
  );

test('Gaussian beams find a resonance of Γ/M = 10⁻⁹ with every seed', () => {
  const [M, width, g, spread] = [10 * GeV, 1e-8 * GeV, 1e-4, 5 * MeV];
  const V = q.defineParticle({ symbol: 'V', spin: 1, mass: M, width });
  const model = q.defineModel({
    name: 'narrow',
    extends: qed,
    parameters: { g },
    particles: [V],
    vertices: [electron, muon].map((lepton) => ({
      incoming: [lepton, V],
      outgoing: [lepton],
      orders: { NP: 1 },
      rule: ([, v], parameters) => v.vector.slash().scale(parameters.g),
    })),
  });
  // The peak adds 6π²Γ_ee Γ_μμ/(M²Γ) times the density of √s, with Γ_ll = g²M/12π.
  const area = (6 * Math.PI ** 2 * ((g * g) / (12 * Math.PI)) ** 2) / width;
  const continuum = q.totalCrossSection(pointOf(qed, 'e+ e- -> mu+ mu-', M));
  const exact = continuum + area / (2 * Math.sqrt(Math.PI) * spread);
  expect(exact / pb).toBeCloseTo(877.7, 1);
  const point = pointOf(model, 'e+ e- -> mu+ mu-', M);
  const options = { incoming: beams([M / 2, spread], [M / 2, spread]), precision: 2e-3 };
  const pulls = Array.from({ length: 20 }, (_, seed) => {
    const { value, error, converged, points } = q.estimateCrossSection(point, { ...options, seed });
    expect(points).toBeLessThan(3e5);
    expect(converged).toBe(true);
    return (value - exact) / error;
  });
  expect(Math.max(...pulls.map(Math.abs))).toBeLessThan(4);
  expect(Math.abs(moments(pulls).mean)).toBeLessThan(0.8);
});

test('distributions take the masses of the model', () => {
  const point = pointOf(sm, 'e+ e- -> mu+ mu-', 10 * GeV);
  const sharp = q.totalCrossSection(pointOf(sm, 'e+ e- -> mu+ mu-', Math.sqrt(112) * GeV));
  const spread = beams([7 * GeV, 5 * MeV], [4 * GeV, 3 * MeV]);
  expectWithinErrors(q.estimateCrossSection(point, { incoming: spread, precision: 3e-3 }), sharp, 3e-3);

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
