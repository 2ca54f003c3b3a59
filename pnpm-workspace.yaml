packages: ['packages/*', 'integration/*', 'scripts']
# The tools are dependencies of scripts/, so that installing qedjs from git does not fetch them twice.
publicHoistPattern:
  [
    typescript,
    typescript-native,
    vitest,
    fast-check,
    '@types/node',
    typedoc,
    '*eslint*',
    globals,
    prettier,
    tsx,
  ]
ignoredBuiltDependencies: [esbuild]
autoInstallPeers: false
