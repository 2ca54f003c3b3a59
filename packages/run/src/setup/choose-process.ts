import { sumsDiagrams } from '@qedjs/amplitudes/internal';
import { feynmanModelOf, feynmanRules } from '@qedjs/amplitudes/rules';
import {
  charge,
  CrossSectionInterface,
  incomingParticles,
  InvalidInputError,
  modelParticles,
  outgoingParticles,
  particleSymbol,
  processString,
  sameSpecies,
  satisfies,
  type AbstractModelDefinition,
  type AbstractParticleType,
  type AbstractProcessDefinition,
  type Class,
} from '@qedjs/base';
import {
  ParticleNames,
  UnknownParticleError,
  parseParticles,
  parseProcess,
  type Sides,
  quoted,
  orChoose,
} from '@qedjs/base/internal';
import { ScatteringProcess, sm } from '@qedjs/processes';
import { ownModelOf } from '../plugins/own-model.js';
import { type ModuleExports, type PluginLoader, Plugins } from '../plugins/plugins.js';
import { atSetting, blame } from '../spec/codecs.js';
import type { RunDescription } from '../spec/settings.js';
import { parseSpins } from '../spec/spins-text.js';
import { candidateModels, modelFile, type NamedModel, withValues } from './choose-model.js';
import { inOrder, ReorderedProcess } from './reordered-process.js';

type Species = AbstractParticleType;

/** A process in a model, as the settings name them. */
export interface ChosenProcess {
  process: AbstractProcessDefinition;
  model: AbstractModelDefinition;
  modelName: string;
  /** The particles that the settings may name. */
  names: ParticleNames<Species>;
  plugins: Plugins;
}

const speciesOf = (process: AbstractProcessDefinition): Species[] => [
  ...incomingParticles(process),
  ...outgoingParticles(process),
];

const worksIn = (process: AbstractProcessDefinition, model: AbstractModelDefinition): boolean =>
  satisfies(CrossSectionInterface, [process.constructor as Class, model.constructor as Class]);

function namesIn(model: AbstractModelDefinition, plugins: Plugins): ParticleNames<Species> {
  const ofProcesses = [...plugins.processes.values()].flatMap(speciesOf);
  const all = [...plugins.species.values(), ...ofProcesses, ...modelParticles(model)];
  const bySymbol = new Map(all.map((species) => [particleSymbol(species), species]));
  return new ParticleNames([...bySymbol.values()], particleSymbol);
}

function checkCharge(process: AbstractProcessDefinition): void {
  const total = (side: readonly Species[]): number =>
    Number(side.reduce((sum, species) => sum + charge(species), 0).toFixed(6)) + 0;
  const [before, after] = [total(incomingParticles(process)), total(outgoingParticles(process))];
  if (before === after) return;
  throw new InvalidInputError(
    `${processString(process)} does not conserve electric charge: ${before} comes in and ${after} goes out.`,
  );
}

/** A plugin's process with these particles in any order, or else the sum of the model's tree diagrams. */
function processWith(
  sides: Sides<Species>,
  spins: string | undefined,
  model: AbstractModelDefinition,
  exported: Plugins['processes'],
): AbstractProcessDefinition {
  const own = [...exported.values()]
    .filter((process) => !sumsDiagrams(process, model) && worksIn(process, model))
    .flatMap((process) => inOrder(process, model, sides) ?? []);
  if (own.length > 0) return own.find((one) => !(one instanceof ReorderedProcess)) ?? own[0];
  const { incoming, outgoing } = sides;
  if (spins === undefined) return new ScatteringProcess(incoming, outgoing);
  return atSetting(
    'spins',
    () => new ScatteringProcess(incoming, outgoing, ...parseSpins(spins, incoming, outgoing)),
  );
}

/** A lone word that is no particle is meant as the name of an export. */
function refuseUnknownName(text: string, names: ParticleNames<Species>, plugins: Plugins): void {
  if (/^\S+\.[cm]?[jt]s$/i.test(text))
    throw new InvalidInputError(
      `${quoted(text)} is a file: give it to --plugin or --model, and name a process here.`,
    );
  const exported = [...plugins.processes.keys()];
  if (!/^[a-z_]\w*$/i.test(text) || exported.includes(text) || names.meanings(text).length > 0)
    return;
  throw new InvalidInputError(
    `No plugin exports a process ${quoted(text)}` +
      (exported.length > 0
        ? orChoose(text, exported)
        : '. Export it from a file that --plugin names, or write the particles, as in "e- gamma -> e- gamma".'),
  );
}

