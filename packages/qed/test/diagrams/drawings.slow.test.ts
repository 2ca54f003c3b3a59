import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { qed, useScratchFolder } from '../command/support.js';

useScratchFolder();

const hasTikzFeynman = spawnSync('kpsewhich', ['tikz-feynman.sty']).status === 0;

test.runIf(hasTikzFeynman)('pdfLaTeX compiles the TikZ export', async () => {
  await qed('diagrams', 'u g -> d W+ H', '--model=sm', '--out=d.tex');
  const { status, stdout } = spawnSync('pdflatex', ['-halt-on-error', 'd.tex'], {
    encoding: 'utf8',
    input: '',
  });
  expect(status, stdout).toBe(0);
});
