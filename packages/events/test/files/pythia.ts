import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folder of a conda environment with the package pythia8. */
export const pythiaPrefix = process.env.QED_PYTHIA;

/** How many events of a Les Houches file Pythia keeps and loses, its total in pb, and its first event. */
export function showered(path, ...settings) {
  const script = fileURLToPath(new URL('pythia.py', import.meta.url));
  const env = { ...process.env, PYTHIA8DATA: join(pythiaPrefix, 'share/Pythia8/xmldoc') };
  const output = execFileSync(join(pythiaPrefix, 'bin/python'), [script, path, ...settings], {
    env,
    timeout: 120_000,
  });
  return JSON.parse(`${output}`.trim().split('\n').at(-1));
}
