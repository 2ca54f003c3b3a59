import { execute } from '@qedjs/run';
import fs from 'node:fs';
import { expect, it } from 'vitest';
import { expectWithinErrors, useScratchFolder } from './support.js';

useScratchFolder();

const muons = { process: 'e+ e- -> mu+ mu-', precision: 0.01 };
const energies = { over: 'sqrt-s', values: ['20 GeV', '0.1 GeV', '10 GeV'] };
const couplings = { over: 'alphaInverse', from: 100, to: 200, points: 2 };

it('computes every combination, and writes a table and a map with contours', async () => {
  const scan = { axes: [energies, couplings], contours: 500, out: ['a.csv', 'a.json', 'a.svg'] };
  const { files, ...result } = await execute({ ...muons, scan });
  expect(result.points.map(({ at }) => `${at}`).slice(0, 3)).toEqual([
    '20,100',
    '20,200',
    '0.1,100',
  ]);
  for (const point of result.points) {
    const [sqrtS, alphaInverse] = point.at;
    if (sqrtS < 1) expect(point.value).toBe(0);
    else
      expectWithinErrors(point, (4 * Math.PI * 0.38937937e9) / (3 * (alphaInverse * sqrtS) ** 2));
  }
  const [csv, json, svg] = files.map((file) => fs.readFileSync(file, 'utf8'));
  expect(csv).toMatch(/^sqrt_s_GeV,alphaInverse,value_pb,error_pb\n20,100,40\d\./);
  expect(JSON.parse(json)).toEqual({ ...result, version: 2 });
  expect(svg).toMatch(/rx="3"[^>]*><text[^>]*>500</);
});

it.each([
  [{ axes: [energies] }, /two or more/],
  [{ axes: [energies, energies] }, /Two of them vary sqrt-s/],
  [{ axes: [energies, couplings], points: 3 }, /scan.points: .* belongs to one of them/],
  [
    { axes: [energies, couplings, { over: 'mass.e', values: '1me' }], out: 'a.svg' },
    /just two axes/,
  ],
  [{ axes: ['a', 'b'].map((over) => ({ over, from: 1, to: 2, points: 1000 })) }, /at most 100000/],
  [{ ...energies, contours: 1 }, /scan.contours/],
])('refuses the scan %j', (scan, message) =>
  expect(execute({ ...muons, scan })).rejects.toThrow(message),
);
