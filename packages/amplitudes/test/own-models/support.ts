import { defineModel, defineParticle } from '@qedjs/amplitudes';
import { CenterOfMomentumSystem, InPhaseSpacePoint, OffShellDecaySystem } from '@qedjs/core';
import { numberIncomingParticles, totalCrossSection } from '@qedjs/base';
import { expect } from 'vitest';

export const nucleon = defineParticle({ symbol: 'N', spin: 1 / 2, mass: 0.94, charge: 1 });
export const pion = defineParticle({
  symbol: 'pi+',
  spin: 0,
  mass: 0.14,
  charge: 1,
});
export const kaon = defineParticle({
  symbol: 'K+',
  antiSymbol: 'K-',
  spin: 0,
  mass: 0.49,
  charge: 1,
});

/** A resonance R of mass 1.6 that decays to a pion and a nucleon or kaon, with the rule g k^μ…k^ν. */
export function resonanceModel(spin, settings = {}, factor = (_edges, { g }) => g) {
  const resonance = defineParticle({ symbol: 'R', spin, mass: 1.6, charge: 2, ...settings });
  const partner = Number.isInteger(spin) ? kaon : nucleon;
  const rule = (edges, parameters) => {
    const [R, N, pi] = edges;
    const contracted = R.contract(...Array(Math.floor(spin)).fill(pi.momentum));
    return (partner === kaon ? contracted.scalar : N.barred.mul(contracted.spinor)).mul(
      factor(edges, parameters),
    );
  };
  const model = defineModel({
    name: 'resonance',
    parameters: { g: 3 },
    particles: [resonance, partner, pion],
    vertices: [{ incoming: [resonance], outgoing: [partner, pion], rule }],
  });
  return { model, resonance, pair: [partner, pion] };
}

/** The cross section or width at the total energy W. */
export function totalAt(process, model, W) {
  const layout =
    numberIncomingParticles(process) === 1
      ? new OffShellDecaySystem()
      : new CenterOfMomentumSystem();
  return totalCrossSection(new InPhaseSpacePoint(process, model, layout, [W]));
}

export function expectSameAmplitudes(actual, expected, tolerance = 1e-11) {
  const largest = Math.max(...expected.map((z) => z.abs()));
  expect(actual).toHaveLength(expected.length);
  expect(Math.max(...actual.map((z, i) => z.sub(expected[i]).abs())) / largest).toBeLessThan(
    tolerance,
  );
}
