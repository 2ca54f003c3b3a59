import { GeV, pb } from '@qedjs/core';
import { eventsOf } from '@qedjs/events';
import { writeEvents } from '@qedjs/events/node';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { completeChunk, completeRun } from './complete-run.js';
import { comparable, readAll, run, sampleChunk, scratchFiles } from './sample-run.js';

const scratch = scratchFiles();
const samples = process.env.QED_LHE_SAMPLES;

async function expectSameInHepMC3(format, header, events, linesOf = (particles) => particles) {
  const path = scratch(`events.${format}`);
  await writeEvents(path, header, events, { force: true });
  const reader = spawnSync(scratch('reader'), [format, path], { maxBuffer: 2 ** 26 });
  expect([reader.status, `${reader.stderr}`]).toEqual([0, '']);
  const read = `${reader.stdout}`.trim().split(/\s+/).map(Number);
  const expected = events.flatMap(({ weight, namedWeights = [], particles }) => [
    header.crossSection.value / pb,
    weight,
    ...namedWeights,
    ...linesOf(particles).flatMap((p) => [p.pdgId, ...p.momentum.div(GeV).toArray()]),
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

  const complete = [...eventsOf(completeRun, completeChunk(40))];
  const inOrder = (numbers) => (particles) =>
    particles.length > 4 ? numbers.map((n) => particles[n - 1]) : particles;
  test.each([
    ['lhe', [1, 10, 7, 8, 3, 4, 5, 6, 9]],
    ['hepmc', [1, 10, 2, 7, 8, 3, 4, 5, 6, 9]],
  ])('find complete events in %s', (format, order) => {
    const subprocesses = Array.from(
      { length: 3000 },
      (_, i) => completeRun.subprocesses[i] ?? { id: i + 1, process: 'x'.repeat(100), legs: [] },
    );
    return expectSameInHepMC3(format, { ...completeRun, subprocesses }, complete, inOrder(order));
  });

  test('write HepMC2 that is read as the same events', async () => {
    await writeEvents(scratch('3.hepmc'), completeRun, complete);
    execFileSync(scratch('reader'), ['hepmc', scratch('3.hepmc'), scratch('2.hepmc')]);
    const essence = ({ particles, weight, namedWeights, subprocess }) => {
      const lines = particles.map((p) => [
        p.pdgId,
        p.momentum.toArray(),
        p.mothers.map((n) => particles[n - 1].pdgId).sort(),
      ]);
      return [comparable(lines).sort(), weight, namedWeights.toSorted(), subprocess];
    };
    expect((await readAll(scratch('2.hepmc'))).events.map(essence)).toEqual(complete.map(essence));
  });

  test.skipIf(!samples).each(['lhe', 'hepmc'])('find decay chains in %s', async (format) => {
    const { header, events } = await readAll(join(samples, 'pr180.lhe'));
    await expectSameInHepMC3(format, header, events);
  });
});
