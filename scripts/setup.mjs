// Installs what is missing and builds what is stale.
//   --standalone   makes dist/ independent of the checkout, for an installation elsewhere
//   --link-only    fills dist/ from the packages as they are built now
import { bundleCommand } from './bundle.mjs';
import { install, run } from './install.mjs';
import { keepNames } from './keep-names.mjs';
import { copyPackages, linkPackages } from './root-package.mjs';

// pnpm runs the root's `prepare` script, which is this one.
if (process.env.QED_SETUP) process.exit(0);

if (!process.argv.includes('--link-only')) {
  install();
  // TypeScript 7 is ten times as fast. The linter and typedoc need the API of TypeScript 6.
  run('node node_modules/typescript-native/bin/tsc -b');
}

keepNames();

if (process.argv.includes('--standalone')) copyPackages();
else linkPackages();

await bundleCommand();
