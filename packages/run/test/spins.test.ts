import { execute } from '@qedjs/run';
import { expect, test } from 'vitest';

test('a run refuses spins that overlap, and a part of it never exceeds the whole', async () => {
  const width = (spins) =>
    execute({ process: 'H -> Z Z', model: 'sm', set: { 'mass.H': '400GeV' }, spins });
  await expect(width('all -> 0 all')).rejects.toThrow('ambiguous');
  const [whole, longitudinal] = await Promise.all([width(undefined), width('all -> 0 0')]);
  expect(longitudinal.value).toBeLessThan(whole.value);
});
