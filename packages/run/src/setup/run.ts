import {
  incomingParticles,
  InvalidInputError,
  numberIncomingParticles,
  SpeciesSet,
} from '@qedjs/base';
import {
  PhaseSpaceIntegrator,
  type IntegrationChunk,
  type IntegrationState,
} from '@qedjs/core/internal';
import type { JsonValue, RunHeader } from '@qedjs/events';
import { ChunkGenerator } from '@qedjs/events/internal';
import type { ModuleExports, PluginLoader, Plugins } from '../plugins/plugins.js';
import type { Settings } from '../spec/card-settings.js';
import { colliderCodecs } from '../spec/collider-settings.js';
import { describeRun, type RunDescription } from '../spec/settings.js';
import { mapsOf } from './beams.js';
import { cautionsAbout } from './cautions.js';
import { chooseProcess, type ChosenProcess } from './choose-process.js';
import { askingForCuts, cutsOf } from './cuts.js';
import { type Collider, initialStateOf } from './initial-state.js';
import { definedSets } from './particle-names.js';
import { totalOf, type RunResult } from './result.js';
import { tracingAsSet } from './kernel-path.js';

/** The process, integrator and event generator built from a run's settings, on each thread and node. */
export interface Run {
  description: RunDescription;
  plugins: Plugins;
  /** Of the parton densities that it has read. */
  fingerprints?: string[];
  /** The PDG codes of the sets that it defines. */
  sets?: RunHeader['sets'];
  integrator: PhaseSpaceIntegrator;
  /** Present if the run has events. */
  generator?: ChunkGenerator;
  /** The state after an iteration, from the results of its chunks. */
  advance(state: IntegrationState, chunks: IntegrationChunk[]): IntegrationState;
  /** The total so far, in the units of the command. */
  result(state: IntegrationState): RunResult;
  /** In a laser: the content of the file `spectrum`. */
  spectrum?(): Promise<string | Uint8Array>;
}

/** A run that samples no points, and so has no chunks to share out or to keep. */
export interface QuadratureRun extends Pick<Run, 'spectrum'> {
  result(): RunResult;
}

/** The processes that a command is for. */
export type ProcessKind = 'collision' | 'decay';

const needsCollider = ({ process }: ChosenProcess, settings: Settings): boolean =>
  incomingParticles(process).some((species) => species instanceof SpeciesSet) ||
  Object.keys(colliderCodecs).some((key) => key !== 'define' && settings[key as keyof Settings]);

function samplersOf(
  chosen: ChosenProcess,
  description: RunDescription,
  collider?: Collider,
): Pick<Run, 'integrator' | 'generator'> {
  const { point, distributions } = initialStateOf(chosen, description, collider);
  const { precision, seed, 'min-points': minPoints, 'max-points': maxPoints, events } = description;
  const [cuts, maps] = [
    cutsOf(chosen, description),
    description.map && mapsOf(description.map, chosen.plugins),
  ];
  const beams = collider?.optionsFor(distributions) ?? { incoming: distributions };
  const options = { cuts, maps, precision, seed, minPoints, maxPoints, ...beams };
  if (!events && !distributions) return { integrator: new PhaseSpaceIntegrator(point, options) };
  const generator = new ChunkGenerator(point, {
    ...options,
    helicities: description.helicities,
    resonances: description.resonances !== 'off',
    equalWeights: description['equal-weights'],
  });
  return { integrator: generator.integrator, generator: events ? generator : undefined };
}

/** What the set-up of a run needs beside its settings. */
export interface SetupOptions {
  loader: PluginLoader;
  objects?: ModuleExports;
  /** Refuses the other kind of process. */
  only?: ProcessKind;
  /** Without it, the checks that could only warn are skipped. */
  warn?: (message: string) => void;
}

/** Builds the run that the settings describe, or says why there is none. */
export async function prepareRun(
  settings: Settings,
  { loader, objects, only, warn }: SetupOptions,
): Promise<Run & { chosen: ChosenProcess }> {
  const plain = await chooseProcess(settings, loader, objects);
  const collider = needsCollider(plain, settings)
    ? await (await import('./collider.js')).colliderOf(plain, settings)
    : undefined;
  const chosen = { ...plain, process: collider?.process ?? plain.process };
  const isDecay = numberIncomingParticles(chosen.process) === 1;
  if (only && isDecay !== (only === 'decay'))
    throw new InvalidInputError(
      `${chosen.spelling} is ${isDecay ? 'a decay: use qed width' : 'no decay: use qed xsec'}.`,
    );
  if (warn && chosen.plugins.exports.size > 0) {
    const { brokenLaws } = await import('../plugins/plugin-faults.js');
    const { ignoredParameters, reversedBeams } = await import('./plugin-cautions.js');
    const start = initialStateOf(chosen, settings, collider);
    const broken = brokenLaws(start.point);
    for (const caution of [
      ...broken,
      ...reversedBeams(start),
      ...ignoredParameters(chosen, settings),
    ])
      warn(caution);
  }
  const { spelling: process, modelName: model } = chosen;
  const description = describeRun({ ...settings, ...collider?.defaults, process, model });
  const samplers = askingForCuts(chosen, () =>
    tracingAsSet(settings, () => samplersOf(chosen, description, collider)),
  );
  if (warn)
    for (const caution of [...cautionsAbout(chosen, settings), ...(collider?.cautions ?? [])])
      warn(caution);
  const { integrator } = samplers;
  return {
    description,
    chosen,
    plugins: chosen.plugins,
    fingerprints: collider?.fingerprints,
    sets: settings.define && definedSets(chosen),
    ...samplers,
    advance: (state, chunks) => askingForCuts(chosen, () => integrator.advance(state, chunks)),
    result: (state) =>
      totalOf(
        description,
        isDecay,
        state.phase === 'done' ? integrator.finalResult(state) : integrator.result(state),
      ),
  };
}

/** The header of the run's event files, which carries its description. */
export function headerOf(
  { generator, description, sets }: Run,
  state: IntegrationState,
): RunHeader {
  if (!generator) throw new Error('A run without events has no header.');
  const header = generator.header(state, description.events ?? 0);
  const { probability } = header.settings as { probability?: JsonValue };
  return {
    ...header,
    ...(sets && { sets }),
    settings: { ...description, probability } as JsonValue,
  };
}
