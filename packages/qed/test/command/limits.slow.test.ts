import { Histogram } from '@qedjs/events';
import fs from 'node:fs';
import { expect, it } from 'vitest';
import { compton, inRepository, json, refusal, useScratchFolder } from './support.js';

useScratchFolder();

it('allows a point file of 64 MiB', async () => {
  const points = fs.readFileSync(inRepository('examples/compton-points.json'), 'utf8');
  const words = ['amplitude', compton[0], '--points=points.json'];
  fs.writeFileSync('points.json', `${points}//`.padEnd(2 ** 26, 'x'));
  expect((await json(...words)).values).toHaveLength(1);
  fs.appendFileSync('points.json', 'x');
  expect(await refusal(...words)).toMatch(/larger than the limit/);
});

it('allows a stored histogram of 128 MiB', async () => {
  fs.writeFileSync('large.json', JSON.stringify(new Histogram({ edges: [0, 1] })).padEnd(2 ** 27));
  await json('plot', 'large.json', '--out=large.csv');
  fs.appendFileSync('large.json', ' ');
  expect(await refusal('plot', 'large.json')).toMatch(/limit of 134217728 bytes/);
});
