import { AbstractInvalidInputException, InvalidInputError } from '@qedjs/base';
import { Option, type Command } from 'commander';

/** An option whose text `parse` reads; its complaints name the option. */
export function parsedOption<T>(flags: string, help: string, parse: (text: string) => T): Option {
  const option = new Option(flags, help);
  return option.argParser((text) => {
    try {
      return parse(text);
    } catch (error) {
      if (!(error instanceof AbstractInvalidInputException)) throw error;
      throw new InvalidInputError(`${option.long}: ${error.message}`);
    }
  });
}

/** An option that may be given several times; its value is the list of texts. */
export function repeatableOption(flags: string, help: string, saySo = true): Option {
  return new Option(flags, saySo ? `${help} (repeatable)` : help).argParser(
    (text, earlier?: string[]) => [...(earlier ?? []), text],
  );
}

/** The option that allows a command to replace files. */
export function forceOption(): Option {
  return new Option('--force', 'replace files that exist');
}

/** Ends the command's help with examples. */
export function addExamples(command: Command, ...examples: string[]): void {
  command.addHelpText('after', `\nExamples:\n${examples.map((line) => `  ${line}`).join('\n')}`);
}
