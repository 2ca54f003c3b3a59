import { GeV, SFourMomentum } from '@qedjs/core';
import { eventsOf, parseObservable } from '@qedjs/events';
import { writeEvents } from '@qedjs/events/node';
import { encodeChunk, formatOfPath, writeEncodedEvents } from '@qedjs/events/node/internal';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { completeChunk, completeRun } from './complete-run.js';
import { comparable, fixture, readAll, run, sampleChunk, scratchFiles } from './sample-run.js';

const scratch = scratchFiles();
const chunk = completeChunk(4);
const events = [...eventsOf(completeRun, chunk)];

async function written(name, header, items) {
  const warnings = [];
  await writeEvents(scratch(name), header, items, {
    force: true,
    onWarning: (text) => warnings.push(text),
  });
  const bytes = readFileSync(scratch(name));
  return { text: `${name.endsWith('.gz') ? gunzipSync(bytes) : bytes}`, warnings };
}
const rowsOf = (block) =>
  block
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));

test('a chunk gives each event its subprocess, with the legs first', () => {
  const lines = ({ particles }) =>
    particles.map((p) => `${p.pdgId} ${p.status} ${p.mothers}`.trim());
  expect(lines(events[0])).toEqual([
    ...['11 -1', '-11 -1 10', '13 1 7', '-13 1 7', '15 1 8', '-15 1 8'],
    ...['23 2 1,2', '25 2 1,2', '22 1 10', '-11 -9'],
  ]);
  expect(lines(events[3])).toEqual(['11 -1', '-11 -1', '4900022 1 1,2', '22 1 1,2']);
  expect(events[3]).toMatchObject({ subprocess: 2, scale: 53 * GeV, namedWeights: [2.25, 0.5] });
  expect(events[3].particles[2]).toMatchObject({ helicity: undefined, lifetime: 7.5 });
});

test.each(['momenta', 'helicities', 'extraMasses', 'namedWeights'])(
  'a short array %s is refused',
  (name) => {
    const short = { ...chunk, [name]: chunk[name].subarray(1) };
    expect(() => [...eventsOf(completeRun, short)]).toThrow(`its array ${name}`);
  },
);

test('observables know the particles of every subprocess, and the resonances', () => {
  const values = (text) =>
    events.map((event) => parseObservable(text, completeRun).evaluate(event));
  expect(comparable(values('mass(H)'))).toEqual(
    comparable([125 * GeV, 125 * GeV, 125 * GeV, null]),
  );
  expect(values('mass(Ap)')[3] / GeV).toBeCloseTo(20, 9);
  expect(() => values('pt(t)')).toThrow(/every subprocess has no t/);
});

describe.each(['lhe', 'hepmc', 'csv', 'parquet'])('%s', (ending) => {
  test('keeps complete events and their header', async () => {
    expect((await written(`a.${ending}`, completeRun, [chunk])).warnings).toEqual([]);
    const read = await readAll(scratch(`a.${ending}`));
    expect(comparable(read.events)).toEqual(comparable(events));
    expect([comparable(read.header), read.warnings]).toEqual([comparable(completeRun), []]);
  });

  test('of version 2 opens', async () => {
    const read = await readAll(fixture(`version-2.${ending}`));
    expect(comparable([read.header, read.events])).toEqual(comparable([completeRun, events]));
  });

  test('of version 1 becomes version 2 with its header and events', async () => {
    const old = await readAll(fixture(`version-1.${ending}`));
    expect((await written(`new.${ending}`, old.header, old.events)).text).toContain('"version":2');
    const read = await readAll(scratch(`new.${ending}`));
    expect(comparable(read.header)).toEqual(comparable(run));
    expect(comparable(read.events)).toMatchObject(comparable(old.events));
  });

  test('keeps groups', async () => {
    const grouped = events.map((event, i) => ({ ...event, group: [1, 1, undefined, 2][i] }));
    await written(`groups.${ending}`, completeRun, grouped);
    const read = await readAll(scratch(`groups.${ending}`));
    expect(read.events.map(({ group }) => group)).toEqual([1, 1, undefined, 2]);
  });

  test('keeps weights whose names look like units', async () => {
    const weightNames = ['pb', '[MUR=2]'];
    await written(`names.${ending}`, { ...completeRun, weightNames }, [chunk]);
    const read = await readAll(scratch(`names.${ending}`));
    expect([read.header.weightNames, read.events[1].namedWeights]).toEqual([
      weightNames,
      [2.25, 0.5],
    ]);
  });

  test('warns of a made-up code', async () => {
    const legs = run.legs.with(2, { ...run.legs[2], pdgId: 9900001, hasMadeUpId: true });
    const { warnings } = await written(`codes.${ending}`, { ...run, legs }, []);
    expect(warnings).toEqual([expect.stringContaining('give t the made-up code 9900001')]);
  });
});

