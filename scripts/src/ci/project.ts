import * as t from 'io-ts';
import fs from 'node:fs';
import path from 'node:path';
import { checkOut, developmentCommit } from './git.js';
import { type Package, PackageName, readData, readPackage } from './manifest.js';
import { parseSource, type Source } from './source.js';
import { UsageError } from './usage-error.js';
import { workspacePackages } from './workspace.js';

/** What is under test, and all packages around it. */
export interface Project {
  /** `CI_PROJECT_DIR`. */
  readonly folder: string;
  /** The package in that folder, if it holds just one. */
  readonly single: Package | undefined;
  /** The monorepo: the folder itself or, around a single package, the development version. */
  readonly root: Package;
  /** The monorepo's own packages. */
  readonly workspace: readonly Package[];
  /** The users that live in repositories of their own. */
  readonly external: ReadonlyMap<string, Source>;
  /** The names of all of these. */
  readonly names: readonly string[];
}

const ExternalUsers = t.array(t.type({ package: PackageName, url: t.string }));

function readExternalUsers(root: string, origin: string): Map<string, Source> {
  const file = path.join(root, 'integration/external-users.json');
  const users = fs.existsSync(file)
    ? readData(file, ExternalUsers, 'a list of {"package", "url"}')
    : [];
  return new Map(
    users.map((user) => [user.package, parseSource(user.url, JSON.stringify(user), origin)]),
  );
}

/** A clone of the checkout's dev or main branch or, if it has neither, the checkout itself. */
async function developmentVersion(checkout: string): Promise<string> {
  const commit = await developmentCommit(checkout);
  if (!commit) return checkout;
  return checkOut({
    text: checkout,
    location: checkout,
    ref: commit,
    origin: 'the development version',
  });
}

export async function openProject(folder: string, checkout: string): Promise<Project> {
  if (!fs.existsSync(path.join(folder, 'package.json'))) {
    throw new UsageError(`CI_PROJECT_DIR must hold a package.json, and ${folder} does not.`);
  }
  const single = workspacePackages(folder).length > 0 ? undefined : readPackage(folder);
  const root = readPackage(single ? await developmentVersion(checkout) : folder);
  const workspace = workspacePackages(root.folder);
  const external = readExternalUsers(root.folder, single ? checkout : folder);
  const names = [...workspace, ...(single ? [single] : [])].map(({ name }) => name);
  return {
    folder,
    single,
    root,
    workspace,
    external,
    names: [...new Set([...names, ...external.keys()])],
  };
}
