// A new package is the folder template/ of this package, with the pipeline files from pipelines/
// and a package.json that says where qedjs comes from.
import fs from 'node:fs';
import path from 'node:path';
import { ownFolder } from '../installation.js';
import { readPackage } from '../manifest.js';
import { quoted, UsageError } from '../usage-error.js';
import { newManifest } from './new-manifest.js';
import { isFromRegistry, qedjsSource } from './qedjs-source.js';

/** What `createPackage` wrote. */
export interface NewPackage {
  readonly name: string;
  readonly folder: string;
  /** Where it installs qedjs from. */
  readonly from: string;
  readonly files: readonly string[];
  /** What its author should know. */
  readonly notes: readonly string[];
}

/** The name that the template's files call their package. */
const PLACEHOLDER = 'my-package';

/** Each file of a new package, and its source. npm would not publish the hidden ones as they are. */
const FILES = {
  'README.md': 'template/README.md',
  'tsconfig.json': 'template/tsconfig.json',
  'vitest.config.js': 'template/vitest.config.js',
  'src/index.ts': 'template/src/index.ts',
  'src/scalar.ts': 'template/src/scalar.ts',
  'src/model.ts': 'template/src/model.ts',
  'src/process.ts': 'template/src/process.ts',
  'test/process.test.ts': 'template/test/process.test.ts',
  '.gitignore': 'template/gitignore',
  '.gitlab-ci.yml': 'template/gitlab-ci.yml',
  '.gitlab/cross-package.yml': 'pipelines/cross-package.gitlab.yml',
  '.github/workflows/ci.yml': 'template/github-ci.yml',
  '.github/workflows/cross-package.yml': 'pipelines/cross-package.github.yml',
};

const MAX_NAME_LENGTH = 214;

function checkedName(name: string): string {
  if (/^(qedjs|typescript|vitest|node_modules)$/.test(name))
    throw new UsageError(`The name ${quoted(name)} is taken. Choose another with --name.`);
  if (
    /^(@[a-z\d][\w.-]*\/)?[a-z\d][\w.-]*$/.test(name) &&
    name === name.toLowerCase() &&
    name.length <= MAX_NAME_LENGTH
  )
    return name;
  throw new UsageError(
    `${quoted(name)} cannot be a package's name, which has at most ${MAX_NAME_LENGTH} small ` +
      'letters, digits, dots, hyphens and underscores. Choose one with --name.',
  );
}

/** `My Process` gives `my-process`. */
const nameFromFolder = (folder: string): string =>
  path.basename(folder).toLowerCase().replace(/\s+/g, '-');

/** A fresh clone of an empty repository counts as empty. */
function requireEmpty(folder: string): void {
  if (!fs.existsSync(folder)) return;
  if (fs.statSync(folder).isDirectory() && fs.readdirSync(folder).every((one) => one === '.git'))
    return;
  throw new UsageError(`${folder} exists and is not an empty folder. Choose another.`);
}

/** Writes all files or, if that fails, none. */
function writeAll(folder: string, texts: Record<string, string>): void {
  const made = fs.mkdirSync(folder, { recursive: true });
  try {
    for (const [name, text] of Object.entries(texts)) {
      fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      fs.writeFileSync(path.join(folder, name), text, { flag: 'wx' });
    }
  } catch (error) {
    const written = Object.keys(texts).map((name) => path.join(folder, name.split('/')[0]));
    for (const one of made ? [made] : written) fs.rmSync(one, { recursive: true, force: true });
    throw error;
  }
}

function notesOn(source: string): string[] {
  if (/^(git\+)?file:/.test(source))
    return [
      'That is a path on this computer. For CI and for other people, put a URL in package.json.',
    ];
  return isFromRegistry(source)
    ? ['That needs a registry that has qedjs. If yours does not, give a git URL with --from.']
    : [];
}

/** Writes a package that builds on qedjs into a new or empty folder. */
export function createPackage(
  place: string,
  options: { from?: string; name?: string },
): NewPackage {
  const folder = path.resolve(place);
  const name = checkedName(options.name ?? nameFromFolder(folder));
  requireEmpty(folder);
  const running = readPackage(ownFolder());
  const specs = qedjsSource(options.from, `${running.manifest.version}`);
  const filled = Object.entries(FILES).map(([file, source]) => [
    file,
    fs.readFileSync(path.join(running.folder, source), 'utf8').replaceAll(PLACEHOLDER, name),
  ]);
  const manifest = `${JSON.stringify(newManifest(name, specs, running), null, 2)}\n`;
  const texts = { 'package.json': manifest, ...Object.fromEntries(filled) };
  writeAll(folder, texts);
  return {
    name,
    folder,
    from: specs.qedjs,
    files: Object.keys(texts),
    notes: notesOn(specs.qedjs),
  };
}
