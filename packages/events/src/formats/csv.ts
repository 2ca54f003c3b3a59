// One row per particle, between comment lines that describe the run and mark the end.
import { InvalidInputError } from '@qedjs/base';
import type { RunHeader } from '../record/run-header.js';
import { CsvParser, END_LINE, opensTable, RUN_LINE } from './csv-parser.js';
import { csvCell } from '../text/delimited.js';
import { EVENT_COLUMNS, namedWeightColumns, setEventColumns } from './table-columns.js';
import { COLUMNS, rowOf } from './particle-row.js';
import { RepeatedFields } from './repeated-fields.js';
import { encodeRun } from './stored-run.js';
import type { EventWriter, TextFormat } from './text-format.js';

function header(run: RunHeader): string {
  const titles = [
    'event',
    'weight',
    ...COLUMNS,
    ...EVENT_COLUMNS,
    'particles',
    ...namedWeightColumns(run),
  ];
  return `${RUN_LINE}${encodeRun(run)}\n${titles.map(csvCell).join(',')}\n`;
}

/** A particle's cells: its identity, its momentum, and its mass, lifetime and helicity. */
const particleCells = (): RepeatedFields[] => [
  new RepeatedFields(0, 6, (out, row) => {
    for (let i = 0; i < 6; i++) out.text(',').integer(row[i]);
  }),
  new RepeatedFields(6, 4, (out, row) => {
    for (let i = 6; i < 10; i++) out.text(',').real(row[i]);
  }),
  new RepeatedFields(10, 3, (out, row) => {
    out.text(',').real(row[10]).text(',').brief(row[11]).text(',').brief(row[12]);
  }),
];

function writer(run: RunHeader): EventWriter {
  const namedWeights = run.weightNames?.length ?? 0;
  const start = new Float64Array(2);
  const end = new Float64Array(EVENT_COLUMNS.length + 1 + namedWeights);
  const startCells = new RepeatedFields(0, 2, (out, row) =>
    out.integer(row[0]).text(',').real(row[1]),
  );
  const endCells = new RepeatedFields(0, end.length, (out, row) => {
    for (let i = 0; i < row.length; i++) out.text(',').brief(row[i]);
    out.text('\n');
  });
  const rows: RepeatedFields[][] = [];
  return (out, event, number) => {
    const { particles } = event;
    if (particles.length === 0)
      throw new InvalidInputError('A CSV file cannot hold an event without particles.');
    start[0] = number;
    start[1] = event.weight;
    setEventColumns(end, event);
    end[EVENT_COLUMNS.length] = particles.length;
    if (namedWeights > 0) end.set(event.namedWeights ?? [], EVENT_COLUMNS.length + 1);
    for (let i = 0; i < particles.length; i++) {
      const row = rowOf(particles[i]);
      startCells.write(out, start);
      for (const cells of (rows[i] ??= particleCells())) cells.write(out, row);
      endCells.write(out, end);
    }
  };
}

export const csv: TextFormat = {
  recognises: opensTable,
  header,
  footer: `${END_LINE}\n`,
  writer,
  parser: (warn) => new CsvParser(warn),
};
