import * as t from 'io-ts';
import fs from 'node:fs';
import path from 'node:path';
import { checkOut } from './git.js';
import { hasManifest, type Package, readData, readPackage } from '../manifest.js';
import type { Source } from './source.js';
import { UsageError } from '../usage-error.js';

/**
 * The packages of a monorepo: the folders that its workspace lists as `parent/*`. One that is listed
 * by its own name, as `scripts` is, holds tools. Any other repository has none.
 */
export function workspacePackages(root: string): Package[] {
  const file = path.join(root, 'pnpm-workspace.yaml');
  if (!fs.existsSync(file)) return [];
  const shape = t.union([t.partial({ packages: t.array(t.string) }), t.null]);
  return (readData(file, shape, 'a list of packages')?.packages ?? [])
    .filter((pattern) => pattern.endsWith('/*'))
    .map((pattern) => path.join(root, path.dirname(pattern)))
    .filter((parent) => fs.existsSync(parent))
    .flatMap((parent) =>
      fs
        .readdirSync(parent)
        .sort()
        .map((name) => path.join(parent, name)),
    )
    .filter(hasManifest)
    .map((folder) => readPackage(folder));
}

/** Clones a fork of the monorepo, or a repository of just this package, and finds the package. */
export async function fetchPackage(name: string, source: Source): Promise<Package> {
  const root = await checkOut(source);
  const held = [...workspacePackages(root), ...(hasManifest(root) ? [readPackage(root, '')] : [])];
  const found = held.find((candidate) => candidate.name === name);
  if (found) return found;
  throw new UsageError(`The repository of ${source.origin} holds no package ${name}.`);
}
