import { InvalidInputError } from '@qedjs/base';

/** A typed expression, before its names have a meaning. */
export type Syntax =
  | { readonly type: 'number'; readonly digits: string }
  | { readonly type: 'name'; readonly name: string; readonly indices?: readonly string[] }
  | { readonly type: 'call'; readonly name: string; readonly operands: readonly Syntax[] }
  | { readonly type: 'sum' | 'product'; readonly operands: readonly Syntax[] }
  | { readonly type: 'negative' | 'inverse' | 'brackets'; readonly operand: Syntax }
  | { readonly type: 'power'; readonly operand: Syntax; readonly exponent: Syntax }
  | { readonly type: 'h.c.' };

const LONGEST_TEXT = 100_000;
const DEEPEST_NESTING = 64;

/** Latin and Greek letters, which every output language accepts in a name. */
export const NAME = '[A-Za-zΑ-ΡΣ-Ωα-ω][A-Za-zΑ-ΡΣ-Ωα-ω0-9_]*';
const TOKEN = `[hc]\\.c\\.?|(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?|${NAME}|\\*\\*|\\S`;
const CONSTANTS = ['i', 'pi'];
const SPELLINGS: Record<string, string> = { '−': '-', '·': '*', '×': '*', '**': '^', π: 'pi' };

/**
 * Reads sums, products (with `*` or a space), quotients, powers, calls and indices in `[ ]`. A name
 * before a bracket is a call, unless `isValue` knows it: `lambda(x)^2` is then λ x².
 */
export function parse(text: string, isValue: (name: string) => boolean): Syntax {
  if (typeof text !== 'string') throw new InvalidInputError(`Expected a formula, got ${text}.`);
  if (text.length > LONGEST_TEXT)
    throw new InvalidInputError(`A formula may have at most ${LONGEST_TEXT} characters.`);
  const source = text.replace(/[²³⁴]/g, (c) => `^${c.normalize('NFKC')} `).normalize('NFKC');
  const found = [...source.matchAll(new RegExp(TOKEN, 'gu'))];
  const tokens = found.map(([t]) => (Object.hasOwn(SPELLINGS, t) ? SPELLINGS[t] : t));
  const startsName = new RegExp(`^${NAME}`);
  let [at, depth] = [0, 0];

  function fail(expected: string): never {
    const place =
      at < tokens.length ? `at "${source.slice(found[at].index).slice(0, 20)}"` : 'at the end';
    throw new InvalidInputError(
      `Cannot read "${text.slice(0, 200)}": expected ${expected} ${place}.`,
    );
  }
  const accept = (token: string): boolean => tokens[at] === token && ++at > 0;

  function list<T>(item: () => T, closing: string): T[] {
    const items = [item()];
    while (accept(',')) items.push(item());
    return accept(closing) ? items : fail(`"${closing}"`);
  }

  function sum(): Syntax {
    const operands = [product()];
    while (tokens[at] === '+' || tokens[at] === '-') {
      const negative = tokens[at++] === '-';
      operands.push(negative ? { type: 'negative', operand: product() } : product());
    }
    return operands.length === 1 ? operands[0] : { type: 'sum', operands };
  }

  function product(): Syntax {
    const operands = [factor()];
    for (;;) {
      if (accept('/')) operands.push({ type: 'inverse', operand: factor() });
      else if (accept('*') || tokens[at] === '(' || startsName.test(tokens[at] ?? ''))
        operands.push(factor());
      else return operands.length === 1 ? operands[0] : { type: 'product', operands };
    }
  }

  function factor(): Syntax {
    if (depth++ > DEEPEST_NESTING) fail(`at most ${DEEPEST_NESTING} levels of nesting`);
    let result: Syntax;
    if (accept('-')) result = { type: 'negative', operand: factor() };
    else if (accept('+')) result = factor();
    else {
      const operand = primary();
      result = accept('^') ? { type: 'power', operand, exponent: factor() } : operand;
    }
    depth--;
    return result;
  }

  function primary(): Syntax {
    if (accept('(')) {
      const operand = sum();
      return accept(')') ? { type: 'brackets', operand } : fail('")"');
    }
    const token = tokens[at] ?? '';
    if (!/^\.?\d/.test(token) && !startsName.test(token)) fail('a number, a name or "("');
    at++;
    if (/^[hc]\.c/.test(token)) return { type: 'h.c.' };
    if (!startsName.test(token)) return { type: 'number', digits: token };
    const isCall =
      tokens[at] === '(' &&
      (tokens[at + 2] === ',' || !(CONSTANTS.includes(token) || isValue(token)));
    if (isCall && accept('(')) return { type: 'call', name: token, operands: list(sum, ')') };
    return { type: 'name', name: token, indices: accept('[') ? list(index, ']') : undefined };
  }

  const index = (): string =>
    new RegExp(`^(\\d+|${NAME})$`).test(tokens[at] ?? '') ? tokens[at++] : fail('an index');

  const syntax = sum();
  return at === tokens.length ? syntax : fail('an operator');
}
