import { execute } from '@qedjs/run';
import { mergeShards, readRunSpec } from '@qedjs/run/node';
import { expect, it } from 'vitest';
import { cancel, expectSameBytes, useScratchFolder } from './support.js';

useScratchFolder();

const laser = { process: 'emission', polarization: 'circular', a0: 0.5 };
const inPulse = { wavelength: '800nm', pulse: 'gauss', duration: '10fs', method: 'lma' };

it.each([
  ['one energy in a wave', { wavelength: '800nm', beam: '16.5GeV' }],
  ['a spread in a pulse', { ...inPulse, beam: 'gaussian:16.5GeV,0.1GeV', precision: 0.02 }],
])(
  'events of %s are the same bytes on threads, from shards, resumed and repeated',
  async (_name, beam) => {
    const spec = { ...laser, ...beam, events: 4100 };
    const one = await execute({ ...spec, threads: 1, out: 'one.lhe' });
    const warnings = [];
    await execute(
      { ...spec, threads: 2, out: 'two.lhe' },
      { onWarning: (text) => warnings.push(text) },
    );
    for (const shard of ['1/2', '2/2']) await execute({ ...spec, shard, out: 'merged.lhe' });
    expect(await mergeShards('merged.lhe')).toEqual({ ...one, files: ['merged.lhe'] });
    const repeated = { ...(await readRunSpec('one.lhe')), out: 'resumed.lhe' };
    await cancel(repeated, ({ stage, fraction }) => stage === 'generating' && fraction > 0);
    await execute(repeated);
    for (const name of ['two', 'merged', 'resumed']) expectSameBytes('one.lhe', `${name}.lhe`);
    expect(warnings.filter((text) => text.includes('thread'))).toEqual([]);
  },
);

it('takes χ for a0 η, and scans over it', async () => {
  const { value } = await execute({ ...laser, eta: 0.2 });
  expect(await execute({ ...laser, chi: 0.1 })).toMatchObject({
    value,
    eta: 0.2,
    unit: 'per radian',
  });
  const { points } = await execute({ ...laser, scan: { over: 'chi', values: [0.05, 0.1] } });
  expect(points[1].value).toBe(value);
});

it.each([
  [{ 'sqrt-s': '3me' }, /^sqrt-s: This has no meaning in a laser/],
  [{ process: 'e- gamma -> e- gamma' }, /emission or pair/],
  [{ chi: 1 }, /^chi: .*--eta/],
  [{ model: 'sm' }, /model sm has its own/],
])('refuses %j', async (wrong, message) => {
  await expect(execute({ ...laser, eta: 0.2, ...wrong })).rejects.toThrow(message);
});
