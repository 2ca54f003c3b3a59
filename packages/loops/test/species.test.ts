import { AbstractParticleType, defineMethod, implement, mass } from '@qedjs/base';
import { MockModel } from '@qedjs/base/testing';
import { electron } from '@qedjs/core';
import { BetheSalpeterEquation, ExchangePotential, HadronChannel } from '@qedjs/loops';
import { expect, test } from 'vitest';
import { diracCurrent, hadron, scalarCurrent } from './models.js';

class Species extends AbstractParticleType {
  constructor(readonly numbers) {
    super();
  }
}

implement(AbstractParticleType, Species, {
  mass: ({ numbers }) => numbers.mass,
  spin: ({ numbers }) => numbers.spin,
  parity: ({ numbers }) => numbers.parity,
  particleName: ({ numbers }) => numbers.name,
  charge: () => 0,
});

const described = [hadron(0.939, 0.5), hadron(0.496, 0, -1), hadron(0.775, 1, -1)];
const [nucleon, kaon, rho] = described.map((numbers) => new Species(numbers));

test("a stranger's species give the same equation as their descriptions", () => {
  const determinant = ([heavy, light, meson]) => {
    const from = new HadronChannel(heavy, light, { cutoff: 1 });
    const vertices = { lightVertex: scalarCurrent, heavyVertex: diracCurrent };
    const potentials = [
      new ExchangePotential({ from, meson, cutoff: 1.5, flavour: -30, ...vertices }),
    ];
    const problem = { channels: [from], potentials, J: 1 / 2, parity: -1, momentumNodes: 6 };
    return new BetheSalpeterEquation(problem).determinant(1.4);
  };
  expect(determinant(described).sub(1).abs()).toBeGreaterThan(0.01);
  expect(determinant([nucleon, kaon, rho])).toEqual(determinant(described));
});

test('a channel takes masses from a model, knows its species as beams, and needs their parity', () => {
  defineMethod(mass, [Species, MockModel], (species) => 2 * mass(species));
  const channel = new HadronChannel(nucleon, kaon, { model: new MockModel() });
  expect(channel.threshold).toBeCloseTo(2 * (0.939 + 0.496), 14);
  expect(channel.energyOfBeam(1, nucleon)).toBe(channel.energyOfBeam(1, channel.heavy));
  expect(() => channel.energyOfBeam(1, rho)).toThrow(/one of the two hadrons/);
  expect(() => new HadronChannel(nucleon, electron)).toThrow(/e- has none.*implement parity/);
});
