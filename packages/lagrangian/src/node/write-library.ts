import { InvalidInputError } from '@qedjs/base';
import fs from 'node:fs';
import { join } from 'node:path';
import { generateLibrary, type LibraryOptions } from '../library/generate-library.js';

/** What a generated library holds, and how it is written. */
export interface WriteLibraryOptions extends LibraryOptions {
  /** Replace files of the same names. Other files in the folder stay in any case. */
  readonly force?: boolean;
}

/** Generates a library into a folder, which is made if need be, and returns the paths of its files. */
export function writeLibrary(folder: string, { force, ...options }: WriteLibraryOptions): string[] {
  const files = Object.entries(generateLibrary(options));
  const paths = files.map(([name]) => join(folder, name));
  const present = paths.find((path) => fs.existsSync(path));
  if (present && !force)
    throw new InvalidInputError(
      `${present} exists already. Choose another folder, or set force: true.`,
    );
  let drafts: string | undefined;
  try {
    fs.mkdirSync(folder, { recursive: true });
    const draft = (drafts = fs.mkdtempSync(join(folder, '.draft-')));
    // No file takes its name before all are written.
    for (const [name, text] of files) fs.writeFileSync(join(draft, name), text);
    files.forEach(([name], k) => fs.renameSync(join(draft, name), paths[k]));
  } catch (cause) {
    throw new InvalidInputError(
      `Cannot write the library to "${folder}": ${(cause as Error).message}`,
      { cause },
    );
  } finally {
    if (drafts) fs.rmSync(drafts, { recursive: true, force: true });
  }
  return paths;
}
