import { quoted, UsageError } from '../usage-error.js';

const normalised = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');

/** `base` for `@qedjs/base`. */
export const shortName = (name: string): string => name.slice(name.indexOf('/') + 1);

/**
 * The package that a user means: `@qedjs/base`, `base`, `QEDbase` or `QEDbase.jl`. Case and
 * punctuation do not count, since the name of a variable cannot hold a hyphen.
 */
export function resolveName(written: string, known: readonly string[], line: string): string {
  const spellings = [
    (name: string) => name,
    shortName,
    (name: string) => `qed${shortName(name)}`,
    (name: string) => `qed${shortName(name)}jl`,
  ];
  for (const spell of spellings) {
    const found = known.filter((name) => normalised(spell(name)) === normalised(written));
    if (found.length === 1) return found[0];
    if (found.length > 1) throw new UsageError(`${quoted(line)} could mean ${found.join(' or ')}.`);
  }
  throw new UsageError(
    `There is no package ${quoted(written)}, in ${quoted(line)}. There are: ${known.map(shortName).join(', ')}.`,
  );
}
