#!/usr/bin/env node
import { main } from './cli/program.js';

// A reader that has seen enough, as in `qed … | head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  console.error(`qed: Cannot print the result: ${error.message}.`);
  process.exit(1);
});

process.exitCode = await main(process.argv.slice(2));
