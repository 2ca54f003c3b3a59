import { InvalidInputError } from '@qedjs/base';
import { parse, TomlError } from 'smol-toml';
import { MAX_NESTING, withPlainSyntax } from './syntax.js';

/** What usually lies behind a syntax error in `line`. */
function hintFor(line: string): string {
  if (/[“”‘’]/.test(line)) return ' Use straight quotes.';
  if (/=\s*[+-]?\d+,\d/.test(line)) return ' Write a decimal point, and no commas.';
  const value = /=\s*([^"'[{\s#][^#]*)/.exec(line.slice(0, 200))?.[1].trim();
  return value && /[^\d.e+_-]/.test(value) ? ` Text and quantities need quotes: "${value}".` : '';
}

/** TOML, with errors that give file, line and column. */
export function parseToml(text: string, file: string): unknown {
  try {
    return parse(withPlainSyntax(text), { maxDepth: MAX_NESTING });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split('\n')[0].replace(/^Invalid TOML document: /, '');
    const hint = hintFor(text.split('\n')[error.line - 1] ?? '');
    throw new InvalidInputError(
      `${file}:${error.line}:${error.column}: this is not valid TOML: ${cause}.${hint}`,
    );
  }
}
