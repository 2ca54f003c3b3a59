import { defineConfig } from 'vitest/config';

const folders = '{packages/*,integration/*,scripts}/test/**';

// `--mode slow` runs the tests that take minutes or need more than Node, and those alone.
export default defineConfig(({ mode }) => ({
  test: {
    include: [`${folders}/*.${mode === 'slow' ? 'slow.test' : 'test'}.ts`],
    exclude: ['**/node_modules/**', ...(mode === 'slow' ? [] : ['**/*.slow.test.ts'])],
    // Tests run the built packages as Node loads them: one registry, at full speed.
    server: { deps: { external: [/\/dist\//] } },
    maxWorkers: '100%', // by default one core idles, which is half of a small machine
    testTimeout: mode === 'slow' ? 900_000 : 120_000,
    hookTimeout: mode === 'slow' ? 900_000 : 120_000,
    typecheck: {
      enabled: mode !== 'slow',
      include: [`${folders}/*.test-d.ts`],
      tsconfig: 'tsconfig.type-tests.json',
    },
  },
}));
