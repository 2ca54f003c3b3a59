import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { hasManifest, readPackage, specsOf } from './manifest.js';

/** Where npm finds `qedjs` and, if they come as tarballs of their own, its parts: specs by name. */
export type Specs = Readonly<Record<string, string>>;

/** The folder of this package, also when its code runs within the bundled command. */
export const ownFolder = (): string =>
  path.dirname(createRequire(import.meta.url).resolve('@qedjs/devtools/package.json'));

/** How the running qedjs got here. Neither is known of a global installation. */
export interface Installation {
  /** The checkout of qedjs, if it runs from one. */
  readonly checkout?: string;
  /** What the project that installed it asked for. */
  readonly specs?: Specs;
}

/** Looks at the folders above this package for a checkout, or for a project that depends on qedjs. */
export function findInstallation(): Installation {
  for (let at = ownFolder(); at !== path.dirname(at); at = path.dirname(at)) {
    if (!hasManifest(at)) continue;
    const found = readPackage(at, path.basename(at));
    if (found.name === 'qedjs' && fs.existsSync(path.join(at, 'pnpm-workspace.yaml')))
      return { checkout: at };
    const specs = Object.entries(specsOf(found)).filter(([name]) => /^@?qedjs(\/|$)/.test(name));
    if (specs.some(([name]) => name === 'qedjs')) return { specs: Object.fromEntries(specs) };
  }
  return {};
}
