import path from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { commit, git, playground, write } from '../../../../scripts/test/repositories.js';
import { startCi } from './support.js';

const home = playground();
const [monorepo, outside] = [path.join(home, 'monorepo'), path.join(home, 'outside')];
const manifest = (name, ...needs) => ({
  name,
  peerDependencies: Object.fromEntries(needs.map((need) => [need, '*'])),
});

commit(outside, { 'package.json': manifest('detector', '@qedjs/core') });
commit(monorepo, {
  'package.json': { name: 'qedjs' },
  'pnpm-workspace.yaml': "packages: ['packages/*', 'integration/*', 'scripts']",
  'scripts/package.json': manifest('@qedjs/scripts', '@qedjs/base'),
  'packages/base/package.json': manifest('@qedjs/base'),
  'packages/core/package.json': manifest('@qedjs/core', '@qedjs/base', 'fp-ts'),
  'packages/fields/package.json': manifest('@qedjs/fields', '@qedjs/core'),
  'integration/example/package.json': manifest('@qedjs/example', 'qedjs'),
  'integration/external-users.json': [{ package: 'detector', url: '../outside#main' }],
});

const ci = (args, env) => startCi(args, monorepo, env).done;
const jobs = async (env) => JSON.parse((await ci(['generate', '--json'], env)).stdout).jobs;

test('there is a job for each direct and indirect user, inside the monorepo or not', async () => {
  expect(
    await jobs({ CI_DEV_PKG_NAME: 'qedBASE', CI_INTG_PKG_URL_QEDfields: '/fork#fix' }),
  ).toEqual([
    { package: '@qedjs/core', url: null },
    { package: '@qedjs/fields', url: '/fork#fix' },
    { package: '@qedjs/example', url: null },
    { package: 'detector', url: '../outside#main' },
  ]);
});

test('the child pipeline carries an override as a literal variable, and never in a script', async () => {
  const url = 'https://example.org/$(x)#fix';
  const { stdout } = await ci(['generate'], {
    CI_DEPENDENCY_NAME: 'core',
    CI_COMMIT_MESSAGE: `CI_INTG_PKG_URL_fields: ${url}`,
  });
  const { variables, script } = parse(stdout)['test @qedjs/fields'];
  expect(script.join()).toContain('integration --only @qedjs/fields');
  expect(script.join()).not.toContain('example.org');
  expect(variables.CI_INTG_PKG_URL_qedjs_fields).toEqual({ value: url, expand: false });
  const again = await jobs({
    CI_DEPENDENCY_NAME: variables.CI_DEPENDENCY_NAME,
    CI_INTG_PKG_URL_qedjs_fields: url,
  });
  expect(again[0]).toEqual({ package: '@qedjs/fields', url });
});

test('a package without users still gets a pipeline with a job', async () => {
  const { stdout } = await ci(['generate'], { CI_DEPENDENCY_NAME: 'example' });
  expect(parse(stdout)['no users'].script).toHaveLength(1);
});

test('without a name, the changed packages come from git', async () => {
  git(monorepo, 'checkout', '-q', '-b', 'feature');
  commit(monorepo, { 'packages/fields/new.ts': '' });
  commit(monorepo, { 'README.md': '' });
  expect((await jobs()).map((job) => job.package)).toEqual(['@qedjs/example']);
  write(monorepo, { 'packages/core/uncommitted.ts': '' });
  expect((await jobs()).map((job) => job.package)).toEqual(['@qedjs/example', 'detector']);
});

/** Runs `check` on a new branch of main that has one more commit. */
async function onBranch(files, check, message) {
  git(monorepo, 'clean', '-qfd');
  git(monorepo, 'checkout', '-q', '-B', 'other', 'main');
  commit(monorepo, files, message);
  await check().finally(() => git(monorepo, 'checkout', '-q', 'main'));
}

test('a commit that registers an external user, or changes its URL, gives that user a job', async () => {
  const users = [
    { package: 'detector', url: '../outside#main' },
    { package: 'new-user', url: '../new-user' },
  ];
  const expectJobs = (list, expected) =>
    onBranch({ 'integration/external-users.json': list }, async () =>
      expect((await jobs()).map((job) => job.package)).toEqual(expected),
    );
  await expectJobs(users, ['new-user']);
  await expectJobs([{ package: 'detector', url: '../outside' }], ['detector']);
});

test('a change to the lock file alone modifies every package that no fork mends', () =>
  onBranch({ 'pnpm-lock.yaml': 'lockfileVersion: 9' }, async () => {
    const modified = async (env) =>
      parse((await ci(['generate'], env)).stdout)['test detector'].variables.CI_DEPENDENCY_NAME;
    expect(await modified()).toBe('@qedjs/base,@qedjs/core,@qedjs/fields,@qedjs/example');
    expect(await modified({ CI_INTG_PKG_URL_fields: '/fork' })).not.toContain('fields');
  }));

test("verify reads HEAD's own message, unless that is switched off or merged", async () => {
  const message = 'Adapt\n\nCI_UNIT_PKG_URL_base: /fork';
  const status = async (...args) => (await ci(['verify', ...args])).status;
  await onBranch(
    { 'README.md': 'adapted' },
    async () => {
      expect([await status(), await status('--message-variable=UNSET')]).toEqual([1, 0]);
      git(monorepo, 'checkout', '-q', '-b', 'dev');
      expect(await status()).toBe(1);
      git(monorepo, 'update-ref', 'refs/remotes/origin/dev', 'HEAD');
      expect(await status()).toBe(0);
    },
    message,
  );
});

test('verify refuses a unit override and accepts an integration override', async () => {
  const refused = await ci(['verify'], { CI_COMMIT_MESSAGE: 'CI_UNIT_PKG_URL_base: /fork' });
  expect(refused).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/not merged:\n.*CI_UNIT_PKG_URL_base/),
  });
  expect((await ci(['verify'], { CI_INTG_PKG_URL_core: '/fork' })).status).toBe(0);
});

test.each([
  [`${outside}#nowhere`, 'no such branch, tag or commit'],
  [`${outside}#main`, 'holds no package @qedjs/base'],
  [`${home}/absent`, 'Cannot clone'],
])('a source that is not there is bad input', async (url, cause) => {
  const line = `CI_UNIT_PKG_URL_base: ${url}`;
  const { status, stderr } = await ci(['unit'], {
    CI_DEPENDENCY_NAME: 'core',
    CI_COMMIT_MESSAGE: line,
  });
  expect(status).toBe(2);
  expect(stderr).toContain(cause);
  expect(stderr).toContain(`"${line}"`);
});
