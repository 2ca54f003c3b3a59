// Runs `qed ci` from its source, since it must start when the checkout does not build.
import { install } from './install.mjs';

install();
process.env.TSX_DISABLE_CACHE = '1';
const { tsImport } = await import('tsx/esm/api');
const { defineCi } = await tsImport('../packages/devtools/src/ci/command-line.ts', import.meta.url);
const { Command } = await import('commander');

const command = new Command('npm run -s ci --')
  .option('--json', 'generate: print the jobs as JSON')
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2));
defineCi(command);
await command.parseAsync();
