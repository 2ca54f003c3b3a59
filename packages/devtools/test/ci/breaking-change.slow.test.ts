// The story of docs/cross-package-testing.md, on a small monorepo that pnpm and npm really install.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import {
  checkout,
  commit,
  git,
  playground,
  results,
  succeed,
  write,
} from '../../../../scripts/test/repositories.js';
import { startCi } from './support.js';

const home = playground();
const [upstream, fork, fieldsOnly, detector, analysis, temp] = [
  'up stream',
  'fork',
  'fields',
  'detector',
  'analysis',
  'tmp',
].map((name) => path.join(home, name));
const read = (folder, file) => fs.readFileSync(path.join(folder, file), 'utf8');

const launch = (folder, command, env) =>
  startCi(['--logs', path.join(home, 'logs'), ...[command].flat()], folder, {
    TMPDIR: temp,
    TEMP: temp,
    ...env,
  });
const ci = (...args) => launch(...args).done;

/** The files of a package. Its build copies src.js and counts itself, and its test runs the copy. */
function packageFiles(folder, name, needs, code) {
  const spec = folder ? 'workspace:^' : '^9.0.0';
  const manifest = {
    name,
    version: '0.1.0',
    type: 'module',
    exports: './dist.js',
    files: ['dist.js'],
    scripts: { build: 'node build.js', test: 'node dist.js' },
    dependencies: Object.fromEntries(needs.map((need) => [need, spec])),
  };
  const build = `import fs from 'node:fs';
    fs.copyFileSync('src.js', 'dist.js');
    fs.appendFileSync(${JSON.stringify(path.join(home, 'builds'))}, '${name}\\n');`;
  return {
    [`${folder}package.json`]: manifest,
    [`${folder}build.js`]: build,
    [`${folder}src.js`]: code,
  };
}

const base = (name) => `export const ONE = 1, ${name} = 2 * Math.PI;`;
const fields = (name) => `import { ${name} } from '@qedjs/base'; export const two = 2 * ${name};`;
const usesOne = "export { ONE } from '@qedjs/base';";

fs.mkdirSync(temp);
commit(detector, packageFiles('', 'detector', ['@qedjs/base'], usesOne));
commit(analysis, packageFiles('', 'analysis', ['detector'], "export { ONE } from 'detector';"));
commit(upstream, {
  'package.json': {
    name: 'qedjs',
    packageManager: JSON.parse(read(checkout, 'package.json')).packageManager,
  },
  'pnpm-workspace.yaml': "packages: ['packages/*']",
  ...packageFiles('packages/base/', '@qedjs/base', [], base('CYCLE')),
  ...packageFiles('packages/core/', '@qedjs/core', ['@qedjs/base'], usesOne),
  ...packageFiles('packages/fields/', '@qedjs/fields', ['@qedjs/base'], fields('CYCLE')),
  'integration/external-users.json': [
    { package: 'detector', url: detector },
    { package: 'analysis', url: '../analysis' },
  ],
});

// A change to base on a branch, and a fork that adapts fields to it.
git(home, 'clone', '-q', upstream, fork);
git(fork, 'checkout', '-q', '-b', 'adapt');
const fix = commit(fork, { 'packages/fields/src.js': fields('FULL_CYCLE') });
fs.cpSync(path.join(fork, 'packages/fields'), fieldsOnly, { recursive: true });
commit(fieldsOnly, {});
git(fieldsOnly, 'tag', 'adapted');
git(upstream, 'checkout', '-q', '-b', 'rename');
commit(upstream, { 'packages/base/src.js': base('FULL_CYCLE') });

const others = { '@qedjs/core': 'passed', detector: 'passed', analysis: 'passed' };

test('the change passes its own tests and breaks one user, and each package is built once', async () => {
  const run = await ci(upstream, 'pipeline');
  expect(results(run), run.stderr).toEqual({
    '@qedjs/base': 'passed',
    '@qedjs/fields': 'FAILED',
    ...others,
  });
  expect(run.status).toBe(1);
  expect(read(home, 'logs/integration-qedjs-fields.log')).toContain("export named 'CYCLE'");
  expect(read(home, 'builds').trim().split('\n').sort()).toEqual(Object.keys(results(run)).sort());
});

test("the fork's fix turns it green", async () => {
  const run = await ci(upstream, 'integration', {
    CI_DEPENDENCY_NAME: 'QEDbase',
    CI_COMMIT_MESSAGE: `Rename CYCLE\r\n\r\nCI_INTG_PKG_URL_QEDfields: ${fork}#${fix.slice(0, 7)}\r\n`,
  });
  expect(results(run), run.stderr).toEqual({ '@qedjs/fields': 'passed', ...others });
  expect(run.status).toBe(0);
});

