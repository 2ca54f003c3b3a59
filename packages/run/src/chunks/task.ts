// A run is a sequence of iterations: some adapt the sampling, some measure the total, and the last
// makes the events. Each is cut into chunks that depend only on the state, the seed and their number.
import type { IntegrationChunk, IntegrationState } from '@qedjs/core/internal';
import type { UnweightingStatistics } from '@qedjs/events';
import { EVENTS_PER_CHUNK, type GeneratedChunk } from '@qedjs/events/internal';
import type { Run } from '../setup/run.js';
import { deliver, type Delivery, type EventEncoder, type EventOutput } from './event-output.js';

/** What a chunk computes: a part of an integral, or events. */
export interface ChunkContent {
  integration?: IntegrationChunk;
  events?: GeneratedChunk;
}

/** One chunk of an iteration. It is plain data, so any thread can perform it. */
export interface Task {
  state: IntegrationState;
  index: number;
  /** Its content, if an earlier process has computed it. */
  stored?: ChunkContent;
  /** Whether the events themselves are wanted, and not only what `output` makes of them. */
  keep: boolean;
  output?: EventOutput;
}

/** What came of a task. */
export interface ChunkResult extends ChunkContent, Partial<Delivery> {
  statistics?: UnweightingStatistics;
}

/** The number of chunks in the iteration after `state`. */
export function chunkCount({ integrator, description }: Run, state: IntegrationState): number {
  if (state.phase !== 'done') return integrator.chunkCount(state);
  return Math.ceil((description.events ?? 0) / EVENTS_PER_CHUNK);
}

/** first, first + step, … below end. */
export function everyNth(first: number, step: number, end: number): number[] {
  const length = Math.max(0, Math.ceil((end - first) / step));
  return Array.from({ length }, (_, i) => first + i * step);
}

function compute(
  { integrator, generator, description }: Run,
  { state, index }: Task,
): ChunkContent {
  return generator && state.phase === 'done'
    ? { events: generator.generateChunk(state, index, description.events ?? 0) }
    : { integration: integrator.runChunk(state, index) };
}

/** Prepares a chunk's events, if it has any, for their files and histograms. */
export function resultOf(
  { integration, events }: ChunkContent,
  { keep, output }: Pick<Task, 'keep' | 'output'>,
  encode?: EventEncoder,
): ChunkResult {
  if (!events) return { integration };
  const delivery = output && deliver(output, events, encode);
  return { events: keep ? events : undefined, statistics: events.statistics, ...delivery };
}

/** Computes a chunk unless it is stored, and prepares its events. */
export function perform(run: Run, task: Task, encode?: EventEncoder): ChunkResult {
  return resultOf(task.stored ?? compute(run, task), task, encode);
}

/** The memory that holds a result's arrays, which can move between threads without a copy. */
export function buffersOf({ events, encoded }: ChunkResult): ArrayBuffer[] {
  const views = [encoded?.bytes, ...Object.values(events ?? {})].filter(ArrayBuffer.isView);
  return [...new Set(views.map((view) => view.buffer as ArrayBuffer))];
}

let drain: MessagePort | undefined;

/**
 * Frees a result's arrays by sending them to a closed port. Left to the collector, they cause a
 * full collection every few chunks, which costs two threads a fifth of their time.
 */
export function free(result: ChunkResult): void {
  const buffers = buffersOf(result);
  if (buffers.length === 0) return;
  if (!drain) (drain = new MessageChannel().port1).close();
  drain.postMessage(null, buffers);
}
