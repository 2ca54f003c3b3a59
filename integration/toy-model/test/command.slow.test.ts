import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';

const [cli, model] = ['../../../packages/qed/dist/cli.js', '../model.ts'].map((path) =>
  fileURLToPath(new URL(path, import.meta.url)),
);
const cwd = fs.mkdtempSync(join(tmpdir(), 'toy-'));
afterAll(() => fs.rmSync(cwd, { recursive: true }));

function qed(command: string, reaction: string, options = '') {
  const words = [
    cli,
    command,
    reaction,
    '--model',
    model,
    '--json',
    ...options.split(' ').filter(Boolean),
  ];
  return JSON.parse(`${execFileSync(process.execPath, words, { cwd })}`);
}

const [e2, sW2, M_W] = [(4 * Math.PI) / 137, 0.231, 80.379];

test('qed amplitude gives the row with massive quarks', () => {
  const pair = (m: number, angle: number) =>
    [1, -1].map((sign) => {
      const p = sign * Math.sqrt(2500 - m * m);
      return [50, p * Math.sin(angle), 0, p * Math.cos(angle)];
    });
  const points = [{ incoming: pair(10, 0), outgoing: pair(20, Math.PI / 3) }];
  fs.writeFileSync(join(cwd, 'points.json'), JSON.stringify(points));
  const options = '--points points.json --set m_u=10GeV --set mass.d=20GeV';
  expect(qed('amplitude', 'u u~ -> d d~', options).values[0]).toBeCloseTo(0.0554942982778, 12);
});

test('qed width gives g² M_W/48π', () => {
  expect(qed('width', 'W+ -> u d~').value).toBeCloseTo(((e2 / sW2) * M_W) / (48 * Math.PI), 9);
});

test('qed generate gives the integral of the closed form, and events with the codes of the quarks', () => {
  const s = 1e4;
  const [u, d] = [
    [2 / 3, 1 / 2],
    [-1 / 3, -1 / 2],
  ].map(([Q, T3]) => ({ Q, L: T3 - Q * sW2, R: -Q * sW2 }));
  const G = (a: string, b: string) => (e2 * (u.Q * d.Q + (u[a] * d[b]) / (sW2 * (1 - sW2)))) / s;
  const squared = (t: number) =>
    (s + t) ** 2 * ((G('L', 'L') + e2 / (2 * sW2 * (t - M_W ** 2))) ** 2 + G('R', 'R') ** 2) +
    t ** 2 * (G('L', 'R') ** 2 + G('R', 'L') ** 2);
  const mean = Array.from(
    { length: 1000 },
    (_, k) => squared((-s * (k + 0.5)) / 1000) / 1000,
  ).reduce((a, b) => a + b);
  const picobarns = (0.3893793721e9 * mean) / (16 * Math.PI * s);
  const { value, error } = qed(
    'generate',
    'u u~ -> d d~',
    '--sqrt-s 100GeV --events 100 --out toy.lhe --threads 2',
  );
  expect(Math.abs(value - picobarns)).toBeLessThan(4 * error + 1e-5 * value);
  expect(fs.readFileSync(join(cwd, 'toy.lhe'), 'utf8').match(/^ +-1 +1 +1 +2 /gm)).toHaveLength(
    100,
  );
});
