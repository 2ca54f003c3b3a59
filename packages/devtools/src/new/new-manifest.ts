import type { Specs } from '../installation.js';
import type { Package } from '../manifest.js';
import { quoted, UsageError } from '../usage-error.js';
import { isFromRegistry } from './qedjs-source.js';

/** The script that starts `qed ci`. It installs nothing of the package, which may not build yet. */
function ciScript(specs: Specs): string {
  const words = Object.entries(specs).map(([name, spec]) => {
    if (!/["`$\\\p{Cc}]/u.test(spec)) return `--package="${name}@${spec}"`;
    throw new UsageError(`${quoted(spec)} cannot stand in a script: it holds ", \`, $ or \\.`);
  });
  // `npm run -s` would silence the errors of npx too.
  return `npx --yes --loglevel=error ${words.join(' ')} qed ci`;
}

/** The package.json of a new package. `running` is a part of the qedjs that writes it. */
export function newManifest(name: string, specs: Specs, running: Package): object {
  const version = /^[\^~=v]?(\d+\.\d+\.\d+\S*)$|qedjs-(\d+\.\d+\.\d+[^/]*)\.tgz$/.exec(specs.qedjs);
  return {
    name,
    version: '0.1.0',
    type: 'module',
    engines: running.manifest.engines,
    files: ['dist'],
    exports: { '.': './dist/index.js' },
    scripts: {
      build: 'tsc',
      prepare: 'tsc',
      test: 'tsc && vitest run',
      ci: ciScript(specs),
    },
    peerDependencies: { qedjs: `^${version?.[1] ?? version?.[2] ?? running.manifest.version}` },
    // npm looks in the registry for a peer that is missing, unless that is optional.
    ...(!isFromRegistry(specs.qedjs) && { peerDependenciesMeta: { qedjs: { optional: true } } }),
    devDependencies: { ...specs, typescript: '^7.1.2', vitest: '^4.1.12' },
  };
}
