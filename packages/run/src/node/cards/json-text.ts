import { InvalidInputError } from '@qedjs/base';
import { quoted } from '@qedjs/base/internal';
import { printParseErrorCode, visit } from 'jsonc-parser';
import { MAX_NESTING, withPlainSyntax } from './syntax.js';

/** The limit on lists and objects, each of which takes far more memory than its two brackets. */
const MAX_CONTAINERS = 3_000_000;

const inWords = (code: string): string => code.replace(/\B[A-Z]/g, ' $&').toLowerCase();

/** JSON as people type it, with comments and trailing commas. A key given twice is an error. */
export function parseJson(text: string, file: string): unknown {
  if (text.trim() === '') throw new InvalidInputError(`${file} is empty.`);
  const root: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [root];
  let key = '';
  let containers = 0;
  const fail = (line: number, column: number, cause: string): never => {
    throw new InvalidInputError(`${file}:${line + 1}:${column + 1}: ${cause}.`);
  };
  const add = (value: unknown): void => {
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    else parent[key] = value;
  };
  const begin =
    (create: () => (typeof open)[number]) =>
    (_at: number, _length: number, line: number, column: number): void => {
      if (open.length > MAX_NESTING) fail(line, column, `nested more than ${MAX_NESTING} deep`);
      if (++containers > MAX_CONTAINERS)
        fail(line, column, `there are more than ${MAX_CONTAINERS} lists and objects`);
      const container = create();
      add(container);
      open.push(container);
    };
  visit(
    withPlainSyntax(text),
    {
      onArrayBegin: begin(() => []),
      onObjectBegin: begin(() => Object.create(null)),
      onArrayEnd: () => void open.pop(),
      onObjectEnd: () => void open.pop(),
      onLiteralValue: add,
      onObjectProperty(name, _at, _length, line, column) {
        if (name in open[open.length - 1]) fail(line, column, `${quoted(name)} is given twice`);
        key = name;
      },
      onError: (code, _at, _length, line, column) =>
        fail(line, column, `this is not valid JSON: ${inWords(printParseErrorCode(code))}`),
    },
    { allowTrailingComma: true },
  );
  return root[0];
}
