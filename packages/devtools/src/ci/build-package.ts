import fs from 'node:fs';
import path from 'node:path';
import type { Package } from '../manifest.js';
import type { ExecuteOptions } from './scratch.js';
import { runStep, type Step } from './step.js';

/** Builds the copy of a package in `folder`, by its `build` script or else its tsconfig.json. */
export async function buildPackage(
  { name, manifest }: Package,
  folder: string,
  options: ExecuteOptions,
): Promise<Step> {
  const title = `build ${name}`;
  if (manifest.scripts?.build) return runStep(title, ['npm', 'run', 'build'], folder, options);
  if (fs.existsSync(path.join(folder, 'tsconfig.json')))
    return runStep(title, ['tsc', '-b'], folder, options);
  return { title, ok: true, output: 'It has no build script and no tsconfig.json.\n' };
}
