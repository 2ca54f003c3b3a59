// Reads a table of events with a row per event, as qedjs writes it, or with a row per particle, as
// pandas makes it of a CSV file. The library loads with this module.
import { InvalidInputError } from '@qedjs/base';
import {
  type AsyncBuffer,
  type Compressors,
  type FileMetaData,
  parquetMetadataAsync,
  parquetReadObjects,
  parquetSchema,
} from 'hyparquet';
import type { EventRecord } from '../record/event-record.js';
import type { RunHeader } from '../record/run-header.js';
import { EventTable } from './event-table.js';
import { byteRange, checksum, CHECKSUM_KEY, RUN_KEY } from './parquet-checksum.js';
import { decodeRun } from './stored-run.js';
import type { Column } from './table-columns.js';
import type { Warn } from './text-format.js';

/** The decoders of zstd, gzip, Brotli and LZ4 load only for a file that needs one. */
async function compressorsFor({ row_groups }: FileMetaData): Promise<Compressors | undefined> {
  const codecs = row_groups.flatMap(({ columns }) =>
    columns.map(({ meta_data }) => meta_data?.codec),
  );
  if (codecs.every((codec) => codec === 'SNAPPY' || codec === 'UNCOMPRESSED')) return undefined;
  return (await import('hyparquet-compressors')).compressors;
}

/** pandas writes whole numbers with 64 bits, and a missing value as null or NaN. */
function numberOf(value: unknown): number | undefined {
  if (value === null || value === undefined || Number.isNaN(value)) return undefined;
  return typeof value === 'number' || typeof value === 'bigint' ? Number(value) : NaN;
}

function addRow(table: EventTable, row: Record<string, unknown>): void {
  const lists: [Column, unknown[]][] = [];
  for (const column of table.columns) {
    const value = row[column.title];
    if (Array.isArray(value)) lists.push([column, value]);
    else table.set(column, numberOf(value));
  }
  if (lists.length === 0) {
    if (!table.has('event')) throw new Error('it has a row per particle, but no column event');
    return table.addRow();
  }
  const [[, { length }]] = lists;
  if (lists.some(([, list]) => list.length !== length))
    throw new Error('the lists of an event differ in length');
  table.beginEvent();
  for (let i = 0; i < length; i++) {
    for (const [column, list] of lists) table.set(column, numberOf(list[i]));
    table.addParticle();
  }
  table.closeEvent();
}

/** What a Parquet file says of its run so far, and its events in batches, of which none is empty. */
export async function decodeParquet(
  name: string,
  file: AsyncBuffer,
  warn: Warn,
): Promise<[{ readonly header: RunHeader }, AsyncGenerator<EventRecord[]>]> {
  const refuse = (cause: Error): never => {
    const message =
      cause instanceof InvalidInputError
        ? `${name}: ${cause.message}`
        : `${name} is a damaged or unsupported Parquet file: ${cause.message}.`;
    throw new InvalidInputError(message, { cause });
  };
  const metadata = await parquetMetadataAsync(file).catch(refuse);
  const entry = (wanted: string): string | undefined =>
    metadata.key_value_metadata?.find(({ key }) => key === wanted)?.value;
  // A program that saves the table again may keep the entries, but not the bytes.
  const checksums = metadata.created_by === RUN_KEY && entry(CHECKSUM_KEY)?.split(' ');

  async function openTable(): Promise<[EventTable, Compressors?]> {
    const titles = parquetSchema(metadata).children.map(({ element }) => element.name);
    const run = entry(RUN_KEY);
    const table = new EventTable(titles, run ? decodeRun(run) : undefined, warn);
    return [table, await compressorsFor(metadata)];
  }
  const [table, compressors] = await openTable().catch(refuse);
  const columns = table.columns.map(({ title }) => title);

  async function readGroup(index: number, rowStart: number): Promise<number> {
    const group = metadata.row_groups[index];
    if (checksums) {
      const found = await checksum(group, await file.slice(...byteRange(group)));
      if (found !== checksums[index])
        throw new Error(`its checksum fails after ${rowStart} whole events`);
    }
    const rowEnd = rowStart + Number(group.num_rows);
    const rows = await parquetReadObjects({
      file,
      metadata,
      columns,
      compressors,
      rowStart,
      rowEnd,
    });
    for (const row of rows) addRow(table, row);
    return rows.length;
  }
  async function* batches(): AsyncGenerator<EventRecord[]> {
    let rows = 0;
    for (let index = 0; index < metadata.row_groups.length; index++) {
      rows += await readGroup(index, rows).catch(refuse);
      if (index === metadata.row_groups.length - 1) table.closeEvent();
      if (table.events.length > 0) yield table.events.splice(0);
    }
    if (rows !== Number(metadata.num_rows)) refuse(new Error('rows are missing'));
  }
  return [table, batches()];
}
