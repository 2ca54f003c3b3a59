// The fixtures pandas-* are version-1.csv and version-2.parquet after pandas 3.0 has read and saved them.
import { GeV } from '@qedjs/core';
import { eventsOf } from '@qedjs/events';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { completeChunk, completeRun } from './complete-run.js';
import { comparable, fixture, readAll, scratchFiles } from './sample-run.js';

const scratch = scratchFiles();
const own = readFileSync(fixture('version-1.csv'), 'utf8');
const { events: expected } = await readAll(fixture('version-1.csv'));
const table = own
  .split('\n')
  .slice(1, -2)
  .map((line) => line.split(','));
const joined = (rows, separator = ',') => rows.map((row) => row.join(separator)).join('\n');
const lostHeader = [
  expect.stringMatching(/the process, the cross section and the settings.*is lost/),
];

describe('a table of events without its header', () => {
  const inMeV = (cell, i, k) => (k < 8 || k > 12 ? cell : i > 0 ? 1000 * cell : `${cell} [MeV]`);
  test.each([
    ['as it is', joined(table)],
    ["with pandas' index", joined(table.map((row, i) => [i > 0 ? i - 1 : '', ...row]))],
    [
      'with tabs and an index',
      joined(
        table.map((row, i) => [i > 0 ? i - 1 : '', ...row]),
        '\t',
      ),
    ],
    ['with semicolons and decimal commas', joined(table, ';').replaceAll('.', ',')],
    ['in quotes', joined(table.map((row) => row.map((cell) => `"${cell}"`)))],
    ['with spaces and titles in a comment', `# ${joined(table, ' ')}`],
    ['with columns in another order', joined(table.map((row) => row.toReversed()))],
    ['with a column of text', joined(table.map((row, i) => [...row, i > 0 ? '"a, b"' : 'note']))],
    [
      'in capitals, under a title, with empty rows',
      `Top pairs,,\n,,\n${joined(table).toUpperCase()}\n,,,\n`,
    ],
    ['in MeV', joined(table.map((row, i) => row.map((cell, k) => inMeV(cell, i, k))))],
    ['with an empty helicity', joined(table).replace(/,9$/gm, ',')],
    [
      'with a description that a spreadsheet has split',
      `"# qedjs {""format"":""qedjs-run""",version:1\n${joined(table)}\n# end,,`,
    ],
  ])('%s', async (_, text) => {
    const { events, header, warnings } = await readAll(scratch('table.csv', text));
    expect([comparable(events), warnings]).toEqual([comparable(expected), lostHeader]);
    expect(header).toMatchObject({ weightStrategy: -4, beams: [{ pdgId: 11 }, { pdgId: -11 }] });
  });

  test.each(['pandas-rows.parquet', 'pandas-rows.csv.zst'])('in %s', async (name) => {
    const { events, warnings } = await readAll(fixture(name));
    expect([comparable(events), warnings]).toEqual([comparable(expected), lostHeader]);
  });

  test('in Parquet with lists, named weights and zstd', async () => {
    const { events, header } = await readAll(fixture('pandas-zstd.parquet'));
    expect(comparable(events)).toEqual(comparable([...eventsOf(completeRun, completeChunk(4))]));
    expect(header.weightNames).toEqual(completeRun.weightNames);
  });

  test('needs only the event, the code, the momentum and the mass', async () => {
    const [{ particles, weight }] = (
      await readAll(scratch('few.csv', 'Event,PID,px,py,pz,m\n7,13,0,0,4,3'))
    ).events;
    expect([weight, particles[0].status, particles[0].momentum.E / GeV]).toEqual([1, 1, 5]);
  });
});

test('a description that a spreadsheet kept in one cell is read', async () => {
  const [first] = own.split('\n');
  const text = `"${first.replaceAll('"', '""')}";;;\n${joined(table, ';')}\n# end;;;\n`;
  const { header, warnings } = await readAll(scratch('kept.csv', text));
  expect([header.process, warnings]).toEqual(['e- e+ -> t t~', []]);
});

test('rows that were sorted or removed get a warning', async () => {
  const sorted = [table[0], ...table.slice(1).sort((a, b) => a[2] - b[2])];
  expect((await readAll(scratch('sorted.csv', joined(sorted)))).warnings[1]).toMatch(
    /removed or reordered/,
  );
  const fewer = readFileSync(fixture('version-2.csv'), 'utf8').replace(/^2,[^,]*,22,.*\n/m, '');
  expect((await readAll(scratch('fewer.csv', fewer))).warnings).toEqual([
    expect.stringMatching(/first at event 2/),
  ]);
});

test.each([
  [joined(table.map((row) => row.slice(1))), /line 1: The column event/],
  [joined(table).replace('pz', 'p_long'), /line 1: The column pz is missing/],
  [joined(table).replace('px', 'px [pb]'), /"px \[pb\]" cannot be read in the unit "pb"/],
  [joined(table).replace('mass', 'Energy'), /Two columns hold E/],
  [joined(table).replace(',-6,', ',tbar,'), /line 5: In the column pdg_id, "tbar" is not a number/],
  [joined(table).replace('\n2,', '\n#REF!,'), /line 6: In the column event, "#REF!"/],
  [joined(table).replace(',-6,', ',,'), /line 5: .*pdg_id, but found an empty cell/],
  [joined(table, ';').slice(0, -2), /line 13: The row has 14 cells for 15 titles/],
  [readFileSync(fixture('pandas-rows.csv.zst')).subarray(0, -9), /truncated.*zstd data end early/],
])('fault %# of a table is named', (text, message) =>
  expect(readAll(scratch('bad.csv', text))).rejects.toThrow(message),
);
