// The downstream packages are plugins as they are.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { expect, test } from 'vitest';
import { root } from './manual-pages.js';

const cli = path.join(root, 'dist/command/cli.js');
const qed = (...words) =>
  JSON.parse(
    execFileSync(process.execPath, [cli, ...words, '--json'], { cwd: root, encoding: 'utf8' }),
  );

test.each([
  ['three-vectors', ['Vector4']],
  ['scalar-qed', ['PiMinus', 'PiPlus', 'ScalarCompton']],
  ['photon-collider', ['BackscatteredBeam', 'RapidityMap']],
  ['wakefield', ['FlatTopPulse', 'WakefieldBeam']],
])('%s passes qed check', (name, types) => {
  const { laws, unchecked } = qed('check', `integration/${name}`, '--samples=3');
  expect(laws.filter(({ outcome }) => outcome !== 'passed')).toEqual([]);
  expect([...new Set(laws.map((law) => law.types[0]))].sort()).toEqual(types);
  expect(unchecked).toEqual([]);
});

test('a pion scatters light near threshold as Thomson says', () => {
  const process = ['pi+ gamma -> pi+ gamma', '--plugin=integration/scalar-qed'];
  const { value } = qed('xsec', ...process, '--sqrt-s=139.58MeV');
  expect(value / (0.66524587e12 * (0.51099895 / 139.57039) ** 2)).toBeCloseTo(1, 2);
});
