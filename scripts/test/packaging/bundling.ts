import path from 'node:path';
import { pathToFileURL } from 'node:url';
import fs from 'node:fs';
import { build } from 'esbuild';
import { rolldown } from 'rolldown';
import { vi } from 'vitest';
import { checkout, playground } from '../repositories.js';

const folder = playground();
let serial = 0;

export const bundlers = {
  async esbuild(contents) {
    const options = { bundle: true, minify: true, format: 'esm', write: false };
    return (await build({ stdin: { contents, resolveDir: checkout }, ...options })).outputFiles[0]
      .text;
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
export async function bundled(bundler, names) {
  const code = await bundler(`export { ${names} } from 'qedjs/base';`);
  const file = path.join(folder, `${serial++}.mjs`);
  fs.writeFileSync(file, code);
  vi.spyOn(console, 'warn').mockImplementation(() => {}); // Each bundle is another copy of base.
  return { size: code.length, exports: await import(pathToFileURL(file).href) };
}
