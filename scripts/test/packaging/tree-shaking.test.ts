import { expect, test } from 'vitest';
import { bundled, bundlers } from './bundling.js';

test.each(Object.entries(bundlers))(
  '%s takes only dispatch for an import of generic',
  async (_, bundler) => {
    expect((await bundled(bundler, 'generic')).size).toBeLessThan(10_000);
    const { size, exports } = await bundled(bundler, 'generic, defineMethod');
    expect(size).toBeLessThan(12_000);
    const double = exports.generic('double');
    exports.defineMethod(double, [Number], (x) => 2 * x);
    expect(double(21)).toBe(42);
  },
);
