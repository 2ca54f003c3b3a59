// A process that is one particle's name stands for all its decays.
import { decayTable, feynmanRules } from '@qedjs/amplitudes';
import {
  type AbstractModelDefinition,
  type AbstractParticleType,
  modelParticles,
  particleSymbol,
} from '@qedjs/base';
import { ParticleNames } from '@qedjs/base/internal';
import { GeV } from '@qedjs/core';
import { sm } from '@qedjs/processes';
import { Plugins } from '../plugins/plugins.js';
import type { Settings } from '../spec/card-settings.js';
import { atSetting, blame, SettingError } from '../spec/codecs.js';
import { physicsCodecs } from '../spec/settings.js';
import { candidateModels, isPath, modelFile, withValues } from './choose-model.js';
import type { RunResult } from './result.js';
import type { QuadratureRun, SetupOptions } from './run.js';

/** The settings of the physics that a table of decays takes, or that do it no harm. */
const TAKEN = ['process', 'plugin', 'model', 'set', 'width-scheme', 'precision', 'seed', 'tracing'];

/** A name may lack its charge, since a particle and its antiparticle have the same width. */
function particleNamed(
  name: string,
  model: AbstractModelDefinition,
): AbstractParticleType | undefined {
  if (!feynmanRules(model)) return undefined;
  const all = modelParticles(model);
  const names = new ParticleNames(all, particleSymbol);
  const [exact, ...charged] = ['', '+', '-'].map((sign) => names.meanings(name + sign));
  return exact.length === 1 ? exact[0] : all.find((one) => charged.flat().includes(one));
}

function resultOf(
  species: AbstractParticleType,
  model: AbstractModelDefinition,
  { model: modelName, precision = 1e-3 }: Settings,
): RunResult {
  const { value, error, channels, warnings } = decayTable(species, model);
  const process = particleSymbol(species);
  return {
    ...{ process, model: modelName, value: value / GeV, error: error / GeV, unit: 'GeV' },
    ...{ converged: error <= precision * value, points: 0, invalidPoints: 0, roundingError: 0 },
    ...(warnings.length > 0 && { warnings: [...warnings] }),
    channels: channels.map((one) => ({
      process: `${process} -> ${one.products.map((product) => particleSymbol(product)).join(' ')}`,
      value: one.value / GeV,
      error: one.error / GeV,
      branchingRatio: one.branchingRatio,
    })),
  };
}

/** The total width of the particle that the settings name as their process, if they name one. */
export async function prepareTotalWidth(
  settings: Settings,
  { loader, objects, only }: SetupOptions,
): Promise<QuadratureRun | undefined> {
  const { process: name, plugin = [] } = settings;
  const plugins = await Plugins.load([...plugin, ...modelFile(settings.model)], loader, objects);
  if (plugins.processes.has(name)) return undefined;
  const models = await candidateModels(settings.model, plugins).catch((error) => {
    throw blame('model', error);
  });
  for (const [modelName, plain] of models) {
    const species = particleNamed(name, plain);
    if (!species) continue;
    if (only === 'collision')
      throw new SettingError(['process'], `${name} is one particle: qed width gives its decays.`);
    const keys = Object.keys(physicsCodecs) as (keyof Settings)[];
    const needless = keys.find((key) => !TAKEN.includes(key) && settings[key] !== undefined);
    if (needless)
      throw new SettingError(
        needless === 'cuts'
          ? ['cuts', ...Object.keys(settings.cuts ?? {}).slice(0, 1)]
          : [needless],
        `This does not apply to the total width of ${name}. Name one decay, as in "${name} -> …".`,
      );
    const model = withValues(plain, settings.set);
    const named = { ...settings, model: modelName };
    return { result: () => atSetting('process', () => resultOf(species, model, named)) };
  }
  if (only !== 'collision' && particleNamed(name, sm))
    throw new SettingError(
      ['process'],
      `There is no particle ${name} in this model. The Standard Model has it: add --model sm.`,
    );
  // Otherwise the word may be a misspelt process or a file, which the parser of processes tells.
  const [, last] = models[models.length - 1];
  if (only !== 'decay' || plugins.processes.size > 0 || !feynmanRules(last) || isPath(name))
    return undefined;
  throw blame('process', new ParticleNames(modelParticles(last), particleSymbol).unknown(name));
}
