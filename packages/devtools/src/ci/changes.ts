import path from 'node:path';
import { quoted, UsageError } from '../usage-error.js';
import { developmentCommit, findCommit, git, listPaths } from './git.js';
import { EXTERNAL_USERS, type Project } from './project.js';

/** The files of the monorepo with which every package is installed, built or tested. */
const SHARED =
  /^(package\.json|pnpm-[\w-]+\.yaml|\.npmrc|tsconfig[\w.-]*\.json|vitest\.config\.\w+|scripts\/[\w-]+\.(mjs|json))$/;

/** What a branch or a push has changed. */
export interface Changes {
  /** The packages whose own files changed. */
  readonly edited: readonly string[];
  /** Whether a file changed on which all packages depend. */
  readonly shared: boolean;
  /** The external users that are new in the list, or have a new URL. */
  readonly registered: readonly string[];
}

async function changedSince(folder: string, commit: string): Promise<string[]> {
  const diff = ['--name-only', '--no-renames', '--relative', commit, '--'];
  const changed = await listPaths(folder, 'diff', ...diff);
  const added = await listPaths(folder, 'ls-files', '--others', '--exclude-standard');
  if (!changed || !added) throw new UsageError(`Git cannot compare ${folder} with ${commit}.`);
  return [...changed, ...added];
}

/** The commit to compare with; undefined if there is no earlier one. */
async function baseline(
  folder: string,
  env: NodeJS.ProcessEnv,
  since?: string,
): Promise<string | undefined> {
  const head = await findCommit(folder, ['HEAD']);
  if (!head)
    throw new UsageError(`${folder} has no git history; name the package in CI_DEPENDENCY_NAME.`);
  const target = since || env.CI_MERGE_REQUEST_DIFF_BASE_SHA;
  const commit = await (target ? findCommit(folder, [target]) : developmentCommit(folder));
  const base = commit && (await git(folder, 'merge-base', 'HEAD', commit)).stdout.trim();
  if (since && !base)
    throw new UsageError(`No commit ${quoted(since)} shares a history with HEAD.`);
  if (base && (since || base !== head)) return base;
  // A shallow clone may lack the start of a merge request, and its last commit is only a part.
  if (target && !base) return undefined;
  // On the development branch itself: what is uncommitted or else the last push or commit.
  if ((await changedSince(folder, head)).length > 0) return head;
  return findCommit(folder, [env.CI_COMMIT_BEFORE_SHA || 'HEAD~1', 'HEAD~1']);
}

async function registeredSince({ folder, external }: Project, commit: string): Promise<string[]> {
  const { stdout } = await git(folder, 'show', `${commit}:./${EXTERNAL_USERS}`);
  let earlier: string[] = [];
  try {
    const users: { package: string; url: string }[] = JSON.parse(stdout.trim());
    earlier = users.map((user) => `${user.package} ${user.url}`);
  } catch {
    // There was no list, or none that could be read, so that every user is new.
  }
  return [...external.keys()].filter(
    (name) => !earlier.includes(`${name} ${external.get(name)?.text}`),
  );
}

/** What changed since the branch left `since`, by default the development branch. */
export async function findChanges(
  project: Project,
  env: NodeJS.ProcessEnv,
  since?: string,
): Promise<Changes> {
  if (project.single) return { edited: [project.single.name], shared: false, registered: [] };
  const commit = await baseline(project.folder, env, since);
  if (!commit) return { edited: [], shared: true, registered: [] };
  const files = await changedSince(project.folder, commit);
  const isEdited = (folder: string): boolean =>
    files.some((file) => path.join(project.folder, file).startsWith(folder + path.sep));
  return {
    edited: project.workspace.filter(({ folder }) => isEdited(folder)).map(({ name }) => name),
    shared: files.some((file) => SHARED.test(file)),
    registered: await registeredSince(project, commit),
  };
}
