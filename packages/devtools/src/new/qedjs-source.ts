import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { findInstallation, type Specs } from '../installation.js';
import { fileSpec, hasManifest } from '../manifest.js';
import { quoted, UsageError } from '../usage-error.js';

const TARBALL = /^qedjs-(?:([a-z][a-z-]*)-)?(\d+\.\d+\.\d+.*)\.tgz$/;
/** A version, a range of versions, or one of the usual tags. */
const VERSIONS = /^([\^~=v]|[<>]=?)?\d+(\.[\dx*]+){0,2}(-[\w.]+)?$|^(latest|next)$/;

/** Whether a spec is served by a registry. */
export const isFromRegistry = (spec: string): boolean => !spec.includes(':');

/** The tarball of qedjs in a folder, with those of its parts in the same version. */
function tarballsIn(folder: string, chosen?: string): Specs | undefined {
  const found = fs.readdirSync(folder).flatMap((file) => {
    const [, part, version] = TARBALL.exec(file) ?? [];
    return version ? [{ name: part ? `@qedjs/${part}` : 'qedjs', version, file }] : [];
  });
  const whole = found.filter(({ name, file }) => name === 'qedjs' && file === (chosen ?? file));
  if (whole.length > 1)
    throw new UsageError(`${folder} holds several versions of qedjs. Name the tarball of one.`);
  if (whole.length === 0) return undefined;
  const same = found.filter(({ version }) => version === whole[0].version);
  return Object.fromEntries(
    same.map(({ name, file }) => [name, fileSpec(path.join(folder, file))]),
  );
}

function localSpecs(place: string, ref = ''): Specs {
  if (fs.statSync(place).isFile()) {
    if (!/\.(tgz|tar\.gz)$/i.test(place) || TARBALL.exec(path.basename(place))?.[1])
      throw new UsageError(`${place} is not the tarball of qedjs, which is qedjs-VERSION.tgz.`);
    return tarballsIn(path.dirname(place), path.basename(place)) ?? { qedjs: fileSpec(place) };
  }
  if (['.git', 'HEAD'].some((name) => fs.existsSync(path.join(place, name))))
    return { qedjs: `git+${pathToFileURL(place).href}${ref}` };
  const specs = tarballsIn(place) ?? (hasManifest(place) ? { qedjs: fileSpec(place) } : undefined);
  if (specs) return specs;
  throw new UsageError(`${place} holds neither a clone of qedjs nor its tarballs.`);
}

function parseSpec(written: string): Specs {
  const text = written.trim().replace(/^qedjs@/, '');
  const [, location, ref] = /^(.*?)(#[^#]*)?$/s.exec(text) as string[];
  const asPath = (one: string): string =>
    path.resolve(one.startsWith('file://') ? fileURLToPath(one) : one.replace(/^file:/, ''));
  if (text && fs.existsSync(asPath(text)))
    return localSpecs(asPath(text), text.startsWith('file://') ? ref : '');
  if (location && fs.existsSync(asPath(location))) return localSpecs(asPath(location), ref);
  if (text === 'qedjs') return { qedjs: 'latest' };
  if (VERSIONS.test(text) || /^(git\+\w+:\/\/|git:\/\/|github:|gitlab:)\S+$/.test(text))
    return { qedjs: text };
  if (/^https?:\/\/\S+\.(tgz|tar\.gz)$/.test(text)) return { qedjs: text };
  if (/^(https?|ssh):\/\/\S+$/.test(text)) return { qedjs: `git+${text}` };
  if (/^\w[\w.-]*@[\w.-]+:\S+$/.test(text)) return { qedjs: `git+ssh://${text}` };
  throw new UsageError(
    `--from: ${quoted(written)} is no git URL and no version, and there is no such file or folder.`,
  );
}

/** Where a new package installs qedjs from: as `--from` says, or else as the running one was. */
export function qedjsSource(from: string | undefined, runningVersion: string): Specs {
  if (from !== undefined) return parseSpec(from);
  const { checkout, specs } = findInstallation();
  return checkout ? localSpecs(checkout) : (specs ?? { qedjs: `^${runningVersion}` });
}
