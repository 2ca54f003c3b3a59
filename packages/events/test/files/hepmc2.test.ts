import { GeV, MeV, pb } from '@qedjs/core';
import { TruncatedFileError } from '@qedjs/events';
import { openEvents } from '@qedjs/events/node';
import { expect, test } from 'vitest';
import { comparable, convert, readAll, scratchFiles } from './sample-run.js';

const scratch = scratchFiles();

// p p → u ū → Z → μ⁻μ⁺ in MeV and cm. The vertices do not follow the history, and the Z has a lifetime.
const event = (number, total) => `E ${number} -1 9.1e4 0.13 0.0078 221 -1 4 1 2 1 4711 2 3.0 2.0
N 2 "muR=2 muF=1" "Weight"
U MEV CM
C ${total} 0.5
F 2 -2 0.1 0.1 91 0.5 0.1 0 0
V -1 0 0 0 0 0 0 1 0
P 5 23 0 0 0 90000 90000 22 0 0 -4 0
V -2 0 0 0 0 0 1 1 0
P 1 2212 0 0 450000 450000 938 4 0 0 -2 0
P 3 2 0 0 45000 45000 0 21 0 0 -1 1 1 501
V -3 0 0 0 0 0 1 1 0
P 2 2212 0 0 -450000 450000 938 3 0 0 -3 0
P 4 -2 0 0 -45000 45000 0 21 0 0 -1 1 2 501
V -4 0 0 0 0 0.25 0 2 0
P 6 13 27000 0 36000 45000 0 1 0 0 0 0
P 7 -13 -27000 0 -36000 45000 0 1 0 0 0 0
`;
const text = `
HepMC::Version 2.06.09
HepMC::IO_GenEvent-START_EVENT_LISTING
${event(0, 80)}${event(1, 50)}HepMC::IO_GenEvent-END_EVENT_LISTING
`;
const lines = ({ particles }) =>
  particles.map((p) => [p.pdgId, p.status, p.mothers.join(), p.colour, p.anticolour]);

test('HepMC2 gives its history, units, weights and last cross section', async () => {
  const { header, events, format } = await readAll(scratch('two.hepmc', text));
  expect(lines(events[1])).toEqual([
    [2212, -1, '', 0, 0],
    [2212, -1, '', 0, 0],
    [2, 21, '1', 501, 0],
    [-2, 21, '2', 0, 501],
    [23, 22, '3,4', 0, 0],
    [13, 1, '5', 0, 0],
    [-13, 1, '5', 0, 0],
  ]);
  expect(events[0]).toMatchObject({
    weight: 2,
    namedWeights: [3],
    subprocess: 221,
    alphaQcd: 0.13,
    scale: 9.1e4 * MeV,
  });
  expect(events[0].particles[4].lifetime).toBeCloseTo(2.5, 12);
  expect(events[0].particles[5].momentum.px / GeV).toBeCloseTo(27, 12);
  expect(comparable(header)).toMatchObject(
    comparable({
      weightNames: ['muR=2 muF=1'],
      crossSection: { value: 50 * pb },
      beams: [1, 2].map(() => ({ pdgId: 2212, energy: 450 * GeV })),
    }),
  );
  const file = await openEvents(scratch('two.hepmc'));
  await file.close();
  expect([format, file.formatName]).toEqual(['hepmc', 'HepMC2']);
});

test('as Les Houches events, its partons are the incoming particles', async () => {
  await convert(scratch('two.hepmc', text), scratch('two.lhe'));
  expect(lines((await readAll(scratch('two.lhe'))).events[0])).toEqual([
    [2, -1, '', 501, 0],
    [-2, -1, '', 0, 501],
    [13, 1, '1,2', 0, 0],
    [-13, 1, '1,2', 0, 0],
  ]);
});

test('as HepMC3 it keeps its history', async () => {
  await convert(scratch('two.hepmc', text), scratch('three.hepmc'));
  const [two, three] = await Promise.all(
    ['two', 'three'].map((name) => readAll(scratch(`${name}.hepmc`))),
  );
  expect(three.events.map(lines)).toEqual(two.events.map(lines));
});

test('a cut or damaged file is refused with the cause', async () => {
  const cut = readAll(scratch('cut', text.slice(0, text.lastIndexOf('P 7'))));
  await expect(cut).rejects.toThrow(TruncatedFileError);
  await expect(cut).rejects.toThrow(/after 1 whole event/);
  await expect(readAll(scratch('bad', text.replace(/^P 3 .*\n/m, '')))).rejects.toThrow(
    /line 13: A vertex lacks 1/,
  );
  await expect(readAll(scratch('bad', text.replace('-1 4 1 2', '-1 5 1 2')))).rejects.toThrow(
    /4 of its 5 vertices/,
  );
});

test('events without weights, as HepMC 3.1 writes them, weigh 1', async () => {
  const { events } = await readAll(scratch('bare', text.replace(/ 1 4711 .*\nN .*/g, ' 0N 0')));
  expect(events.map(({ weight }) => weight)).toEqual([1, 1]);
});
