import {
  AbstractOutPhaseSpaceLayout,
  incoming,
  InvalidInputError,
  mass,
  particleSymbol,
  type AbstractParticleType,
} from '@qedjs/base';
import { RandomStream, SFourMomentum } from '@qedjs/core';
import { formatEnergy } from '@qedjs/core/internal';
import { AbstractBeam, AbstractPhaseSpaceMap } from '@qedjs/core/sampling';
import {
  GaussianBeam,
  MaxwellBoltzmannParticle,
  MaxwellJuttnerParticle,
  randmom,
  SingleParticleDistribution,
} from '@qedjs/events';
import { match } from 'ts-pattern';
import type { Plugins } from '../plugins/plugins.js';
import { type BeamText, unknownDistribution } from '../spec/beam-text.js';
import { atSetting } from '../spec/codecs.js';
import { onMassless } from './cautions.js';
import type { ChosenProcess } from './choose-process.js';

/** An incoming particle: its energy, which for a distribution is the nominal one. */
export interface Beam {
  energy: number;
  /** Present if it was given in full, and need not lie along z. */
  momentum?: SFourMomentum;
  distribution?: SingleParticleDistribution | AbstractBeam;
}

const isDistribution = (value: unknown): value is SingleParticleDistribution =>
  value instanceof SingleParticleDistribution;

/** A distribution, with the mean energy of some draws. */
function drawnFrom(distribution: SingleParticleDistribution): Beam {
  const random = new RandomStream(0);
  const energies = Array.from({ length: 1000 }, () => randmom(random, distribution).E);
  return { distribution, energy: energies.reduce((a, b) => a + b) / energies.length };
}

/** A plugin's distribution, which has its own energies. */
function exportedDistribution(name: string, plugins: Plugins): Beam {
  if (plugins.exports.get(name) instanceof AbstractBeam)
    throw new InvalidInputError(`The beam ${name} needs a nominal energy, as in ${name}:100GeV.`);
  return drawnFrom(plugins.named(name, 'distribution', isDistribution));
}

/** A plugin's beam, which is given its nominal energy. */
function exportedBeam(name: string, { exports }: Plugins): AbstractBeam {
  const beam = exports.get(name);
  if (beam instanceof AbstractBeam) return beam;
  if (isDistribution(beam))
    throw new InvalidInputError(
      `The distribution ${name} has its own energies: write ${name} alone.`,
    );
  const beams = [...exports.keys()].filter((key) => exports.get(key) instanceof AbstractBeam);
  throw unknownDistribution(name, beams);
}

type SamplingMap = AbstractPhaseSpaceMap | AbstractOutPhaseSpaceLayout;

const isMap = (value: unknown): value is SamplingMap =>
  value instanceof AbstractPhaseSpaceMap || value instanceof AbstractOutPhaseSpaceLayout;

/** The phase-space maps and out-layouts that plugins export under these names. */
export const mapsOf = (names: readonly string[], plugins: Plugins): SamplingMap[] =>
  names.map((name) => atSetting('map', () => plugins.named(name, 'phase-space map', isMap)));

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
    .with({ kind: 'momentum' }, ({ momentum: [E, px, py, pz] }) => ({
      energy: E,
      momentum: new SFourMomentum(E, px, py, pz),
    }))
    .with({ kind: 'gaussian' }, ({ energy, spread, divergence }) => ({
      energy,
      distribution: new GaussianBeam(incoming, species, {
        energy,
        energySpread: spread,
        divergence,
        axis: [0, 0, sign],
        mass: m,
      }),
    }))
    .with({ kind: 'thermal' }, ({ temperature }) =>
      drawnFrom(new MaxwellJuttnerParticle(incoming, species, temperature, { mass: m })),
    )
    .with({ kind: 'maxwell-boltzmann' }, ({ temperature }) =>
      drawnFrom(new MaxwellBoltzmannParticle(incoming, species, temperature, { mass: m })),
    )
    .with({ kind: 'plugin' }, ({ name }) => exportedDistribution(name, plugins))
    .with({ kind: 'plugin-beam' }, ({ name, energy }) => ({
      energy,
      distribution: exportedBeam(name, plugins),
    }))
    .exhaustive();
  return { ...beam, energy: Math.max(beam.energy, m) };
}

/** The nominal momentum of a beam of mass m that moves along `sign` times z. */
export const momentumOf = ({ momentum, energy }: Beam, m: number, sign: 1 | -1): SFourMomentum =>
  momentum ?? new SFourMomentum(energy, 0, 0, sign * Math.sqrt((energy - m) * (energy + m)));
