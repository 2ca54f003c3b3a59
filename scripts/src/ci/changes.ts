import path from 'node:path';
import { developmentCommit, findCommit, git, listPaths } from './git.js';
import type { Project } from './project.js';
import { quoted, UsageError } from './usage-error.js';

/** The root files that every package is built or tested with. */
const SHARED = /^(package\.json|pnpm-workspace\.yaml|tsconfig\.base\.json|vitest\.config\.js)$/;

async function changedSince(folder: string, commit: string): Promise<string[]> {
  const changed = await listPaths(
    folder,
    'diff',
    '--name-only',
    '--no-renames',
    '--relative',
    commit,
    '--',
  );
  const added = await listPaths(folder, 'ls-files', '--others', '--exclude-standard');
  return [...(changed ?? []), ...(added ?? [])];
}

async function branchPoint(
  folder: string,
  commit: string | undefined,
): Promise<string | undefined> {
  const found = commit ? await git(folder, 'merge-base', 'HEAD', commit) : undefined;
  return found?.ok ? found.stdout.trim() : undefined;
}

/** The changed files; undefined if there is no history to compare with. */
async function changedFiles(
  folder: string,
  env: NodeJS.ProcessEnv,
  since?: string,
): Promise<string[] | undefined> {
  const head = await findCommit(folder, ['HEAD']);
  if (!head)
    throw new UsageError(`${folder} has no git history; name the package in CI_DEPENDENCY_NAME.`);
  const target = since ?? env.CI_MERGE_REQUEST_DIFF_BASE_SHA;
  const base = await branchPoint(
    folder,
    await (target ? findCommit(folder, [target]) : developmentCommit(folder)),
  );
  if (since && !base)
    throw new UsageError(`No commit ${quoted(since)} shares a history with HEAD.`);
  if (base && (since || base !== head)) return changedSince(folder, base);
  // On the development branch itself: what is uncommitted or else the last push or commit.
  const uncommitted = await changedSince(folder, head);
  if (uncommitted.length > 0) return uncommitted;
  const before = await findCommit(folder, [env.CI_COMMIT_BEFORE_SHA || 'HEAD~1', 'HEAD~1']);
  return before ? changedSince(folder, before) : undefined;
}

/** The packages that changed since the branch left `since`, by default the development branch. */
export async function changedPackages(
  project: Project,
  env: NodeJS.ProcessEnv,
  since?: string,
): Promise<string[]> {
  if (project.single) return [project.single.name];
  const files = await changedFiles(project.folder, env, since);
  const touches = (folder: string): boolean =>
    files?.some(
      (file) => SHARED.test(file) || path.join(project.folder, file).startsWith(folder + path.sep),
    ) ?? true;
  return project.workspace.filter(({ folder }) => touches(folder)).map(({ name }) => name);
}
