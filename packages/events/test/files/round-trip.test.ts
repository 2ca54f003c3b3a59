import { GeV, pb } from '@qedjs/core';
import { eventsOf } from '@qedjs/events';
import { writeEvents } from '@qedjs/events/node';
import { encodeChunk, formatOfPath, writeEncodedEvents } from '@qedjs/events/node/internal';
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fixture, readAll, run, sampleChunk, scratchFiles } from './sample-run.js';

const scratch = scratchFiles();
const chunks = [0, 1, 2].map((index) => sampleChunk(index, 60));

function expectEvents(events, chunkList) {
  const momenta = chunkList.flatMap((chunk) => [...chunk.momenta]);
  const read = events.flatMap((event) => event.particles.flatMap((p) => p.momentum.toArray()));
  expect(read).toHaveLength(momenta.length);
  expect(read.filter((x, i) => Math.abs(x - momenta[i]) > 6e-15 * Math.abs(x))).toEqual([]);
  expect(events.slice(0, 3).map(({ weight }) => weight)).toEqual([0.55, 0.55, 1.1]);
  expect(events.at(-1).particles).toMatchObject([
    { pdgId: 11, status: -1, mothers: [], helicity: -1 },
    { pdgId: -11, status: -1, mothers: [] },
    { pdgId: 6, status: 1, mothers: [1, 2], colour: 501, anticolour: 0 },
    { pdgId: -6, status: 1, mothers: [1, 2], colour: 0, anticolour: 501 },
  ]);
}

describe.each(['lhe', 'lhe.gz', 'hepmc', 'hepmc.gz', 'csv', 'csv.gz', 'parquet'])(
  '%s',
  (ending) => {
    test('keeps events and header', async () => {
      const path = scratch(`a.${ending}`);
      await writeEvents(path, run, chunks);
      const { format, header, events } = await readAll(path);
      expect(format).toBe(ending.replace('.gz', ''));
      expectEvents(events, chunks);
      expect(header).toMatchObject({ process: run.process, events: 3, settings: run.settings });
      expect(header.crossSection.value / pb).toBeCloseTo(0.55, 14);
      expect(header.legs[2].mass / GeV).toBeCloseTo(173, 12);
    });

    test('chunks that are encoded apart give the same bytes', async () => {
      const [whole, joined] = [scratch(`b.${ending}`), scratch(`c.${ending}`)];
      await writeEvents(whole, run, chunks);
      await writeEncodedEvents(
        joined,
        run,
        chunks.map((c) => encodeChunk(formatOfPath(joined), run, c)),
      );
      expect(readFileSync(joined).equals(readFileSync(whole))).toBe(true);
    });

    test('holds no events, too', async () => {
      await writeEvents(scratch(`none.${ending}`), run, []);
      const { header, events } = await readAll(scratch(`none.${ending}`));
      expect([header.process, events]).toEqual([run.process, []]);
    });
  },
);

describe.each(['lhe', 'hepmc', 'csv', 'parquet'])('version 1 of %s', (ending) => {
  test('opens', async () => {
    const { header, events } = await readAll(fixture(`version-1.${ending}`));
    expectEvents(events, [sampleChunk(0, 3)]);
    expect(header.settings).toEqual(run.settings);
  });

  test('is written again byte for byte from what was read', async () => {
    const [first, second] = [scratch(`first.${ending}`), scratch(`second.${ending}`)];
    await writeEvents(first, run, eventsOf(run, chunks[0]));
    const { header, events } = await readAll(first);
    await writeEvents(second, header, events);
    expect(readFileSync(second).equals(readFileSync(first))).toBe(true);
  });
});

test('Parquet spans several row groups', async () => {
  const many = [sampleChunk(0, 17_000)];
  await writeEvents(scratch('many.parquet'), run, many);
  expectEvents((await readAll(scratch('many.parquet'))).events, many);
});

test('the Les Houches blocks are in GeV and pb, and those of a decay in GeV', async () => {
  const init = async (header) => {
    await writeEvents(scratch('init.lhe'), header, [], { force: true });
    const block = /<init>([^<]*)/.exec(readFileSync(scratch('init.lhe'), 'utf8'))[1];
    return block.trim().split(/\s+/).map(Number);
  };
  expect(await init(run)).toEqual([11, -11, 250, 250, -1, -1, -1, -1, -4, 1, 0.55, 0.001, 0.55, 1]);
  const beams = [{ pdgId: 23, energy: 91 * GeV }];
  const decay = { legs: [], beams, crossSection: { value: 2.5 * GeV, error: 0 } };
  expect(await init(decay)).toEqual([23, 0, 91, 0, -1, -1, -1, -1, -4, 1, 2.5, 0, 2.5, 1]);
});

test('a NaN or an unknown ending leaves no file', async () => {
  const chunk = sampleChunk(0, 3);
  chunk.momenta[40] = NaN;
  await expect(writeEvents(scratch('nan.lhe'), run, [chunk])).rejects.toThrow(/NaN/);
  await expect(writeEvents(scratch('a.root'), run, [])).rejects.toThrow(/\.lhe, \.hepmc/);
  expect(existsSync(scratch('nan.lhe'))).toBe(false);
});
