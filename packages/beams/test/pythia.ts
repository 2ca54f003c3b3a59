import { execFileSync } from 'node:child_process';
import path from 'node:path';

/** A conda environment with Pythia 8, LHAPDF and Python. */
export const prefix = process.env.QED_PYTHIA;

export const pythiaData = (file) => path.join(prefix, 'share/Pythia8/pdfdata', file);

/** Runs a Python program with `input` as JSON on its standard input, and reads its last line as JSON. */
export function python(program, input, env = {}) {
  const output = execFileSync(path.join(prefix, 'bin/python'), ['-c', program], {
    input: JSON.stringify(input),
    env: { ...process.env, PYTHIA8DATA: path.join(prefix, 'share/Pythia8/xmldoc'), ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return JSON.parse(output.trim().split('\n').at(-1));
}
