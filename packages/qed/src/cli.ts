#!/usr/bin/env node
import { complaintAboutNode } from './cli/node-version.js';

// An old Node could not even parse the rest, so that is imported after this check.
const complaint = complaintAboutNode(process.versions.node);
if (complaint) {
  console.error(`qed: ${complaint}`);
  process.exit(1);
}

// A reader that has seen enough, as in `qed … | head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  console.error(`qed: Cannot print the result: ${error.message}.`);
  process.exit(1);
});

const { main } = await import('./commands/program.js');
process.exitCode = await main(process.argv.slice(2));
