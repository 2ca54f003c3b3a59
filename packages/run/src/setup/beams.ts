import {
  incoming,
  InvalidInputError,
  mass,
  particleSymbol,
  type AbstractParticleType,
} from '@qedjs/base';
import { RandomStream } from '@qedjs/core';
import { formatEnergy } from '@qedjs/core/internal';
import {
  GaussianBeam,
  MaxwellBoltzmannParticle,
  MaxwellJuttnerParticle,
  randmom,
  SingleParticleDistribution,
} from '@qedjs/events';
import { match } from 'ts-pattern';
import type { BeamText } from '../spec/beam-text.js';
import { onMassless } from './cautions.js';
import type { ChosenProcess } from './choose-process.js';

/** An incoming particle: its energy, which for a distribution is the nominal one. */
export interface Beam {
  energy: number;
  distribution?: SingleParticleDistribution;
}

const isDistribution = (value: unknown): value is SingleParticleDistribution =>
  value instanceof SingleParticleDistribution;

/** A distribution, with the mean energy of some draws. */
function drawnFrom(distribution: SingleParticleDistribution): Beam {
  const random = new RandomStream(0);
  const energies = Array.from({ length: 1000 }, () => randmom(random, distribution).E);
  return { distribution, energy: energies.reduce((a, b) => a + b) / energies.length };
}

/** The beam of a species that moves along `sign` times z. */
export function beamOf(
  text: BeamText,
  species: AbstractParticleType,
  sign: 1 | -1,
  { model, plugins }: Pick<ChosenProcess, 'model' | 'plugins'>,
): Beam {
  const m = mass(species, model);
  if (text.kind === 'rest' && m === 0)
    throw new InvalidInputError(
      `${particleSymbol(species)} is massless, so it cannot rest.${onMassless([species], model)}`,
    );
  if ('energy' in text && (text.energy < m || text.energy === 0)) {
    throw new InvalidInputError(
      `A beam's energy includes the mass, so that of ${particleSymbol(species)} must exceed ${formatEnergy(m)}.`,
    );
  }
  const beam = match<BeamText, Beam>(text)
    .with({ kind: 'rest' }, () => ({ energy: m }))
    .with({ kind: 'energy' }, ({ energy }) => ({ energy }))
    .with({ kind: 'gaussian' }, ({ energy, spread, divergence }) => ({
      energy,
      distribution: new GaussianBeam(incoming, species, {
        energy,
        energySpread: spread,
        divergence,
        axis: [0, 0, sign],
      }),
    }))
    .with({ kind: 'thermal' }, ({ temperature }) =>
      drawnFrom(new MaxwellJuttnerParticle(incoming, species, temperature)),
    )
    .with({ kind: 'maxwell-boltzmann' }, ({ temperature }) =>
      drawnFrom(new MaxwellBoltzmannParticle(incoming, species, temperature)),
    )
    .with({ kind: 'plugin' }, ({ name }) =>
      drawnFrom(plugins.named(name, 'distribution', isDistribution)),
    )
    .exhaustive();
  return { ...beam, energy: Math.max(beam.energy, m) };
}
