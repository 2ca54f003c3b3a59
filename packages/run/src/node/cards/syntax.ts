// What the readers of JSON and TOML share.

/** How deep lists and tables may lie within each other. */
export const DEEPEST_NESTING = 32;

/** Outside strings, Fortran's 1.0D+00 as 1.0e+00 and pasted spaces as plain ones; nothing moves. */
export const withPlainSyntax = (text: string): string =>
  text.replace(
    /"[^"\n]*"|'[^'\n]*'|(?<=\d)[dD](?=[+-]?\d)|[\u00a0\u2002-\u200b\u202f]/g,
    (match) => (match.length > 1 ? match : /d/i.test(match) ? 'e' : ' '),
  );
