// What the readers of JSON and TOML share.

/** How deep lists and tables may lie within each other. */
export const DEEPEST_NESTING = 32;

/** Fortran's 1.0D+00 as 1.0e+00, outside strings; positions stay as they are. */
export const withPlainExponents = (text: string): string =>
  text.replace(/"[^"\n]*"|'[^'\n]*'|(?<=\d)[dD](?=[+-]?\d)/g, (match) =>
    match.length === 1 ? 'e' : match,
  );
