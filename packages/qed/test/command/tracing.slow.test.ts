import fs from 'node:fs';
import { expect, it } from 'vitest';
import { json, qed, qedProcess, refusal, useScratchFolder } from './support.js';

useScratchFolder();

/** A plugin for e⁻e⁺ → μ⁻μ⁺γ, whose Σ|M|² is a function of the pair's squared mass. */
function plugin(body, more = '') {
  fs.writeFileSync(
    'own.ts',
    `import * as q from 'qedjs';
export class Own extends q.ProcessDefinition {}
q.implement(q.ProcessDefinition, Own, {
  incomingParticles: () => [q.electron, q.positron],
  outgoingParticles: () => [q.muon, q.antiMuon, q.photon],
});
const isInPeak = (s: number) => typeof s === 'number' && Math.abs(s / 1e6 - 1) < 1e-7;
q.implement(q.CrossSectionInterface, [Own, q.PerturbativeQED], {
  squaredMatrixElement(point) {
    const [, , a, b] = q.momenta(point);
    const s: number = a.add(b).mass2();
    return ${body};
  },${more}
});`,
  );
  return ['Own', '--plugin=own.ts', '--sqrt-s=1GeV'];
}

it('names the line that is not compiled, and the calls that would be', () => {
  const own = plugin('Math.exp(-s / 1e6)');
  for (const { status, stdout } of [
    qedProcess(['check', 'own.ts']),
    qedProcess(['bench', ...own]),
  ]) {
    expect(status).toBe(0);
    expect(stdout).toMatch(/own\.ts:12:\d+.*\n {2}return Math\.exp\(-s \/ 1e6\);/);
    expect(stdout).toMatch(/div\(a, b\).*mapReal\(a, Math\.exp\)/);
  }
});

it('compiles the same in the library’s calls, unless tracing is off', async () => {
  const own = plugin('q.mapReal(q.div(s, -1e6), Math.exp)');
  expect((await qed('check', 'own.ts')).stdout).not.toMatch(/compiled/);
  expect(await json('bench', ...own)).toMatchObject({ path: 'simd' });
  const total = (...flags) => json('xsec', ...own, '--precision=0.01', ...flags);
  expect((await total()).value / (await total('--tracing=off')).value).toBeCloseTo(1, 9);
  expect(await refusal('xsec', ...own, '--tracing=no')).toMatch(/--tracing/);
});

it('starts a run again on numbers if its trace proves wrong, and stops a shard', async () => {
  const channels = '{ propagators: [{ legs: [3, 4], mass: 1000, width: 1e-4 }] }';
  const own = plugin('isInPeak(s) ? 1e8 : 1', `phaseSpaceChannels: () => [${channels}],`);
  const generate = (...flags) =>
    qed('generate', ...own, '--precision=0.02', '--events=50', ...flags);
  const restarted = await generate('--out=restarted.lhe');
  expect(restarted.stderr).toMatch(/starts again with --tracing off/);
  await generate('--out=plain.lhe', '--tracing=off');
  expect(fs.readFileSync('restarted.lhe', 'utf8')).toBe(fs.readFileSync('plain.lhe', 'utf8'));
  const shard = await generate('--out=one.shard', '--shard=1/2');
  expect(shard).toMatchObject({ status: 2, stderr: expect.stringMatching(/Switch tracing off/) });
});
