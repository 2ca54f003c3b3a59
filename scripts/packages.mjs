// The published packages of the checkout. Paths start at its root.
import fs from 'node:fs';
import path from 'node:path';

/** The package.json in a folder. */
export const manifestIn = (folder) =>
  JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));

/** Writes the package.json of a folder, laid out as npm does. */
export const writeManifest = (folder, manifest) =>
  fs.writeFileSync(path.join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);

/** The packages that `qedjs` consists of. `name` is `base` for `@qedjs/base`. */
export const parts = () =>
  fs
    .readdirSync('packages')
    .map((name) => ({ name, folder: path.join('packages', name) }))
    .filter(({ folder }) => fs.existsSync(path.join(folder, 'package.json')))
    .map((part) => ({ ...part, manifest: manifestIn(part.folder) }))
    .filter(({ manifest }) => !manifest.private);

const inNode = (target) =>
  typeof target === 'string' ? target : inNode(target.node ?? target.import ?? target.default);

/** The modules that a part exports. `entry` is `base/testing` for `@qedjs/base/testing`. */
export const entriesOf = ({ name, folder, manifest }) =>
  Object.entries(manifest.exports)
    .map(([key, target]) => ({
      entry: path.posix.join(name, key),
      file: path.join(folder, inNode(target)),
    }))
    .filter(({ file }) => file.endsWith('.js'));

/**
 * Copies what users get of a built package: its `files`, the licence, and a manifest without what
 * serves the checkout alone. `changes` are merged into that manifest.
 */
export function stage(folder, destination, changes = {}) {
  const manifest = manifestIn(folder);
  const excluded = manifest.files.filter((file) => file.startsWith('!'));
  const unwanted = excluded.map((file) => path.resolve(folder, file.slice(1)));
  const filter = (file) =>
    path.basename(file) !== 'node_modules' && !unwanted.includes(path.resolve(file));
  for (const file of manifest.files.filter((one) => !excluded.includes(one)))
    fs.cpSync(path.join(folder, file), path.join(destination, file), { recursive: true, filter });
  fs.copyFileSync('LICENSE', path.join(destination, 'LICENSE'));
  const checkoutOnly = {
    scripts: undefined,
    devDependencies: undefined,
    packageManager: undefined,
  };
  writeManifest(destination, { ...manifest, ...checkoutOnly, ...changes });
}