test('a command on the whole monorepo sees the fix too, so that the change can be merged', async () => {
  const whole = ['exec', '--', 'node', '-p', "fs.readFileSync('packages/fields/src.js', 'utf8')"];
  expect((await ci(upstream, whole)).stdout.trim()).toBe(fields('CYCLE'));
  const mended = await ci(upstream, whole, { CI_INTG_PKG_URL_fields: `${fork}#adapt` });
  expect([mended.status, mended.stdout.trim()], mended.stderr).toEqual([0, fields('FULL_CYCLE')]);
  expect((await ci(upstream, ['exec', '--', 'node', '-e', 'process.exit(3)'])).status).toBe(1);
});

test("the fork's own tests pass only with the changed base, and verify then refuses", async () => {
  const alone = await ci(fork, 'pipeline', { CI_DEPENDENCY_NAME: 'fields' });
  expect([alone.status, results(alone)]).toEqual([1, { '@qedjs/fields': 'FAILED' }]);

  const message = `Adapt\n\nCI_UNIT_PKG_URL_base: ${upstream}#rename`;
  git(fork, 'commit', '-q', '--amend', '-m', message);
  const helped = await ci(fork, 'test');
  expect([helped.status, results(helped)], helped.stderr).toEqual([
    0,
    { '@qedjs/fields': 'passed' },
  ]);
  expect(await ci(fork, 'verify')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('code that is not merged'),
  });
});

test('a repository of one package is tested against the development version', async () => {
  const env = { CI_QEDJS_URL: upstream };
  expect(results(await ci(fieldsOnly, 'unit', env))).toEqual({ '@qedjs/fields': 'FAILED' });
  const helped = await ci(fieldsOnly, 'unit', { ...env, CI_UNIT_PKG_URL_base: upstream });
  expect(helped.status, helped.stderr).toBe(0);
});

test('an external package is tested with its own users', async () => {
  fs.writeFileSync(path.join(detector, 'src.js'), "export { ONE as UNITY } from '@qedjs/base';");
  const run = await ci(detector, 'pipeline', { CI_QEDJS_URL: upstream });
  expect(results(run), run.stderr).toEqual({ detector: 'passed', analysis: 'FAILED' });
});

test('a lock file does not keep an external package on the base that it was installed with', async () => {
  const [old, locked] = [path.join(home, 'old'), path.join(home, 'locked')];
  write(old, { ...packageFiles('', '@qedjs/base', [], ''), 'dist.js': 'export const OLD = 1;' });
  write(locked, packageFiles('', 'locked', [], "export { OLD } from '@qedjs/base';"));
  await succeed(['npm', 'pack', old], home);
  await succeed(['npm', 'install', '../qedjs-base-0.1.0.tgz'], locked);
  // The copy lies elsewhere, so the lock gets the absolute path that a URL would be.
  const absolute = `file:${home.replaceAll(path.sep, '/')}/`;
  write(locked, {
    'package-lock.json': read(locked, 'package-lock.json').replaceAll('file:../', absolute),
  });
  const run = await ci(locked, 'unit', { CI_QEDJS_URL: upstream });
  expect(results(run)).toEqual({ locked: 'FAILED' });
  expect(run.stderr).toContain("export named 'OLD'");
});

test('a fix that cannot be cloned fails its own job and those of its users', async () => {
  const run = await ci(upstream, 'integration', {
    CI_DEPENDENCY_NAME: 'core,base',
    CI_INTG_PKG_URL_fields: `${fieldsOnly}#adapted`,
    CI_INTG_PKG_URL_detector: `${detector}#absent`,
  });
  expect(results(run), run.stderr).toEqual({
    '@qedjs/fields': 'passed',
    detector: 'FAILED',
    analysis: 'FAILED',
  });
});

// Windows has no way for a program to send another Ctrl-C.
test.skipIf(process.platform === 'win32')('Ctrl-C leaves no scratch folder', async () => {
  const scratch = () => fs.readdirSync(temp).filter((name) => name.startsWith('qedjs-'));
  const installing = () =>
    scratch().some((name) =>
      fs.readdirSync(path.join(temp, name)).some((entry) => entry.startsWith('sandbox')),
    );
  const { child, done } = launch(upstream, 'integration');
  while (!installing()) await setTimeout(20);
  await setTimeout(300);
  child.kill('SIGINT');
  expect((await done).status).toBe(130);
  expect(scratch()).toEqual([]);
  expect(git(upstream, 'status', '--porcelain')).toBe('');
});
