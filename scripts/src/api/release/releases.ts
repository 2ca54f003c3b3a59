// A release is a folder scripts/releases/VERSION, with api/PACKAGE.txt, help/COMMAND.txt and,
// where a declaration had to be corrected, amendments.txt.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import type { Build } from '../build.js';
import { commandBreaks, commandsOf, type HelpPages } from './check-command.js';
import { typeBreaks } from './check-types.js';
import { readSurface } from './surface.js';

type Texts = Readonly<Record<string, string>>;

const releasesIn = (root: string): string => path.join(root, 'scripts', 'releases');

function readTexts(folder: string): Texts {
  const files = fs.readdirSync(folder).filter((file) => file.endsWith('.txt'));
  return Object.fromEntries(
    files.map((file) => [path.parse(file).name, fs.readFileSync(path.join(folder, file), 'utf8')]),
  );
}

function writeTexts(folder: string, texts: Texts): void {
  fs.mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(texts))
    fs.writeFileSync(path.join(folder, `${name}.txt`), text);
}

/** The `--help` pages of the built command. */
export function helpPages(root: string): HelpPages {
  const { bin } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
  const help = (...command: string[]): string =>
    execFileSync(process.execPath, [path.join(root, bin.qed), ...command, '--help'], {
      encoding: 'utf8',
    });
  const qed = help();
  return { qed, ...Object.fromEntries(commandsOf(qed).map((name) => [name, help(name)])) };
}

/** Keeps these reports and today's `--help` pages as a release, and returns its folder. */
export function keepRelease(root: string, version: string, reports: Texts): string {
  const folder = path.join(releasesIn(root), version);
  if (fs.existsSync(folder))
    throw new Error(`${folder} exists, and the record of a release is never rewritten.`);
  const pages = helpPages(root);
  writeTexts(path.join(folder, 'api'), reports);
  writeTexts(path.join(folder, 'help'), pages);
  return folder;
}

/** For each release that is kept, what today's build has removed from it or narrowed. */
export function breaksByRelease(build: Build): Map<string, string[]> {
  const pages = helpPages(build.root);
  const versions = fs.readdirSync(releasesIn(build.root), { withFileTypes: true });
  return new Map(
    versions
      .filter((entry) => entry.isDirectory())
      .map(({ name: version }) => {
        const read = (part: string): Texts =>
          readTexts(path.join(releasesIn(build.root), version, part));
        const surface = readSurface(read('api'), read('.').amendments);
        return [version, [...typeBreaks(surface, build), ...commandBreaks(read('help'), pages)]];
      }),
  );
}
