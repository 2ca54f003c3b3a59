// Bundles the command into dist/command/. Node takes longer to load the packages' several hundred
// modules than qed takes to compute a cross section.
import fs from 'node:fs';
import path from 'node:path';
import { cacheCode } from './code-cache.mjs';
import { entriesOf, parts } from './packages.mjs';

const folder = 'dist/command';

/** The run whose compiled code is kept. */
const FIRST_RUN = ['xsec', 'e+ e- -> mu+ mu-', '--model=sm', '--sqrt-s=91GeV', '--threads=1'];

/** The programs that the command starts. Each is looked for beside the module that starts it. */
const programs = [
  'qed/dist/cli',
  'run/dist/node/worker',
  'run/dist/node/slurm/slurm-task',
  'run/dist/node/plugins/module-hooks',
  'run/dist/node/plugins/list-imports',
].map((name) => [path.basename(name), `packages/${name}.js`]);

/** What plugins may import: `qedjs/base/testing` becomes qedjs.base.testing.js. */
const libraryEntries = () =>
  parts()
    .flatMap(entriesOf)
    .map(({ entry, file }) => [`qedjs.${entry.replaceAll('/', '.')}`, file]);

/** The libraries that every run loads. The others are loaded on demand, from node_modules. */
const included = ['commander', 'fp-ts', 'io-ts', 'ts-pattern'];

const isExternal = (specifier) =>
  !/^([.#]|@qedjs\/)/.test(specifier) &&
  !path.isAbsolute(specifier) &&
  !included.includes(specifier.split('/')[0]);

const licences = () =>
  included
    .map((name) => `${name}\n\n${fs.readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}`)
    .join('\n\n');

function isStale() {
  const changed = (file) => fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const sources = parts().map(({ name }) => `packages/${name}/dist/.tsbuildinfo`);
  const built = changed(`${folder}/LICENSES`);
  return [...sources, 'pnpm-lock.yaml', 'scripts/bundle.mjs', 'scripts/code-cache.mjs'].some(
    (file) => changed(file) > built,
  );
}

/** Builds dist/command/ unless it is up to date. */
export async function bundleCommand() {
  if (!isStale()) return;
  const { build } = await import('rolldown');
  const { output } = await build({
    input: Object.fromEntries(
      [...programs, ...libraryEntries()].map(([name, file]) => [name, path.resolve(file)]),
    ),
    external: isExternal,
    platform: 'node',
    checks: { ineffectiveDynamicImport: false },
    resolve: { mainFields: ['module', 'main'] },
    output: {
      dir: folder,
      cleanDir: true,
      keepNames: true,
      comments: false,
      minify: { compress: false, mangle: false, codegen: { asciiOnly: true } },
      // One file holds all that a first cross section needs; the rest is loaded on demand.
      codeSplitting: {
        groups: [{ name: 'common', test: /qed.dist.(commands.xsec|commands.program)\.js$/ }],
      },
    },
  });
  const common = output.find(({ name }) => name === 'common');
  await cacheCode(`${folder}/${common.fileName}`, [`${folder}/cli.js`, ...FIRST_RUN]);
  fs.chmodSync(`${folder}/cli.js`, 0o755);
  fs.writeFileSync(`${folder}/LICENSES`, licences());
}
