/** The `--help` pages of a program by command. That of the program itself is under its own name. */
export type HelpPages = Readonly<Record<string, string>>;

interface Flag {
  /** How its value is written: `<` if it needs one, `[` if it may have one, or nothing. */
  readonly value: string;
  /** The words that it takes, if they are listed. */
  readonly choices?: readonly string[];
  readonly isRepeatable: boolean;
  readonly isRequired: boolean;
}

/** The commands that a page lists. */
export function commandsOf(page: string): string[] {
  const list = /^Commands:\r?\n((?: .*\r?\n)+)/m.exec(page)?.[1] ?? '';
  return [...list.matchAll(/^ {2}([\w-]+)/gm)].map(([, name]) => name).filter((n) => n !== 'help');
}

function choicesOf(placeholder: string, description: string): string[] | undefined {
  const listed = /choices: ((?:"[^"]*",? ?)+)/.exec(description)?.[1];
  if (listed) return [...listed.matchAll(/"([^"]*)"/g)].map(([, word]) => word);
  return /^[a-z\d-]+(\|[a-z\d-]+)+$/.test(placeholder) ? placeholder.split('|') : undefined;
}

/** The flags of a page, each under all its spellings. */
function flagsOf(page: string): Map<string, Flag> {
  const unwrapped = page.replace(/\r?\n {4,}/g, ' ');
  const rows = unwrapped.matchAll(/^ {2}(-[\w-]+(?:, -[\w-]+)*)(?: ([<[])(\S+)[>\]])?(.*)/gm);
  return new Map(
    [...rows].flatMap(([, names, value = '', placeholder = '', description]) => {
      const flag = {
        value,
        choices: choicesOf(placeholder, description),
        isRepeatable: description.includes('(repeatable)'),
        isRequired: description.includes('(required)'),
      };
      return names.split(', ').map((name): [string, Flag] => [name, flag]);
    }),
  );
}

/** The minimum and maximum number of arguments, from the line `Usage:`. */
function argumentCounts(page: string): [minimum: number, maximum: number] {
  const usage = /^Usage: .*/m.exec(page)?.[0].replace('[options]', '') ?? '';
  const words = usage.match(/<[^>]+>|\[[^\]]+\]/g) ?? [];
  const required = words.filter((word) => word.startsWith('<'));
  return [required.length, usage.includes('...') ? Infinity : words.length];
}

function flagBreaks(released: Flag | undefined, current: Flag | undefined): string[] {
  if (current === undefined) return ['it is gone.'];
  const required = current.isRequired && !released?.isRequired ? ['it is now required.'] : [];
  if (released === undefined) return required;
  const faults = [...required];
  if (current.value !== released.value && current.value !== '[')
    faults.push(current.value ? 'it now needs a value.' : 'it no longer takes a value.');
  if (released.isRepeatable && !current.isRepeatable) faults.push('it is no longer repeatable.');
  for (const choice of current.choices ? (released.choices ?? []) : [])
    if (!current.choices?.includes(choice)) faults.push(`it no longer takes "${choice}".`);
  return faults;
}

function pageBreaks(command: string, released: string, current: string | undefined): string[] {
  if (current === undefined) return [`${command}: the command is gone.`];
  const [before, now] = [released, current].map(flagsOf);
  const breaks = [...new Set([...before.keys(), ...now.keys()])].flatMap((name) =>
    flagBreaks(before.get(name), now.get(name)).map((fault) => `${command} ${name}: ${fault}`),
  );
  const [[oldMinimum, oldMaximum], [minimum, maximum]] = [released, current].map(argumentCounts);
  if (minimum > oldMinimum) breaks.push(`${command}: it needs more arguments.`);
  if (maximum < oldMaximum) breaks.push(`${command}: it takes fewer arguments.`);
  return breaks;
}

/** Each command, argument and flag of a release that today's pages have removed or narrowed. */
export const commandBreaks = (released: HelpPages, current: HelpPages): string[] =>
  Object.entries(released).flatMap(([name, page]) => pageBreaks(name, page, current[name]));
