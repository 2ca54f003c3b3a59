// The life of a package: a release of qedjs, `qed new`, and then the use of the new package in a
// third project, for each package manager and each source of qedjs.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import {
  checkout,
  commit,
  git,
  playground,
  results,
  snapshot,
  start,
  succeed,
  write,
} from '../repositories.js';
import { startRegistry } from './local-registry.js';
import { kleinNishina, mainJob } from './main-job.js';

const VERSION = '99.0.0';
const PICOBARN_PER_UNIT = 1.491189748e15; // (ħ / mₑc)²
const home = playground();
const [repository, created] = [path.join(home, 'repository'), path.join(home, 'quartic')];
const release = path.join(repository, 'output', `release-${VERSION}`);
const gitUrl = `git+${pathToFileURL(repository)}`;
const read = (folder, file) => fs.readFileSync(path.join(folder, file), 'utf8');

const npm = ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund'];
const { packageManager, dependencies } = JSON.parse(read(checkout, 'package.json'));
const pnpm = ['npx', '-y', packageManager, 'add', '--prefer-offline'];
const tarballs = () => fs.readdirSync(release).map((file) => path.join(release, file));

let registry;
const publish = (version, env) =>
  start(['npm', 'run', '-s', 'release', '--', version, '--registry', registry.url], repository, env)
    .done;

beforeAll(async () => {
  registry = await startRegistry(path.join(home, 'registry'));
  snapshot(repository);
  for (const setting of [
    ['user.name', 'qedjs'],
    ['user.email', 'qedjs@example.org'],
    ['commit.gpgsign', 'false'],
    ['tag.gpgsign', 'false'],
  ])
    git(repository, 'config', ...setting);
  commit(repository, { 'CHANGELOG.md': '# Changelog\n\n## Unreleased\n\n- A change.\n' });
  // The first attempt stops where it would publish, and the second goes on from there. It also sets
  // up the checkout, with the variables that `npx --package=git+URL qed` or a server would hand down.
  const handedDown = { npm_config_package: gitUrl, NODE_ENV: 'production' };
  expect((await publish(VERSION, handedDown)).stderr).toContain('stopped at: npm publish');
  write(repository, { '.git/info/exclude': '.npmrc', '.npmrc': registry.login });
  const { status, stdout, stderr } = await publish(VERSION);
  expect(status, stdout + stderr).toBe(0);
});

afterAll(() => registry?.stop());

describe('the release', () => {
  test('is committed and tagged, with its changes and its public surface', () => {
    expect(git(repository, 'status', '--porcelain')).toBe('');
    expect(git(repository, 'describe')).toBe(`v${VERSION}`);
    expect(read(repository, 'CHANGELOG.md')).toContain(
      `## Unreleased\n\n## ${VERSION}\n\n- A change.`,
    );
    expect(fs.readdirSync(path.join(repository, 'scripts/releases'))).toContain(VERSION);
  });

  test.each([
    ['1.0.0', `must come after ${VERSION}`],
    ['100.0.0', 'no entry'],
    ['next', 'Usage'],
  ])('%s cannot follow it', async (version, cause) =>
    expect(await publish(version)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause),
    }),
  );

  test('has a tarball of base that brings nothing else, and works alone', async () => {
    const project = path.join(home, 'base');
    write(project, { 'package.json': { private: true } });
    await succeed([...npm, path.join(release, `qedjs-base-${VERSION}.tgz`)], project);
    expect(Object.keys(JSON.parse(read(project, 'package-lock.json')).packages)).toEqual([
      '',
      'node_modules/@qedjs/base',
    ]);
    const program =
      "import { incoming, isIncoming } from '@qedjs/base'; console.log(isIncoming(incoming));";
    expect((await succeed(['node', '--input-type=module', '-e', program], project)).stdout).toBe(
      'true\n',
    );
  });
});

/** The package of `qed new`, which names `qedjs`, and one that names `@qedjs/base`. */
const ours = [path.join(home, 'quartic-0.1.0.tgz'), path.join(home, 'on-base-0.1.0.tgz')];

test('qed new writes a package that installs, passes its tests and packs', async () => {
  const cli = path.join(repository, 'dist/command/cli.js');
  await succeed(['node', cli, 'new', created, '--from', release], home);
  await succeed(npm, created);
  expect((await succeed(['npm', 'test'], created, { NO_COLOR: '1' })).stdout).toContain('3 passed');
  await succeed(['npx', '--no', 'qed', 'check', '.'], created);
  write(path.join(home, 'on-base'), {
    'package.json': {
      name: 'on-base',
      version: '0.1.0',
      type: 'module',
      exports: './index.js',
      peerDependencies: { '@qedjs/base': `^${VERSION}` },
    },
    'index.js': "export { mass } from '@qedjs/base';",
  });
  await succeed(['npm', 'pack', created, './on-base'], home);
  commit(created, {});
});

const BASE_WITHIN = './node_modules/qedjs/dist/node_modules/@qedjs/base';

