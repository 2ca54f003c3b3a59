// The cross-package tests find out which users a change to a package breaks. A Project lists the
// packages, and Overrides name forks that replace some of them. The Plan turns both into jobs, each
// with the Graph of the versions that it needs. The JobRunner copies, installs, builds and tests
// these in scratch folders.
import { Argument, type Command } from 'commander';
import path from 'node:path';
import { UsageError } from '../usage-error.js';
import { commands } from './commands.js';
import { unmergedMessage } from './git.js';
import { JobRunner } from './jobs.js';
import { readOverrides } from './overrides.js';
import { Plan } from './plan.js';
import { openProject } from './project.js';
import { cleanUpAtExit } from './scratch.js';

interface Options {
  json?: boolean;
  only?: string;
  since?: string;
  messageVariable?: string;
  logs?: string;
}

const ENVIRONMENT = `
Environment:
  CI_DEPENDENCY_NAME      the modified package; also CI_DEV_PKG_NAME (default: found from git)
  CI_PROJECT_DIR          where it is (default: this folder)
  CI_QEDJS_URL            the git URL of qedjs (default: the one that it was installed from)
  CI_UNIT_PKG_URL_<name>  URL#ref of another version of a dependency
  CI_INTG_PKG_URL_<name>  URL#ref of another version of a user`;

async function perform(name: string, program: string[], options: Options): Promise<boolean> {
  if (name === 'exec' && program.length === 0)
    throw new UsageError('Give exec a program, as in: exec -- npm test');
  if (name !== 'exec' && program.length > 0)
    throw new UsageError(`Give one command, not "${[name, ...program].join(' ')}".`);
  const env = { ...process.env };
  const caller = env.INIT_CWD ?? process.cwd();
  const folder = env.CI_PROJECT_DIR ? path.resolve(caller, env.CI_PROJECT_DIR) : process.cwd();
  const project = await openProject(folder, env, caller);
  env.CI_COMMIT_MESSAGE ??= await unmergedMessage(folder);
  const overrides = readOverrides(
    env,
    options.messageVariable ?? 'CI_COMMIT_MESSAGE',
    project.names,
  );
  let plan: Promise<Plan> | undefined;
  const [, action] = commands[name];
  return action({
    overrides,
    plan: () => (plan ??= Plan.of(project, overrides, env, options.since)),
    runner: new JobRunner(),
    options: { ...options, logs: options.logs && path.resolve(caller, options.logs) },
    program,
  });
}

/** Gives a command the arguments, options and action of `qed ci`, apart from `--json`. */
export function defineCi(command: Command): void {
  const summaries = Object.entries(commands).map(([name, [text]]) => `  ${name.padEnd(13)}${text}`);
  command
    .addArgument(new Argument('<command>').choices(Object.keys(commands)))
    .argument('[program...]')
    .option('--only <NAME>', 'test just this user')
    .option('--since <REF>', 'find the changed packages against REF (default: dev or main)')
    .option('--message-variable <NAME>', 'the variable that holds the commit message')
    .option('--logs <FOLDER>', 'where to keep the logs (default: a temporary folder)')
    .addHelpText('after', `\nThe command is one of:\n${summaries.join('\n')}\n${ENVIRONMENT}`)
    .action(async (name: string, program: string[], options: Options) => {
      cleanUpAtExit();
      try {
        process.exitCode = (await perform(name, program, options)) ? 0 : 1;
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
        console.error(error.message);
        process.exitCode = 2;
      }
    });
}
