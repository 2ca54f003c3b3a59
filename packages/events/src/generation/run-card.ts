// The header of an event file holds the run card that makes its events again.
import {
  type AbstractPhaseSpacePoint,
  defineMethod,
  incoming,
  modelOf,
  momenta,
  processOf,
  runSettings,
  type RunSettings,
} from '@qedjs/base';
import { describePart, inElectronMasses, joinSettings, momentumText } from '@qedjs/base/internal';
import type { EventSource } from '@qedjs/core/sampling';
import { GaussianBeam } from '../distributions/gaussian-beam.js';
import {
  MaxwellBoltzmannParticle,
  MaxwellJuttnerParticle,
} from '../distributions/thermal-particles.js';
import { ParticleSampleable } from '../distributions/sampleable.js';
import type { GeneratorOptions } from './generator-options.js';

// In a card, the second beam flies along −z and any other along +z.
defineMethod(
  runSettings,
  [GaussianBeam, String],
  ({ energy, energySpread, divergence, axis }, key) => {
    const isAlongZ = axis[2] === (key === 'beam2' ? -1 : 1) && axis[0] === 0 && axis[1] === 0;
    return isAlongZ ? { [key]: `gaussian:${energy}me,${energySpread}me,${divergence}rad` } : {};
  },
);
defineMethod(runSettings, [MaxwellJuttnerParticle, String], ({ temperature }, key) => ({
  [key]: `thermal:${temperature}me`,
}));
defineMethod(runSettings, [MaxwellBoltzmannParticle, String], ({ temperature }, key) => ({
  [key]: `maxwell-boltzmann:${temperature}me`,
}));

const settingsOf = (part: object, key: string): RunSettings => describePart(part, key).settings;

function beamSettings(
  point: AbstractPhaseSpacePoint,
  source: EventSource,
  options: GeneratorOptions,
): RunSettings[] {
  const beams = [options.incoming].flat();
  return momenta(point, incoming).map((p, i) => {
    const key = source.background ? 'beam' : `beam${i + 1}`;
    const beam = beams[i];
    const sharp = { [key]: `momentum:${momentumText(p.toArray())}` };
    if (!beam) return sharp;
    const { settings, isComplete } = describePart(beam, key);
    if (settings[key] === '') return { ...settings, ...sharp };
    // A beam that is no distribution has no energy of its own.
    const needsEnergy = !isComplete && !(beam instanceof ParticleSampleable);
    return needsEnergy
      ? { ...settings, [key]: `${settings[key]}:${inElectronMasses(p.E)}` }
      : settings;
  });
}

/** The card of a generator's run. What a card cannot hold is named, for a plugin to export. */
export function runCardOf(
  point: AbstractPhaseSpacePoint,
  source: EventSource,
  options: GeneratorOptions,
  events: number,
): RunSettings {
  const { cuts = [], maps = [], scale, variations = [], seed, minPoints, maxPoints } = options;
  const { precision = source.defaults?.precision } = options;
  return joinSettings(
    { version: 1 },
    settingsOf(processOf(point), 'process'),
    settingsOf(modelOf(point), 'model'),
    ...beamSettings(point, source, options),
    ...cuts.map((cut) => settingsOf(cut, 'cut')),
    ...maps.map((map) => settingsOf(map, 'map')),
    typeof scale === 'function'
      ? settingsOf(scale, 'scale')
      : { scale: typeof scale === 'number' ? inElectronMasses(scale) : scale && String(scale) },
    ...variations.map(({ incoming: beams }) => ({
      [beams ? 'pdf-variations' : 'scale-variations']: true,
    })),
    {
      helicities: options.helicities,
      resonances: options.resonances === false ? 'off' : undefined,
      'equal-weights': options.equalWeights || undefined,
    },
    { precision, 'min-points': minPoints, 'max-points': maxPoints, seed, events },
  );
}
