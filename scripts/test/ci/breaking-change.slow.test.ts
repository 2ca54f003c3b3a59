// The story of docs/cross-package-testing.md, on clones of the real base, core and fields.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { beforeAll, expect, test } from 'vitest';
import { commit, git, playground, snapshot, start } from '../repositories.js';

const home = playground();
const [upstream, fork, fieldsOnly, detector, temp] = [
  'upstream',
  'fork',
  'fields',
  'detector',
  'tmp',
].map((name) => path.join(home, name));
const read = (folder, file) => fs.readFileSync(path.join(folder, file), 'utf8');

const launch = (folder, command, env) =>
  start(['npm', 'run', '-s', 'ci', '--', command, '--logs', path.join(home, 'logs')], folder, {
    TMPDIR: temp,
    ...env,
  });
const ci = (...args) => launch(...args).done;

function results({ stdout }) {
  const rows = [...stdout.matchAll(/^\| (\S+) +\| (passed|FAILED)/gm)];
  return Object.fromEntries(rows.map(([, name, result]) => [name, result]));
}

const inBase = (name) => ({
  'packages/base/src/cycle.ts': `export const ${name} = 2 * Math.PI;\n`,
});
const inFields = (name) => ({
  'packages/fields/src/cycles.ts': `import { ${name} } from '@qedjs/base';\nexport const twoCycles = 2 * ${name};\n`,
});

let fix;

beforeAll(() => {
  fs.mkdirSync(temp);
  commit(detector, {
    'package.json': {
      name: 'detector',
      type: 'module',
      scripts: { test: 'node check.js' },
      peerDependencies: { '@qedjs/base': '^0.1.0' },
    },
    'check.js': "import { add } from '@qedjs/base';\nprocess.exitCode = add(1, 2) === 3 ? 0 : 1;\n",
  });

  // Three packages and a few of their tests are enough for the story.
  const otherPackages = /^(integration\/|packages\/(?!(base|core|fields)\/))/;
  const otherTests = /^packages\/\w+\/test\/(?!interfaces\/|numerics\/)/;
  snapshot(upstream, (file) => otherPackages.test(file) || otherTests.test(file));
  const tools = JSON.parse(read(upstream, 'scripts/package.json'));
  tools.devDependencies = Object.fromEntries(
    Object.entries(tools.devDependencies).filter(([name]) => !name.startsWith('@qedjs/')),
  );
  commit(upstream, {
    ...inBase('CYCLE'),
    ...inFields('CYCLE'),
    'packages/fields/test/cycles.test.ts': `import { expect, test } from 'vitest';
      import { twoCycles } from '../dist/cycles.js';
      test('two cycles', () => expect(twoCycles).toBe(4 * Math.PI));`,
    'packages/base/src/index.ts': `${read(upstream, 'packages/base/src/index.ts')}export * from './cycle.js';\n`,
    'scripts/package.json': tools,
    'integration/external-users.json': [{ package: 'detector', url: detector }],
  });
});

// A change to base on a branch, and a fork that adapts fields to it.
beforeAll(async () => {
  const { packageManager } = JSON.parse(read(upstream, 'package.json'));
  const locked = await start(
    [
      'npx',
      '-y',
      packageManager,
      'install',
      '--lockfile-only',
      '--no-frozen-lockfile',
      '--ignore-scripts',
    ],
    upstream,
  ).done;
  expect(locked.status, locked.stdout).toBe(0);
  commit(upstream, {});

  git(home, 'clone', '-q', upstream, fork);
  git(fork, 'checkout', '-q', '-b', 'adapt');
  fix = commit(fork, inFields('FULL_CYCLE'));
  fs.cpSync(path.join(fork, 'packages/fields'), fieldsOnly, { recursive: true });
  commit(fieldsOnly, {});
  git(fieldsOnly, 'tag', 'adapted');

  git(upstream, 'checkout', '-q', '-b', 'rename');
  commit(upstream, inBase('FULL_CYCLE'));
});

test('the change passes its own tests, and breaks one user while the others pass', async () => {
  const run = await ci(upstream, 'pipeline');
  expect(results(run), run.stderr).toEqual({
    '@qedjs/base': 'passed',
    '@qedjs/core': 'passed',
    '@qedjs/fields': 'FAILED',
    detector: 'passed',
  });
  expect(run.status).toBe(1);
  expect(read(home, 'logs/integration-qedjs-fields.log')).toContain("no exported member 'CYCLE'");
});

test("the fork's fix turns it green", async () => {
  const run = await ci(upstream, 'integration', {
    CI_DEPENDENCY_NAME: 'QEDbase',
    CI_COMMIT_MESSAGE: `Rename CYCLE\r\n\r\nCI_INTG_PKG_URL_QEDfields: ${fork}#${fix.slice(0, 7)}\r\n`,
  });
  expect(results(run), run.stderr).toEqual({
    '@qedjs/core': 'passed',
    '@qedjs/fields': 'passed',
    detector: 'passed',
  });
  expect(run.status).toBe(0);
});

test("the fork's own tests pass only with the changed base, and verify then refuses", async () => {
  const alone = await ci(fork, 'pipeline');
  expect([alone.status, results(alone)]).toEqual([1, { '@qedjs/fields': 'FAILED' }]);

  const helped = await ci(fork, 'pipeline', {
    CI_COMMIT_MESSAGE: `Adapt\n\nCI_UNIT_PKG_URL_base: file://${upstream}#rename`,
  });
  expect([helped.status, results(helped)], helped.stderr).toEqual([
    1,
    { '@qedjs/fields': 'passed' },
  ]);
  expect(helped.stderr).toContain('code that is not merged');
});

test('a repository of one package is tested against the development version', async () => {
  const env = { CI_PROJECT_DIR: fieldsOnly, CI_DEPENDENCY_NAME: 'fields' };
  expect((await ci(upstream, 'unit', env)).status).toBe(1);
  const helped = await ci(upstream, 'unit', { ...env, CI_UNIT_PKG_URL_base: upstream });
  expect(helped.status, helped.stderr).toBe(0);
});

test('a fix that cannot be cloned fails its own job alone', async () => {
  const run = await ci(upstream, 'integration', {
    CI_DEPENDENCY_NAME: 'core,base',
    CI_INTG_PKG_URL_fields: `${fieldsOnly}#adapted`,
    CI_INTG_PKG_URL_detector: `${detector}#absent`,
  });
  expect(results(run), run.stderr).toEqual({ '@qedjs/fields': 'passed', detector: 'FAILED' });
});

test('Ctrl-C leaves no scratch folder, and the checkout as it was', async () => {
  const scratch = () => fs.readdirSync(temp).filter((name) => name.startsWith('qedjs-'));
  const installing = () =>
    scratch().some((name) =>
      fs.readdirSync(path.join(temp, name)).some((entry) => entry.startsWith('sandbox')),
    );
  const { child, done } = launch(upstream, 'integration');
  while (!installing()) await setTimeout(100);
  await setTimeout(2000);
  process.kill(-child.pid, 'SIGINT');
  expect((await done).status).not.toBe(0);
  expect(scratch()).toEqual([]);
  expect(git(upstream, 'status', '--porcelain')).toBe('');
  expect(fs.existsSync(path.join(upstream, 'packages/base/dist'))).toBe(false);
});
