// A run in a laser. For a beam of one energy the probability comes from quadratures, and points are
// sampled only if there are events to make. A distribution is averaged by the sampling.
import { InvalidInputError } from '@qedjs/base';
import { quoted } from '@qedjs/base/internal';
import { InPhaseSpacePoint, type IntegrationResult } from '@qedjs/core';
import { ChunkGenerator } from '@qedjs/events/internal';
import { AbstractPulsedPlaneWaveField, pulseLength } from '@qedjs/fields';
import { plotLaserSpectrum } from '@qedjs/plots';
import { firstHarmonics, tabulateSpectrum } from '@qedjs/plots/internal';
import {
  HeadOnSystem,
  type LaserProcess,
  laserProbability,
  NonlinearBreitWheeler,
  NonlinearCompton,
} from '@qedjs/processes';
import { Plugins } from '../plugins/plugins.js';
import type { LaserResult } from '../setup/result.js';
import type { QuadratureRun, Run, SetupOptions } from '../setup/run.js';
import type { Settings } from '../spec/card-settings.js';
import { SettingError } from '../spec/codecs.js';
import { laserCodecs } from '../spec/laser-settings.js';
import { describeRun, physicsCodecs } from '../spec/settings.js';
import { type Collision, collisionOf, hasOwnModel } from './collision.js';

/** Enough to find the largest weights, where the probability comes from quadratures. */
const SURVEY_PRECISION = 0.02;
const AVERAGE_PRECISION = 0.005;

/** The keys that a laser run shares with others. */
const SHARED = [
  'process',
  'model',
  'plugin',
  'precision',
  'min-points',
  'max-points',
  'seed',
  'events',
];

const ALTERNATIVES = [
  ['a0', 'intensity'],
  ['pulse-length', 'duration'],
  ['eta', 'chi', 'beam'],
  ['eta', 'chi', 'angle'],
  ['wavelength', 'wave-vector'],
  ['angle', 'wave-vector'],
  ['pulse', 'harmonics'],
];

/** The keys of a laser run that a plugin's model leaves open. */
const BESIDE_A_MODEL = ['eta', 'chi', 'beam', 'harmonics'];

function processOf(settings: Settings): LaserProcess {
  const isGiven = (key: string): boolean => Reflect.get(settings, key) !== undefined;
  if (!['emission', 'pair'].includes(settings.process))
    throw new SettingError(
      ['process'],
      `In a laser it is emission or pair, not ${quoted(settings.process)}.`,
    );
  const foreign = Object.keys(physicsCodecs).find((key) => isGiven(key) && !SHARED.includes(key));
  if (foreign) throw new SettingError([foreign], 'This has no meaning in a laser.');
  const fixed = Object.keys(laserCodecs).find(
    (key) => isGiven(key) && !BESIDE_A_MODEL.includes(key),
  );
  if (fixed && hasOwnModel(settings))
    throw new SettingError([fixed], `The model ${settings.model} has its own.`);
  for (const [first, second] of ALTERNATIVES.map((keys) => keys.filter(isGiven)))
    if (second) throw new SettingError([second], `This cannot be used with --${first}.`);
  return settings.process === 'pair' ? new NonlinearBreitWheeler() : new NonlinearCompton();
}

function checkRequest({ momentum, distribution }: Collision, settings: Settings): void {
  if (distribution && (settings.spectrum ?? settings.harmonics))
    throw new InvalidInputError(
      '--spectrum and --harmonics need a beam of one energy. For a distribution, write events ' +
        'with --out, and draw them with qed plot.',
    );
  if (settings.events && !momentum)
    throw new InvalidInputError('Events have momenta, so --out needs --beam and --wavelength.');
}

async function spectrumFile(
  process: LaserProcess,
  { model, eta }: Collision,
  { spectrum = '', harmonics }: Settings,
): Promise<string | Uint8Array> {
  if (!/csv$/i.test(spectrum)) {
    const figure = plotLaserSpectrum(process, model, eta, { harmonics });
    return /svg$/i.test(spectrum) ? figure.svg : figure.png();
  }
  const { fractions, columns } = tabulateSpectrum(process, model, eta, { harmonics });
  const rows = fractions.map((s, i) => [s, ...columns.map(({ values }) => values[i])]);
  return [['s', ...columns.map(({ name }) => name)], ...rows].map((row) => `${row}\n`).join('');
}

function resultOf(
  process: LaserProcess,
  { model, eta }: Collision,
  settings: Settings,
  average?: IntegrationResult,
): LaserResult {
  const { field, a0, method } = model;
  const value = average?.value ?? laserProbability(process, model, eta);
  const exact = {
    error: value * model.tolerance,
    converged: true,
    points: 0,
    invalidPoints: 0,
    roundingError: 0,
  };
  return {
    process: settings.process,
    value,
    ...(average ?? exact),
    ...(field instanceof AbstractPulsedPlaneWaveField
      ? { unit: 'per particle', method, pulseLength: pulseLength(field) }
      : { unit: 'per radian' }),
    laser: `${field}, ${model.polarization} polarisation`,
    a0,
    eta,
    chi: a0 * eta,
    harmonics: settings.harmonics
      ? firstHarmonics(process, model, eta, settings.harmonics)
      : undefined,
    files: [],
  };
}

/** Builds the laser run that the settings describe, or says why there is none. */
export async function prepareLaserRun(
  settings: Settings,
  { loader, objects, warn = () => {} }: SetupOptions,
): Promise<Run | QuadratureRun> {
  const process = processOf(settings);
  const plugins = await Plugins.load(settings.plugin ?? [], loader, objects);
  const collision = collisionOf(process, settings, plugins, warn);
  checkRequest(collision, settings);
  const { model, momentum, distribution } = collision;
  let quadrature: LaserResult | undefined;
  const exactResult = (): LaserResult => (quadrature ??= resultOf(process, collision, settings));
  const spectrum = (): Promise<string | Uint8Array> => spectrumFile(process, collision, settings);
  if (!momentum || !(distribution ?? settings.events)) return { result: exactResult, spectrum };

  // Alone, `precision` is that of the result, which for one energy the sampling has no part in.
  const isOfSampling = distribution || settings.tolerance || hasOwnModel(settings);
  const usual = distribution ? AVERAGE_PRECISION : SURVEY_PRECISION;
  const precision = (isOfSampling && settings.precision) || usual;
  const description = describeRun({
    ...(!hasOwnModel(settings) && { model: 'laser', tolerance: model.tolerance }),
    ...settings,
    precision,
  });
  const { seed, 'min-points': minPoints, 'max-points': maxPoints } = description;
  const point = new InPhaseSpacePoint(process, model, new HeadOnSystem(), [momentum]);
  const generator = new ChunkGenerator(point, {
    incoming: distribution,
    precision,
    seed,
    minPoints,
    maxPoints,
  });
  return {
    description,
    plugins,
    integrator: generator.integrator,
    generator: settings.events ? generator : undefined,
    result: (state) =>
      distribution
        ? resultOf(process, collision, settings, generator.integrator.result(state))
        : exactResult(),
    advance: (state, parts) => generator.integrator.advance(state, parts),
    spectrum,
  };
}
