import * as t from 'io-ts';
import fs from 'node:fs';
import path from 'node:path';
import {
  DEPENDENCY_FIELDS,
  fileSpec,
  type Manifest,
  type Package,
  readData,
  specsOf,
  writeJson,
} from '../manifest.js';
import { buildPackage } from './build-package.js';
import { copyWorkingTree } from './git.js';
import { type ExecuteOptions, scratchFolder } from './scratch.js';
import { runStep, type Step } from './step.js';

/** The manifest with which a package gets the built folders in `siblings`, whatever it asks for. */
function manifestWith(original: Package, siblings: ReadonlyMap<string, string>): Manifest {
  const manifest = structuredClone(original.manifest);
  for (const [name, spec] of Object.entries(specsOf(original))) {
    for (const table of DEPENDENCY_FIELDS.map((field) => manifest[field])) {
      // A relative path would lead nowhere from the copy.
      if (table?.[name]?.startsWith('file:..')) table[name] = spec;
      if (siblings.has(name)) Reflect.deleteProperty(table ?? {}, name);
    }
  }
  for (const [name, folder] of siblings) {
    manifest.devDependencies = { ...manifest.devDependencies, [name]: fileSpec(folder) };
    manifest.overrides = { ...manifest.overrides, [name]: `$${name}` };
  }
  // npm would run `prepare` on installing, and again for each user of this package.
  const { prepare, ...scripts } = manifest.scripts ?? {};
  return { ...manifest, scripts: { ...(prepare && { build: prepare }), ...scripts } };
}

const LockShape = t.partial({ packages: t.UnknownRecord, dependencies: t.UnknownRecord });

/** Takes packages out of npm's lock file, or npm would install the locked versions in their place. */
function unlock(folder: string, names: readonly string[]): void {
  const isKept = ([key]: [string, unknown]): boolean =>
    !names.some((name) => key === name || `/${key}/`.includes(`/node_modules/${name}/`));
  for (const name of ['package-lock.json', 'npm-shrinkwrap.json']) {
    const file = path.join(folder, name);
    if (!fs.existsSync(file)) continue;
    const lock = readData(file, LockShape, "npm's lock");
    for (const field of ['packages', 'dependencies'] as const)
      lock[field] &&= Object.fromEntries(Object.entries(lock[field]).filter(isKept));
    writeJson(file, lock);
  }
}

/**
 * A scratch copy of a package that is no part of the monorepo. It lies outside the monorepo's copy
 * and has an installation of its own, so that it inherits no configuration, and gets its siblings
 * as their published files, as a user would.
 */
export class ExternalCopy {
  readonly folder = scratchFolder('external');
  /** Its installation and, if that went well, its build. */
  readonly prepared: Promise<Step[]>;
  private readonly options: ExecuteOptions;

  /** `monorepo` is the folder of the monorepo's copy, which lends it tsc and vitest if need be. */
  constructor(
    private readonly original: Package,
    siblings: ReadonlyMap<string, string>,
    monorepo: string | undefined,
  ) {
    this.options = { toolsOf: monorepo ? [this.folder, monorepo] : [this.folder] };
    this.prepared = this.prepare(siblings, monorepo !== undefined);
  }

  /** Runs its `test` script, or else vitest. */
  test(): Promise<Step> {
    const { name, manifest } = this.original;
    const command = manifest.scripts?.test ? ['npm', 'test'] : ['vitest', 'run'];
    return runStep(`test ${name}`, command, this.folder, this.options);
  }

  private async prepare(siblings: ReadonlyMap<string, string>, isBuilt: boolean): Promise<Step[]> {
    const { original, folder } = this;
    await copyWorkingTree(original.folder, folder);
    const manifest = manifestWith(original, siblings);
    writeJson(path.join(folder, 'package.json'), manifest);
    unlock(folder, [...siblings.keys()]);
    const flags = [
      '--install-links',
      '--include=dev',
      '--prefer-offline',
      '--no-audit',
      '--no-fund',
    ];
    // npm runs the `prepare` script of qedjs, which QED_SETUP tells that all is built.
    const variables = isBuilt ? { QED_SETUP: '1' } : {};
    const title = `install ${original.name}`;
    const installed = await runStep(title, ['npm', 'install', ...flags], folder, { variables });
    if (!installed.ok) return [installed];
    return [installed, await buildPackage({ ...original, manifest }, folder, this.options)];
  }
}
