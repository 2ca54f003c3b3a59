import { InvalidInputError } from '@qedjs/base';
import { refuseUnknownKeys } from '@qedjs/base/internal';
import { closeSync, openSync, readSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { EventTextReader, TruncatedFileError } from '../formats/event-text-reader.js';
import type { Warn } from '../formats/text-format.js';
import type { EventRecord } from '../record/event-record.js';
import type { RunHeader } from '../record/run-header.js';
import { explained } from './file-error.js';
import { CutDataError } from './read-bytes.js';
import { streamText } from './read-text.js';

/** An open event file. Loop over it once with `for await`; memory does not grow with its size. */
export interface EventFile extends AsyncIterable<EventRecord> {
  /** The format, told from the content. */
  readonly format: 'lhe' | 'hepmc' | 'csv' | 'parquet';
  /** The name of the format, such as `Les Houches` or `HepMC2`. */
  readonly formatName?: string;
  /** The run. Another generator's HepMC file updates the cross section with each event. */
  readonly header: RunHeader;
  /** Releases the file. A loop does that by itself, however it ends. */
  close(): Promise<void>;
}

/** How an event file is read. */
export interface ReadOptions {
  /** Receives what is doubtful about the file, such as a header that pandas has dropped. */
  readonly onWarning?: (message: string) => void;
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
  if (failure instanceof CutDataError)
    failure = new TruncatedFileError(path, reader.wholeEvents, failure.reason);
  const events = reader.take();
  if (events.length > 0) yield events;
  if (failure) throw failure;
}

async function eventFile(
  path: string,
  names: () => Pick<EventFile, 'format' | 'formatName'>,
  source: { readonly header: RunHeader },
  batches: Batches,
): Promise<EventFile> {
  const first: EventRecord[] = (await batches.next()).value ?? []; // The header is complete with the first event.
  let used = false;
  const close = async (): Promise<void> => {
    used = true;
    await batches.return(undefined);
  };
  return {
    ...names(),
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

async function openParquet(path: string, warn: Warn): Promise<EventFile | undefined> {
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
  const { decodeParquet } = await import('../formats/parquet-reader.js');
  const [source, batches] = await decodeParquet(path, { byteLength: size, slice }, warn);
  return eventFile(path, () => ({ format: 'parquet', formatName: 'Parquet' }), source, batches);
}

/** Opens a Les Houches or HepMC file of any generator, or a table of events in CSV or Parquet. */
export async function openEvents(path: string, options: ReadOptions = {}): Promise<EventFile> {
  refuseUnknownKeys(options, ['onWarning'], 'Reading events', ['force', 'draftFolder']);
  const warn: Warn = (message) => options.onWarning?.(`${path}: ${message}`);
  const parquet = await openParquet(path, warn);
  if (parquet) return parquet;
  const reader = new EventTextReader(path, warn);
  const names = (): Pick<EventFile, 'format' | 'formatName'> => {
    return { format: reader.format ?? 'lhe', formatName: reader.formatName };
  };
  return eventFile(path, names, reader, textBatches(path, reader));
}
