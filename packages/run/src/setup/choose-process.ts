import { sumsDiagrams } from '@qedjs/amplitudes/internal';
import { feynmanModelOf, feynmanRules } from '@qedjs/amplitudes/rules';
import {
  type AbstractModelDefinition,
  type AbstractParticleType,
  type AbstractProcessDefinition,
  charge,
  type Class,
  CrossSectionInterface,
  decayChainOf,
  type DecayProduct,
  finalParticles,
  isDecay,
  incomingParticles,
  InvalidInputError,
  modelParticles,
  outgoingParticles,
  processString,
  sameSpecies,
  satisfies,
  SpeciesSet,
} from '@qedjs/base';
import {
  orChoose,
  parseParticles,
  hasResonances,
  parseChain,
  type ParticleNames,
  quoted,
  UnknownParticleError,
  type WrittenChain,
} from '@qedjs/base/internal';
import { AbstractProcessSum, inOrder, ReorderedProcess, subprocesses } from '@qedjs/core/sampling';
import { sm } from '@qedjs/processes';
import { ownModelOf } from '../plugins/own-model.js';
import { type ModuleExports, type PluginLoader, Plugins } from '../plugins/plugins.js';
import { atSetting, blame } from '../spec/codecs.js';
import type { RunDescription } from '../spec/settings.js';
import { candidateModels, configured, modelFile, type NamedModel } from './choose-model.js';
import { spinsOf, treeProcessOf } from './parse-process.js';
import { knownSpecies, namesOf, speciesOf } from './particle-names.js';
import { joinedProcess, partsOf } from './several-processes.js';

type Species = AbstractParticleType;

/** A process in a model, as the settings name them. */
export interface ChosenProcess {
  process: AbstractProcessDefinition;
  model: AbstractModelDefinition;
  modelName: string;
  /** The process in its standard spelling, or by the name of its export. */
  spelling: string;
  /** The particles that the settings may name. */
  names: ParticleNames<Species>;
  plugins: Plugins;
}

const worksIn = (process: AbstractProcessDefinition, model: AbstractModelDefinition): boolean =>
  satisfies(CrossSectionInterface, [process.constructor as Class, model.constructor as Class]);

function checkCharge(process: AbstractProcessDefinition): void {
  const total = (side: readonly Species[]): number =>
    Number(side.reduce((sum, species) => sum + charge(species), 0).toFixed(6)) + 0;
  const [before, after] = [total(incomingParticles(process)), total(outgoingParticles(process))];
  if (before === after) return;
  throw new InvalidInputError(
    `${processString(process)} does not conserve electric charge: ${before} comes in and ${after} goes out.`,
  );
}

const hasSet = (product: DecayProduct): boolean =>
  isDecay(product)
    ? [product.parent, ...product.products].some(hasSet)
    : product instanceof SpeciesSet;

/** A plugin's process with these particles in any order, or else the sum of the model's tree diagrams. */
async function processWith(
  written: WrittenChain,
  spins: string | undefined,
  model: AbstractModelDefinition,
  exported: Plugins['processes'],
): Promise<AbstractProcessDefinition> {
  const offered = [...exported.values()].filter(
    (process) =>
      !(process instanceof AbstractProcessSum) &&
      !sumsDiagrams(process, model) &&
      worksIn(process, model),
  );
  if ([...written.incoming, ...written.through, ...written.outgoing].some(hasSet))
    return (await import('./sum-of-flavours.js')).flavourSumOf(written, spins, offered);
  const sides = { incoming: written.incoming, outgoing: finalParticles(written.outgoing) };
  const own = hasResonances(written)
    ? []
    : offered.flatMap((process) => inOrder(process, model, sides) ?? []);
  if (own.length > 0) return own.find((one) => !(one instanceof ReorderedProcess)) ?? own[0];
  if (spins === undefined) return treeProcessOf(written);
  return atSetting('spins', () => treeProcessOf(written, spinsOf(written, spins)));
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

/** One of the processes that the settings name, between their semicolons. */
async function processIn(
  text: string,
  model: AbstractModelDefinition,
  names: ParticleNames<Species>,
  settings: RunDescription,
  plugins: Plugins,
): Promise<AbstractProcessDefinition> {
  refuseUnknownName(text, names, plugins);
  const exported = plugins.processes;
  const process =
    exported.get(text) ??
    (await processWith(parseChain(text, names), settings.spins, model, exported));
  const isOwn = process instanceof ReorderedProcess || [...exported.values()].includes(process);
  if (settings.spins !== undefined && isOwn)
    throw new InvalidInputError("A plugin's process sets its own spins, so --spins cannot.");
  if (process instanceof AbstractProcessSum) return process;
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
  // A chain is refused with the stage that breaks the law.
  if (isTreeSum && !decayChainOf(process)) checkCharge(process);
  return process;
}

function pointToStandardModel(error: unknown, settings: RunDescription): void {
  if (!(error instanceof UnknownParticleError)) return;
  try {
    for (const text of partsOf(settings))
      parseChain(text, namesOf(modelParticles(sm), settings.define));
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
  const texts = partsOf(settings);
  for (const [modelName, plain] of models) {
    const parts: AbstractProcessDefinition[] = [];
    let names;
    try {
      names = namesOf(knownSpecies(plain, plugins), settings.define);
      for (const text of texts) parts.push(await processIn(text, plain, names, settings, plugins));
      // Among several models, a sum takes the first in which it has a subprocess.
      if (models.length > 1) for (const part of parts) subprocesses(part, plain);
    } catch (error) {
      failures.push(error);
      continue;
    }
    const model = restricted(configured(plain, settings), names, settings);
    const process = atSetting('process', () => joinedProcess(parts, model, settings));
    // What is wrong with a chain is told before its threshold is.
    for (const part of parts)
      if (decayChainOf(part) && sumsDiagrams(part, model))
        atSetting('process', () => part.amplitude(model));
    const spelling = texts
      .map((text, i) => (plugins.processes.has(text) ? text : processString(parts[i])))
      .join('; ');
    return { process, spelling, model, modelName, names, plugins };
  }
  const failure =
    failures.findLast((error) => !(error instanceof UnknownParticleError)) ?? failures.at(-1);
  pointToStandardModel(failure, settings);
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

/** As `chooseProcess`, for the commands that take no sum. */
export async function chooseSingleProcess(
  settings: RunDescription,
  loader: PluginLoader,
): Promise<ChosenProcess> {
  const chosen = await chooseProcess(settings, loader);
  if (!(chosen.process instanceof AbstractProcessSum)) return chosen;
  const [{ process }] = subprocesses(chosen.process, chosen.model);
  throw new InvalidInputError(
    `${chosen.spelling} is a sum, and this command takes one of its subprocesses, such as "${processString(process)}".`,
  );
}
