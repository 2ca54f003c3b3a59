import { either } from 'fp-ts';
import * as t from 'io-ts';
import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { quoted, UsageError } from './usage-error.js';

/** Reads a JSON or YAML file of the given shape. */
export function readData<T>(file: string, shape: t.Type<T, unknown>, expected: string): T {
  let data: unknown;
  try {
    const text = fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
    data = file.endsWith('.json') ? JSON.parse(text) : parse(text);
  } catch (error) {
    throw new UsageError(`Cannot read ${file}: ${(error as Error).message}`);
  }
  const decoded = shape.decode(data);
  if (either.isRight(decoded)) return decoded.right;
  const place = decoded.left[0].context
    .map(({ key }) => key)
    .filter(Boolean)
    .join('.');
  throw new UsageError(`${file} must hold ${expected}; see ${quoted(place)}.`);
}

/** npm's rule, which also makes a name safe in a path and in a shell. */
export const PackageName = t.refinement(t.string, (name) =>
  /^(@\w[\w.-]*\/)?\w[\w.-]*$/.test(name),
);

const Table = t.record(t.string, t.string);
const ManifestShape = t.partial({
  name: PackageName,
  version: t.string,
  private: t.boolean,
  engines: t.unknown,
  packageManager: t.string,
  scripts: Table,
  overrides: t.UnknownRecord,
  dependencies: Table,
  devDependencies: Table,
  peerDependencies: Table,
  optionalDependencies: Table,
});

/** The fields of a package.json that matter here. The others are kept as they are. */
export type Manifest = t.TypeOf<typeof ManifestShape>;

/** A folder with a package.json. */
export interface Package {
  readonly name: string;
  readonly folder: string;
  readonly manifest: Manifest;
}

/** The fields that name other packages. Where two name the same, npm installs by the later. */
export const DEPENDENCY_FIELDS = [
  'peerDependencies',
  'dependencies',
  'optionalDependencies',
  'devDependencies',
] as const;

/** Whether a folder holds a package.json. */
export const hasManifest = (folder: string): boolean =>
  fs.existsSync(path.join(folder, 'package.json'));

/** Reads a folder's package.json, which must give a name unless there is a default. */
export function readPackage(folder: string, defaultName?: string): Package {
  const file = path.join(folder, 'package.json');
  const manifest = readData(file, ManifestShape, 'a manifest');
  const name = manifest.name ?? defaultName;
  if (name === undefined) throw new UsageError(`${file} must give the package a name.`);
  return { name, folder, manifest };
}

/** Replaces a JSON file. If that is a link, its target stays as it is. */
export function writeJson(file: string, data: object): void {
  fs.rmSync(file, { force: true });
  fs.writeFileSync(file, `${JSON.stringify(data, null, 2)}\n`);
}

/** Where each dependency of a package, of whichever kind, comes from. Local paths are absolute. */
export function specsOf({ folder, manifest }: Package): Record<string, string> {
  const absolute = (spec: string): string =>
    /^file:(?!\/)/.test(spec) ? fileSpec(path.resolve(folder, spec.slice('file:'.length))) : spec;
  const specs = DEPENDENCY_FIELDS.flatMap((field) => Object.entries(manifest[field] ?? {}));
  return Object.fromEntries(specs.map(([name, spec]) => [name, absolute(spec)]));
}

/** How a manifest names a local folder or tarball. */
export const fileSpec = (file: string): string => `file:${file.replaceAll(path.sep, '/')}`;
