import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import tseslint from 'typescript-eslint';
import { noImportCycles } from './scripts/lint/no-import-cycles.mjs';

/** The siblings that each package may import. */
const below = {
  base: [],
  compiler: [],
  devtools: [],
  core: ['base', 'compiler'],
  fields: ['base', 'core'],
  events: ['base', 'core'],
  amplitudes: ['base', 'compiler', 'core'],
  loops: ['base', 'core'],
  processes: ['base', 'core', 'fields', 'amplitudes'],
  lagrangian: ['base', 'core', 'amplitudes'],
  plots: ['base', 'core', 'fields', 'events', 'amplitudes', 'loops', 'processes'],
  analysis: ['base', 'core', 'events', 'amplitudes', 'processes', 'plots'],
  beams: ['base', 'core', 'events', 'amplitudes', 'processes'],
  run: ['beams', 'base', 'core', 'fields', 'events', 'amplitudes', 'processes', 'plots'],
  qed: [
    'devtools',
    'plots',
    'analysis',
    'beams',
    'run',
    'base',
    'core',
    'fields',
    'events',
    'amplitudes',
    'loops',
    'processes',
    'lagrangian',
  ],
};

const pastExports = {
  regex: `^(@qedjs/[^/]+|(\\.\\./)+(packages/)?(${Object.keys(below).join('|')}))/(src|dist)/`,
  message: "Import another package through its name and its manifest's exports.",
};

const nodeOnly = {
  regex: `^(node:.*|@qedjs/.*/node(/.*)?|\\..*/node/.*|${builtinModules.join('|')})$`,
  message: 'Node-only code belongs in src/node/; the rest runs in a browser.',
  allowTypeImports: true,
};

/** These packages prove that the public exports suffice. */
const onPublicExports = ['processes', 'beams'];

const internalEntry = {
  regex: '^@qedjs/.*/internal$',
  message:
    "This package uses public exports only, as a stranger's would. Make public what it needs.",
};

function importRules(name) {
  const upward = {
    regex: `^(qedjs(/|$)|@qedjs/(?!(${below[name].join('|')})(/|$)))`,
    message: `Imports point down: ${name} may import ${below[name].join(', ') || 'no sibling'}.`,
  };
  const always = [upward, pastExports, ...(onPublicExports.includes(name) ? [internalEntry] : [])];
  const restrict = (...more) => ({
    'no-restricted-imports': ['error', { patterns: [...always, ...more] }],
  });
  const source = `packages/${name}/src`;
  return [
    { files: [`${source}/**`], rules: restrict(nodeOnly) },
    {
      files: [['qed', 'devtools'].includes(name) ? `${source}/**` : `${source}/node/**`],
      rules: restrict(),
    },
  ];
}

export default defineConfig(
  { ignores: ['**/dist/', 'output/', 'docs/reference/'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      // `arguments` is how a function sees, and refuses, what it was given beyond its parameters.
      'prefer-rest-params': 'off',
      eqeqeq: ['error', 'smart'],
      'no-restricted-imports': ['error', { patterns: [pastExports] }],
      // A class without members is a type to dispatch on.
      '@typescript-eslint/no-extraneous-class': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['**/src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ExportNamedDeclaration > VariableDeclaration[kind!="const"]',
          message: "Export a function instead: the command's bundle copies exports when it starts.",
        },
      ],
    },
  },
  {
    files: ['{packages,integration}/*/src/**/*.ts', 'scripts/src/**/*.ts'],
    plugins: { qedjs: { rules: { 'no-import-cycles': noImportCycles } } },
    rules: { 'qedjs/no-import-cycles': 'error' },
  },
  Object.keys(below).flatMap(importRules),
);
