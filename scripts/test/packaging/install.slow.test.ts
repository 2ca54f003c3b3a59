// Each way of installing qedjs, into an empty project outside the checkout.
import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { checkout, playground, snapshot, start, write } from '../repositories.js';
import { kleinNishina, mainJob } from './main-job.js';

const home = playground();
const [repository, tarballs] = [path.join(home, 'repository'), path.join(home, 'tarballs')];
const PICOBARN_PER_UNIT = 1.491189748e15; // (ħ / mₑc)²

async function run(command, folder, env = {}) {
  const { status, stdout, stderr } = await start(command, folder, env).done;
  expect(status, `${command.join(' ')}\n${stdout}\n${stderr}`).toBe(0);
  return stdout;
}

async function projectWith(name, sources) {
  const folder = path.join(home, name);
  write(folder, { 'package.json': { name: 'analysis', private: true, type: 'module' } });
  await run(['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...sources], folder);
  return folder;
}

const packed = (prefix) =>
  fs
    .readdirSync(tarballs)
    .filter((name) => name.startsWith(prefix))
    .map((name) => path.join(tarballs, name));

beforeAll(async () => {
  snapshot(repository);
  const { packageManager } = JSON.parse(fs.readFileSync(path.join(repository, 'package.json')));
  await run(['npm', 'run', 'build'], repository);
  const pack = ['-r', '--filter', './packages/*', 'pack', '--pack-destination', tarballs];
  await run(['npx', '-y', packageManager, ...pack], repository);
});

describe.each([
  { route: 'git', scope: 'qedjs', sources: () => [`git+file://${repository}`] },
  { route: 'tarballs', scope: '@qedjs', sources: () => packed('qedjs-') },
])('installed from $route', ({ route, scope, sources }) => {
  let project;
  const qed = async (...args) =>
    JSON.parse(await run(['npx', '--no', 'qed', ...args, '--json'], project));

  beforeAll(async () => {
    project = await projectWith(route, sources());
  });

  test('the command computes a cross section, and writes, reads and plots events', async () => {
    const compton = ['e- gamma -> e- gamma', '--sqrt-s', '3me'];
    const { value, error } = await qed('xsec', ...compton, '--precision', '1e-3');
    expect(Math.abs(value - kleinNishina(4) * PICOBARN_PER_UNIT)).toBeLessThan(4 * error);

    await qed('generate', ...compton, '--events', '50000', '--threads', '2', '--out', 'events.lhe');
    expect(await qed('info', 'events.lhe')).toMatchObject({ events: 50000 });
    await qed('plot', 'events.lhe', '--out', 'spectrum.png');
    expect(fs.readFileSync(path.join(project, 'spectrum.png'), 'latin1').slice(1, 4)).toBe('PNG');
  });

  test('a plugin gets the running copy under either name, on threads too', async () => {
    const plugins = path.join(project, 'plugins');
    fs.cpSync(path.join(checkout, 'packages/qed/test/fixtures/plugins'), plugins, {
      recursive: true,
    });
    const contact = ['phi phi -> phi phi', '--plugin=plugins/contact.ts', '--sqrt-s=4me'];
    const { value } = await qed('generate', ...contact, '--threads=2', '--out=contact.lhe');
    expect(value / PICOBARN_PER_UNIT / (0.5 ** 2 / (32 * Math.PI * 16))).toBeCloseTo(1, 2);
  });

  test('a program compiles against its types, and runs', async () => {
    write(project, {
      'main.ts': `${mainJob(scope)}\nconsole.log(JSON.stringify(result));`,
      'tsconfig.json': {
        compilerOptions: { strict: true, module: 'nodenext', target: 'es2022', types: [] },
        files: ['main.ts'],
      },
    });
    await run(['node', path.join(checkout, 'node_modules/typescript/bin/tsc')], project);
    const result = JSON.parse(await run(['node', 'main.js'], project));
    expect(result).toMatchObject({ path: 'simd', axionIsAnti: false });
    expect(Math.abs(result.value - kleinNishina(4))).toBeLessThan(4 * result.error);
  });

  test('there is one copy of base', () => {
    const files = fs.readdirSync(path.join(project, 'node_modules'), { recursive: true });
    expect(files.filter((file) => file.endsWith('dispatch/single-copy.js'))).toHaveLength(1);
  });
});

test('the tarball of base brings nothing else, and works alone', async () => {
  const project = await projectWith('base', packed('qedjs-base-'));
  const installed = await run(['npm', 'ls', '--all', '--parseable'], project);
  expect(installed.trim().split('\n').slice(1)).toEqual([
    path.join(project, 'node_modules/@qedjs/base'),
  ]);
  const program =
    "import { incoming, isIncoming } from '@qedjs/base'; console.log(isIncoming(incoming));";
  expect(await run(['node', '--input-type=module', '-e', program], project)).toBe('true\n');
});
