// Output goes to standard error, so that `npm start -s -- … --json` prints JSON alone.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const read = (path) => fs.readFileSync(path, 'utf8');

/** Runs a step of the set-up in the root of the checkout, and exits if it fails. */
export function run(command) {
  try {
    execSync(command, { stdio: ['ignore', 2, 2], env: { ...process.env, QED_SETUP: '1' } });
  } catch {
    console.error(`Set-up failed at: ${command}`);
    process.exit(1);
  }
}

/** Installs the locked dependencies unless they are there, with nothing but Node and npm. */
export function install() {
  // `npm install` prunes pnpm's links but leaves its lock file behind.
  if (!fs.existsSync('node_modules/typescript')) {
    fs.rmSync('node_modules', { recursive: true, force: true });
  }
  const installedLock = 'node_modules/.pnpm/lock.yaml';
  if (!fs.existsSync(installedLock) || read(installedLock) !== read('pnpm-lock.yaml')) {
    const { packageManager } = JSON.parse(read('package.json'));
    console.error('Installing the dependencies and building qedjs. Later starts skip this.');
    // pnpm would warn, for each package that uses it, that the command is not built yet.
    const flags = '--frozen-lockfile --config.confirmModulesPurge=false --loglevel=error';
    run(`npx -y ${packageManager} install ${flags}`);
  }
}
