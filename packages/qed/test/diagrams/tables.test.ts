import fs from 'node:fs';
import { ALPHA, GeV, nb } from '@qedjs/core';
import { describe, expect, test } from 'vitest';
import {
  expectWithinErrors,
  fixture,
  json,
  qed,
  readJson,
  refusal,
  useScratchFolder,
} from '../command/support.js';

useScratchFolder();

const at500MeV = ['--sqrt-s=500MeV', '--set=alphaInverse=137.035999084'];
const byName = ({ columns }, digits) =>
  Object.fromEntries(
    columns.map(({ name, values }) => [name, values.map((x) => +x.toFixed(digits))]),
  );

describe('dσ/dcosθ at 500 MeV', () => {
  test('e⁻e⁺ → μ⁻μ⁺', async () => {
    const table = await json('table', 'e- e+ -> mu- mu+', ...at500MeV, '--points=3', '--unit=nb');
    expect(byName(table, 6).total).toEqual([236.149396, 139.165533, 236.149396]);
  });

  test.each([
    ['e- e- -> e- e-', 0.2134, { 't(gamma)': [2.3045], 'u(gamma)': [0.8174], total: [5.3059] }],
    ['e- e+ -> e- e+', 0.41936, { 's(gamma)': [0.1532], 't(gamma)': [4.6484], total: [3.8976] }],
  ])('%s has the sign of fermion exchange', async (process, cosine, expected) => {
    const table = await json('table', process, ...at500MeV, `--cos-theta=${cosine}`, '--unit=μb');
    expect(byName(table, 4)).toEqual(expected);
  });

  test('a pole is no number, in any format', async () => {
    const bhabha = ['table', 'e- e+ -> e- e+', ...at500MeV, '--cos-theta', '-1,1'];
    await qed(...bhabha, '--out=t.txt', '--out=t.csv', '--out=t.json', '--out=t.svg');
    expect(fs.readFileSync('t.txt', 'utf8')).toMatch(/^1 +260.5634 +infinite +infinite$/m);
    expect(fs.readFileSync('t.csv', 'utf8')).toMatch(
      /^cosTheta,s\(gamma\) \[pb\],.*\n.*\n1,260563\.\d+,,\n$/,
    );
    expect(fs.readFileSync('t.svg', 'utf8')).not.toMatch(/NaN|Infinity/);
    const near = (_, x) => (typeof x === 'number' ? +x.toPrecision(10) : x);
    expect(JSON.stringify(readJson('t.json'), near)).toBe(
      JSON.stringify(readJson(fixture('table-1.json')), near),
    );
  });
});

test('cuts and filters apply to totals', async () => {
  const flags = ['--sqrt-s=1GeV,2GeV', '--max-abs-cos-theta=0.5', '--only=1', '--set=mass.e=0GeV'];
  const { columns, at } = await json('table', 'e- e+ -> e- e+', ...flags, '--unit=nb');
  at.forEach((W, k) => {
    const expected = ((Math.PI * ALPHA ** 2) / (2 * (W * GeV) ** 2)) * (1 + 1 / 12);
    expectWithinErrors({ value: columns[0].values[k], error: columns[0].errors[k] }, expected / nb);
  });
});

test('off shell, the mass enters the wave function: Γ(Z → ee) grows as W', async () => {
  const decay = ['Z -> e+ e-', '--model=sm'];
  // Γ = G_F M³ (g_V² + g_A²)/(6√2 π), with sin²θ cos²θ = πα/(√2 G_F M²) and the defaults of sm.
  const [GF, M, alpha] = [1.16639e-5, 91.188, 1 / 132.507];
  const sin2 = 1 / 2 - Math.sqrt(1 / 4 - (Math.PI * alpha) / (Math.SQRT2 * GF * M ** 2));
  const zWidth = (GF * M ** 3 * ((2 * sin2 - 1 / 2) ** 2 + 1 / 4)) / (6 * Math.SQRT2 * Math.PI);
  const { columns, unit } = await json('table', ...decay, '--sqrt-s=9.1188GeV,91.188GeV');
  expect(unit).toBe('GeV');
  columns[0].values.forEach((width, k) => expect(width / zWidth).toBeCloseTo([0.1, 1][k], 10));
  const { value } = await json('width', ...decay, '--sqrt-s=911.88GeV');
  expect(value / zWidth).toBeCloseTo(10, 2);
});

test.each([
  [[], /Give --sqrt-s/],
  [['--sqrt-s=100MeV'], /energy above 211.3168 MeV/],
  [['--sqrt-s=1MeV:2MeV'], /No energy is above/],
  [['--sqrt-s=1GeV:2'], /--sqrt-s: .*needs a unit/],
  [['--sqrt-s=2GeV:1GeV'], /larger/],
  [['--sqrt-s=1GeV', '--cos-theta=1.5'], /between -1 and 1/],
  [['--sqrt-s=1GeV', '--step=1e-9'], /1 to 10000 rows/],
  [['--sqrt-s=1GeV', '--step=0.1', '--points=3'], /not both/],
  [['--sqrt-s=1GeV', '--unit=GeV'], /barn, mb/],
  [['--sqrt-s=1GeV', '--min-pt=1MeV'], /Cuts are for totals/],
  [['--sqrt-s=1GeV', '--out=t.pdf'], /ends in .txt/],
])('qed table refuses %j', async (flags, message) => {
  expect(await refusal('table', 'e- e+ -> mu- mu+', ...flags)).toMatch(message);
});

test('a total that diverges asks for its cut', async () => {
  expect(await refusal('table', 'e- e+ -> e- e+', '--sqrt-s=1GeV:2GeV')).toMatch(
    /--max-abs-cos-theta/,
  );
});
