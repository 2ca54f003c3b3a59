// What shards and checkpoints hold: one run record, then states and chunks.
import { InvalidInputError } from '@qedjs/base';
import type { IntegrationChunk, IntegrationState } from '@qedjs/core/internal';
import type { RunHeader } from '@qedjs/events';
import type { GeneratedChunk } from '@qedjs/events/internal';
import * as t from 'io-ts';
import type { RunIdentity } from '../../chunks/identity.js';
import type { ChunkContent } from '../../chunks/task.js';
import type { RunResult } from '../../setup/result.js';
import type { HistogramSettings } from '../../spec/histogram-settings.js';
import type { RunDescription, Shard } from '../../spec/settings.js';
import {
  decodeRecord,
  encodeRecord,
  readRecord,
  scanRecords,
  type RecordPlace,
} from './record-file.js';
import { fromVersion1 } from './version-1.js';

/** Says which run a file belongs to. */
export interface RunRecord {
  kind: 'run';
  description: RunDescription;
  identity: RunIdentity;
  /** In a shard: its place among the `chunks` of the iteration that is shared out. */
  shard?: Shard & { chunks: number };
  /** In a shard of events: all that merging needs, so that it loads no model. */
  events?: { header: RunHeader; total: RunResult; histograms: HistogramSettings[] };
}

/** The integration between two iterations. Events are the iteration after the last. */
export interface StateRecord {
  kind: 'state';
  state: IntegrationState;
}

const arrayTypes = { Float64Array, Float32Array, Int32Array, Uint32Array, Int8Array, Uint8Array };

/** A finished chunk of an iteration. The arrays of its events follow as the record's data. */
export interface ChunkRecord {
  kind: 'chunk';
  round: number;
  index: number;
  integration?: IntegrationChunk;
  /** All of the events that is no array. */
  events?: object;
  arrays?: [name: string, type: keyof typeof arrayTypes, length: number][];
}

type AnyRecord = RunRecord | StateRecord | ChunkRecord;

// The checksum vouches for the rest.
const outline = t.union([
  t.intersection([
    t.type({ kind: t.literal('run'), description: t.UnknownRecord, identity: t.UnknownRecord }),
    t.partial({ shard: t.type({ number: t.Int, count: t.Int, chunks: t.Int }) }),
  ]),
  t.type({ kind: t.literal('state'), state: t.type({ round: t.Int }) }),
  t.type({ kind: t.literal('chunk'), round: t.Int, index: t.Int }),
]);

/** The records of a file of any version, with their places. */
export function* recordsIn(file: string): Generator<[AnyRecord, RecordPlace]> {
  for (const [json, place] of scanRecords(file)) {
    const record = fromVersion1(json);
    if (!outline.is(record))
      throw new InvalidInputError(
        `${file} has a record of an unknown kind at byte ${place.offset}.`,
      );
    yield [record as unknown as AnyRecord, place];
  }
}

/** The bytes of a chunk's record. */
export function encodeChunkRecord(
  round: number,
  index: number,
  { integration, events }: ChunkContent,
): Uint8Array[] {
  if (!events) return encodeRecord({ kind: 'chunk', round, index, integration });
  const entries = Object.entries(events);
  const arrays = entries.filter((entry): entry is [string, Float64Array] =>
    ArrayBuffer.isView(entry[1]),
  );
  const record = {
    kind: 'chunk',
    round,
    index,
    events: Object.fromEntries(entries.filter(([, value]) => !ArrayBuffer.isView(value))),
    arrays: arrays.map(([name, array]) => [name, array[Symbol.toStringTag], array.length]),
  };
  return encodeRecord(record, ...arrays.map(([, array]) => array));
}

/** The content of the chunk whose record lies at a place. */
export function readChunk(place: RecordPlace): ChunkContent {
  const { json, data } = decodeRecord(readRecord(place));
  const { integration, events, arrays = [] } = fromVersion1(json, data.length) as ChunkRecord;
  if (!events) return { integration };
  let end = 0;
  const named = arrays.map(([name, typeName, length]) => {
    const type = arrayTypes[typeName];
    // A copy, since an array must be aligned to the size of its elements.
    const { buffer } = new Uint8Array(data.subarray(end, (end += length * type.BYTES_PER_ELEMENT)));
    return [name, new type(buffer)];
  });
  return { events: { ...events, ...Object.fromEntries(named) } as GeneratedChunk };
}
