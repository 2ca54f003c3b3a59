// The pipeline on the whole repository, with a fault in one user of base. .ci/run has already run
// the packages' own tests through the same pipeline, so here each package has one short test instead.
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { checkout, commit, playground, results, snapshot, start } from '../repositories.js';

const home = playground();
const [repository, detector] = [path.join(home, 'repository'), path.join(home, 'detector')];

const manifests = ['packages', 'integration']
  .flatMap((parent) =>
    fs.readdirSync(path.join(checkout, parent)).map((name) => `${parent}/${name}`),
  )
  .filter((folder) => fs.existsSync(path.join(checkout, folder, 'package.json')))
  .map((folder) => ({
    ...JSON.parse(fs.readFileSync(path.join(checkout, folder, 'package.json'))),
    folder,
  }));

/** A package and all that use it, directly or not. */
function withDependants(name) {
  const found = new Set([name]);
  for (const used of found)
    for (const one of manifests) if (one.devDependencies?.[used]) found.add(one.name);
  return [...found];
}

const probe = (imports) => `import { expect, test } from 'vitest';
  import * as loaded from '${imports}';
  test('it loads', () => expect(loaded).toBeTypeOf('object'));`;

test('exactly the user with the fault and its dependants are red', async () => {
  // It has no vitest and no configuration of its own, and must not inherit the monorepo's.
  commit(detector, {
    'package.json': {
      name: 'detector',
      type: 'module',
      scripts: { test: 'vitest run' },
      peerDependencies: { '@qedjs/base': '*' },
    },
    'src/detector.test.js': probe('@qedjs/base'),
  });
  snapshot(repository, (file) => /^(packages|integration)\/[^/]+\/test\//.test(file));
  const probes = manifests.map(({ name, folder, exports }) => [
    `${folder}/test/probe.test.ts`,
    probe(exports?.['.'] ? name : 'node:os'),
  ]);
  commit(repository, {
    ...Object.fromEntries(probes),
    'packages/amplitudes/src/fault.ts': "export { absent } from '@qedjs/base';",
    'integration/external-users.json': [{ package: 'detector', url: detector }],
  });

  const ci = [process.execPath, path.join(checkout, 'dist/command/cli.js'), 'ci', 'pipeline'];
  const run = await start([...ci, '--logs', path.join(home, 'logs')], repository, {
    CI_DEPENDENCY_NAME: 'base',
  }).done;
  const red = withDependants('@qedjs/amplitudes');
  const expected = [...withDependants('@qedjs/base'), 'detector'].map((name) => [
    name,
    red.includes(name) ? 'FAILED' : 'passed',
  ]);
  expect(results(run), run.stderr).toEqual(Object.fromEntries(expected));
  expect(run.stdout.match(/FAILED: build @qedjs\/amplitudes/g)).toHaveLength(red.length);
  expect(run.status).toBe(1);
});
