// What the readers of JSON and TOML share.

/** How deep lists and tables may lie within each other. */
export const MAX_NESTING = 32;

/**
 * Outside strings, turns Fortran's 1.0D+00 into 1.0e+00 and unusual spaces into plain ones. Every
 * character keeps its position, so that errors point into the original text.
 */
export const withPlainSyntax = (text: string): string =>
  text.replace(
    /"[^"\n]*"|'[^'\n]*'|(?<=\d)[dD](?=[+-]?\d)|[\u00a0\u2002-\u200b\u202f]/g,
    (match) => (match.length > 1 ? match : /d/i.test(match) ? 'e' : ' '),
  );
