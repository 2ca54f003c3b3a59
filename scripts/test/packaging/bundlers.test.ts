import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { checkout } from '../repositories.js';
import { bundlers, firstProgram } from './bundlers.js';

const run = (input) =>
  JSON.parse(
    execFileSync(process.execPath, ['--input-type=module'], {
      input,
      cwd: checkout,
      encoding: 'utf8',
    }),
  );

test.each(Object.keys(bundlers))(
  '%s bundles a first program without a warning, and it says what it says unbundled',
  async (bundler) => {
    const program = `${firstProgram} console.log(JSON.stringify(report));`;
    const { code, warnings } = await bundlers[bundler](program);
    expect(warnings).toEqual([]);
    expect(code).not.toMatch(/class Electron\b|["']node:/);
    const report = run(code);
    expect(report).toMatchObject({
      name: 'electron',
      refusal: expect.stringMatching(/^MethodError.*SFourMomentum/),
    });
    expect(report).toEqual(run(program));
  },
);

test('a minifier changes the name of no class, and the signature of no method', async () => {
  const program = `
    import * as all from 'qedjs';
    const signaturesOf = (f) => { try { return all.methods(f).map(String).sort(); } catch { return []; } };
    const functions = Object.entries(all).filter(([, value]) => typeof value === 'function');
    const isClass = (f) => /^class\\b/.test(Function.prototype.toString.call(f));
    console.log(JSON.stringify(Object.fromEntries(
      functions.map(([key, f]) => [key, isClass(f) ? f.name : signaturesOf(f)]),
    )));`;
  const minified = run((await bundlers.esbuild(program)).code);
  expect(minified.totalCrossSection.join()).toContain('AbstractPhaseSpacePoint');
  expect(minified).toEqual(run(program));
});
