const WORDS: Partial<Record<string, string>> = {
  'spin up': 'up',
  'spin down': 'down',
  'x-polarized': 'x',
  'y-polarized': 'y',
  'all spins': 'all',
  'all polarizations': 'all',
};

/**
 * The value of a card's `spins`, from the printed names of the incoming and the outgoing settings.
 * There is none if all states are summed. A setting that is not ours keeps its name, which no card takes.
 */
export function spinsText(sides: readonly (readonly string[])[]): string | undefined {
  const wordOf = (name: string): string =>
    WORDS[name] ?? name.replace(/^helicity /, '').replace(/^synced (spin|polarization) /, 'sync');
  const words = sides.map((side) => side.map(wordOf));
  if (words.flat().every((word) => word === 'all')) return undefined;
  return words.map((side) => side.join(' ')).join(' -> ');
}
