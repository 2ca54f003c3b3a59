import { GeV, pb, SFourMomentum } from '@qedjs/core';
import { Histogram } from '@qedjs/events';
import { writeEvents } from '@qedjs/events/node';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { readDataPoints } from '../../dist/inspect/data-points.js';
import { qedProcess } from '../command/support.js';

const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'qedjs-plot-'));
afterAll(() => fs.rmSync(cwd, { recursive: true }));

const qed = (line) => qedProcess(line.split(' '), { cwd });
const read = (name) => fs.readFileSync(path.join(cwd, name), 'utf8');

function saved(name, content) {
  fs.writeFileSync(path.join(cwd, name), content);
  return path.join(cwd, name);
}

// Three photons of energy 1, 2, 3 and 4 GeV, with the weights 1, 2, 3 and 4.
beforeAll(() => {
  const photon = (E, phi) => ({
    ...{ pdgId: 22, status: 1, mass: 0, mothers: [], colour: 0, anticolour: 0 },
    momentum: SFourMomentum.onShell(0, E * Math.cos(phi), E * Math.sin(phi), 0),
  });
  const events = [1, 2, 3, 4].map((n) => ({
    weight: n,
    particles: [0, 1, 2].map((i) => photon(n * GeV, (2 * Math.PI * i) / 3)),
  }));
  const beams = [11, -11].map((pdgId) => ({ pdgId, energy: 6 * GeV }));
  const crossSection = { value: 20 * pb, error: 0.5 * pb };
  return writeEvents(path.join(cwd, 'a.lhe'), { legs: [], beams, crossSection }, events);
});

test('qed info counts and sums', () => {
  expect(JSON.parse(qed('info a.lhe --json').stdout)).toMatchObject({
    events: 4,
    sumOfWeights: 10,
    crossSection: { value: 20, error: 0.5, unit: 'pb' },
    finalState: { gamma: 3 },
  });
  expect(qed('info a.lhe').stdout).toContain('20.00 ± 0.50 pb');
});

test('qed plot shares the cross section out by weight, and draws its own JSON', () => {
  qed('plot a.lhe -x energy(gamma) --x-range 500MeV:4.5GeV --bins 2 --out h.json');
  const { values, errors } = Histogram.fromJSON(JSON.parse(read('h.json')));
  expect(values.map((value) => value.toFixed(9))).toEqual(['6.000000000', '14.000000000']);
  expect(errors[1]).toBeCloseTo(10, 9);
  saved('points.csv', '1,3,0.5\n3,7,0.5\n');
  expect(qed('plot h.json --data points.csv').status).toBe(0);
  expect(read('h.svg')).toContain('dσ/dE [pb/GeV]');
});

test('qed plot --dalitz holds every event', () => {
  const result = JSON.parse(qed('plot a.lhe --dalitz --out a.png --json').stdout);
  expect(read('a.png').slice(1, 4)).toBe('PNG');
  expect(result).toMatchObject({ out: 'a.png', entries: 4, unit: 'pb' });
  expect(result.total).toBeCloseTo(20, 9);
});

test.each([
  ['info cut.lhe', /truncated after 3 whole events/],
  ['plot cut.lhe --out never.svg', /truncated after 3 whole events/],
  ['plot a.lhe -x pt(mu-) --out never.svg', /No event of a.lhe has pt\(mu-\)/],
  ['plot a.lhe -x pt(1) --x-range 0:5 --out never.svg', /unit/],
  ['plot a.lhe --dalitz --bins 1001 --out never.svg', /1 to 1000000 bins/],
])('qed %s is refused', (line, message) => {
  saved('cut.lhe', read('a.lhe').slice(0, -60));
  const { status, stderr } = qed(line);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(fs.existsSync(path.join(cwd, 'never.svg'))).toBe(false);
});

describe('data points', () => {
  test.each([
    '0.5 2 0.25\n1.5 3 0.75',
    '# from a table\nMass spectrum\nm [GeV], y, dy\n0.5, 2, 0.25 # first\n\n1.5, 3, 0.75\n',
    '\ufeff"m";"y";"dy"\r\n0,5;2;0,25\r\n1,5;3;0,75\r\n;;\r\n',
    'Error,y,x\n0.25,2,0.5\n0.75,3,1.5\n',
  ])('%j', async (text) =>
    expect(await readDataPoints(saved('d.csv', text))).toMatchObject({
      x: [0.5, 1.5],
      y: [2, 3],
      error: [0.25, 0.75],
    }),
  );

  test.each(['NaN', 'n/a', '', '#DIV/0!', 'about 1', '１'])(
    'a first row with x = "%s" is not passed over as a title',
    (x) =>
      expect(readDataPoints(saved('d.csv', `x,y\n${x},2\n3,4\n`))).rejects.toThrow(/d.csv, line 2/),
  );

  test('have a limit', async () => {
    const ofSize = (bytes) => readDataPoints(saved('d.csv', '1 2\n#'.padEnd(bytes)));
    expect((await ofSize(2 ** 20)).y).toEqual([2]);
    await expect(ofSize(2 ** 20 + 1)).rejects.toThrow(/limit of 1048576 bytes/);
  });
});
