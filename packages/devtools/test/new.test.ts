// scripts/test/packaging takes a new package through its installation, tests and use.
import { createPackage, UsageError } from '../dist/internal/index.js';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { playground, write } from '../../../scripts/test/repositories.js';

const home = playground();
const at = (file) => path.join(home, file);
const fileSpec = (file) => `file:${at(file).replaceAll(path.sep, '/')}`;
write(home, {
  'a clone/.git/HEAD': '',
  'one/qedjs-0.3.0.tgz': '',
  'release/qedjs-0.3.0.tgz': '',
  'release/qedjs-base-0.3.0.tgz': '',
  'release/qedjs-base-0.2.0.tgz': '',
  'two/qedjs-0.2.0.tgz': '',
  'two/qedjs-0.3.0.tgz': '',
  'full/notes.txt': 'mine',
});

let count = 0;
function manifestFrom(from) {
  const { folder } = createPackage(at(`new-${count++}`), { from });
  return JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
}

test.each([
  ['git+https://example.org/qedjs.git#dev', 'git+https://example.org/qedjs.git#dev'],
  ['https://example.org/me/qedjs', 'git+https://example.org/me/qedjs'],
  ['git@example.org:me/qedjs.git', 'git+ssh://git@example.org:me/qedjs.git'],
  ['https://example.org/qedjs-0.3.0.tgz', 'https://example.org/qedjs-0.3.0.tgz'],
  [`${at('a clone')}#v1`, `git+${pathToFileURL(at('a clone'))}#v1`],
  [`${pathToFileURL(at('a clone'))}#v1`, `git+${pathToFileURL(at('a clone'))}#v1`],
  [path.relative('.', at('one/qedjs-0.3.0.tgz')), fileSpec('one/qedjs-0.3.0.tgz')],
  ['qedjs@^0.3.0', '^0.3.0'],
  ['latest', 'latest'],
])('--from %s', (from, spec) => {
  const { devDependencies, scripts } = manifestFrom(from);
  expect(devDependencies.qedjs).toBe(spec);
  expect(scripts.ci).toBe(`npx --yes --loglevel=error --package="qedjs@${spec}" qed ci`);
});

test.each(['release', 'release/qedjs-0.3.0.tgz'])('%s brings the parts of its version', (from) => {
  expect(manifestFrom(at(from))).toMatchObject({
    peerDependencies: { qedjs: '^0.3.0' },
    devDependencies: {
      qedjs: fileSpec('release/qedjs-0.3.0.tgz'),
      '@qedjs/base': fileSpec('release/qedjs-base-0.3.0.tgz'),
    },
  });
});

test('a package asks a registry for qedjs only if it came from one', () => {
  expect(manifestFrom('0.3.0').peerDependenciesMeta).toBeUndefined();
  expect(manifestFrom(at('a clone')).peerDependenciesMeta).toEqual({ qedjs: { optional: true } });
});

test.each([
  ['refused', { from: at('absent') }, 'no such file or folder'],
  ['refused', { from: '' }, 'no git URL'],
  ['refused', { from: at('full') }, 'neither a clone'],
  ['refused', { from: at('two') }, 'several versions'],
  ['refused', { from: at('release/qedjs-base-0.3.0.tgz') }, 'not the tarball of qedjs'],
  ['refused', { from: 'git+https://example.org/$HOME' }, 'cannot stand in a script'],
  ['refused', { name: 'Capital' }, '--name'],
  ['refused', { name: 'a'.repeat(215) }, 'at most 214'],
  ['qedjs', {}, 'is taken'],
  ['größe', {}, '--name'],
  ['full', {}, 'not an empty folder'],
  ['full/notes.txt', {}, 'not an empty folder'],
])('%s with %j is refused, and nothing is written', (folder, options, cause) => {
  const before = fs.readdirSync(home, { recursive: true });
  expect(() => createPackage(at(folder), options)).toThrow(UsageError);
  expect(() => createPackage(at(folder), options)).toThrow(cause);
  expect(fs.readdirSync(home, { recursive: true })).toEqual(before);
});

test('its files carry its name, and its CI files lead to the shared pipelines', () => {
  const { name, folder } = createPackage(at('Dark Photon'), {});
  const read = (file) => fs.readFileSync(path.join(folder, file), 'utf8');
  expect(name).toBe('dark-photon');
  expect(read('test/process.test.ts')).toContain("from 'dark-photon'");
  const included = parse(read(parse(read('.gitlab-ci.yml')).include[0].local));
  expect(Object.keys(included)).toEqual(expect.arrayContaining(['unit', 'integration', 'verify']));
  const called = parse(read(parse(read('.github/workflows/ci.yml')).jobs['cross-package'].uses));
  expect(called.on).toHaveProperty('workflow_call');
  expect(called.jobs.ci.strategy.matrix.command).toEqual(['test', 'verify']);
});
