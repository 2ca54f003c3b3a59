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
const ManifestShape = t.intersection([
  t.type({ name: PackageName }),
  t.partial({
    packageManager: t.string,
    scripts: Table,
    dependencies: Table,
    devDependencies: Table,
    peerDependencies: Table,
    optionalDependencies: Table,
  }),
]);

export type Manifest = t.TypeOf<typeof ManifestShape>;

export interface Package {
  readonly name: string;
  readonly folder: string;
  readonly manifest: Manifest;
}

export function readPackage(folder: string): Package {
  const manifest = readData(
    path.join(folder, 'package.json'),
    ManifestShape,
    'a manifest with a name',
  );
  return { name: manifest.name, folder, manifest };
}

/** The names of all that a package depends on, in whichever way. */
export function dependenciesOf({ manifest }: Package): string[] {
  const { dependencies, devDependencies, peerDependencies, optionalDependencies } = manifest;
  return Object.keys({
    ...dependencies,
    ...devDependencies,
    ...peerDependencies,
    ...optionalDependencies,
  });
}
