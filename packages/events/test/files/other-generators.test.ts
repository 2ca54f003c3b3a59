import { GeV, MeV, pb } from '@qedjs/core';
import { writeEvents } from '@qedjs/events/node';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fixture, readAll, scratchFiles } from './sample-run.js';

const scratch = scratchFiles();
const folder = process.env.QED_LHE_SAMPLES;

// Files of github.com/scikit-hep/scikit-hep-testdata, without their prefix pylhe-testfile-.
describe.skipIf(!folder).each([
  ['pr180.lhe', 10, 2.8947316e-18],
  ['powheg-box-v2-Zj.lhe', 100, 13915.706],
  ['powheg-box-v2-hvq.lhe', 6, 22290600],
  ['pythia-8.3.14-weakbosons.lhe', 100, 100],
  ['sherpa-3.0.1-eejjj.lhe', 100, 67565.396236],
  ['whizard-3.1.4-eeWW.lhe', 10, 10],
])('%s in QED_LHE_SAMPLES', (name, count, sum) => {
  test('has its count and sum of weights, and conserves energy', async () => {
    const { events } = await readAll(join(folder, name));
    expect(events).toHaveLength(count);
    expect(events.reduce((total, { weight }) => total + weight, 0) / sum).toBeCloseTo(1, 13);
    for (const { particles } of events) {
      const energy = (status) =>
        particles.reduce((total, p) => total + (p.status === status ? p.momentum.E : 0), 0);
      expect(energy(1) / energy(-1)).toBeCloseTo(1, 6);
    }
  });

  test.each(['lhe', 'hepmc'])('keeps its particles and their mothers in %s', async (ending) => {
    const { header, events } = await readAll(join(folder, name));
    await writeEvents(scratch(`${name}.${ending}`), header, events);
    const components = (p) => p.momentum.toArray().map((x) => x + 0); // −0 is written as 0.
    const essence = (list) =>
      list.map((e) =>
        e.particles.map((p) => [p.pdgId, p.status, p.mothers, p.colour, components(p)]),
      );
    expect(essence((await readAll(scratch(`${name}.${ending}`))).events)).toEqual(essence(events));
  });
});

test("a file of HepMC3's own writer, in MeV and with an implicit vertex", async () => {
  const { header, events } = await readAll(fixture('hepmc-3.1.2.hepmc'));
  expect(header.crossSection.value / pb).toBeCloseTo(1.2, 12);
  expect(header.beams).toEqual([11, 11].map((pdgId) => ({ pdgId, energy: MeV })));
  expect(events.map(({ weight }) => weight)).toEqual([1.5, 1.5]);
  expect(events[1].particles.map((p) => [p.status, p.mothers, p.colour])).toEqual([
    [-1, [], 0],
    [-1, [], 0],
    [2, [1, 2], 0],
    [1, [1, 2], 501],
    [1, [3], 0],
    [1, [3], 0],
  ]);
});

test.each(['0 0', '-1 -1', '1 1'])('the placeholder %s is no cross section', async (total) => {
  const init = `<init>\n11 -11 5 5 0 0 0 0 3 1\n${total} 1 1\n</init>`;
  const text = `<LesHouchesEvents version="1.0">\n${init}\n</LesHouchesEvents>`;
  expect((await readAll(scratch('unknown.lhe', text))).header.crossSection).toBeUndefined();
});

test('Les Houches markup in all the forms that the accord allows', async () => {
  const particle = '22 1 0 0 0 0 0. 0. 1.0D+01 1.0D+01 0. 0. 9.';
  const text = `<?xml version="1.0"?>
    <LesHouchesEvents version="2.0">
    <header> a <b and <init> <![CDATA[ </header> ]]> <initrwgt></initrwgt> <event>
    </header>
    <!-- <init>
    --><init>
    11 -11 5 5 0 0 0 0 3 2
    1.0 0.3 1 1
    2.0 0.4 1 2
    <generator version="1">Test</generator></init>
    <eventgroup nreal="1"><event
      npLO="-1">1 1 2.5 10 0.0078 -1
    # a comment, with <event> in it
    ${particle}
    <weights> 1 2 3 </weights>
    </event></eventgroup><!-- <event> -->
    <event> 1 1 -1 10 0.0078 -1
    ${particle} </event>
    </LesHouchesEvents> trailing words`;
  const { header, events } = await readAll(scratch('forms.lhe', text));
  expect(header.generator).toBe('Test 1');
  expect(header.crossSection.value / pb).toBeCloseTo(3, 12);
  expect(header.crossSection.error / pb).toBeCloseTo(0.5, 12);
  expect(events.map((e) => [e.weight, e.particles[0].momentum.E])).toEqual([
    [2.5, 10 * GeV],
    [-1, 10 * GeV],
  ]);
});
