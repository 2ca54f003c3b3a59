// The titles and the rows of a table of numbers, as people, pandas and spreadsheets save it.
import { InvalidInputError } from '@qedjs/base';
import { cellsOf, parseUnit, spreadsheetError, withDecimalPoint } from '@qedjs/events/internal';
import { isTelling } from './data-columns.js';

/** The cells of a line, with its number from 1. */
export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

/** Outside quotes, # starts a comment. */
const quotesOrComment = new RegExp(`"[^"]*"|#(?!${spreadsheetError.source})(.*)`, 'g');
export const numeric = /^[+\-−]?[.,]?\p{Nd}/u;
/** 1,234 has a decimal comma in one country and a thousands separator in another. */
const ambiguous = /^[+\-−]?[1-9]\d{0,2},\d{3}$/;

function trimmedCells(text: string): string[] {
  const cells = cellsOf(text.trimEnd());
  return cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1);
}

/** A first row whose x is spoilt must not pass for titles. */
const areTitles = ([first, ...others]: readonly string[]): boolean =>
  !numeric.test(first) && !(others.length > 0 && others.every((cell) => numeric.test(cell)));

/** pandas calls columns without names 0, 1, 2, after the empty title of its index. */
const areNumbered = ([first, ...others]: readonly string[]): boolean =>
  first === '' && others.every((cell, i) => cell === String(i));

/** The titles of `width` columns, among the lines that precede the numbers. */
function titlesAmong(
  lines: readonly Row[],
  comments: readonly Row[],
  width: number,
): Row | undefined {
  const last = lines.at(-1);
  const above = lines.at(-2);
  const units = last?.cells.map((cell) => cell.replace(/^[[(](.*)[\])]$/, '$1')) ?? [];
  const areUnits = units.every((unit) => unit === '-' || parseUnit(unit));
  if (
    above?.cells.length === width &&
    (areUnits || (above.cells.some(isTelling) && !units.some(isTelling)))
  ) {
    const cells = above.cells.map((title, i) =>
      units[i] && units[i] !== '-' ? `${title} [${units[i]}]` : title,
    );
    return { ...above, cells };
  }
  if (last?.cells.length === width) return last;
  if (last && last.cells.length > 1 && last.cells.every(isTelling)) return last;
  // numpy writes its titles as a comment.
  return comments.findLast(({ cells }) => cells.length === width && cells.some(isTelling));
}

/** The rows of numbers, with decimal points, and their titles if they have any. */
export function dataRows(text: string, path: string): { titles?: Row; rows: Row[] } {
  const [rows, opening, comments]: Row[][] = [[], [], []];
  for (const [i, line] of text.split('\n').entries()) {
    const comment = [...line.matchAll(quotesOrComment)].find(([found]) => found.startsWith('#'));
    const [content, remark] = [line.slice(0, comment?.index), comment?.[1]];
    const row = { line: i + 1, cells: trimmedCells(content) };
    if (rows.length > 0 || (row.cells.length > 0 && !areTitles(row.cells))) {
      const isNumbered = rows.length + opening.length === 0 && areNumbered(row.cells);
      if (isNumbered)
        opening.push({ ...row, cells: ['', 'x', 'y', 'error'].slice(0, row.cells.length) });
      else if (row.cells.length > 0) rows.push(row);
    } else if (row.cells.length > 0) opening.push(row);
    else if (remark) comments.push({ ...row, cells: trimmedCells(remark.trimStart()) });
  }
  if (rows.length === 0) throw new InvalidInputError(`${path} has no rows of numbers.`);

  const isDecimal = (cell: string): boolean => /^[+\-−]?\d*,\d/.test(cell) && !ambiguous.test(cell);
  const hasDecimalCommas = rows.some(({ cells }) => cells.some(isDecimal));
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  return {
    titles: titlesAmong(opening, comments, width),
    rows: hasDecimalCommas
      ? rows.map((row) => ({ ...row, cells: row.cells.map(withDecimalPoint) }))
      : rows,
  };
}
