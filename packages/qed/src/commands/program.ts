import { version } from '@qedjs/run/internal';
import { Command, CommanderError } from 'commander';
import { exitCodeOf } from '../cli/failure.js';
import { withResultAlone } from '../cli/output.js';
import { addExamples } from '../cli/options.js';
import { subcommands } from './subcommands.js';

const QUOTES =
  ' Put a process in quotes, as in "e- gamma -> e- gamma": the shell takes > for a redirection.';

/** One of Commander's complaints, in our voice. */
function complaint(text: string, command?: Command): string {
  const takesProcess = command?.registeredArguments[0]?.name() === 'process';
  const lacksQuotes = takesProcess && /too many arguments|unknown option '-+>/.test(text);
  return `${text.replace(/^error:/, 'qed:').trimEnd()}${lacksQuotes ? QUOTES : ''}\n`;
}

/** `--sqrt-s 91.2 GeV` is one value, with or without quotes. */
function withUnitsJoined(words: string[]): string[] {
  const joined: string[] = [];
  for (const word of words) {
    const isUnit = /^([kmgt]?ev|me|deg|m?rad)$/i.test(word);
    if (isUnit && /\d\.?$/.test(joined.at(-1) ?? '')) joined[joined.length - 1] += ` ${word}`;
    else joined.push(word);
  }
  return joined;
}

async function buildProgram(words: string[]): Promise<Command> {
  let called: Command | undefined;
  const program = new Command('qed')
    .description('Cross sections, events and plots for quantum field theory.')
    .version(version)
    .configureOutput({ outputError: (text, write) => write(complaint(text, called)) })
    .exitOverride();
  addExamples(
    program,
    'qed xsec "e- gamma -> e- gamma" --sqrt-s 3me',
    'qed generate "e+ e- -> mu+ mu-" --model sm --sqrt-s 91.2GeV --out muons.lhe',
    'qed xsec --help',
  );
  for (const [name, { summary, load }] of Object.entries(subcommands)) {
    const sentence = `${summary[0].toUpperCase()}${summary.slice(1)}.`;
    const command = program.command(name).summary(summary).description(sentence);
    if (name !== (words[0] === 'help' ? words[1] : words[0])) continue;
    (await load()).define(command);
    called = command.option('--json', 'print the result as one JSON object');
  }
  return program;
}

/** Runs the command line and returns the exit code. Without arguments it shows an example. */
export function main(words: string[]): Promise<number> {
  return exitCodeOf(async () => {
    if (words.length === 0) return (await import('./welcome.js')).welcome();
    try {
      const program = await buildProgram(words);
      const run = (): Promise<unknown> =>
        program.parseAsync(withUnitsJoined(words), { from: 'user' });
      await (words.includes('--json') ? withResultAlone(run) : run());
    } catch (error) {
      if (!(error instanceof CommanderError)) throw error;
      process.exitCode = error.exitCode === 0 ? 0 : 2; // Commander has printed the message.
    }
  });
}
