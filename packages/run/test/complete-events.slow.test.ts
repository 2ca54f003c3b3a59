// Helicities, resonances and equal weights in the files of whole runs.
import { openEvents } from '@qedjs/events/node';
import { execute } from '@qedjs/run';
import { expect, it } from 'vitest';
import { useScratchFolder } from './support.js';

useScratchFolder();

const mean = (events, f) =>
  events.reduce((sum, { particles }) => sum + f(particles), 0) / events.length;
const resonancesOf = (particles) => particles.filter(({ status }) => status === 2);

async function eventsOfRun(spec, out = 'events.lhe') {
  await execute({ model: 'sm', precision: 0.03, 'min-points': 20_000, threads: 1, ...spec, out });
  const events = [];
  for await (const event of await openEvents(out)) events.push(event);
  return events;
}

it('nests coloured resonances, and keeps them in HepMC', async () => {
  const spec = { process: 'e+ e- -> t~ b u d~', 'sqrt-s': '500GeV', events: 300, exclude: 'H' };
  const cuts = { 'min-mass': '10GeV' };
  const events = await eventsOfRun({ ...spec, cuts }, 'top.hepmc');
  const full = events.filter(
    ({ particles }) => `${resonancesOf(particles).map((one) => one.pdgId)}` === '6,24',
  );
  expect(full.length).toBeGreaterThan(250);
  for (const { particles } of full) {
    const [, , , b, u, d, t, w] = particles;
    expect([b, u, d, w, t].map(({ mothers }) => mothers)).toEqual([[7], [8], [8], [7], [1, 2]]);
    expect([t.colour, t.anticolour, w.colour, w.anticolour]).toEqual([b.colour, 0, 0, 0]);
    expect(Math.sqrt(t.momentum.mass2()) / t.mass).toBeCloseTo(1, 9);
  }
});

it('gives each flavour and order of a sum its own helicities and resonance', async () => {
  const spec = { process: 'p p -> l+ nu; p p -> l- nu~', 'sqrt-s': '13TeV', events: 500 };
  const events = await eventsOfRun(spec);
  expect(mean(events, (particles) => resonancesOf(particles).length)).toBeGreaterThan(0.9);
  for (const { particles } of events) {
    const legs = particles.slice(0, 4);
    expect(legs.map(({ helicity }) => helicity)).toEqual(
      legs.map(({ pdgId }) => -Math.sign(pdgId)),
    );
    for (const w of resonancesOf(particles)) expect(w.pdgId).toBe(legs[2].pdgId < 0 ? 24 : -24);
  }
});

it('gives all events one weight if asked to', async () => {
  const spec = { process: 'e+ e- -> mu+ mu- gamma', model: 'qed', 'sqrt-s': '10GeV', events: 4000 };
  const cuts = { 'min-photon-energy': '0.1GeV' };
  const weights = async (more, out) =>
    new Set((await eventsOfRun({ ...spec, cuts, ...more }, out)).map(({ weight }) => weight)).size;
  expect(await weights({}, 'usual.lhe')).toBeGreaterThan(1);
  expect(await weights({ 'equal-weights': true }, 'equal.lhe')).toBe(1);
});
