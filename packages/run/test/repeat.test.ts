// The header of a file that the library wrote is a run card, which gives the same events again.
import { withAutoWidths } from '@qedjs/amplitudes';
import { Helicity, incoming, polX, spinUp, allPols, allSpins, SyncedSpin } from '@qedjs/base';
import {
  antiMuon,
  CenterOfMomentumSystem,
  CollidingBeamsSystem,
  DecayRestSystem,
  electron,
  GeV,
  InPhaseSpacePoint,
  MeV,
  muon,
  pb,
  photon,
  positron,
  SFourMomentum,
} from '@qedjs/core';
import { EventGenerator, GaussianBeam } from '@qedjs/events';
import { openEvents, writeEvents } from '@qedjs/events/node';
import { GaussianPulse } from '@qedjs/fields';
import {
  bottomQuark,
  Compton,
  ComptonRestSystem,
  DecayChain,
  HeadOnSystem,
  higgs,
  laserMomentum,
  nanometre,
  NonlinearCompton,
  PlaneWaveQED,
  qed,
  ScatteringProcess,
  sm,
  topQuark,
  wPlus,
  zBoson,
} from '@qedjs/processes';
import { execute } from '@qedjs/run';
import { readRunSpec } from '@qedjs/run/node';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';
import { compton, useScratchFolder } from './support.js';

useScratchFolder();

const at = (...parts) => new InPhaseSpacePoint(...parts);
const eventsIn = (file) => fs.readFileSync(file, 'utf8').replace(/^[^]*?<init>/, '');

async function writeWithLibrary(point, options) {
  const run = new EventGenerator(point, { precision: 0.02, ...options }).generate(20);
  await writeEvents('first.lhe', run.header, run.chunks);
}

const muonPairs = (...spins) =>
  new ScatteringProcess([electron, positron], [muon, antiMuon], ...spins);
const onShell = (m, ...p) => new SFourMomentum(Math.hypot(m, ...p), ...p);
const pulse = new GaussianPulse(laserMomentum(800 * nanometre, 0.3), 20);

it.each(
  Object.entries({
    'a fixed target, spins and cuts': () => [
      at(new Compton(spinUp, polX, allSpins, allPols), qed, new ComptonRestSystem(), [1]),
      {
        seed: 7,
        cuts: [
          { on: 'energy', particles: photon, min: 0.4 },
          { on: 'cosTheta', legs: 3, max: 0.9, frame: 'cm' },
        ],
      },
    ],
    'parameters, restrictions and helicities': () => [
      at(
        muonPairs([new Helicity(-0.5), allSpins], [new SyncedSpin(1), new SyncedSpin(1)]),
        sm
          .with({ GF: 1.2e-5 / GeV ** 2, 'mass.mu': 100 * MeV })
          .restrictedTo({ excluded: [zBoson] }),
        new CenterOfMomentumSystem(),
        [80 * GeV],
      ),
      { minPoints: 9000 },
    ],
    'automatic widths and complex masses': () => [
      at(
        muonPairs(),
        withAutoWidths(sm.with({ 'mass.Z': 95 * GeV, 'ckm.theta12': 0.2 }), [
          zBoson,
        ]).withWidthScheme('complex-mass'),
        new CenterOfMomentumSystem(),
        [94 * GeV],
      ),
    ],
    'a beam with a spread': () => [
      at(muonPairs(), qed, new CollidingBeamsSystem(), [5 * GeV, 4 * GeV]),
      {
        incoming: [
          new GaussianBeam(incoming, electron, { energy: 5 * GeV, energySpread: 5 * MeV }),
          undefined,
        ],
      },
    ],
    'a decay in flight': () => [
      at(new ScatteringProcess([topQuark], [bottomQuark, wPlus]), sm, new DecayRestSystem(), [
        onShell(173 * GeV, 1e5, 0, -2e5),
      ]),
    ],
    'a decay chain, with equal weights and without helicities': () => [
      at(
        new DecayChain(
          [electron, positron],
          [higgs, { parent: zBoson, products: [muon, antiMuon] }],
          {
            through: [zBoson],
            incomingSpinPols: [new Helicity(-0.5), allSpins],
          },
        ),
        sm,
        new CenterOfMomentumSystem(),
        [250 * GeV],
      ),
      { equalWeights: true, helicities: 'none', resonances: false, minPoints: 9000 },
    ],
    'a laser': () => [
      at(
        new NonlinearCompton(),
        new PlaneWaveQED(pulse, { a0: 0.5, polarization: 'circular', method: 'lma' }),
        new HeadOnSystem(),
        [onShell(1, 0, 0, 2e4)],
      ),
    ],
  }),
)('repeats %s', async (_name, parts) => {
  await writeWithLibrary(...parts());
  await execute({ ...(await readRunSpec('first.lhe')), out: 'again.lhe' });
  expect(eventsIn('again.lhe')).toBe(eventsIn('first.lhe'));
});

it("asks for a plugin that has the program's own objects", async () => {
  class Weaker extends Compton {}
  const forward = ([p]) => p.pz > 0;
  await writeWithLibrary(at(new Weaker(), qed, new CenterOfMomentumSystem(), [3]), {
    cuts: [forward],
  });
  const spec = { ...(await readRunSpec('first.lhe')), out: 'again.lhe' };
  await expect(execute(spec)).rejects.toThrow(/No plugin exports a process "Weaker"/);
  await execute({ ...spec, plugin: 'mine' }, { modules: { mine: { Weaker, forward } } });
  expect(eventsIn('again.lhe')).toBe(eventsIn('first.lhe'));
});

it('sends built-in objects to threads, as data', async () => {
  const warnings = [];
  const objects = {
    process: new Compton(polX),
    model: qed.with({ alphaInverse: 100 }),
    cuts: [{ on: 'pt', min: 0.5 }],
  };
  const texts = { spins: 'all x', set: 'alphaInverse=100', cuts: { 'min-pt': '0.5me' } };
  const { value } = await execute(
    { ...compton, ...objects, threads: 2 },
    { onWarning: (text) => warnings.push(text) },
  );
  expect([value, warnings]).toEqual([(await execute({ ...compton, ...texts })).value, []]);
});

it.each([
  ['library-compton.lhe', {}],
  ['library-muons.lhe', { mine: { cut: ([muon]) => muon.pz > 0 } }],
])('repeats %s, which the library wrote in version 1', async (name, modules) => {
  const file = fileURLToPath(new URL(`fixtures/version-1/${name}`, import.meta.url));
  const old = await openEvents(file);
  await old.close();
  const spec = { ...(await readRunSpec(file)), plugin: Object.keys(modules), out: 'again.lhe' };
  const { value, error, events } = await execute(spec, { modules });
  const stated = old.header.crossSection;
  expect(Math.abs(value - stated.value / pb)).toBeLessThan(
    4 * Math.hypot(error, stated.error / pb),
  );
  expect(events).toBe(3);
});
