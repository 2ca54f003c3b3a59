import { InvalidInputError } from '@qedjs/base';
import { electron, photon } from '@qedjs/core';
import { settingsCodec, decode, parseSpins } from '@qedjs/run/internal';
import { parseJson, parseCard } from '@qedjs/run/node/internal';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const settings = (values) => decode(settingsCodec, { process: 'any', ...values });
const histogramOf = (bins) => ({ x: { observable: 'eta(3)', bins, min: 0, max: 1 }, out: 'h.csv' });

it.each([
  ['events', 1e10, (events) => ({ events })],
  ['threads', 256, (threads) => ({ threads })],
  ['shards', 100_000, (n) => ({ shard: `1/${n}` })],
  ['Slurm tasks', 100_000, (n) => ({ 'slurm-tasks': n })],
  ['repeats', 100, (n) => ({ cuts: { 'min-pt': Array(n).fill('1GeV') } })],
  [
    'bins of a card',
    4e6,
    (n) => ({ histograms: [1e6, 1e6, 1e6, 5e5, n - 3.5e6].map(histogramOf) }),
  ],
  ['points of a scan', 1000, (points) => ({ scan: { points } })],
  ['values of a scan', 1000, (n) => ({ scan: { values: Array(n).fill('1GeV') } })],
])('allows %s up to %d', (_, limit, valuesFor) => {
  expect(settings(valuesFor(limit))).toMatchObject({ process: 'any' });
  expect(() => settings(valuesFor(limit + 1))).toThrow(String(limit));
});

it.each(['card.toml', 'card.json'])('allows nesting 32 deep in %s', async (file) => {
  const lists = (depth) => '['.repeat(depth) + ']'.repeat(depth);
  const card = (depth) =>
    file === 'card.json' ? `{"a":${lists(depth - 1)}}` : `a=${lists(depth)}`;
  expect((await parseCard(card(32), file)).content.a).toHaveLength(1);
  await expect(parseCard(card(33), file)).rejects.toThrow(/nested/);
});

it('refuses JSON whose lists would fill the memory', () => {
  expect(() => parseJson(`[${'[],'.repeat(3e6)}]`, 'points.json')).toThrow(
    /more than 3000000 lists/,
  );
});

it('gives a value or a clear error for any beam, cut, parameter or spin', () => {
  const pieces = [
    ...'01.-+/,:=&e >%\n\0é',
    ...['1e400', 'GeV', 'me', 'deg', 'gaussian', 'thermal', 'rest', 'up', 'x', 'sync', '1/2'],
    ...['__proto__', 'constructor'],
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((all) => all.join(''));
  const readers = [
    ...['beam1', 'set', 'max-order', 'precision', 'seed', 'shard'].map(
      (key) => (text) => settings({ [key]: text }),
    ),
    (text) => settings({ cuts: { 'min-theta': text } }),
    (text) => parseSpins(text, [electron], [photon]),
  ];
  fc.assert(
    fc.property(texts, fc.constantFrom(...readers), (text, read) => {
      let value;
      try {
        value = read(text);
      } catch (error) {
        expect(error).toBeInstanceOf(InvalidInputError);
        return;
      }
      expect(JSON.stringify(value)).not.toContain('null'); // As NaN and Infinity would be.
    }),
    { seed: 7, numRuns: 3000 },
  );
});
