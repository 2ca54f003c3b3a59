import { InvalidInputError } from '@qedjs/base';
import { gzipSync } from 'node:zlib';
import { AsciiBuffer } from '../formats/ascii-buffer.js';
import { addToSurvey, emptySurvey, type EventSurvey } from '../formats/event-survey.js';
import { EventTextReader } from '../formats/event-text-reader.js';
import type { TextFormat } from '../formats/text-format.js';
import { type TextFormatName, textFormats } from '../formats/text-formats.js';
import { eventsOf } from '../record/chunk-events.js';
import type { EventChunk } from '../record/event-chunk.js';
import type { EventRecord } from '../record/event-record.js';
import type { RunHeader } from '../record/run-header.js';
import { type EventFormat, formatOfPath } from './event-format.js';
import { type WriteOptions, writeWholeFile } from './whole-file.js';

type Source<T> = Iterable<T> | AsyncIterable<T>;

const isSource = (value: unknown): boolean =>
  Symbol.iterator in Object(value) || Symbol.asyncIterator in Object(value);

/** Single events are collected into pieces of this size. */
const PIECE_BYTES = 1 << 20;

/** Parquet's row groups cannot be joined as bytes, so its chunks travel as Les Houches text. */
function textFormatOf(format: EventFormat): TextFormat {
  return textFormats[format === 'parquet' ? 'lhe' : (format.replace('.gz', '') as TextFormatName)];
}

/** Each piece is a gzip member of its own, so that threads compress and the results concatenate. */
function packed(format: EventFormat, bytes: Uint8Array<ArrayBuffer>): Uint8Array<ArrayBuffer> {
  if (!format.endsWith('.gz')) return bytes;
  const member = new Uint8Array(gzipSync(bytes, { level: 1 }));
  member[9] = 255; // The operating system: unknown, so that all write the same bytes.
  return member;
}

let chunkBuffer: AsciiBuffer | undefined;

/** A chunk's part of an event file. It is plain data, and its bytes have a buffer of their own. */
export interface EncodedChunk {
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly survey: EventSurvey;
}

/** Encodes a chunk for {@link writeEncodedEvents}. The result depends on no other chunk. */
export function encodeChunk(format: EventFormat, run: RunHeader, chunk: EventChunk): EncodedChunk {
  const out = chunkBuffer ?? new AsciiBuffer();
  chunkBuffer = undefined; // It is used again only once it is empty.
  const write = textFormatOf(format).writer(run);
  const survey = emptySurvey();
  for (const event of eventsOf(run, chunk)) {
    addToSurvey(survey, event);
    write(out, event, chunk.firstEvent + survey.events);
  }
  chunkBuffer = out;
  return { bytes: packed(format, out.take()), survey };
}

async function* framed(
  format: EventFormat,
  run: RunHeader,
  body: Source<EncodedChunk>,
): AsyncGenerator<Uint8Array> {
  const { header, footer } = textFormatOf(format);
  yield packed(format, new TextEncoder().encode(header(run)));
  for await (const { bytes } of body) yield bytes;
  yield packed(format, new TextEncoder().encode(footer));
}

async function* eventsIn(path: string, text: Source<Uint8Array>): AsyncGenerator<EventRecord[]> {
  const reader = new EventTextReader(path);
  for await (const bytes of text) {
    const ascii = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let at = 0; at < ascii.length; at += 1 << 16) {
      reader.push(ascii.toString('latin1', at, at + (1 << 16)));
      yield reader.take();
    }
  }
  reader.end();
}

/**
 * Writes an event file from the results of {@link encodeChunk} in order.
 * The name tells the format; header and footer are added.
 */
export async function writeEncodedEvents(
  path: string,
  run: RunHeader,
  body: Iterable<EncodedChunk> | AsyncIterable<EncodedChunk>,
  options?: WriteOptions,
): Promise<void> {
  const format = formatOfPath(path);
  const bytes = framed(format, run, body);
  if (format !== 'parquet') return writeWholeFile(path, bytes, options);
  const { encodeParquet } = await import('../formats/parquet.js');
  return writeWholeFile(path, encodeParquet(run, eventsIn(path, bytes)), options);
}

/** Writes chunks or single events as they come, in the format that the file's name tells. */
export async function writeEvents(
  path: string,
  run: RunHeader,
  events: Iterable<EventChunk | EventRecord> | AsyncIterable<EventChunk | EventRecord>,
  options?: WriteOptions,
): Promise<void> {
  const format = formatOfPath(path);
  if (!Array.isArray(run?.beams) || !isSource(events)) {
    throw new InvalidInputError(
      'writeEvents takes a path, a header with beams, and the events, as in writeEvents(path, run.header, run.chunks).',
    );
  }
  async function* body(): AsyncGenerator<EncodedChunk> {
    const out = new AsciiBuffer();
    const write = textFormatOf(format).writer(run);
    let number = 0;
    for await (const item of events) {
      const isChunk = 'momenta' in item;
      for (const event of isChunk ? eventsOf(run, item) : [item]) write(out, event, ++number);
      if (isChunk || out.length >= PIECE_BYTES)
        yield { bytes: packed(format, out.take()), survey: emptySurvey() };
    }
    if (out.length > 0) yield { bytes: packed(format, out.take()), survey: emptySurvey() };
  }
  return writeEncodedEvents(path, run, body(), options);
}