test('the header and the named weights have limits, and events must have the weights that it names', async () => {
  const withWeights = (length) =>
    written('w.lhe', { ...run, weightNames: Array.from({ length }, (_, i) => `w${i}`) }, []);
  await withWeights(10_000);
  await expect(withWeights(10_001)).rejects.toThrow(/at most 10000 named weights/);
  const subprocesses = Array.from({ length: 10_000 }, (_, i) => ({
    ...completeRun.subprocesses[0],
    id: i + 1,
  }));
  await expect(written('w.lhe', { ...completeRun, subprocesses }, [])).rejects.toThrow(
    /at most 1000000 characters/,
  );
  const lacking = { ...events[0], namedWeights: [1] };
  await expect(written('w.lhe', completeRun, [lacking])).rejects.toThrow(
    /names 2 weights, but an event has 1/,
  );
});

describe('a Les Houches file', () => {
  test('lists mothers first, and its incoming particles carry the radiation too', async () => {
    const { text } = await written('order.lhe', completeRun, [chunk]);
    const [, ...rows] = rowsOf(/<event>([^#<]*)/.exec(text)[1]);
    expect(rows.map((row) => row.slice(0, 4).join(' '))).toEqual([
      ...['11 -1 0 0', '-11 -1 0 0', '23 2 1 2', '25 2 1 2'],
      ...['13 1 3 3', '-13 1 3 3', '15 1 4 4', '-15 1 4 4', '22 1 1 2'],
    ]);
    const balance = rows.reduce((sum, row) => sum + (row[1] === 2 ? 0 : row[1] * row[9]), 0);
    expect(balance).toBeCloseTo(0, 10);
  });

  test.each(['lhe', 'lhe.gz'])(
    'as %s has beams with the largest incoming energy of any chunk',
    async (ending) => {
      const chunks = [completeChunk(40), { ...completeChunk(3), firstEvent: 40 }];
      const { text } = await written(`spread.${ending}`, completeRun, chunks);
      const incoming = (pdgId) =>
        text.match(new RegExp(`^ *${pdgId} -1 .*`, 'gm')).map((line) => rowsOf(line)[0][9]);
      const [init] = rowsOf(/<init>([^<]*)/.exec(text)[1]);
      expect(init.slice(2, 4)).toEqual([11, -11].map((pdgId) => Math.max(...incoming(pdgId))));
      expect(init[2]).toBeGreaterThan(126);
      const apart = scratch(`apart.${ending}`);
      await writeEncodedEvents(
        apart,
        completeRun,
        chunks.map((one) => encodeChunk(formatOfPath(apart), completeRun, one)),
      );
      expect(readFileSync(apart).equals(readFileSync(scratch(`spread.${ending}`)))).toBe(true);
    },
  );

  test('cannot hold beams with a divergence, and says so', async () => {
    const tilted = sampleChunk(0, 3);
    tilted.momenta.set(SFourMomentum.onShell(1, 1e-4 * GeV, 0, 250 * GeV).toArray());
    expect((await written('tilted.lhe', run, [tilted])).warnings).toEqual([
      expect.stringMatching(/In 1 of 3 events.*HepMC3/),
    ]);
    expect((await written('tilted.hepmc', run, [tilted])).warnings).toEqual([]);
  });

  test('whose event was edited names the note that no longer fits', async () => {
    const { text } = await written('edited.lhe', completeRun, [chunk]);
    const edited = text.replace(' 9 1 ', ' 8 1 ').replace(/^ +22 .*\n/m, '');
    await expect(readAll(scratch('edited.lhe', edited))).rejects.toThrow(/remove its note/);
  });
});

test('in HepMC a resonance with a lifetime decays where it has flown to', async () => {
  const { text } = await written('vertex.hepmc', completeRun, [chunk]);
  const higgs = events[0].particles[7].momentum;
  const expected = [higgs.px, higgs.py, higgs.pz, higgs.E].map((x) => (2.5 * x) / (125 * GeV));
  expect(comparable(rowsOf(/@(.*)/.exec(text)[1])[0])).toEqual(comparable(expected));
  const read = await readAll(scratch('bare.hepmc', text.replace(/^A \d+ lifetime.*\n/gm, '')));
  expect(read.events[0].particles[7].lifetime).toBeCloseTo(2.5, 12);
});

test('HepMC holds 3000 subprocesses, in several attributes', async () => {
  const subprocesses = Array.from({ length: 3000 }, (_, i) => ({
    ...completeRun.subprocesses[i % 2],
    id: i + 1,
  }));
  await written('many.hepmc', { ...completeRun, subprocesses }, [chunk]);
  const { header } = await readAll(scratch('many.hepmc'));
  expect(comparable(header.subprocesses.at(-1))).toEqual(comparable(subprocesses.at(-1)));
});
