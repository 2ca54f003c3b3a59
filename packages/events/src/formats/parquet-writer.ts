// One row per event, with a list in each particle column. The library loads with this module.
import { InvalidInputError } from '@qedjs/base';
import { ByteWriter, ParquetWriter } from 'hyparquet-writer';
import type { EventRecord } from '../record/event-record.js';
import type { RunHeader } from '../record/run-header.js';
import { toFileDigits } from './decimal.js';
import { EVENT_COLUMNS, namedWeightColumns, setEventColumns } from './table-columns.js';
import { checksum, CHECKSUM_KEY, RUN_KEY } from './parquet-checksum.js';
import { COLUMNS, INTEGER_COLUMNS, rowOf } from './particle-row.js';
import { encodeRun } from './stored-run.js';

type SchemaElement = ParquetWriter['schema'][number];

const PARTICLES_PER_GROUP = 1 << 16;

const integerColumns = new Set([...INTEGER_COLUMNS, 'subprocess', 'group']);

function schemaOf(name: string): SchemaElement[] {
  const type = integerColumns.has(name) ? 'INT32' : 'DOUBLE';
  if (!COLUMNS.includes(name)) return [{ name, type, repetition_type: 'REQUIRED' }];
  return [
    { name, repetition_type: 'REQUIRED', converted_type: 'LIST', num_children: 1 },
    { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
    { name: 'element', type, repetition_type: 'REQUIRED' },
  ];
}

/** The number that the text formats hold too. */
function stored(value: number, isInteger = false): number {
  if ((value | 0) === value) return value | 0;
  if (!isInteger && Number.isFinite(value)) return toFileDigits(value);
  throw new InvalidInputError(
    `An event holds the number ${value}${isInteger ? ' in place of a whole number' : ''}.`,
  );
}

/** The bytes of a Parquet file with these events. */
export async function* encodeParquet(
  run: RunHeader,
  batches: AsyncIterable<Iterable<EventRecord>>,
): AsyncGenerator<Uint8Array> {
  const weightColumns = namedWeightColumns(run);
  const names = ['weight', ...COLUMNS, ...EVENT_COLUMNS, ...weightColumns];
  const writer = new ByteWriter();
  const kvMetadata = [{ key: RUN_KEY, value: encodeRun(run) }];
  const parquet = new ParquetWriter({
    writer,
    schema: [{ name: 'events', num_children: names.length }, ...names.flatMap(schemaOf)],
    kvMetadata,
    createdBy: RUN_KEY,
    statistics: false,
  });
  const checksums: string[] = [];
  const eventRow = new Float64Array(EVENT_COLUMNS.length);
  const emptyColumns = (): (number | number[])[][] => names.map(() => []);
  let [columns, particles] = [emptyColumns(), 0];

  function add(event: EventRecord): void {
    let at = 0;
    columns[at++].push(stored(event.weight));
    const lists = COLUMNS.map((): number[] => []);
    for (const particle of event.particles) {
      const row = rowOf(particle);
      for (let i = 0; i < row.length; i++)
        lists[i].push(stored(row[i], i < INTEGER_COLUMNS.length));
    }
    for (const list of lists) columns[at++].push(list);
    setEventColumns(eventRow, event);
    EVENT_COLUMNS.forEach((name, i) =>
      columns[at++].push(stored(eventRow[i], integerColumns.has(name))),
    );
    if (weightColumns.length > 0)
      event.namedWeights?.forEach((weight) => columns[at++].push(stored(weight)));
    particles += Math.max(1, event.particles.length) + weightColumns.length / COLUMNS.length;
  }
  function written(): Uint8Array {
    const bytes = new Uint8Array(writer.getBuffer());
    writer.index = 0;
    return bytes;
  }
  async function writeGroup(): Promise<void> {
    const columnData = columns.map((data, i) => ({ name: names[i], data, offsetIndex: false }));
    const start = writer.index;
    await parquet.write({ columnData, rowGroupSize: columns[0].length });
    const group = parquet.row_groups[checksums.length];
    checksums.push(await checksum(group, writer.getBuffer().slice(start)));
    [columns, particles] = [emptyColumns(), 0];
  }

  for await (const batch of batches) {
    for (const event of batch) {
      add(event);
      if (particles < PARTICLES_PER_GROUP) continue;
      await writeGroup();
      yield written();
    }
  }
  if (particles > 0) await writeGroup();
  kvMetadata.push({ key: CHECKSUM_KEY, value: checksums.join(' ') });
  await parquet.finish();
  yield written();
}
