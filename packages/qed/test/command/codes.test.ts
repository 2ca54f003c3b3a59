import fs from 'node:fs';
import { expect, test } from 'vitest';
import { qedProcess, useScratchFolder } from './support.js';

useScratchFolder();

function generate(particles) {
  const model = `import { GaugeTheory } from 'qedjs';
    export default new GaugeTheory()
      .addGroup('Q', 'U(1)')
      .addFermion('e', 'dirac', { Q: -1 })
      .addFermion('chi', 'dirac', { Q: '2/3' })
      .addParameters({ g_Q: 0.3, m: 2 })
      .addMass('chi', 'm')
      .finish({ particles: ${JSON.stringify(particles)} });`;
  fs.writeFileSync('model.ts', model);
  return qedProcess([
    'generate',
    'e e~ -> chi chi~',
    '--model=model.ts',
    '--sqrt-s=10GeV',
    '--events=1',
    '--out=a.lhe',
  ]);
}

test('a code that the model made up gets a warning, and a new particle is declared', () => {
  const { status, stderr } = generate({ e: { pdgCode: 11 } });
  expect([status, stderr]).toEqual([
    0,
    expect.stringMatching(/give chi the made-up code (\d+), chi~ the made-up code -\1,/),
  ]);
  expect(fs.readFileSync('a.lhe', 'utf8')).toMatch(
    /<slha>\nBLOCK QNUMBERS \d+ # chi chi~\n 1 2 .*\n 2 2 .*\n 3 1 .*\n 4 1 .*\nBLOCK MASS\n \d+ 2\.0/,
  );
});

test("the user's own code in that range gets none", () => {
  expect(generate({ e: { pdgCode: 11 }, chi: { pdgCode: 9900002 } })).toMatchObject({
    status: 0,
    stderr: '',
  });
});
