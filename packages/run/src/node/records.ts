// What shards and checkpoints hold: one run record, then states and chunks.
import { InvalidInputError } from '@qedjs/base';
import type { IntegrationResult } from '@qedjs/core';
import type { IntegrationChunk, IntegrationState } from '@qedjs/core/internal';
import type { EventChunk, RunHeader, UnweightingStatistics } from '@qedjs/events';
import * as t from 'io-ts';
import type { HistogramSettings } from '../spec/histogram-settings.js';
import type { RunDescription, Shard } from '../spec/settings.js';
import { decodeRecord, encodeRecord, scanRecords, type RecordPlace } from './record-file.js';

/** Says which run a file belongs to. */
export interface RunRecord {
  kind: 'run';
  description: RunDescription;
  fingerprint: string;
  /** In a shard: its place among the `chunks` of the round that is shared out. */
  shard?: Shard & { chunks: number };
  /** In a shard of events: all that merging needs, so that it loads no model. */
  events?: { header: RunHeader; result: IntegrationResult; histograms: HistogramSettings[] };
}

/** The integration between two rounds. Events are the round after the last. */
export interface StateRecord {
  kind: 'state';
  state: IntegrationState;
}

/** A finished chunk of a round. The arrays of events follow it as data. */
export interface ChunkRecord {
  kind: 'chunk';
  round: number;
  index: number;
  integration?: IntegrationChunk;
  events?: { firstEvent: number; count: number; legs: number; statistics: UnweightingStatistics };
}

type AnyRecord = RunRecord | StateRecord | ChunkRecord;

// The checksum vouches for the rest.
const outline = t.union([
  t.intersection([
    t.type({ kind: t.literal('run'), description: t.UnknownRecord, fingerprint: t.string }),
    t.partial({ shard: t.type({ number: t.Int, count: t.Int, chunks: t.Int }) }),
  ]),
  t.type({ kind: t.literal('state'), state: t.type({ round: t.Int }) }),
  t.type({ kind: t.literal('chunk'), round: t.Int, index: t.Int }),
]);

/** The records of a file, with their places. */
export function* recordsIn(file: string): Generator<[AnyRecord, RecordPlace]> {
  for (const [json, place] of scanRecords(file)) {
    if (!outline.is(json))
      throw new InvalidInputError(
        `${file} has a record of an unknown kind at byte ${place.offset}.`,
      );
    yield [json as unknown as AnyRecord, place];
  }
}

/** The bytes of a chunk's record. */
export function encodeChunkRecord(
  record: ChunkRecord,
  events?: EventChunk,
): Uint8Array<ArrayBuffer> {
  const arrays = events ? [events.momenta, events.weights, events.colours ?? new Int32Array()] : [];
  return encodeRecord(record, ...arrays);
}

/** What {@link encodeChunkRecord} was given. */
export function decodeChunkRecord(bytes: Uint8Array): [ChunkRecord, EventChunk?] {
  const { json, data } = decodeRecord(bytes);
  const record = json as ChunkRecord;
  if (!record.events) return [record];
  const { firstEvent, count, legs } = record.events;
  const { buffer } = new Uint8Array(data); // A copy, since doubles must be aligned.
  const momenta = new Float64Array(buffer, 0, 4 * legs * count);
  const weights = new Float64Array(buffer, momenta.byteLength, count);
  const colours = new Int32Array(buffer, momenta.byteLength + weights.byteLength);
  const events = { index: record.index, firstEvent, count, momenta, weights };
  return [record, colours.length > 0 ? { ...events, colours } : events];
}
