import { GeV, pb } from '@qedjs/core';
import fs from 'node:fs';
import { beforeEach, expect, it } from 'vitest';
import {
  expectSameBytes,
  fixture,
  jsonOf,
  qedProcess,
  refusal,
  useScratchFolder,
} from './support.js';

useScratchFolder();
beforeEach(() => fs.cpSync(fixture('plugins'), 'my plugins', { recursive: true }));

const plugin = ['--plugin', 'my plugins/contact.ts'];
const run = (...words) => jsonOf(qedProcess([...words, '--json']));
const contact = (lambda, s) => lambda ** 2 / (32 * Math.PI * s) / pb;

it('finds a TypeScript plugin’s process by its particles, with its model, parameter and cut', () => {
  const result = run(
    'xsec',
    'phi phi -> phi phi',
    ...plugin,
    '--sqrt-s=4me',
    '--set=lambda=2',
    '--cut=firstGoesLeft',
    '--precision=1e-2',
  );
  expect(result.model).toBe('Quartic');
  expect(Math.abs(result.value - contact(2, 16) / 2)).toBeLessThan(4 * result.error);
});

it('takes a plugin to worker threads, and from a card in another folder', () => {
  fs.writeFileSync(
    'my plugins/card.toml',
    'process = "Contact"\nmodel = "contact.ts"\nsqrt-s = "4me"\nevents = 9000\n',
  );
  const result = run('run', 'my plugins/card.toml', '--out=two.lhe', '--threads=2');
  expect(result.value / contact(0.5, 16)).toBeCloseTo(1, 2);
  run('run', 'two.lhe', '--out=one.lhe', '--threads=1');
  expectSameBytes('one.lhe', 'two.lhe');
});

it('warns when events get a particle without a PDG code', () => {
  const scalar = 'my plugins/scalar.ts';
  fs.writeFileSync(scalar, fs.readFileSync(scalar, 'utf8').replace('9000001', '0'));
  const words = ['Contact', ...plugin, '--sqrt-s=4me', '--events=1', '--out=a.lhe'];
  expect(qedProcess(['generate', ...words]).stderr).toMatch(/give phi the code 0/i);
});

it('warns of a beam that runs the wrong way', () => {
  fs.writeFileSync(
    'beams.js',
    `import { GaussianBeam, incoming, photon } from 'qedjs';
    const along = (z) => new GaussianBeam(incoming, photon, { energy: 1, axis: [0, 0, z] });
    export const [up, down] = [along(1), along(-1)];`,
  );
  const words = ['xsec', 'e- a > e- a', '--plugin=beams.js', '--beam1=2me', '--precision=0.1'];
  expect(qedProcess([...words, '--beam2=up']).stderr).toMatch(/beam2 point along \+z/);
  expect(qedProcess([...words, '--beam2=down']).stderr).toBe('');
});

it('gives the running copy to JavaScript of either module system', () => {
  fs.writeFileSync('package.json', '{ "type": "commonjs" }');
  fs.writeFileSync(
    'heavy.cjs',
    "exports.heavy = require('qedjs/processes').qed.with({ alphaInverse: 100 });",
  );
  fs.writeFileSync(
    'beam.js',
    "import { GaussianBeam, incoming, photon } from 'qedjs';\nexport const soft = new GaussianBeam(incoming, photon, { energy: 1e-6 });",
  );
  fs.writeFileSync('BEAM.TS', "export * from './beam.js';");
  const { value, error } = run(
    'xsec',
    'gamma e- -> gamma e-',
    '--plugin=heavy.cjs',
    '--plugin=BEAM.TS',
    '--model=heavy',
    '--beam1=soft',
    '--beam2=rest',
  );
  expect(Math.abs(value - ((8 * Math.PI) / 3) * (1e-4 / pb))).toBeLessThan(4 * error);
});

it('takes a plugin’s process with its particles in any order', () => {
  // The mu- follows the e-: |M|² grows with the product of the momenta of the e+ and the mu-.
  fs.writeFileSync(
    'forward.js',
    `import * as q from 'qedjs';
    export class Forward extends q.ProcessDefinition {}
    q.implement(q.ProcessDefinition, Forward, {
      incomingParticles: () => [q.electron, q.positron],
      outgoingParticles: () => [q.muon, q.antiMuon],
    });
    q.implement(q.CrossSectionInterface, [Forward, q.PerturbativeQED], {
      squaredMatrixElement(point) {
        const [k1, k2, p1] = q.momenta(point);
        return (2 * k2.dot(p1)) / k1.dot(k2);
      },
    });`,
  );
  const words = [
    '--plugin=forward.js',
    '--sqrt-s=100GeV',
    '--min-cos-theta=mu-:0',
    '--precision=1e-2',
  ];
  const whole = 1 / (64 * Math.PI * (100 * GeV) ** 2) / pb;
  for (const [process, share] of [
    ['e- e+ -> mu+ mu-', 3 / 4],
    ['e+ e- -> mu+ mu-', 1 / 4],
  ]) {
    const result = run('xsec', process, ...words);
    expect(result.process).toBe(process);
    expect(Math.abs(result.value - share * whole)).toBeLessThan(4 * result.error);
  }
});

it('takes a lone word for the name of an export', async () => {
  expect(await refusal('bench', 'Contact')).toMatch(/No plugin exports .*"Contact".*--plugin/);
  expect(await refusal('bench', 'gamma')).toMatch(/has no arrow/);
  expect(qedProcess(['bench', 'Contakt', ...plugin]).stderr).toMatch(/did you mean "Contact"/);
});

it('says that a gauge theory becomes a model by being finished', () => {
  fs.writeFileSync(
    'raw.js',
    "import { GaugeTheory } from 'qedjs'; export default new GaugeTheory();",
  );
  expect(qedProcess(['bench', 'a -> b b', '--model=raw.js']).stderr).toMatch(/no model.*finish/);
});

it('keeps what a plugin logs out of the JSON', () => {
  fs.writeFileSync('talk.js', 'console.log("hello");');
  const { stdout, stderr } = qedProcess(['amplitude', 'e- a > e- a', '--plugin=talk.js', '--json']);
  expect([JSON.parse(stdout).values.length, stderr]).toEqual([1, 'hello\n']);
});

it.each([
  ['const a: = 1;', /Cannot load the plugin broken.ts: .*broken.ts:1:10: Unexpected "="/],
  ['type T = 1;\n\nthrow new Error("no");', /Cannot load the plugin broken.ts: no\n.*broken.ts:3/],
])('says where a plugin is broken: %j', (source, message) => {
  fs.writeFileSync('broken.ts', source);
  const { status, stderr } = qedProcess(['bench', 'X', '--plugin', 'broken.ts']);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});
