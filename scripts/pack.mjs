import spawn from 'cross-spawn';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { manifestIn, parts, stage } from './packages.mjs';

/**
 * Writes the tarballs of a release from the built checkout, and returns the name and the file of
 * each. `qedjs` comes last. It has the command, and the parts as its peer dependencies.
 */
export function pack(destination) {
  const staging = fs.mkdtempSync(path.join(os.tmpdir(), 'qedjs-pack-'));
  try {
    const { version } = manifestIn('.');
    const peerDependencies = Object.fromEntries(parts().map((one) => [one.manifest.name, version]));
    // Two packages with a `qed` would leave it to npm which one runs, and the bundled is faster.
    for (const { name, folder } of parts())
      stage(folder, path.join(staging, name), { bin: undefined });
    stage('.', path.join(staging, 'qedjs'), { peerDependencies });
    fs.mkdirSync(destination, { recursive: true });
    const folders = [...parts().map(({ name }) => `./${name}`), './qedjs'];
    const args = ['pack', ...folders, '--silent', '--pack-destination', destination];
    const { status, stdout, stderr } = spawn.sync('npm', args, { cwd: staging, encoding: 'utf8' });
    if (status !== 0) throw new Error(`npm pack failed:\n${stderr}`);
    const files = stdout.trim().split(/\r?\n/);
    return [...Object.keys(peerDependencies), 'qedjs'].map((name, i) => ({
      name,
      file: path.join(destination, files[i]),
    }));
  } finally {
    fs.rmSync(staging, { recursive: true, force: true });
  }
}
