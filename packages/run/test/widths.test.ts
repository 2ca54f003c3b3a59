import { execute } from '@qedjs/run';
import { expect, it } from 'vitest';

const GF = 1.16639e-5;

it('gives the total width of a lone particle, with its channels', async () => {
  const { value, unit, channels } = await execute({ process: 'W', model: 'sm' });
  expect([unit, channels.length]).toEqual(['GeV', 5]);
  expect(value).toBeCloseTo(2.0476, 3);
  const lepton = channels.find(({ process }) => process === 'W+ -> nu_e e+');
  expect(lepton.value).toBeCloseTo((GF * 80.41900244575616 ** 3) / (6 * Math.SQRT2 * Math.PI), 12);
  expect(lepton.branchingRatio).toBeCloseTo(1 / 9, 4);
});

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

it.each([
  [{ process: 'Z' }, /add --model sm/],
  [{ process: 'Z', model: 'sm', 'sqrt-s': '100GeV' }, /sqrt-s: This does not apply/],
  [{ process: 'Z', model: 'sm', set: 'mass.Z=auto' }, /Only the width of a particle/],
  [{ process: 'Z', model: 'sm', set: 'width.X=auto' }, /no parameter "width.X"/],
  [
    {
      process: 'e+ e- -> t b~ W-',
      model: 'sm',
      'sqrt-s': '500GeV',
      'width-scheme': 'complex-mass',
    },
    /also external has no width/,
  ],
])('refuses %j', (spec, message) => expect(execute(spec)).rejects.toThrow(message));
