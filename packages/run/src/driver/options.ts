import { InvalidInputError } from '@qedjs/base';
import { orChoose, quoted } from '@qedjs/base/internal';
import type { Estimate } from '@qedjs/core';
import type { EventChunk, Histogram, Histogram2D, RunHeader } from '@qedjs/events';
import type { Executor } from '../executors/executor.js';
import type { ModuleExports } from '../plugins/plugins.js';

/** How far a run has come. */
export interface RunProgress {
  /** What it is doing; `waiting` is for a job on Slurm. */
  readonly stage: 'integrating' | 'generating' | 'scanning' | 'waiting' | 'merging';
  /** The share of that stage that seems done, from 0 to 1. */
  readonly fraction: number;
  /** The total so far, in the unit of the result, once there is one. */
  readonly total?: Estimate;
  /** The histograms so far. They add up to the total only at the end. */
  readonly histograms?: readonly (Histogram | Histogram2D)[];
}

/** How a program follows and steers a run. None of it changes the result. */
export interface ExecuteOptions {
  /** Hears what is doubtful about the run or its result. Without it, such warnings are lost. */
  readonly onWarning?: (message: string) => void;
  /** Hears after each chunk how far the run has come. */
  readonly onProgress?: (progress: RunProgress) => void;
  /** Hears that the run carries on from the checkpoint in this folder. */
  readonly onResume?: (folder: string) => void;
  /** Receives the events in order, for `eventsOf(header, chunk)`. The run waits for a promise. */
  readonly onEvents?: (chunk: EventChunk, header: RunHeader) => unknown;
  /** Stops the run, which then rejects with the signal's reason and keeps its checkpoint. */
  readonly signal?: AbortSignal;
  /** Where the chunks are computed; by default on Node's threads, or in a browser on this thread. */
  readonly executor?: Executor;
  /** Modules that are loaded already, under the names by which the spec's `plugin` knows them. */
  readonly modules?: Readonly<Record<string, ModuleExports>>;
}

const callbacks = ['onWarning', 'onProgress', 'onResume', 'onEvents'] as const;

/** Refuses an option that would be ignored, such as a key of the spec in the wrong place. */
export function checkOptions(options: ExecuteOptions, further: string[] = []): void {
  const known = [...callbacks, 'signal', 'executor', 'modules', ...further];
  const stranger = Object.keys(options).find((key) => !known.includes(key));
  if (stranger !== undefined)
    throw new InvalidInputError(
      `There is no option ${quoted(stranger)}${orChoose(stranger, known)} A run's settings belong in its spec.`,
    );
  const wrong = callbacks.find((key) => !['undefined', 'function'].includes(typeof options[key]));
  if (wrong) throw new InvalidInputError(`The option ${wrong} must be a function.`);
  if (options.signal !== undefined && typeof options.signal?.throwIfAborted !== 'function')
    throw new InvalidInputError('The option signal takes the `signal` of an AbortController.');
  if (options.executor !== undefined && typeof options.executor?.results !== 'function')
    throw new InvalidInputError('The option executor takes an Executor, such as webWorkers(…).');
}
