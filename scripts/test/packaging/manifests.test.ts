// What the manifests must agree on for every installation to work.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { entriesOf, manifestIn, parts } from '../../packages.mjs';
import { checkout, git, succeed } from '../repositories.js';

process.chdir(checkout);
const root = manifestIn('.');

/** The packages that the source in a folder imports, as `@qedjs/base` or `io-ts`. */
function importedIn(folder) {
  const source = path.join(folder, 'src');
  const texts = fs
    .readdirSync(source, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => fs.readFileSync(path.join(source, file), 'utf8'));
  const imports = /^(?:import|export|\}) [^'\n]*from '([^']+)';$|\bimport\('([^']+)'\)/gm;
  return [...texts.join('\n').matchAll(imports)]
    .map(([, fixed, dynamic]) => /^(@[\w-]+\/)?\w[\w.-]*(?=\/|$)/.exec(fixed ?? dynamic)?.[0])
    .filter(Boolean);
}

describe.each(parts())('$name', ({ folder, manifest }) => {
  const { version, engines, dependencies = {}, peerDependencies = {} } = manifest;

  test('has the version and the engines of qedjs', () =>
    expect({ version, engines }).toEqual({ version: root.version, engines: root.engines }));

  test('declares all that it imports', () => {
    const declared = Object.keys({ ...dependencies, ...peerDependencies });
    expect([...new Set(importedIn(folder))].filter((one) => !declared.includes(one))).toEqual([]);
  });

  // An /internal entry may change in any release, and a plain dependency could be a second copy.
  test('has its siblings as peers, at exactly its own version', () => {
    const siblings = (table) => Object.keys(table).filter((name) => name.startsWith('@qedjs/'));
    expect(siblings(dependencies)).toEqual([]);
    for (const name of siblings(peerDependencies))
      expect([name, peerDependencies[name]]).toEqual([name, version]);
  });

  test('finds its dependencies in those of qedjs', () =>
    expect(root.dependencies).toMatchObject(dependencies));
});

test('qedjs exports the public entries of its parts, and nothing else', () => {
  const entries = parts()
    .flatMap(entriesOf)
    .filter(({ entry }) => !entry.endsWith('/internal'));
  expect(root.exports).toEqual({
    '.': './dist/qed/index.js',
    './package.json': './package.json',
    ...Object.fromEntries(entries.map(({ entry }) => [`./${entry}`, `./dist/${entry}/index.js`])),
  });
});

test.each([
  ['18.20.5', false],
  ['20.18.3', false],
  ['20.19.0', true],
  ['22.12.0', false],
  ['22.13.0', true],
  ['23.1.0', false],
  ['26.0.0', true],
])('the command and the set-up agree with engines on Node %s', (version, allowed) => {
  const pretend = `data:text/javascript,Object.defineProperty(process.versions,'node',{value:'${version}'})`;
  const setUp = [
    '--input-type=module',
    '-e',
    "(await import('./scripts/install.mjs')).requireSupportedNode()",
  ];
  for (const args of [['dist/command/cli.js', '--version'], setUp]) {
    const { status, stderr } = spawnSync(process.execPath, ['--import', pretend, ...args]);
    expect(status).toBe(allowed ? 0 : 1);
    expect(`${stderr}`).toMatch(allowed ? /^$/ : `This is Node ${version}. qedjs needs Node`);
  }
});

test('a checkout with core.autocrlf has the same bytes', () => {
  const files = ['pnpm-lock.yaml', '.ci/run', 'packages/qed/test/fixtures/card-1.toml'];
  for (const file of files) {
    const args = ['-c', 'core.autocrlf=true', 'cat-file', '--filters', `HEAD:${file}`];
    expect(`${execFileSync('git', args)}`.trim()).toBe(git('.', 'show', `HEAD:${file}`));
  }
});

test("this repository's reusable workflow is the one that qed new hands out", () => {
  expect(fs.readFileSync('.github/workflows/cross-package.yml', 'utf8')).toBe(
    fs.readFileSync('packages/devtools/pipelines/cross-package.github.yml', 'utf8'),
  );
});

test('.ci/run tests each package once: through the pipeline of base, or else by name', async () => {
  const generate = [process.execPath, 'dist/command/cli.js', 'ci', 'generate', '--json'];
  const env = { CI_DEPENDENCY_NAME: 'base', CI_COMMIT_MESSAGE: '' };
  const { jobs } = JSON.parse((await succeed(generate, checkout, env)).stdout);
  const inPipeline = ['@qedjs/base', ...jobs.map((job) => job.package)];
  const others = ['packages', 'integration']
    .flatMap((parent) => fs.readdirSync(parent).map((name) => `${parent}/${name}/`))
    .filter((folder) => fs.existsSync(`${folder}package.json`))
    .filter((folder) => !inPipeline.includes(manifestIn(folder).name));
  expect(fs.readFileSync('.ci/run', 'utf8')).toContain(
    `npm test -- ${others.join(' ')} scripts/\n`,
  );
});
