import spawn from 'cross-spawn';
import { type ChildProcess, spawnSync } from 'node:child_process';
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

const isWindows = process.platform === 'win32';

/** Ends a child together with all that it started. Windows has no process groups. */
function killTree(pid: number): void {
  try {
    if (isWindows) spawnSync('taskkill', ['/pid', `${pid}`, '/t', '/f']);
    else process.kill(-pid, 'SIGKILL');
  } catch {
    // It has just ended by itself.
  }
}

/** Ends all children and removes all scratch folders at exit, also after Ctrl-C. */
export function cleanUpAtExit(): void {
  process.on('exit', () => {
    for (const { pid } of children) if (pid) killTree(pid);
    if (root) fs.rmSync(root, { recursive: true, force: true, maxRetries: 10 });
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => process.exit(128 + os.constants.signals[signal]));
  }
}

/** How a program ended, and what it printed. */
export interface Outcome {
  readonly ok: boolean;
  readonly stdout: string;
  /** Both streams, interleaved. */
  readonly output: string;
}

/** The surroundings of a program. */
export interface ExecuteOptions {
  readonly variables?: NodeJS.ProcessEnv;
  /** Folders whose node_modules/.bin is searched for programs first. */
  readonly toolsOf?: readonly string[];
  /** Whether its output goes straight to ours, instead of into the outcome. */
  readonly shown?: boolean;
}

/** Variables that would tie a child to this checkout or this run. */
const NOT_INHERITED = new RegExp(
  `^(${[
    'CI_(UNIT|INTG)_PKG_URL_.*',
    'CI_(COMMIT_MESSAGE|DEPENDENCY_NAME|DEV_PKG_NAME|PROJECT_DIR)',
    'GIT_(DIR|WORK_TREE|INDEX_FILE)',
    'npm_(config_(local_prefix|loglevel|package|yes|call)|package_.*|lifecycle_.*)',
    'FORCE_COLOR',
    'INIT_CWD',
    'PATH', // Windows spells it Path.
  ].join('|')})$`,
  'i',
);

let childrensTemp: string | undefined;

function environment({ variables, toolsOf = [] }: ExecuteOptions): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name));
  const tools = toolsOf.map((folder) => path.join(folder, 'node_modules', '.bin'));
  const temp = (childrensTemp ??= scratchFolder('tmp'));
  return {
    ...Object.fromEntries(inherited),
    PATH: [...tools, process.env.PATH].join(path.delimiter),
    ...(isWindows ? { TEMP: temp, TMP: temp } : { TMPDIR: temp }),
    NO_COLOR: '1',
    ...variables,
  };
}

/** Runs a program. Its arguments stay text, also where Windows needs a shell to start npm. */
export function execute(
  [program, ...args]: readonly string[],
  cwd: string,
  options: ExecuteOptions = {},
): Promise<Outcome> {
  const stream = options.shown ? 'inherit' : 'pipe';
  return new Promise((resolve) => {
    const child = spawn(program, args, {
      cwd,
      env: environment(options),
      detached: !isWindows,
      stdio: ['ignore', stream, stream],
    });
    children.add(child);
    let [stdout, output] = ['', ''];
    child.stdout?.setEncoding('utf8').on('data', (text: string) => (stdout += text));
    for (const piped of [child.stdout, child.stderr]) {
      piped?.setEncoding('utf8').on('data', (text: string) => (output += text));
    }
    const end = (ok: boolean): void => {
      children.delete(child);
      resolve({ ok, stdout, output });
    };
    child.on('error', (error) => {
      output += `Cannot run ${program}: ${error.message}\n`;
      end(false);
    });
    child.on('close', (code) => end(code === 0));
  });
}
