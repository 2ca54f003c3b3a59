import { expect, test } from 'vitest';
import { bundlers, runInNode as run } from './bundlers.js';

test('a minifier changes the name of no class, and the signature of no method', async () => {
  const program = `
    import * as all from 'qedjs';
    const signaturesOf = (f) => { try { return all.methods(f).map(String).sort(); } catch { return []; } };
    const functions = Object.entries(all).filter(([, value]) => typeof value === 'function');
    const isClass = (f) => /^class\\b/.test(Function.prototype.toString.call(f));
    console.log(JSON.stringify(Object.fromEntries(
      functions.map(([key, f]) => [key, isClass(f) ? f.name : signaturesOf(f)]),
    )));`;
  const { code, warnings } = await bundlers.esbuild(program);
  expect(warnings).toEqual([]);
  const minified = run(code);
  expect(minified.totalCrossSection.join()).toContain('AbstractPhaseSpacePoint');
  expect(minified).toEqual(run(program));
});
