import * as t from 'io-ts';
import fs from 'node:fs';
import path from 'node:path';
import { findInstallation } from '../installation.js';
import { hasManifest, type Package, PackageName, readData, readPackage } from '../manifest.js';
import { quoted, UsageError } from '../usage-error.js';
import { checkOut, findCommit } from './git.js';
import { parseSource, type Source } from './source.js';
import { workspacePackages } from './workspace.js';

/** What is under test, and all packages around it. */
export interface Project {
  /** `CI_PROJECT_DIR`. */
  readonly folder: string;
  /** The package in that folder, if it holds just one. */
  readonly single: Package | undefined;
  /** The folder itself or, around a single package, the development version of qedjs if known. */
  readonly monorepo: Package | undefined;
  /** The monorepo's own packages. */
  readonly workspace: readonly Package[];
  /** The users that live in repositories of their own. */
  readonly external: ReadonlyMap<string, Source>;
  /** The names of all of these. */
  readonly names: readonly string[];
}

/** The file in which a repository lists its users. */
export const EXTERNAL_USERS = 'integration/external-users.json';

const ExternalUsers = t.array(t.type({ package: PackageName, url: t.string }));

/** The users that the repository in `folder` lists. A relative path counts from `origin`. */
function usersListedIn(folder: string, origin: string): [string, Source][] {
  const file = path.join(folder, EXTERNAL_USERS);
  if (!fs.existsSync(file)) return [];
  const users = readData(file, ExternalUsers, 'a list of {"package", "url"}');
  const twice = users.find((user, i) => users.findIndex((u) => u.package === user.package) < i);
  if (twice) throw new UsageError(`${file} lists ${twice.package} twice.`);
  return users.map((user) => [user.package, parseSource(user.url, JSON.stringify(user), origin)]);
}

/** The repository of qedjs: the one that `CI_QEDJS_URL` names, or else the one this tool came from. */
function upstreamSource(env: NodeJS.ProcessEnv, caller: string): Source | undefined {
  const named = env.CI_QEDJS_URL?.trim();
  if (named) return parseSource(named, `CI_QEDJS_URL=${named}`, caller);
  const { checkout, specs } = findInstallation();
  if (checkout)
    return { text: checkout, location: checkout, ref: undefined, origin: quoted(checkout) };
  const url = specs?.qedjs.replace(/#.*/, '').replace(/^(github|gitlab):/, 'git+https://$1.com/');
  return url && /^git[+:]/.test(url) ? parseSource(url, `qedjs: ${url}`, caller) : undefined;
}

async function developmentVersion(source: Source): Promise<Package> {
  const { location } = source;
  const lacksHistory = hasManifest(location) && !(await findCommit(location, ['HEAD']));
  const folder = lacksHistory ? location : await checkOut({ ...source, prefersDevelopment: true });
  if (workspacePackages(folder).length > 0) return readPackage(folder);
  throw new UsageError(`The repository of ${source.origin} does not hold the packages of qedjs.`);
}

/** Reads the monorepo or the single package in `folder`. A relative path counts from `caller`. */
export async function openProject(
  folder: string,
  env: NodeJS.ProcessEnv,
  caller: string,
): Promise<Project> {
  if (!hasManifest(folder)) {
    throw new UsageError(
      `${folder} has no package.json. Start in your package, or name it in CI_PROJECT_DIR.`,
    );
  }
  const own = readPackage(folder);
  const single = workspacePackages(folder).length > 0 ? undefined : own;
  const upstream = single && upstreamSource(env, caller);
  const monorepo = single ? upstream && (await developmentVersion(upstream)) : own;
  if (!monorepo) {
    console.error(
      'Note: qedjs is installed as package.json says. To test against its development version, ' +
        'or with overrides of its packages, set CI_QEDJS_URL to its git URL.',
    );
  }
  const workspace = monorepo ? workspacePackages(monorepo.folder) : [];
  const external = new Map([
    ...(upstream && monorepo ? usersListedIn(monorepo.folder, upstream.location) : []),
    ...usersListedIn(folder, folder),
  ]);
  const names = [...workspace, ...(single ? [single] : [])].map(({ name }) => name);
  const all = [...new Set([...names, ...external.keys()])];
  return { folder, single, monorepo, workspace, external, names: all };
}
