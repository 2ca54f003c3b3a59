import { InvalidInputError, numberIncomingParticles, processString } from '@qedjs/base';
import {
  PhaseSpaceIntegrator,
  type IntegrationChunk,
  type IntegrationState,
} from '@qedjs/core/internal';
import type { JsonValue, RunHeader } from '@qedjs/events';
import { ChunkGenerator } from '@qedjs/events/internal';
import type { ModuleExports, PluginLoader, Plugins } from '../plugins/plugins.js';
import type { Settings } from '../spec/card-settings.js';
import { describeRun, type RunDescription } from '../spec/settings.js';
import { mapsOf } from './beams.js';
import { cautionsAbout } from './cautions.js';
import { chooseProcess, type ChosenProcess } from './choose-process.js';
import { askingForCuts, cutsOf } from './cuts.js';
import { initialStateOf } from './initial-state.js';
import { totalOf, type RunResult } from './result.js';
import { tracingAsSet } from './kernel-path.js';

/** The process, integrator and event generator built from a run's settings, on each thread and node. */
export interface Run {
  description: RunDescription;
  plugins: Plugins;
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

function samplersOf(
  chosen: ChosenProcess,
  description: RunDescription,
): Pick<Run, 'integrator' | 'generator'> {
  const { point, distributions } = initialStateOf(chosen, description);
  const { precision, seed, 'min-points': minPoints, 'max-points': maxPoints, events } = description;
  const [cuts, maps] = [
    cutsOf(chosen, description),
    description.map && mapsOf(description.map, chosen.plugins),
  ];
  const options = { cuts, maps, precision, seed, minPoints, maxPoints };
  if (!events && !distributions) return { integrator: new PhaseSpaceIntegrator(point, options) };
  const generator = new ChunkGenerator(point, { ...options, incoming: distributions });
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
  const chosen = await chooseProcess(settings, loader, objects);
  const spelt = processString(chosen.process);
  const isDecay = numberIncomingParticles(chosen.process) === 1;
  if (only && isDecay !== (only === 'decay'))
    throw new InvalidInputError(
      `${spelt} is ${isDecay ? 'a decay: use qed width' : 'no decay: use qed xsec'}.`,
    );
  if (warn && chosen.plugins.exports.size > 0) {
    const { brokenLaws } = await import('../plugins/plugin-faults.js');
    const { ignoredParameters, reversedBeams } = await import('./plugin-cautions.js');
    const start = initialStateOf(chosen, settings);
    const broken = brokenLaws(start.point);
    for (const caution of [
      ...broken,
      ...reversedBeams(start),
      ...ignoredParameters(chosen, settings),
    ])
      warn(caution);
  }
  const process = chosen.plugins.processes.has(settings.process) ? settings.process : spelt;
  const description = describeRun({ ...settings, process, model: chosen.modelName });
  const samplers = askingForCuts(chosen, () =>
    tracingAsSet(settings, () => samplersOf(chosen, description)),
  );
  if (warn) for (const caution of cautionsAbout(chosen, settings)) warn(caution);
  const { integrator } = samplers;
  return {
    description,
    chosen,
    plugins: chosen.plugins,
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
export function headerOf({ generator, description }: Run, state: IntegrationState): RunHeader {
  if (!generator) throw new Error('A run without events has no header.');
  const header = generator.header(state, description.events ?? 0);
  const { probability } = header.settings as { probability?: JsonValue };
  return { ...header, settings: { ...description, probability } as JsonValue };
}
