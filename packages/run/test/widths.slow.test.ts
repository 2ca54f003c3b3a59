import { execute } from '@qedjs/run';
import { expect, it } from 'vitest';

it('computes an automatic width again at each point of a scan', async () => {
  const scan = { over: 'GF', values: [1.2e-5, 1.6e-5] };
  const spec = { process: 'e+ e- -> nu_mu nu_mu~', model: 'sm', 'sqrt-s': '91.188 GeV' };
  const { points } = await execute({ ...spec, set: 'width.Z=auto', scan });
  for (const { at, value, error } of points) {
    const { channels } = await execute({ process: 'Z', model: 'sm', set: { GF: at } });
    const ratio = (pair) =>
      channels.find(({ process }) => process === `Z -> ${pair}`).branchingRatio;
    const peak =
      (12 * Math.PI * ratio('e- e+') * ratio('nu_mu nu_mu~') * 0.3893793721e9) / 91.188 ** 2;
    expect(Math.abs(value - peak)).toBeLessThan(4 * error + 1e-7 * peak);
  }
});

it('finds the same bits on several threads, with automatic widths and complex masses', async () => {
  const spec = {
    ...{ process: 'e+ e- -> Z b b~', model: 'sm', 'sqrt-s': '250 GeV', precision: 0.01 },
    ...{ set: 'width.H=auto', 'width-scheme': 'complex-mass', cuts: { 'min-mass': 'b,b~:100GeV' } },
  };
  expect(await execute({ ...spec, threads: 2 })).toEqual(await execute({ ...spec, threads: 1 }));
});
