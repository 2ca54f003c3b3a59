import path from 'node:path';
import { pathToFileURL } from 'node:url';
import fs from 'node:fs';
import * as base from '@qedjs/base';
import { build } from 'esbuild';
import { rolldown } from 'rolldown';
import { expect, test, vi } from 'vitest';
import { checkout, playground } from '../repositories.js';

const folder = playground();
let serial = 0;

const bundlers = {
  async esbuild(contents) {
    const options = { bundle: true, minify: true, format: 'esm', write: false };
    return (await build({ stdin: { contents, resolveDir: checkout }, ...options })).outputFiles[0].text;
  },
  async rolldown(contents) {
    const input = path.join(checkout, 'entry.js');
    const plugin = {
      resolveId: (id) => (id === input ? id : null),
      load: (id) => (id === input ? contents : null),
    };
    const bundle = await rolldown({ input, plugins: [plugin] });
    return (await bundle.generate({ minify: true })).output[0].code;
  },
};

/** Bundles an import of these names from base alone, and loads the bundle. */
async function bundled(bundler, names) {
  const code = await bundler(`export { ${names} } from 'qedjs/base';`);
  const file = path.join(folder, `${serial++}.mjs`);
  fs.writeFileSync(file, code);
  vi.spyOn(console, 'warn').mockImplementation(() => {}); // Each bundle is another copy of base.
  return { size: code.length, exports: await import(pathToFileURL(file).href) };
}

test.each(Object.entries(bundlers))('%s takes only dispatch for an import of generic', async (_, bundler) => {
  expect((await bundled(bundler, 'generic')).size).toBeLessThan(10_000);
  const { size, exports } = await bundled(bundler, 'generic, defineMethod');
  expect(size).toBeLessThan(12_000);
  const double = exports.generic('double');
  exports.defineMethod(double, [Number], (x) => 2 * x);
  expect(double(21)).toBe(42);
});

test('a function that is bundled alone keeps every method for the types beside it', async () => {
  const names = new Map(Object.entries(base).map(([name, value]) => [value, name]).reverse());
  const methodsOf = (f) => {
    try {
      return base.methods(f);
    } catch {
      return [];
    }
  };
  const cases = [...names].flatMap(([f, name]) =>
    methodsOf(f)
      .map(({ signature }) => signature.map((type) => (type.parameters?.length === 0 ? type.base : type)))
      .filter((signature) => signature.every((type) => names.has(type) || type === Number || type === Array))
      .map((signature) => [name, signature]),
  );
  // Methods of one module stand or fall together, so one function serves for each set of types.
  const chosen = new Map(cases.map((one) => [one[1].map((type) => type.name).join(), one]));
  for (const name of ['averagingNorm', 'incidentFlux', 'add', 'incomingParticles', 'momentum'])
    chosen.set(name, cases.findLast(([other]) => base[other] === base[name]));
  for (const [name, signature] of chosen.values()) {
    const types = new Set(signature.flatMap((type) => names.get(type) ?? []));
    const { exports } = await bundled(bundlers.rolldown, [name, 'hasMethod', ...types]);
    const own = signature.map((type) => exports[names.get(type)] ?? type);
    expect(exports.hasMethod(exports[name], own), `${name}(${[...types]})`).toBe(true);
  }
});
