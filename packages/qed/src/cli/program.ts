import { Command, CommanderError } from 'commander';
import { exitCodeOf } from './failure.js';
import { subcommands } from './subcommands.js';
import { version } from '../version.js';

async function buildProgram(words: string[]): Promise<Command> {
  const program = new Command('qed')
    .description('Cross sections, events and plots for quantum field theory.')
    .version(version)
    .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, 'qed:')) })
    .exitOverride();
  const called = words[0] === 'help' ? words[1] : words[0];
  for (const [name, summary, load] of subcommands) {
    const command = program.command(name).summary(summary).description(summary);
    if (name !== called) continue;
    (await load()).define(command);
    command.option('--json', 'print the result as one JSON object');
  }
  return program;
}

/** Runs the command line and returns the exit code. Without arguments it shows an example. */
export function main(words: string[]): Promise<number> {
  return exitCodeOf(async () => {
    if (words.length === 0) return (await import('../commands/welcome.js')).welcome();
    try {
      await (await buildProgram(words)).parseAsync(words, { from: 'user' });
    } catch (error) {
      if (!(error instanceof CommanderError)) throw error;
      process.exitCode = error.exitCode === 0 ? 0 : 2; // Commander has printed the message.
    }
  });
}
