// Output goes to standard error, so that `npm start -s -- … --json` prints JSON alone.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { manifestIn } from './packages.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

// Git may have given the checkout CRLF line ends, while pnpm always writes LF.
const read = (path) => fs.readFileSync(path, 'utf8').replaceAll('\r\n', '\n');

/** Exits unless this Node is in `engines`, a list of ranges like ^20.19.0 and >=24.0.0. */
export function requireSupportedNode() {
  const { engines } = manifestIn('.');
  const [major, minor] = process.versions.node.split('.').map(Number);
  const isAllowed = [...engines.node.matchAll(/(\^|>=)(\d+)\.(\d+)/g)].some(
    ([, kind, first, second]) =>
      major === Number(first) ? minor >= Number(second) : kind === '>=' && major > Number(first),
  );
  if (isAllowed) return;
  console.error(`This is Node ${process.versions.node}. qedjs needs Node ${engines.node}.`);
  process.exit(1);
}

/** npm hands its flags down, and those of `npx --package` and `npm install -g` would mislead ours. */
const FLAGS_OF_CALLER = /^npm_config_(package|call|global|location|dry.run)$/i;

/** Runs a step of the set-up in the root of the checkout, and exits if it fails. */
export function run(command) {
  const inherited = Object.entries(process.env).filter(([name]) => !FLAGS_OF_CALLER.test(name));
  try {
    execSync(command, {
      stdio: ['ignore', 2, 2],
      env: { ...Object.fromEntries(inherited), QED_SETUP: '1' },
    });
  } catch {
    console.error(`Set-up failed at: ${command}`);
    process.exit(1);
  }
}

/** Installs the locked dependencies unless they are there, with nothing but Node and npm. */
export function install() {
  requireSupportedNode();
  // `npm install` prunes pnpm's links but leaves its lock file behind.
  if (!fs.existsSync('node_modules/typescript')) {
    fs.rmSync('node_modules', { recursive: true, force: true });
  }
  const installedLock = 'node_modules/.pnpm/lock.yaml';
  if (!fs.existsSync(installedLock) || read(installedLock) !== read('pnpm-lock.yaml')) {
    console.error('Installing the dependencies and building qedjs. Later starts skip this.');
    // pnpm would warn, for each package that uses it, that the command is not built yet.
    const flags =
      '--frozen-lockfile --prod=false --config.confirmModulesPurge=false --loglevel=error';
    run(`npx -y ${manifestIn('.').packageManager} install ${flags}`);
  }
}
