import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { pythiaPrefix, showered } from '../../../events/test/files/pythia.js';
import { jsonOf, qedProcess, useScratchFolder } from './support.js';

useScratchFolder();

const darkPhoton = `import { defineModel, defineParticle, electron, GeV, qed } from 'qedjs';
  const Ap = defineParticle({ symbol: 'Ap', spin: 1, mass: 2 * GeV, pdgCode: 9000022 });
  const rule = ([, A]) => A.vector.slash().scale(0.01);
  const vertices = [{ incoming: [electron, Ap], outgoing: [electron], rule }];
  export default defineModel({ name: 'dark', extends: qed, particles: [Ap], vertices });`;

describe.skipIf(!pythiaPrefix)(
  'Pythia 8 (QED_PYTHIA) keeps every event and finds our total',
  () => {
    const beam = 'gaussian:5GeV,5MeV';
    test.each([
      ['of beams with a spread', ['e+ e- -> mu+ mu-', `--beam1=${beam}`, `--beam2=${beam}`]],
      [
        'of unequal beams with a spread',
        ['e- e+ -> mu+ mu-', '--beam1=gaussian:7GeV,50MeV', '--beam2=4GeV'],
      ],
      ['with colour', ['e+ e- -> t t~', '--model=sm', '--sqrt-s=500GeV']],
      ['with a new particle', ['e- e+ -> Ap gamma', '--model=dark.ts', '--sqrt-s=10GeV']],
    ])('%s', (_, words) => {
      fs.writeFileSync('dark.ts', darkPhoton);
      const { value } = jsonOf(
        qedProcess(['generate', ...words, '--events=200', '--out=events.lhe', '--json']),
      );
      const { kept, lost, pb } = showered('events.lhe');
      expect([kept, lost]).toEqual([200, 0]);
      expect(pb / value).toBeCloseTo(1, 6);
    });
  },
);
