import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{packages,integration}/*/test/**/*.test.ts', 'scripts/test/**/*.test.ts'],
    // Tests run the built packages as Node loads them: one registry, at full speed.
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    typecheck: {
      enabled: true,
      include: ['{packages,integration}/*/test/**/*.test-d.ts'],
      tsconfig: 'tsconfig.type-tests.json',
    },
  },
});
