import spawn from 'cross-spawn';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect } from 'vitest';

export const checkout = fileURLToPath(new URL('../..', import.meta.url));

/** A folder for one test file, removed after it. */
export function playground() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'qedjs-test-')));
  afterAll(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The environment without anything that a surrounding pipeline may have set. */
export const cleanEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(CI_|GITHUB_|GIT_|INIT_CWD|VITEST|npm_config_(local_prefix|loglevel))/.test(name),
  ),
);

export function git(folder, ...args) {
  const identity = [
    '-c',
    'user.name=qedjs',
    '-c',
    'user.email=qedjs@example.org',
    '-c',
    'commit.gpgsign=false',
  ];
  return execFileSync('git', [...identity, ...args], {
    cwd: folder,
    env: cleanEnv,
    encoding: 'utf8',
    stdio: 'pipe',
  }).trim();
}

export function write(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(
      path.join(folder, name),
      typeof content === 'string' ? content : JSON.stringify(content),
    );
  }
}

/** Writes the files and commits all, in a repository that is made if need be. Returns the hash. */
export function commit(folder, files, message = 'Change') {
  write(folder, files);
  if (!fs.existsSync(path.join(folder, '.git'))) git(folder, 'init', '-q', '-b', 'main');
  git(folder, 'add', '-A');
  git(folder, 'commit', '-q', '-m', message);
  return git(folder, 'rev-parse', 'HEAD');
}

/** A repository with this checkout's files as they are now, less those that `omit` names. */
export function snapshot(folder, omit = (_file) => false) {
  for (const file of git(checkout, 'ls-files', '-z', '-co', '--exclude-standard').split('\0')) {
    if (file && !omit(file) && fs.existsSync(path.join(checkout, file))) {
      fs.cpSync(path.join(checkout, file), path.join(folder, file));
    }
  }
  commit(folder, {});
}

/** Starts a program; `done` gives its exit status and output. */
export function start([program, ...args], cwd, env = {}) {
  const child = spawn(program, args, { cwd, env: { ...cleanEnv, ...env } });
  child.stdin.end();
  const streams = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'])
    child[name].on('data', (text) => (streams[name] += text));
  const done = new Promise((resolve) =>
    child.on('close', (status) => resolve({ status, ...streams })),
  );
  return { child, done };
}

/** Runs a program that must succeed, and gives its output. */
export async function succeed(command, cwd, env = {}) {
  const { status, stdout, stderr } = await start(command, cwd, env).done;
  expect(status, `${command.join(' ')}\n${stdout}\n${stderr}`).toBe(0);
  return { stdout, stderr };
}

/** The tables that the cross-package tests print, as 'passed' or 'FAILED' by package. */
export function results({ stdout }) {
  const rows = [...stdout.matchAll(/^\| (\S+) +\| (passed|FAILED)/gm)];
  return Object.fromEntries(rows.map(([, name, result]) => [name, result]));
}
