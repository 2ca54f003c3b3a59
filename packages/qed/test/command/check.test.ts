import fs from 'node:fs';
import { expect, test } from 'vitest';
import { inRepository, jsonOf, qedProcess, useScratchFolder } from './support.js';

useScratchFolder();

const page = fs.readFileSync(inRepository('docs/your-own-process.md'), 'utf8');
const tutorial = /```ts title="annihilation.ts"\n([^]*?)```/.exec(page)[1];

function run(source, ...words) {
  fs.writeFileSync('mine.ts', source);
  return qedProcess(words);
}

const check = (source, ...words) => run(source, 'check', 'mine.ts', ...words);
const xsec = (source) =>
  run(source, 'xsec', 'Annihilation', '--plugin=mine.ts', '--sqrt-s=3me', '--precision=0.1');
const withoutCrossed = tutorial.replace('direct.add(crossed)', 'direct');
const classOnly = tutorial.slice(0, tutorial.indexOf('\nimplement('));

test('the process of the tutorial has at most 50 lines, and no cast', () => {
  expect(tutorial.trimEnd().split('\n').length).toBeLessThanOrEqual(50);
  expect(tutorial).not.toMatch(/\bas\b|\bany\b|@ts-|\w!|<\w+>/);
});

test('a parameter that an amplitude does not read gets a warning', () => {
  const words = ['Annihilation', '--plugin=mine.ts', '--sqrt-s=3me', '--precision=0.1'];
  const sets = ['--set=mass.e=0.9me', '--set=mass.mu=1GeV'];
  const { stderr } = run(tutorial, 'xsec', ...words, ...sets);
  expect(stderr.match(/\S+(?= does not seem to change)/g)).toEqual(['mass.mu']);
});

test('a model without a process is told that its vertices are not checked', () => {
  const rules = fs.readFileSync(inRepository('docs/feynman-rules.md'), 'utf8');
  const pions = /```ts title="pions.ts"\n([^]*?)```/.exec(rules)[1];
  expect(check(pions).stdout).toMatch(/All \d+ laws hold/);
  const { stdout } = check(pions.replace('export const compton', 'const compton'));
  expect(stdout).toMatch(/vertices of .* are not checked[^]*Laws: \d+ passed/);
});

test('a file in place of the process is pointed to --plugin', () => {
  expect(run(tutorial, 'xsec', 'mine.ts').stderr).toMatch(/is a file: give it to --plugin/);
});

test('a missing diagram fails, with the law, the input and the seed', () => {
  const { status, stdout } = check(withoutCrossed, '--seed=5', '--json');
  const { passed, seed, laws } = JSON.parse(stdout);
  const failed = laws.filter(({ outcome }) => outcome === 'failed');
  expect({ status, passed, seed }).toEqual({ status: 1, passed: false, seed: 5 });
  expect(failed).toMatchObject([
    {
      law: 'is Lorentz invariant when all spins are summed',
      types: ['Annihilation', 'PerturbativeQED'],
    },
    { law: 'is symmetric in identical final particles' },
  ]);
  expect(Object.keys(failed[0].input)).toEqual(['incoming', 'outgoing', 'boosts']);
});

test('an error in the amplitude is shown with its line', () => {
  const { status, stdout } = check(tutorial.replace('= momenta(point)', '= momentums(point)'));
  expect(status).toBe(1);
  expect(stdout).toMatch(/momentums is not defined\n +at .*mine\.ts:18:/);
});

test('a process without an amplitude fails', () => {
  const { status, stdout } = check(tutorial.slice(0, tutorial.indexOf('implement(CrossSection')));
  expect(status).toBe(1);
  expect(stdout).toContain('Annihilation with PerturbativeQED lacks matrixElement');
});

test('a run warns of a broken law, and names a missing function', () => {
  expect(xsec(withoutCrossed)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Annihilation breaks the law "is Lorentz invariant'),
  });
  expect(xsec(classOnly)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Annihilation lacks incomingParticles, outgoingParticles'),
  });
});

test('it finds what is implemented but not exported, and lists what needs an instance', () => {
  const source = `
    import * as q from 'qedjs';
    export abstract class Scalar extends q.Boson {}
    class Light extends Scalar {}
    q.implement(q.AbstractParticle, Light, { mass: () => 0, charge: () => 0 });
    class Heavy extends Scalar { constructor(readonly m: number) { super(); } }
    export class Heavier extends Heavy {}
    q.implement(q.AbstractParticle, Heavy, { mass: (p) => p.m, charge: () => 0 });
    class Contact extends q.ModelDefinition {}
    q.implement(q.ModelDefinition, Contact, { fundamentalInteractionType: () => 'contact' });
    q.implement(q.CrossSectionInterface, [q.Compton, Contact], { squaredMatrixElement: () => 1 });
    export { Electron, qed } from 'qedjs';`;
  const { laws, unchecked } = jsonOf(check(source, '--json'));
  const checked = new Set(laws.map(({ types }) => types.join()));
  expect([...checked].sort()).toEqual(['Compton', 'Compton,Contact', 'Contact', 'Light']);
  expect(unchecked).toEqual(['Heavier']);
});

test('a sum of diagrams is checked in the model of its diagrams', () => {
  const source = `
    import * as q from 'qedjs';
    const phi = q.defineParticle({ symbol: 'phi', spin: 0, mass: 1 });
    const vertices = [{ incoming: [phi], outgoing: [phi, phi], rule: () => 1 }];
    const model = q.defineModel({ name: 'cubic', particles: [phi], vertices });
    const legs = { incoming: [phi, phi], virtual: [phi], outgoing: [phi, phi] };
    export const exchange = new q.DiagramProcess([new q.Diagram({ topology: q.topologies.t, model, ...legs })]);`;
  const { stdout } = check(source);
  expect(stdout.match(/FAIL.*/g), stdout).toEqual([
    'FAIL is symmetric in identical final particles',
  ]);
});

test('a module with nothing to check is bad input', () => {
  expect(check('export const answer = 42;')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('nothing to check in mine.ts'),
  });
});

test('a species that is made anew at each call is checked once', () => {
  const { stdout } = check(
    `import { AbstractParticle, implement, MajoranaBoson, photon, ProcessDefinition } from 'qedjs';
    class Axion extends MajoranaBoson {}
    implement(AbstractParticle, Axion, { mass: () => 1, charge: () => 0 });
    export class Decay extends ProcessDefinition {}
    implement(ProcessDefinition, Decay, {
      incomingParticles: () => [new Axion()],
      outgoingParticles: () => [photon, photon],
    });`,
  );
  expect(stdout.match(/FAIL has the statistics of its spin/g)).toHaveLength(1);
});
