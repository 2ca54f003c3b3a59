import { ALPHA, GeV, pb, quadrature } from '@qedjs/core';
import { backscattered } from '@qedjs/photon-collider';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';

const [plugin, cli] = ['..', '../../../dist/command/cli.js'].map((path) =>
  fileURLToPath(new URL(path, import.meta.url)),
);
const cwd = mkdtempSync(join(tmpdir(), 'photon-collider-'));
afterAll(() => rmSync(cwd, { recursive: true }));

const qed = (...words) =>
  JSON.parse(execFileSync(process.execPath, [cli, ...words, '--json'], { cwd, encoding: 'utf8' }));

/** Breit and Wheeler's total for τ pairs, folded with both spectra at 5 GeV. */
function foldedTotal() {
  const tau = (1.77686 / 5) ** 2;
  const total = (z) => {
    const beta = Math.sqrt(1 - tau / z);
    const shape = (3 - beta ** 4) * 2 * Math.atanh(beta) - 2 * beta * (2 - beta ** 2);
    return (2 * Math.PI * ALPHA ** 2 * shape) / (z * (10 * GeV) ** 2);
  };
  const { edge } = backscattered;
  const fold = (f, from) =>
    quadrature((y) => backscattered.spectrum(y) * f(y), [from, edge], { relativeTolerance: 1e-5 })
      .value;
  return fold((y) => fold((other) => total(y * other), tau / y), tau / edge) / pb;
}

test('as a plugin, the beam and the map give the same events on threads, in shards and from a card', () => {
  const run = [
    ...['generate', 'gamma gamma -> tau+ tau-', `--plugin=${plugin}`, '--map=rapidity'],
    ...['--beam1=backscattered:5GeV', '--beam2=backscattered:5GeV', '--events=9000'],
  ];
  const { value, error, efficiency } = qed(...run, '--threads=1', '--out=one.lhe');
  expect(Math.abs(value - foldedTotal())).toBeLessThan(4 * error);
  expect(efficiency).toBeGreaterThan(0.2);

  qed(...run, '--threads=2', '--out=two.lhe');
  const shards = [1, 2].map((i) => qed(...run, `--shard=${i}/2`, `--out=${i}.shard`).files[0]);
  qed('merge', ...shards, '--out=merged.lhe');
  writeFileSync(
    join(cwd, 'card.toml'),
    `process = "gamma gamma -> tau+ tau-"
plugin = ${JSON.stringify(plugin)}
beam1 = "backscattered:5GeV"
beam2 = "backscattered:5GeV"
map = "rapidity"
events = 9000
out = "card.lhe"
`,
  );
  qed('run', 'card.toml');
  const eventsIn = (name) => readFileSync(join(cwd, name), 'utf8').replace(/^.*?<init>/s, '');
  for (const name of ['two.lhe', 'merged.lhe', 'card.lhe'])
    expect(eventsIn(name) === eventsIn('one.lhe'), name).toBe(true);
});
