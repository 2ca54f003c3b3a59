import fs from 'node:fs';
import { expect, test } from 'vitest';
import { qedProcess, useScratchFolder } from './support.js';

useScratchFolder();

test('only a code that the model made up gets a warning, and new particles are declared', () => {
  const model = `import { GaugeTheory } from 'qedjs';
    export default new GaugeTheory()
      .addGroup('Q', 'U(1)')
      .addFermion('psi', 'dirac', { Q: -1 })
      .addFermion('chi', 'dirac', { Q: '2/3' })
      .addParameters({ g_Q: 0.3, m: 2 })
      .addMass('chi', 'm')
      .finish({ particles: { psi: { pdgCode: 9900012 } } });`;
  fs.writeFileSync('model.ts', model);
  const words = [
    'psi psi~ -> chi chi~',
    '--model=model.ts',
    '--sqrt-s=10GeV',
    '--events=1',
    '--out=a.lhe',
  ];
  const { status, stderr } = qedProcess(['generate', ...words]);
  expect(status).toBe(0);
  expect(stderr).toMatch(/give chi the made-up code (\d+), chi~ the made-up code -\1, which/);
  const declared =
    /BLOCK QNUMBERS (\d+) # chi chi~\n 1 2 .*\n 2 2 .*\n 3 1 .*\n 4 1 [^]*BLOCK MASS[^]* \1 2\.0/;
  expect(fs.readFileSync('a.lhe', 'utf8')).toMatch(declared);
});
