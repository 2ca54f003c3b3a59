import { InvalidInputError } from '@qedjs/base';
import { refuseUnknownKeys } from '@qedjs/base/internal';
import { gzipSync } from 'node:zlib';
import { ChunkEncoder, type EncodedChunk } from '../formats/chunk-encoder.js';
import { emptySurvey, joinSurveys } from '../formats/event-survey.js';
import { warningOnCodes, warningsOnLesHouches } from '../formats/file-warnings.js';
import { flatEvents, readFlatEvents } from '../formats/flat-events.js';
import type { EventEncoding, TextFormat } from '../formats/text-format.js';
import { type TextFormatName, textFormats } from '../formats/text-formats.js';
import { eventsOf } from '../record/chunk-events.js';
import { convertRun, needsConversion } from '../record/converted-run.js';
import type { EventChunk } from '../record/event-chunk.js';
import type { EventRecord } from '../record/event-record.js';
import type { RunHeader } from '../record/run-header.js';
import { WeightTally } from '../record/weight-tally.js';
import { type EventFormat, formatOfPath } from './event-format.js';
import { withSpool } from './spool.js';
import { type NewStart, type WriteOptions, writeWholeFile } from './whole-file.js';

type Source<T> = Iterable<T> | AsyncIterable<T>;

const isSource = (value: unknown): boolean =>
  Symbol.iterator in Object(value) || Symbol.asyncIterator in Object(value);

/** Single events are collected into chunks of this size. */
const CHUNK_BYTES = 1 << 20;

const textFormatOf = (format: EventFormat): TextFormat =>
  textFormats[format.replace('.gz', '') as TextFormatName];

/** Parquet's row groups cannot be joined as bytes, so its chunks travel as plain numbers. */
const encodingOf = (format: EventFormat): EventEncoding =>
  format === 'parquet' ? flatEvents : textFormatOf(format);

/** A copy for the file. Each piece is a gzip member of its own, so that threads compress and the results concatenate. */
function packed(
  format: EventFormat,
  bytes: Uint8Array<ArrayBuffer>,
  level = 1,
): Uint8Array<ArrayBuffer> {
  if (!format.endsWith('.gz')) return bytes.slice();
  const member = new Uint8Array(gzipSync(bytes, { level }));
  member[9] = 255; // The operating system is given as unknown, so that all write the same bytes.
  return member;
}

const finished = (format: EventFormat, encoder: ChunkEncoder): EncodedChunk =>
  encoder.finish((bytes) => packed(format, bytes));

/** Encodes a chunk for {@link writeEncodedEvents}. The result depends on no other chunk. */
export function encodeChunk(format: EventFormat, run: RunHeader, chunk: EventChunk): EncodedChunk {
  const encoder = new ChunkEncoder(encodingOf(format), run, chunk.firstEvent);
  for (const event of eventsOf(run, chunk)) encoder.add(event);
  return finished(format, encoder);
}

/** Encodes chunks and single events as they come. */
async function* encodeEvents(
  format: EventFormat,
  run: RunHeader,
  items: Source<EventChunk | EventRecord>,
  visit?: (event: EventRecord) => void,
): AsyncGenerator<EncodedChunk> {
  let count = 0;
  let encoder: ChunkEncoder | undefined;
  for await (const item of items) {
    const isChunk = 'momenta' in item;
    if (encoder && (isChunk || encoder.isFullBefore(item, CHUNK_BYTES))) {
      yield finished(format, encoder);
      encoder = undefined;
    }
    if (isChunk) yield encodeChunk(format, run, { ...item, firstEvent: count });
    else {
      (encoder ??= new ChunkEncoder(encodingOf(format), run, count)).add(item);
      visit?.(item);
    }
    count += isChunk ? item.count : 1;
  }
  if (encoder) yield finished(format, encoder);
}

async function* textFile(
  format: EventFormat,
  run: RunHeader,
  body: Source<EncodedChunk>,
  { onWarning }: WriteOptions,
): AsyncGenerator<Uint8Array | NewStart> {
  const { header, footer } = textFormatOf(format);
  let survey = emptySurvey();
  // The header is not compressed, so that it keeps its length when it is written again.
  const start = (): Uint8Array => packed(format, new TextEncoder().encode(header(run, survey)), 0);
  yield start();
  for await (const chunk of body) {
    survey = joinSurveys(survey, chunk.survey);
    yield chunk.bytes;
  }
  yield packed(format, new TextEncoder().encode(footer));
  yield { newStart: start() };
  // No shower takes the events of a laser, which have a probability in place of a cross section.
  if (format.startsWith('lhe') && !('probability' in Object(run.settings)))
    for (const warning of warningsOnLesHouches(survey)) onWarning?.(warning);
}

/** Writes an event file from the results of {@link encodeChunk}, in order. The name tells the format. */
export async function writeEncodedEvents(
  path: string,
  run: RunHeader,
  body: Iterable<EncodedChunk> | AsyncIterable<EncodedChunk>,
  options: WriteOptions = {},
): Promise<void> {
  const format = formatOfPath(path);
  const warning = warningOnCodes(run);
  if (warning) options.onWarning?.(warning);
  if (format !== 'parquet')
    return writeWholeFile(path, textFile(format, run, body, options), options);
  const { encodeParquet } = await import('../formats/parquet-writer.js');
  async function* batches(): AsyncGenerator<Iterable<EventRecord>> {
    for await (const { bytes } of body) yield readFlatEvents(bytes);
  }
  return writeWholeFile(path, encodeParquet(run, batches()), options);
}

/**
 * Writes chunks or single events as they come, in the format that the file's name tells. The events
 * of another generator's file are normalised, so that the next program finds their cross section.
 */
export async function writeEvents(
  path: string,
  run: RunHeader,
  events: Iterable<EventChunk | EventRecord> | AsyncIterable<EventChunk | EventRecord>,
  options: WriteOptions = {},
): Promise<void> {
  refuseUnknownKeys(options, ['force', 'draftFolder', 'onWarning'], 'Writing events', [
    'title',
    'x',
    'y',
    'width',
    'height',
  ]);
  const format = formatOfPath(path);
  if (!Array.isArray(run?.beams) || !isSource(events)) {
    throw new InvalidInputError(
      'writeEvents takes a path, a header with beams, and the events, as in writeEvents(path, run.header, run.chunks).',
    );
  }
  if (!needsConversion(run))
    return writeEncodedEvents(path, run, encodeEvents(format, run, events), options);

  // The header and the weights depend on all events, so these wait on the disk as plain numbers.
  const tally = new WeightTally();
  const plain = encodeEvents('parquet', run, events, (event) => tally.add(event));
  return withSpool(path, options, plain, (spooled) => {
    const [header, convert] = convertRun(run, tally, options.onWarning);
    function* converted(): Generator<EventRecord> {
      for (const bytes of spooled) for (const event of readFlatEvents(bytes)) yield convert(event);
    }
    return writeEncodedEvents(path, header, encodeEvents(format, header, converted()), options);
  });
}
