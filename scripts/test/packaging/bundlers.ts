import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import * as esbuild from 'esbuild';
import { checkout } from '../repositories.js';

/** Each makes one minified module for a browser, with its default settings, and lists its warnings. */
export const bundlers = {
  async esbuild(program) {
    const { outputFiles, warnings } = await esbuild.build({
      stdin: { contents: program, resolveDir: checkout },
      ...{ bundle: true, minify: true, format: 'esm', write: false },
    });
    return { code: outputFiles[0].text, warnings };
  },

  async Vite(program) {
    const vite = await import('vite');
    const root = fs.mkdtempSync(path.join(os.tmpdir(), 'qedjs-vite-'));
    try {
      fs.mkdirSync(path.join(root, 'node_modules'));
      fs.symlinkSync(checkout, path.join(root, 'node_modules/qedjs'), 'junction');
      fs.writeFileSync(path.join(root, 'main.js'), program);
      fs.writeFileSync(
        path.join(root, 'index.html'),
        '<script type="module" src="/main.js"></script>',
      );
      const warnings = [];
      const warn = (message) => warnings.push(message);
      const { output } = await vite.build({
        root,
        configFile: false,
        logLevel: 'warn',
        customLogger: { ...vite.createLogger('silent'), warn, warnOnce: warn },
        build: { write: false, modulePreload: false },
      });
      return { code: output[0].code, warnings };
    } finally {
      fs.rmSync(root, { recursive: true });
    }
  },
};

/** A first program. It leaves a plot, and what qedjs says of its own types, in `report`. */
export const firstProgram = `
import { Compton, electron, GeV, InPhaseSpacePoint, ComptonRestSystem, mass, particleName, plotCurves,
  qed, SFourMomentum, totalCrossSection } from 'qedjs';
const messageOf = (work) => { try { work(); } catch (error) { return String(error); } };
const point = new InPhaseSpacePoint(new Compton(), qed, new ComptonRestSystem(), [2]);
const report = {
  svg: plotCurves([{ x: [1, 2], y: [GeV, 2 * GeV] }]).svg,
  name: particleName(electron),
  point: String(point),
  total: totalCrossSection(point).toPrecision(9),
  refusal: messageOf(() => mass(new SFourMomentum(1, 0, 0, 0))),
};
`;

/** Runs a module that prints JSON. */
export const runInNode = (input) =>
  JSON.parse(
    execFileSync(process.execPath, ['--input-type=module'], {
      input,
      cwd: checkout,
      encoding: 'utf8',
    }),
  );
