// Small LHAPDF sets for tests, whose densities are known in closed form.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll } from 'vitest';

export const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'qed-beams-'));
afterAll(() => fs.rmSync(scratch, { recursive: true }));

/** Bilinear in ln x and ln Q, which the interpolation must reproduce. It jumps between blocks. */
export const toyXf = (code, x, Q, block = 0, member = 0) =>
  (30 + code + block + member) * (1 - Math.log(x)) * (2 + Math.log(Q));

export const BLOCKS = [
  [1, 1.2, 1.5],
  [1.5, 4.5],
  [4.5, 10, 100, 1000, 10000],
];
const FRACTIONS = [1e-6, 1e-4, 1e-3, 0.01, 0.1, 0.5, 1];

export function memberText({
  codes = [21, 2, -1, 1, -2],
  member = 0,
  xf = toyXf,
  fractions = FRACTIONS,
  blocks = BLOCKS,
} = {}) {
  const lines = blocks.flatMap((scales, block) => [
    fractions.join(' '),
    scales.join(' '),
    codes.join(' '),
    ...fractions.flatMap((x) =>
      scales.map((Q) =>
        codes.map((code) => xf(code || 21, x, Q, block, member).toExponential(15)).join(' '),
      ),
    ),
    '---',
  ]);
  return ['PdfType: central', 'Format: lhagrid1', '---', ...lines, ''].join('\n');
}

export const infoText = (keys = {}) =>
  Object.entries({
    SetDesc: '"A toy: for tests"',
    SetIndex: 900,
    Format: 'lhagrid1',
    DataVersion: 1,
    NumMembers: 3,
    Flavors: '[-2, -1, 1, 2, 21]',
    ErrorType: 'replicas',
    QMax: 10000,
    AlphaS_Type: 'ipol',
    AlphaS_Qs: '[1, 10, 100,\n  1000, 10000]',
    AlphaS_Vals: '[0.5, 0.4, 0.3, 0.2, 0.1]',
    ...keys,
  })
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `${key}: ${value}\n`)
    .join('');

/** Writes a set of three members, and returns its folder. */
export function writeSet(name, keys = {}, text = (member) => memberText({ member })) {
  const folder = path.join(scratch, name);
  fs.mkdirSync(folder);
  fs.writeFileSync(path.join(folder, `${name}.info`), infoText(keys));
  for (const member of [0, 1, 2])
    fs.writeFileSync(path.join(folder, `${name}_000${member}.dat`), text(member));
  return folder;
}

export function archiveOf(folder) {
  execFileSync('tar', [
    'czf',
    `${folder}.tar.gz`,
    '-C',
    path.dirname(folder),
    path.basename(folder),
  ]);
  return `${folder}.tar.gz`;
}
