import { formula, GaugeTheory, generateLibrary } from '@qedjs/lagrangian';
import { writeLibrary } from '@qedjs/lagrangian/node';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { awkward } from './awkward-names.js';
import { expectClose } from './kinematics.js';
import { georgiGlashow } from './other-theories.js';
import { referenceElectroweak } from './theories.js';

const load = (functions) => {
  const source = generateLibrary({ name: 'test', functions })['index.js'];
  return import(
    /* @vite-ignore */ `data:text/javascript;base64,${Buffer.from(source).toString('base64')}`
  );
};

test('generated code equals the formula, with a width and with complex values', async () => {
  const ww = referenceElectroweak().squaredAmplitude('e+ e- -> W+ W-');
  const z = formula('(x + i sqrt(2) pi)^3 cos(x)^2 / ((x - i)^2 sqrt(1 + x^2)) - atan(1/x)');
  const library = await load({ ww, z, zero: formula(0) });
  const value = library.ww(ww.exampleInvariants);
  expectClose(value.re, ww.evaluate(ww.exampleInvariants), 1e-13);
  expect(Math.abs(value.im)).toBeLessThan(1e-13 * value.re);
  expectClose(library.z({ x: 0.3 }).re, z.evaluate({ x: 0.3 }).re);
  expectClose(library.z({ x: 0.3 }).im, z.evaluate({ x: 0.3 }).im);
  expect(library.zero()).toEqual({ re: 0, im: 0 });
  expect(() => library.z()).toThrow(/x needs a number/);
  expect(() => library.z({ x: 1, MW: 80 })).toThrow(/MW is none of/);
});

test('keywords and the names of the generated code itself are names like any other', async () => {
  const library = await load(awkward.functions);
  for (const name of Object.keys(awkward.functions))
    expect(library[name](awkward.values).re).toBe(awkward.sum);
});

test.each(['a b', 'x"); evil(); ("', '*/', '../up', '', '1st', '__proto__', 'a\n', 'x'.repeat(65)])(
  '%j names nothing',
  (name) => {
    expect(() => generateLibrary({ name, functions: { f: formula(1) } })).toThrow(
      /cannot name a library/,
    );
    expect(() => generateLibrary({ name: 'a', functions: { [name]: formula(1) } })).toThrow(
      /cannot name a function/,
    );
    expect(() => new GaugeTheory().addParameters({ [name]: 1 })).toThrow(/cannot name a parameter/);
    expect(() => new GaugeTheory().addScalar('S').finish({ particles: { S: { name } } })).toThrow(
      /cannot name a particle/,
    );
  },
);

test('files are replaced only on request, and others stay', () => {
  const folder = fs.mkdtempSync(join(tmpdir(), 'library-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  for (const name of ['example.js', 'notes.txt']) fs.writeFileSync(join(folder, name), 'mine');
  const options = { name: 'a', functions: { f: formula(1) } };
  expect(() => writeLibrary(folder, options)).toThrow(/example.js exists already/);
  expect(fs.readdirSync(folder)).toEqual(['example.js', 'notes.txt']);
  writeLibrary(folder, { ...options, force: true });
  expect(fs.readdirSync(folder)).toEqual([
    'example.js',
    'index.d.ts',
    'index.js',
    'notes.txt',
    'package.json',
  ]);
});

test('generated code has the abbreviations, the steps and the 32 digits of the formula', async () => {
  const functions = {
    decay: georgiGlashow().finish().squaredAmplitude('h -> D_1 D_1~'),
    scattering: georgiGlashow().finish().squaredAmplitude('D_1 D_1~ -> W W~'),
  };
  const library = await load(functions);
  const far = { s_12: 5e11, s_13: 2e11, s_14: 3e11 };
  expectClose(library.decay().re, functions.decay.evaluate(), 1e-13);
  expectClose(library.scattering(far).re, functions.scattering.evaluate(far), 1e-15);
  const { step } = await load({ step: formula('step(x - 1) x') });
  expect([0.5, 2].map((x) => step({ x }).re)).toEqual([0, 2]);
});

test('a default for no parameter is refused', () => {
  const options = { name: 'a', functions: { f: formula('M_W') }, defaults: { MW: 80 } };
  expect(() => generateLibrary(options)).toThrow(/MW has a default.*M_W/);
});
