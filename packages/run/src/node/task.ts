import type { IntegrationState } from '@qedjs/core/internal';
import type { EventChunk } from '@qedjs/events';
import { deliver, type Delivery, type EventOutput } from '../chunks/event-output.js';
import type { Run } from '../setup/run.js';
import { readRecord, type RecordPlace } from './record-file.js';
import { decodeChunkRecord, encodeChunkRecord, type ChunkRecord } from './records.js';

/** One chunk of a round. It is plain data, so any thread can perform it. */
export interface Task {
  state: IntegrationState;
  index: number;
  /** Where it lies finished already. */
  stored?: RecordPlace;
  /** Whether its record is wanted, for a checkpoint or a shard. */
  keep: boolean;
  /** What to make of its events. */
  output?: EventOutput;
}

/** What came of a task. */
export interface TaskResult extends Partial<Delivery> {
  chunk: ChunkRecord;
  record?: Uint8Array;
}

/** The memory that holds a result's bytes, and nothing else. */
export const buffersOf = ({ record, encoded }: TaskResult): ArrayBuffer[] =>
  [record, encoded?.bytes].flatMap((view) => (view ? [view.buffer as ArrayBuffer] : []));

function compute(run: Run, { state, index }: Task): [ChunkRecord, EventChunk?] {
  const chunk = { kind: 'chunk', round: state.round, index } as const;
  if (!run.generator || state.phase !== 'done')
    return [{ ...chunk, integration: run.integrator.runChunk(state, index) }];
  const events = run.generator.generateChunk(state, index, run.description.events ?? 0);
  const { firstEvent, count, statistics } = events;
  const legs = events.momenta.length / (4 * count);
  return [{ ...chunk, events: { firstEvent, count, legs, statistics } }, events];
}

/** Computes a chunk or reads it back, and prepares its events for their files. */
export function perform(run: Run, task: Task): TaskResult {
  const stored = task.stored && readRecord(task.stored);
  const [chunk, events] = stored ? decodeChunkRecord(stored) : compute(run, task);
  const record = task.keep ? (stored ?? encodeChunkRecord(chunk, events)) : undefined;
  return { chunk, record, ...(events && task.output && deliver(task.output, events)) };
}