/** The commands of each route. The registry here lacks third-party packages, so they go round it. */
const routes = {
  'npm from git': () => [
    [...npm, gitUrl, ours[0]],
    [...npm, BASE_WITHIN, ours[1]],
  ],
  'npm from tarballs': () => [[...npm, ...tarballs(), ...ours]],
  'npm from a registry': () => [
    [...npm, ...Object.entries(dependencies).map((entry) => entry.join('@'))],
    [...npm, '--registry', registry.url, 'qedjs', ...ours],
  ],
  'pnpm from git': (project) => {
    const allowed = `qedjs@${gitUrl}#${git(repository, 'rev-parse', 'HEAD')}`;
    write(project, { 'pnpm-workspace.yaml': { onlyBuiltDependencies: [allowed] } });
    return [
      [...pnpm, gitUrl, ours[0]],
      [...pnpm, `link:${BASE_WITHIN}`, ours[1]],
    ];
  },
  'pnpm from tarballs': () => [[...pnpm, ...tarballs(), ...ours]],
  'pnpm from a registry': (project) => {
    write(project, { '.npmrc': `@qedjs:registry=${registry.url}` });
    return [[...pnpm, `${registry.url}qedjs/-/qedjs-${VERSION}.tgz`, ...ours]];
  },
};

describe.each(Object.keys(routes))('a third project, by %s,', (route) => {
  const project = path.join(home, route);
  const qed = async (...args) => {
    const { stdout, stderr } = await succeed(['npx', '--no', 'qed', ...args, '--json'], project);
    expect(stderr).toBe('');
    return JSON.parse(stdout);
  };

  beforeAll(async () => {
    write(project, { 'package.json': { name: 'analysis', private: true, type: 'module' } });
    for (const command of routes[route](project)) await succeed(command, project);
  });

  test('compiles and runs a program with both packages, on one copy of base', async () => {
    write(project, {
      'main.ts': `${mainJob('qedjs')}
        import { mass } from 'qedjs';
        import { phi } from 'quartic';
        // @ts-expect-error it has no types
        import * as other from 'on-base';
        console.log(JSON.stringify({ ...result, masses: [mass(phi), other.mass(phi)] }));`,
      'tsconfig.json': {
        compilerOptions: { strict: true, module: 'nodenext', target: 'es2022', types: [] },
        files: ['main.ts'],
      },
    });
    // Users have either compiler, and the older is slow.
    const compiler = route === 'npm from git' ? 'typescript' : 'typescript-native';
    await succeed(['node', path.join(checkout, 'node_modules', compiler, 'bin/tsc')], project);
    const { stdout, stderr } = await succeed(['node', 'main.js'], project);
    expect(stderr).toBe('');
    const result = JSON.parse(stdout);
    expect(result).toMatchObject({ path: 'simd', axionIsAnti: false, masses: [200, 200] });
    expect(Math.abs(result.value - kleinNishina(4))).toBeLessThan(4 * result.error);
  });

  test('uses the package as a plugin on two threads, and plots its events', async () => {
    const collision = [
      'phi phi -> phi phi',
      '--plugin=quartic',
      '--sqrt-s=1000me',
      '--set=lambda=2',
    ];
    const { value, error } = await qed(
      'generate',
      ...collision,
      '--precision=1e-2',
      '--events=9000',
      '--threads=2',
      '--out=events.lhe',
    );
    const exact = (2 ** 2 / (32 * Math.PI * 1000 ** 2)) * PICOBARN_PER_UNIT;
    expect(Math.abs(value - exact)).toBeLessThan(4 * error + 1e-9 * exact);
    await qed('plot', 'events.lhe', '--out', 'spectrum.png');
    expect(read(project, 'spectrum.png').slice(1, 4)).toBe('PNG');
  });

  test('starts the next package from the same source', async () => {
    const { from } = await qed('new', 'next');
    const asked = JSON.parse(read(project, 'package.json')).dependencies.qedjs;
    expect(from).toBe(
      asked.startsWith('file:')
        ? `file:${path.join(release, `qedjs-${VERSION}.tgz`).replaceAll(path.sep, '/')}`
        : asked,
    );
  });
});

test('the new package runs the cross-package tests without a clone of qedjs', async () => {
  const run = await succeed(
    ['npm', 'run', '-s', 'ci', '--', 'pipeline', '--logs=output'],
    created,
    {
      CI_QEDJS_URL: gitUrl,
    },
  );
  expect(results(run)).toEqual({ quartic: 'passed' });
  expect(read(created, 'output/unit-quartic.log')).toContain('## build @qedjs/base');
});

test('the commit that registers it as an external user tests it', async () => {
  git(repository, 'checkout', '-q', '-b', 'register');
  fs.rmSync(release, { recursive: true }); // It is tested against the checkout, and not these.
  commit(repository, {
    'integration/external-users.json': [{ package: 'quartic', url: `${created}#main` }],
  });
  const run = await succeed(
    ['npm', 'run', '-s', 'ci', '--', 'pipeline', '--logs=output'],
    repository,
  );
  expect(results(run)).toEqual({ quartic: 'passed' });
  expect(read(repository, 'output/integration-quartic.log')).toContain('3 passed');
});
