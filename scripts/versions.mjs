// Where the checkout records its version. All packages have the same.
import fs from 'node:fs';
import path from 'node:path';
import { manifestIn, writeManifest } from './packages.mjs';

const UNRELEASED = '## Unreleased\n';

const edit = (file, change) => fs.writeFileSync(file, change(fs.readFileSync(file, 'utf8')));

/** Whether the changelog has an entry that no version holds yet. */
export function hasUnreleasedChanges() {
  const [, rest = ''] = fs.readFileSync('CHANGELOG.md', 'utf8').split(UNRELEASED);
  return /^- /m.test(rest.split(/^## /m)[0]);
}

/** Whether one version X.Y.Z comes after another. */
export const isLater = (a, b) => a.localeCompare(b, 'en', { numeric: true }) > 0;

/** Sets the version in the manifests, the command and the changelog. */
export function setVersion(version) {
  const inside = (parent) => fs.readdirSync(parent).map((name) => path.join(parent, name));
  for (const folder of ['.', 'scripts', ...inside('packages'), ...inside('integration')]) {
    if (!fs.existsSync(path.join(folder, 'package.json'))) continue;
    const manifest = { ...manifestIn(folder), version };
    for (const [name, range] of Object.entries(manifest.peerDependencies ?? {})) {
      if (/^@?qedjs(\/|$)/.test(name))
        manifest.peerDependencies[name] = range.replace(/\d.*/, version);
    }
    writeManifest(folder, manifest);
  }
  edit('packages/run/src/version.ts', (text) => text.replace(/'.*'/, `'${version}'`));
  edit('CHANGELOG.md', (text) => text.replace(UNRELEASED, `${UNRELEASED}\n## ${version}\n`));
}
