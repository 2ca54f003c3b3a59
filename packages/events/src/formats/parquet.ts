// One row per event, with a list in each particle column. The libraries load with this module.
import { InvalidInputError } from '@qedjs/base';
import { type AsyncBuffer, parquetMetadataAsync, parquetReadObjects } from 'hyparquet';
import { ByteWriter, ParquetWriter } from 'hyparquet-writer';
import type { EventRecord } from '../record/event-record.js';
import type { RunHeader } from '../record/run-header.js';
import { byteRange, checksum, CHECKSUM_KEY } from './parquet-checksum.js';
import { COLUMNS, INTEGER_COLUMNS, particleOf, rowOf } from './particle-row.js';
import { decodeRun, encodeRun } from './stored-run.js';

type SchemaElement = ParquetWriter['schema'][number];

const RUN_KEY = 'qedjs';
const PARTICLES_PER_GROUP = 1 << 16;

const schema: SchemaElement[] = [
  { name: 'events', num_children: 1 + COLUMNS.length },
  { name: 'weight', type: 'DOUBLE', repetition_type: 'REQUIRED' },
  ...COLUMNS.flatMap((name): SchemaElement[] => [
    { name, repetition_type: 'REQUIRED', converted_type: 'LIST', num_children: 1 },
    { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
    {
      name: 'element',
      type: INTEGER_COLUMNS.includes(name) ? 'INT32' : 'DOUBLE',
      repetition_type: 'REQUIRED',
    },
  ]),
];

const columnsOf = (): number[][][] => COLUMNS.map(() => []);

export async function* encodeParquet(
  run: RunHeader,
  batches: AsyncIterable<EventRecord[]>,
): AsyncGenerator<Uint8Array> {
  const writer = new ByteWriter();
  const kvMetadata = [{ key: RUN_KEY, value: encodeRun(run) }];
  const parquet = new ParquetWriter({
    writer,
    schema,
    kvMetadata,
    createdBy: RUN_KEY,
    statistics: false,
  });
  const checksums: string[] = [];
  let [weights, columns, particles] = [[] as number[], columnsOf(), 0];

  const written = (): Uint8Array => {
    const bytes = new Uint8Array(writer.getBuffer());
    writer.index = 0;
    return bytes;
  };
  const writeGroup = async (): Promise<void> => {
    const columnData = [weights, ...columns].map((data, i) => {
      return { name: COLUMNS[i - 1] ?? 'weight', data, offsetIndex: false };
    });
    const start = writer.index;
    await parquet.write({ columnData, rowGroupSize: weights.length });
    const group = parquet.row_groups[checksums.length];
    checksums.push(await checksum(group, writer.getBuffer().slice(start)));
    [weights, columns, particles] = [[], columnsOf(), 0];
  };

  for await (const batch of batches) {
    for (const event of batch) {
      const lists = columns.map((column) => (column[weights.length] = [] as number[]));
      for (const particle of event.particles) rowOf(particle).forEach((x, i) => lists[i].push(x));
      weights.push(event.weight);
      particles += Math.max(1, event.particles.length);
      if (particles < PARTICLES_PER_GROUP) continue;
      await writeGroup();
      yield written();
    }
  }
  if (weights.length > 0) await writeGroup();
  kvMetadata.push({ key: CHECKSUM_KEY, value: checksums.join(' ') });
  await parquet.finish();
  yield written();
}

function eventOf(row: Record<string, unknown>): EventRecord {
  const lists = COLUMNS.map((name) => row[name] as number[]);
  const { weight } = row;
  const intact = lists.every(
    (list) => list.length === lists[0].length && list.every(Number.isFinite),
  );
  if (!intact || typeof weight !== 'number' || !Number.isFinite(weight))
    throw new Error('a row does not hold an event');
  return { particles: lists[0].map((_, i) => particleOf(lists.map((list) => list[i]))), weight };
}

/** The run of a Parquet file that qedjs wrote, and its events by row groups. */
export async function decodeParquet(
  name: string,
  file: AsyncBuffer,
): Promise<[RunHeader, AsyncGenerator<EventRecord[]>]> {
  const damaged = (cause: Error): never => {
    throw new InvalidInputError(
      `${name} is a damaged or unsupported Parquet file: ${cause.message}.`,
      { cause },
    );
  };
  const metadata = await parquetMetadataAsync(file).catch(damaged);
  const entry = (wanted: string): string | undefined =>
    metadata.key_value_metadata?.find(({ key }) => key === wanted)?.value;
  const run = entry(RUN_KEY);
  if (!run) throw new InvalidInputError(`${name} is a Parquet file that qedjs did not write.`);
  // A program that saves the table again keeps the entries, but not the bytes.
  const checksums = metadata.created_by === RUN_KEY && entry(CHECKSUM_KEY)?.split(' ');

  async function eventsOfGroup(index: number, rowStart: number): Promise<EventRecord[]> {
    const group = metadata.row_groups[index];
    if (checksums) {
      const found = await checksum(group, await file.slice(...byteRange(group)));
      if (found !== checksums[index])
        throw new Error(`its checksum fails after ${rowStart} whole events`);
    }
    const rowEnd = rowStart + Number(group.num_rows);
    return (await parquetReadObjects({ file, metadata, rowStart, rowEnd })).map(eventOf);
  }
  async function* groups(): AsyncGenerator<EventRecord[]> {
    let count = 0;
    for (let index = 0; index < metadata.row_groups.length; index++) {
      const events = await eventsOfGroup(index, count).catch(damaged);
      count += events.length;
      yield events;
    }
    if (count !== Number(metadata.num_rows)) damaged(new Error('rows are missing'));
  }
  return [decodeRun(run), groups()];
}
