import { writeEvents } from '@qedjs/events/node';
import { describe, expect, test } from 'vitest';
import { completeChunk, completeRun } from './complete-run.js';
import { pythiaPrefix, showered } from './pythia.js';
import { convert, foreignHepMc, foreignLhe, scratchFiles } from './sample-run.js';

const scratch = scratchFiles();

describe.skipIf(!pythiaPrefix)('Pythia 8 (QED_PYTHIA)', () => {
  test.each(['lhe', 'lhe.gz'])(
    'showers complete events from %s, and loses none',
    async (ending) => {
      const path = scratch(`complete.${ending}`);
      await writeEvents(path, completeRun, [completeChunk(200)]);
      const { kept, lost, pb, first } = showered(path);
      expect([kept, lost]).toEqual([200, 0]);
      expect(pb).toBeCloseTo(1, 9);
      expect(first).toMatchObject({ scale: 50, alphaS: 0.13, weights: 2 });
      // Code, mother, helicity and lifetime.
      expect(first.particles).toEqual(
        expect.arrayContaining([
          [25, 11, 9, 2.5],
          [13, 23, -1, 0],
        ]),
      );
    },
  );

  const many = (weights) => Array(20).fill(weights).flat();
  test.each([
    ['HepMC with unit weights', foreignHepMc(many([1])), 50],
    ['HepMC with weights', foreignHepMc(many([2, 4, -1])), 50],
    [
      'IDWTUP 2',
      foreignLhe(
        2,
        ['20 1', '4 1'],
        many([
          [1, 1],
          [3, 1],
          [8, 2],
        ]),
      ),
      24,
    ],
    ['IDWTUP -3', foreignLhe(-3, ['6 1'], many([1, 1, -1, 1])), 6],
    ['IDWTUP -4 without a total', foreignLhe(-4, ['-1 -1'], many([3, 5, 6, 2])), 4],
  ])('finds the total of a file converted from %s', async (_, text, total) => {
    await convert(scratch('given', text), scratch('converted.lhe'));
    const { lost, pb } = showered(scratch('converted.lhe'));
    expect(lost).toBe(0);
    expect(pb).toBeCloseTo(total, 6);
  });
});
