// What Pythia makes of decay chains, resonances and helicities.
import { execute } from '@qedjs/run';
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { useScratchFolder } from './support.js';

useScratchFolder();

const { QED_PYTHIA: pythia } = process.env;

function python(script, ...words) {
  const file = fileURLToPath(new URL(script, import.meta.url));
  const env = { ...process.env, PYTHIA8DATA: path.join(pythia, 'share/Pythia8/xmldoc') };
  const output = execFileSync(path.join(pythia, 'bin/python'), [file, ...words], { env });
  return JSON.parse(`${output}`.trim().split('\n').at(-1));
}

const generate = (process, energy, events, more = {}) =>
  execute({
    process,
    model: 'sm',
    'sqrt-s': energy,
    precision: 0.01,
    events,
    out: 'events.lhe',
    ...more,
  });

describe.skipIf(!pythia)('Pythia in QED_PYTHIA', () => {
  test('showers p p -> t t~ with decays', async () => {
    const chain = 'p p -> t t~, (t -> b W+, W+ -> l+ nu), (t~ -> b~ W-, W- -> j j)';
    const { value } = await generate(chain, '13TeV', 200, { 'max-order': 'QED=4' });
    const { kept, lost, pb, first } = python('../../events/test/files/pythia.py', 'events.lhe');
    expect([kept, lost]).toEqual([200, 0]);
    expect(pb / value).toBeCloseTo(1, 2);
    expect(first.particles.find(([id]) => id === 24)[1]).toBe(6);
  });

  const EVENTS = 2000;
  const beams = ['Beams:idA = 11', 'Beams:idB = -11'];
  const higgs = [
    'HiggsSM:ffbar2HZ = on',
    '25:onMode = off',
    '25:onIfAny = 15',
    '23:onMode = off',
    '23:onIfAny = 13',
  ];
  const z = [
    'WeakSingleBoson:ffbar2gmZ = on',
    '23:onMode = off',
    '23:onIfAny = 15',
    'StandardModel:sin2thetaWbar = 0.225',
  ];
  test.each([
    ['polarization', 'e+ e- -> tau+ tau-', 91.188, z, Math.sqrt(3)],
    ['correlation', 'e+ e- -> Z H, Z -> mu+ mu-, H -> tau+ tau-', 250, higgs, 3],
  ])('finds the %s of its own %s', async (key, process, energy, settings, spread) => {
    await generate(process, `${energy}GeV`, EVENTS);
    const [ours, own] = [
      ['Beams:frameType = 4', 'Beams:LHEF = events.lhe'],
      [...beams, `Beams:eCM = ${energy}`, ...settings],
    ].map((words) => python('tau-spins.py', `${EVENTS}`, ...words));
    expect(ours.events).toBe(EVENTS);
    expect(Math.abs(ours[key] - own[key])).toBeLessThan(3 * spread * Math.sqrt(2 / EVENTS));
  });
});
