import { writeLibrary } from '@qedjs/lagrangian/node';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import model from '../model.js';
import { rows } from './table.js';

const folder = fs.mkdtempSync(join(tmpdir(), 'toy-'));
afterAll(() => fs.rmSync(folder, { recursive: true }));

const squared = model.squaredAmplitude('u u~ -> d d~');

test.each(rows)('the formula at %j is %d', (input, expected) => {
  expect(Math.abs(squared.evaluate(input) / expected - 1)).toBeLessThan(1e-10);
});

test('the couplings are those of the textbook', () => {
  const couplings = (...particles) =>
    model.rule(...particles).terms.map((x) => `${x.coupling} ${x.lorentz}`);
  expect(couplings('u~', 'u', 'A')).toEqual(['2*i*e/3 gamma']);
  expect(couplings('u~', 'd', 'W+')).toEqual(['i*e/(sqrt(2)*sin(thetaW)) gamma P_L']);
  expect(couplings('d~', 'd', 'Z')).toEqual([
    '-i*e*(3 - 2*sin(thetaW)^2)/(6*cos(thetaW)*sin(thetaW)) gamma P_L',
    'i*e*sin(thetaW)/(3*cos(thetaW)) gamma P_R',
  ]);
  expect(
    model
      .amplitude('u u~ -> d d~')
      .diagrams.flatMap((x) => x.exchanged)
      .sort(),
  ).toEqual(['A', 'W+', 'Z']);
});

test('the package, used by its name outside the checkout, gives every row', () => {
  writeLibrary(join(folder, 'node_modules/toy'), { name: 'toy', functions: { squared } });
  const program = `import { squared } from 'toy';
    console.log(JSON.stringify(${JSON.stringify(rows.map(([input]) => input))}.map((p) => squared(p))));`;
  fs.writeFileSync(join(folder, 'main.mjs'), program);
  const run = (file: string) =>
    execFileSync(process.execPath, [file], { cwd: folder, encoding: 'utf8' });
  const values = JSON.parse(run('main.mjs'));
  rows.forEach(([, expected], k) => {
    expect(Math.abs(values[k].re / expected - 1)).toBeLessThan(1e-10);
    expect(values[k].im).toBe(0);
  });
  expect(run('node_modules/toy/example.js')).toMatch(
    /^squared = { re: 0\.057120170642\d*, im: 0 }/,
  );
});