function processIn(
  model: AbstractModelDefinition,
  names: ParticleNames<Species>,
  settings: RunDescription,
  plugins: Plugins,
): AbstractProcessDefinition {
  refuseUnknownName(settings.process, names, plugins);
  const exported = plugins.processes;
  const process =
    exported.get(settings.process) ??
    processWith(parseProcess(settings.process, names), settings.spins, model, exported);
  const known = modelParticles(model);
  const isTreeSum = sumsDiagrams(process, model);
  const fits =
    !isTreeSum || speciesOf(process).every((one) => known.some((other) => sameSpecies(one, other)));
  if (!worksIn(process, model) || !fits) {
    const list = [...exported].map(([name, one]) => `${name} (${processString(one)})`).join(', ');
    throw new InvalidInputError(
      `Nothing implements CrossSectionInterface for ${processString(process)} in ${model}. ` +
        (list ? `The plugins export ${list}.` : 'No plugin exports a process.'),
    );
  }
  const isOwn = process instanceof ReorderedProcess || [...exported.values()].includes(process);
  if (settings.spins !== undefined && isOwn)
    throw new InvalidInputError("A plugin's process sets its own spins, so --spins cannot.");
  if (isTreeSum) checkCharge(process);
  return process;
}

function pointToStandardModel(error: unknown, text: string): void {
  if (!(error instanceof UnknownParticleError)) return;
  try {
    parseProcess(text, new ParticleNames(modelParticles(sm), particleSymbol));
    error.message = `${error.message.replace(/(?<=in this model).*/, '.')} The Standard Model has it: add --model sm.`;
  } catch {
    // It is misspelt there too.
  }
}

function restricted(
  model: AbstractModelDefinition,
  names: ParticleNames<Species>,
  settings: RunDescription,
): AbstractModelDefinition {
  const { 'max-order': maxOrders, exclude } = settings;
  if (!maxOrders && !exclude) return model;
  const excluded = atSetting('exclude', () =>
    exclude?.flatMap((text) => parseParticles(text, names)),
  );
  return atSetting(maxOrders ? 'max-order' : 'exclude', () => {
    if (feynmanRules(model)) return feynmanModelOf(model).restrictedTo({ maxOrders, excluded });
    throw new InvalidInputError(`${model} has no Feynman rules to restrict.`);
  });
}

/** Hand-built diagrams bring their model, which goes by the name of their export. */
function modelOfDiagrams(
  { process, model = process }: RunDescription,
  plugins: Plugins,
): NamedModel[] | undefined {
  const exported = plugins.processes.get(process);
  const own = exported && model === process ? ownModelOf(exported) : undefined;
  return own && [[process, own]];
}

async function chooseWith(plugins: Plugins, settings: RunDescription): Promise<ChosenProcess> {
  const failures: unknown[] = [];
  const models =
    modelOfDiagrams(settings, plugins) ??
    (await candidateModels(settings.model, plugins).catch((error) => {
      throw blame('model', error);
    }));
  for (const [modelName, plain] of models) {
    const names = namesIn(plain, plugins);
    let process;
    try {
      process = processIn(plain, names, settings, plugins);
    } catch (error) {
      failures.push(error);
      continue;
    }
    const model = restricted(withValues(plain, settings.set), names, settings);
    return { process, model, modelName, names, plugins };
  }
  const failure =
    failures.findLast((error) => !(error instanceof UnknownParticleError)) ?? failures.at(-1);
  pointToStandardModel(failure, settings.process);
  throw blame('process', failure);
}

/** Loads the plugins, and finds the process and the model that the settings name. */
export async function chooseProcess(
  settings: RunDescription,
  loader: PluginLoader,
  objects?: ModuleExports,
): Promise<ChosenProcess> {
  const modules = [...(settings.plugin ?? []), ...modelFile(settings.model)];
  const plugins = await Plugins.load(modules, loader, objects);
  try {
    return await chooseWith(plugins, settings);
  } catch (error) {
    if (plugins.exports.size === 0) throw error;
    const { pluginFault } = await import('../plugins/plugin-faults.js');
    throw pluginFault(plugins) ?? error;
  }
}
