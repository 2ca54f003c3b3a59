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
