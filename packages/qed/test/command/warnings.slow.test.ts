import { expect, test } from 'vitest';
import { qed, useScratchFolder } from './support.js';

useScratchFolder();

const scattering = ['W+ W- -> W+ W-', '--model=sm', '--max-abs-cos-theta=0.5', '--precision=1e-2'];
const BREACH = /breaks gauge invariance/g;

test('a total, a run with events and merged shards each warn once of a breach of gauge invariance', async () => {
  const total = await qed('xsec', ...scattering, '--sqrt-s=10TeV', '--json');
  expect(JSON.parse(total.stdout).warnings).toEqual([expect.stringMatching(/1\d times smaller/)]);
  const events = ['generate', ...scattering, '--sqrt-s=10TeV', '--events=10'];
  await qed(...events, '--shard=1/1', '--out=part');
  for (const { stderr } of [
    total,
    await qed(...events, '--out=a.lhe'),
    await qed('merge', 'part', '--out=b.lhe'),
  ])
    expect(stderr.match(BREACH), stderr).toHaveLength(1);
});

test('a table over the energy warns of the first and the last of its doubtful rows', async () => {
  const { stderr } = await qed('table', ...scattering, '--sqrt-s=500GeV,3TeV,4TeV,5TeV');
  expect(stderr.match(BREACH)).toHaveLength(2);
  expect(stderr).toMatch(/At 3 TeV.*\n.*At 5 TeV.*at 1 more between/);
});

test('a table over the angle warns too', async () => {
  const at = async (energy) =>
    (await qed('table', ...scattering.slice(0, 2), `--sqrt-s=${energy}`)).stderr;
  expect(await at('10TeV')).toMatch(/width of Z breaks gauge invariance/);
  expect(await at('300GeV')).toBe('');
});
