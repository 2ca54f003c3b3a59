import { GeV, pb } from '@qedjs/core';
import { eventsOf } from '@qedjs/events';
import { writeEvents } from '@qedjs/events/node';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { readAll, run, sampleChunk, scratchFiles } from './sample-run.js';

const scratch = scratchFiles();
const samples = process.env.QED_LHE_SAMPLES;

async function expectSameInHepMC3(format, header, events) {
  const path = scratch(`events.${format}`);
  await writeEvents(path, header, events, { force: true });
  const reader = spawnSync(scratch('reader'), [format, path], { maxBuffer: 2 ** 26 });
  expect([reader.status, `${reader.stderr}`]).toEqual([0, '']);
  const read = `${reader.stdout}`.trim().split(/\s+/).map(Number);
  const expected = events.flatMap(({ weight, particles }) => [
    header.crossSection.value / pb,
    weight,
    ...particles.flatMap((p) => [p.pdgId, ...p.momentum.div(GeV).toArray()]),
  ]);
  expect(read).toHaveLength(expected.length);
  expect(read.filter((x, i) => !(Math.abs(x - expected[i]) <= 6e-15 * Math.abs(x)))).toEqual([]);
}

describe.skipIf(!existsSync('/usr/include/HepMC3'))("HepMC3's readers (libhepmc3-dev)", () => {
  beforeAll(() => {
    const source = fileURLToPath(new URL('hepmc3-readers.cc', import.meta.url));
    execFileSync('g++', [source, '-o', scratch('reader'), '-lHepMC3']);
  });

  test.each(['lhe', 'hepmc'])('find the same events in %s', (format) =>
    expectSameInHepMC3(format, run, [...eventsOf(run, sampleChunk(0, 5000))]),
  );

  test.skipIf(!samples).each(['lhe', 'hepmc'])('find decay chains in %s', async (format) => {
    const { header, events } = await readAll(join(samples, 'pr180.lhe'));
    await expectSameInHepMC3(format, header, events);
  });
});
