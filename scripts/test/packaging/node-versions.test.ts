// .ci/run repeats this on the oldest and the newest Node, which it names in QED_TEST_NODE.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { checkout, playground, succeed, write } from '../repositories.js';

const home = path.join(playground(), 'my földer');
const node = process.env.QED_TEST_NODE ?? process.execPath;

async function qed(...words) {
  const cli = path.join(checkout, 'dist/command/cli.js');
  const { stdout, stderr } = await succeed([node, cli, ...words, '--json'], home);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

test("the README's process, with CRLF and a cut from JSON, gives events and a plot in silence", async () => {
  const readme = fs.readFileSync(path.join(checkout, 'README.md'), 'utf8');
  write(home, {
    'muons.ts': /^```ts title="muons.ts"\n([^]*?)^```/m.exec(readme)[1].replaceAll('\n', '\r\n'),
    'limits.json': '{ "minimum": 0 }\r\n',
    'cut.cts': `import limits = require('./limits.json');
      export const forward = ([first]: { pz: number }[]) => first.pz > limits.minimum;`,
  });
  const collision = ['MuonPairs', '--plugin=muons.ts', '--plugin=cut.cts', '--sqrt-s=10GeV'];
  const events = [
    '--cut=forward',
    '--precision=5e-3',
    '--events=9000',
    '--threads=2',
    '--out=a.lhe',
  ];
  const { value, error } = await qed('generate', ...collision, ...events);
  // Half of 4πα²/(3s), in pb.
  expect(Math.abs(value - 434.3)).toBeLessThan(4 * error);
  await qed('plot', 'a.lhe', '--out=a.png');
  expect(fs.readFileSync(path.join(home, 'a.png'), 'latin1').slice(1, 4)).toBe('PNG');
});
