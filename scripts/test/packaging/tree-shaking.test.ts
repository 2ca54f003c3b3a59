import fs from 'node:fs';
import { expect, test } from 'vitest';
import { checkout } from '../repositories.js';
import { bundled, bundlers } from './bundling.js';

test.each(Object.entries(bundlers))(
  '%s takes only dispatch for an import of generic',
  async (_, bundler) => {
    expect((await bundled(bundler, 'generic')).size).toBeLessThan(10_000);
    const { size, exports } = await bundled(bundler, 'generic, defineMethod');
    expect(size).toBeLessThan(13_000);
    const double = exports.generic('double');
    exports.defineMethod(double, [Number], (x) => 2 * x);
    expect(double(21)).toBe(42);
  },
);

test('every folder of base but dispatch is kept by a bundler once it is imported', () => {
  const { sideEffects } = JSON.parse(
    fs.readFileSync(`${checkout}/packages/base/package.json`, 'utf8'),
  );
  const folders = fs
    .readdirSync(`${checkout}/packages/base/src`, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'dispatch');
  expect(sideEffects).toEqual(
    expect.arrayContaining(folders.map(({ name }) => `./dist/${name}/**`)),
  );
});
