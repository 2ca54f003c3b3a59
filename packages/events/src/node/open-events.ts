import { InvalidInputError } from '@qedjs/base';
import { closeSync, openSync, readSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { EventTextReader, TruncatedFileError } from '../formats/event-text-reader.js';
import type { EventRecord } from '../record/event-record.js';
import type { RunHeader } from '../record/run-header.js';
import { explained } from './file-error.js';
import { CutGzipError } from './read-bytes.js';
import { streamText } from './read-text.js';

/** An open event file. Loop over it once with `for await`; memory does not grow with its size. */
export interface EventFile extends AsyncIterable<EventRecord> {
  /** The format, told from the content. */
  readonly format: 'lhe' | 'hepmc' | 'csv' | 'parquet';
  /** The run. Another generator's HepMC3 file updates the cross section with each event. */
  readonly header: RunHeader;
  /** Releases the file. A loop does that by itself, however it ends. */
  close(): Promise<void>;
}

type Batches = AsyncGenerator<EventRecord[]>;

/** Events in batches, of which none is empty. Those before a fault come before its error. */
async function* textBatches(path: string, reader: EventTextReader): Batches {
  let failure: unknown;
  try {
    for await (const text of streamText(path)) {
      reader.push(text);
      const events = reader.take();
      if (events.length > 0) yield events;
    }
    reader.end();
  } catch (error) {
    failure = error;
  }
  if (failure instanceof CutGzipError)
    failure = new TruncatedFileError(path, reader.wholeEvents, 'its gzip data end early');
  const events = reader.take();
  if (events.length > 0) yield events;
  if (failure) throw failure;
}

function eventFile(
  path: string,
  format: EventFile['format'],
  source: { readonly header: RunHeader },
  batches: Batches,
  first: EventRecord[] = [],
): EventFile {
  let used = false;
  const close = async (): Promise<void> => {
    used = true;
    await batches.return(undefined);
  };
  return {
    format,
    get header() {
      return source.header;
    },
    close,
    async *[Symbol.asyncIterator]() {
      if (used) throw new InvalidInputError(`${path} was read or closed already: open it again.`);
      used = true;
      try {
        for (const event of first.splice(0)) yield event;
        for await (const batch of batches) for (const event of batch) yield event;
      } finally {
        await close();
      }
    },
  };
}

function sliceOf(path: string, start: number, end: number): ArrayBuffer {
  const file = openSync(path, 'r');
  try {
    const bytes = new Uint8Array(end - start);
    return bytes.buffer.slice(0, readSync(file, bytes, { position: start }));
  } finally {
    closeSync(file);
  }
}

async function openParquet(path: string): Promise<EventFile | undefined> {
  const stats = await explained('read', path, () => stat(path));
  const { size } = stats;
  const slice = (start: number, end = size): ArrayBuffer =>
    sliceOf(path, start, Math.min(end, size));
  const hasMagic = (at: number): Promise<boolean> =>
    explained('read', path, async () => Buffer.from(slice(at, at + 4)).toString() === 'PAR1');
  // A pipe must not be looked into, since that would use up its first bytes.
  if (!stats.isFile() || !(await hasMagic(0))) return undefined;
  if (size < 12 || !(await hasMagic(size - 4)))
    throw new TruncatedFileError(path, 0, 'a Parquet file cannot be read without its footer');
  const { decodeParquet } = await import('../formats/parquet.js');
  const [header, batches] = await decodeParquet(path, { byteLength: size, slice });
  return eventFile(path, 'parquet', { header }, batches);
}

/** Opens a Les Houches or HepMC3 file of any generator, or a CSV or Parquet file of qedjs. */
export async function openEvents(path: string): Promise<EventFile> {
  const parquet = await openParquet(path);
  if (parquet) return parquet;
  const reader = new EventTextReader(path);
  const batches = textBatches(path, reader);
  const first = await batches.next(); // The header is complete with the first event.
  return eventFile(path, reader.format ?? 'lhe', reader, batches, first.value);
}
