import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { commands } from './commands.js';
import { readOverrides } from './overrides.js';
import { openProject } from './project.js';
import { cleanUpAtExit } from './scratch.js';
import { UsageError } from './usage-error.js';

const HELP = `Usage: npm run -s ci -- COMMAND [OPTIONS]

Commands
  unit          test the modified package against the development version of its siblings
  generate      print a GitLab child pipeline with a job for each of its users
  integration   run those jobs here
  verify        fail while a CI_UNIT_PKG_URL_ override is present
  pipeline      unit, then integration if that passed, then verify

Options
  --json                    generate: print the jobs as JSON
  --only NAME               test just this user
  --since REF               find the changed packages against REF (default: dev or main)
  --message-variable NAME   the variable with the commit message (default: CI_COMMIT_MESSAGE)
  --logs FOLDER             where to keep the logs (default: a temporary folder)

Environment
  CI_DEPENDENCY_NAME        the modified package; also CI_DEV_PKG_NAME (default: found from git)
  CI_PROJECT_DIR            where it is (default: this checkout)
  CI_UNIT_PKG_URL_<name>    URL#ref of another version of a dependency
  CI_INTG_PKG_URL_<name>    URL#ref of another version of a user`;

const OPTIONS = {
  json: { type: 'boolean' },
  only: { type: 'string' },
  since: { type: 'string' },
  'message-variable': { type: 'string' },
  logs: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const;

function readArguments(): ReturnType<
  typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>
> {
  try {
    return parseArgs({ options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${(error as Error).message}\n\n${HELP}`);
  }
}

async function main(env: NodeJS.ProcessEnv): Promise<boolean> {
  const { values, positionals } = readArguments();
  if (values.help) {
    console.log(HELP);
    return true;
  }
  const [command] = positionals;
  if (positionals.length !== 1 || !Object.hasOwn(commands, command)) {
    throw new UsageError(
      `Give one of the commands below, not "${positionals.join(' ')}".\n\n${HELP}`,
    );
  }
  const fromCaller = (folder: string): string => path.resolve(env.INIT_CWD ?? '.', folder);
  const checkout = fileURLToPath(new URL('../../..', import.meta.url));
  const project = await openProject(fromCaller(env.CI_PROJECT_DIR || checkout), checkout);
  const overrides = readOverrides(
    env,
    values['message-variable'] ?? 'CI_COMMIT_MESSAGE',
    project.names,
  );
  const options = { ...values, logs: values.logs && fromCaller(values.logs) };
  return commands[command]({ project, overrides, env, options });
}

cleanUpAtExit();
try {
  process.exitCode = (await main(process.env)) ? 0 : 1;
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
