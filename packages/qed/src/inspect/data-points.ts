import { InvalidInputError } from '@qedjs/base';
import { parseNumber } from '@qedjs/base/internal';
import { readText } from '@qedjs/events/node/internal';
import type { PlotSeries } from '@qedjs/plots';
import { basename } from 'node:path';

const MAX_BYTES = 2 ** 20;

/** Where semicolons or tabs part the columns, a spreadsheet may write decimal commas. */
function cellsOf(line: string): string[] {
  const unquoted = line.replaceAll('"', '').trim();
  const cells = /[;\t]/.test(unquoted)
    ? unquoted
        .split(/[;\t]/)
        .map((cell) => cell.replace(/^(?!\s*-?[1-9]\d{0,2},\d{3}\s*$)([^.,]*),/, '$1.'))
    : unquoted.split(unquoted.includes(',') ? ',' : /\s+/);
  while (cells.length > 0 && cells[cells.length - 1].trim() === '') cells.pop();
  return cells;
}

/** # starts a comment, unless it is a spreadsheet's error, such as #N/A or #DIV/0!. */
const comment = /#(?!N\/A\b|[A-Z/0]+[!?]).*/;
const numeric = /^\s*[+\-−]?\.?\p{Nd}/u;

/** A first row whose x is spoilt must not pass for a title. */
const isTitle = ([first, ...others]: string[]): boolean =>
  !numeric.test(first) && !(others.length > 0 && others.every((cell) => numeric.test(cell)));

/** Where x, y and the error stand, if the titles are just these words in some order. */
function columnOrder(titles: string[]): number[] | undefined {
  const names = titles.map((title) => title.trim().toLowerCase());
  const order = ['x', 'y', 'error'].slice(0, names.length).map((name) => names.indexOf(name));
  return names.length <= 3 && !order.includes(-1) ? order : undefined;
}

/** Reads rows of x, y and perhaps the error of y. Titles may precede them, and # starts a comment. */
export async function readDataPoints(path: string): Promise<PlotSeries> {
  const rows: number[][] = [];
  let order: number[] | undefined;
  const lines = (await readText(path, { maxBytes: MAX_BYTES })).split('\n');
  for (const [i, line] of lines.entries()) {
    const cells = cellsOf(line.replace(comment, ''));
    if (cells.length === 0) continue;
    if (rows.length === 0 && isTitle(cells)) {
      order = columnOrder(cells);
      continue;
    }
    try {
      const row = cells.map((_, column) => parseNumber(cells[order?.[column] ?? column] ?? ''));
      if (row.length < 2 || row.length > 3 || row.length !== (rows[0] ?? row).length || row[2] < 0)
        throw new InvalidInputError(
          'Each row has x, y and, in all rows or none, a positive error.',
        );
      rows.push(row);
    } catch (error) {
      if (!(error instanceof InvalidInputError)) throw error;
      const hint = rows.length === 0 ? ' If this is a title, begin it with #.' : '';
      throw new InvalidInputError(`${path}, line ${i + 1}: ${error.message}${hint}`);
    }
  }
  if (rows.length === 0) throw new InvalidInputError(`${path} has no rows of numbers.`);
  const [x, y, error] = rows[0].map((_, column) => rows.map((row) => row[column]));
  return { name: basename(path).replace(/\.\w+$/, ''), x, y, error, style: 'points' };
}
