// Installs what is missing and builds what is stale.
import { bundleCommand } from './bundle.mjs';
import { install, run } from './install.mjs';
import { copyPackages, linkPackages } from './root-package.mjs';

// pnpm runs the root's `prepare` script, which is this one.
if (process.env.QED_SETUP) process.exit(0);

if (!process.argv.includes('--link-only')) {
  install();
  run('node node_modules/typescript/bin/tsc -b');
}

if (process.argv.includes('--standalone')) copyPackages();
else linkPackages();

if (!process.argv.includes('--link-only')) await bundleCommand();
