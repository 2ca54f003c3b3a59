import { DEVELOPMENT_BRANCHES } from './git.js';
import { resolveName } from './package-names.js';
import { parseSource, type Source } from './source.js';
import { quoted, UsageError } from '../usage-error.js';

/** The most characters that an override may have. */
export const MAX_LINE_LENGTH = 2000;

/** An override is for the unit tests of a change, or for the integration tests of its users. */
export type Stage = 'UNIT' | 'INTG';

/** For each stage, the versions that replace packages, by package name. */
export type Overrides = Readonly<Record<Stage, ReadonlyMap<string, Source>>>;

interface Request {
  readonly variable: string;
  readonly value: string;
  readonly line: string;
}

const PREFIX = /^CI_(UNIT|INTG)_PKG_URL_/i;

/** The environment variable that holds an override. */
export const variableFor = (stage: string, name: string): string =>
  `CI_${stage}_PKG_URL_${name.replace('@', '').replace(/\W/g, '_')}`;

/** Whether this run is on main or dev, and not for a request to merge a fork's branch of that name. */
function isOnDevelopmentBranch(env: NodeJS.ProcessEnv): boolean {
  if (env.CI_MERGE_REQUEST_IID || env.GITHUB_HEAD_REF) return false;
  const branch = env.CI_COMMIT_BRANCH || env.CI_COMMIT_REF_NAME || env.GITHUB_REF_NAME;
  return DEVELOPMENT_BRANCHES.includes(branch ?? '');
}

function requestsInMessage(message: string): Request[] {
  return message
    .split(/\r\n?|\n/)
    .map((line) => line.trim())
    .filter((line) => PREFIX.test(line))
    .map((line) => {
      const [, variable, value] = /^([\w.@/-]+)\s*:\s*(\S.*)$/.exec(line) ?? [];
      if (variable) return { variable, value, line };
      throw new UsageError(
        `Cannot read ${quoted(line)}. Write CI_UNIT_PKG_URL_<name>: URL#ref, or INTG for UNIT.`,
      );
    });
}

function requestsInEnvironment(env: NodeJS.ProcessEnv): Request[] {
  return Object.entries(env).flatMap(([variable, value]) =>
    PREFIX.test(variable) && value?.trim()
      ? [{ variable, value: value.trim(), line: `${variable}=${value}` }]
      : [],
  );
}

function collect(
  requests: Request[],
  stage: Stage,
  known: readonly string[],
  folder: string,
): Map<string, Source> {
  const sources = new Map<string, Source>();
  for (const { variable, value, line } of requests) {
    if (!variable.toUpperCase().startsWith(`CI_${stage}`)) continue;
    if (line.length > MAX_LINE_LENGTH) {
      throw new UsageError(`An override may have ${MAX_LINE_LENGTH} characters: ${quoted(line)}.`);
    }
    const name = resolveName(variable.replace(PREFIX, ''), known, line);
    const source = parseSource(value, line, folder);
    const earlier = sources.get(name);
    if (earlier && (earlier.location !== source.location || earlier.ref !== source.ref)) {
      throw new UsageError(
        `There are two different URLs for ${name}: ${earlier.origin} and ${source.origin}.`,
      );
    }
    sources.set(name, source);
  }
  return sources;
}

/** The overrides of the environment and of the commit message in `messageVariable`; the environment wins. */
export function readOverrides(
  env: NodeJS.ProcessEnv,
  messageVariable: string,
  known: readonly string[],
): Overrides {
  const message =
    isOnDevelopmentBranch(env) || !Object.hasOwn(env, messageVariable) ? '' : env[messageVariable];
  const layers = [requestsInMessage(message ?? ''), requestsInEnvironment(env)];
  const folder = env.INIT_CWD ?? process.cwd();
  const of = (stage: Stage): Map<string, Source> =>
    new Map(layers.flatMap((requests) => [...collect(requests, stage, known, folder)]));
  return { UNIT: of('UNIT'), INTG: of('INTG') };
}
