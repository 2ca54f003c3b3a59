import { type ChildProcess, spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const children = new Set<ChildProcess>();
let root: string | undefined;

/** A new temporary folder, which is removed when this process ends. */
export function scratchFolder(label: string): string {
  root ??= fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'qedjs-ci-')));
  return fs.mkdtempSync(path.join(root, `${label}-`));
}

/** Ends all children and removes all scratch folders at exit, also after Ctrl-C. */
export function cleanUpAtExit(): void {
  process.on('exit', () => {
    for (const { pid } of children) {
      try {
        if (pid) process.kill(-pid, 'SIGKILL');
      } catch {
        // It has just ended by itself.
      }
    }
    if (root) fs.rmSync(root, { recursive: true, force: true, maxRetries: 10 });
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => process.exit(128 + os.constants.signals[signal]));
  }
}

export interface Outcome {
  readonly ok: boolean;
  readonly stdout: string;
  /** Both streams, interleaved. */
  readonly output: string;
}

/** Variables that would tie a child to this checkout or this run. */
const INHERITED_BY_NONE =
  /^(CI_(UNIT|INTG)_PKG_URL_.*|CI_COMMIT_MESSAGE|GIT_(DIR|WORK_TREE|INDEX_FILE)|npm_(config_local_prefix|package_.*|lifecycle_.*)|FORCE_COLOR)$/i;

let childrensTemp: string | undefined;

/** Runs a program without a shell, in a process group of its own. */
export function execute(
  [program, ...args]: readonly string[],
  cwd: string,
  variables: NodeJS.ProcessEnv = {},
): Promise<Outcome> {
  const inherited = Object.entries(process.env).filter(([name]) => !INHERITED_BY_NONE.test(name));
  childrensTemp ??= scratchFolder('tmp');
  const env = {
    ...Object.fromEntries(inherited),
    TMPDIR: childrensTemp,
    NO_COLOR: '1',
    ...variables,
  };
  return new Promise((resolve) => {
    const child = spawn(program, args, {
      cwd,
      env,
      detached: true,
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    children.add(child);
    let [stdout, output] = ['', ''];
    child.stdout.setEncoding('utf8').on('data', (text: string) => (stdout += text));
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => (output += text));
    }
    child.on('error', (error) => (output += `Cannot run ${program}: ${error.message}\n`));
    child.on('close', (code) => {
      children.delete(child);
      resolve({ ok: code === 0, stdout, output });
    });
  });
}
