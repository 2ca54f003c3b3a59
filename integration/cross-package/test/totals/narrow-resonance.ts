import * as q from '@qedjs/qed';
import { expect } from 'vitest';
import { pointOf } from './support.js';

const { electron, GeV, incoming, MeV, muon, pb, positron, qed } = q;

/** Gaussian beams of positrons and electrons, each from its energy and its spread. */
export const beams = (...pairs) =>
  pairs.map(
    ([energy, energySpread], i) =>
      new q.GaussianBeam(incoming, [positron, electron][i], {
        energy,
        energySpread,
        axis: [0, 0, 1 - 2 * i],
      }),
  );

/** The pulls of e⁺e⁻ → μ⁺μ⁻ with a resonance of Γ/M = 10⁻⁹ under Gaussian beams, for so many seeds. */
export function narrowResonancePulls(seeds) {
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
  return Array.from({ length: seeds }, (_, seed) => {
    const { value, error, converged, points } = q.estimateCrossSection(point, { ...options, seed });
    expect(points).toBeLessThan(3e5);
    expect(converged).toBe(true);
    return (value - exact) / error;
  });
}
