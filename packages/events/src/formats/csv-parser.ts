import { InvalidInputError } from '@qedjs/base';
import { parseNumber } from '@qedjs/base/internal';
import type { EventRecord } from '../record/event-record.js';
import type { RunHeader } from '../record/run-header.js';
import { cellsOf, separatorOf, spreadsheetError, withDecimalPoint } from '../text/delimited.js';
import { EventTable } from './event-table.js';
import { Fields } from './fields.js';
import { decodeRun } from './stored-run.js';
import { isEventTable } from './table-columns.js';
import type { LineParser, Warn } from './text-format.js';

export const RUN_LINE = '# qedjs ';
export const END_LINE = '# end';

const runLine = /^"?# qedjs /;
const endLine = /^"?# end"?[\s,;|"]*$/;
const comment = new RegExp(`^"?#(?!${spreadsheetError.source})`);
const emptyRow = /^[\s,;|"]*$/;
/** How programs write a missing value. */
const emptyCell = /^(?:|nan|na|null|none)$/i;

/** numpy puts the titles into a comment. */
const titlesIn = (line: string): string[] => cellsOf(line.replace(/^#\s*/, ''));

/** Whether a line is the description of a run or the titles of a table of events. */
export const opensTable = (line: string): boolean =>
  runLine.test(line) || (/px/i.test(line) && !line.startsWith('<') && isEventTable(titlesIn(line)));

/** Reads the CSV of qedjs, also after pandas or a spreadsheet has saved it. */
export class CsvParser implements LineParser {
  readonly formatName = 'CSV';
  private run?: RunHeader;
  private table?: EventTable;
  private separator = ',';
  private width = 0;
  private hasEnded = false;
  /** Whether the rows have been nothing but known numbers between commas, which are read faster. */
  private isPlain = false;

  constructor(private readonly warn: Warn) {}

  get events(): EventRecord[] {
    return this.table?.events ?? [];
  }

  get header(): RunHeader {
    return this.table?.header ?? this.run ?? { legs: [], beams: [] };
  }

  /** A program that drops the first comment drops the last one too. */
  get finished(): boolean {
    return this.hasEnded || (this.table !== undefined && !this.run);
  }

  line(text: string): void {
    if (this.table && this.isPlain && !this.hasEnded && readPlainRow(this.table, text))
      this.table.addRow();
    else if (endLine.test(text)) {
      this.end();
      this.hasEnded = true;
    } else if (!this.table) this.openingLine(text);
    else if (!comment.test(text) && !emptyRow.test(text)) this.row(this.table, text);
  }

  end(): void {
    this.table?.closeEvent();
  }

  private openingLine(text: string): void {
    if (runLine.test(text)) {
      // A spreadsheet keeps the description if it leaves it in one cell, and spoils it otherwise.
      const line = text.replace(/[\s,;|]+$/, '');
      const whole = line.startsWith('"') ? cellsOf(line, ',') : [line];
      if (whole.length === 1 && whole[0].includes('"version"'))
        this.run = decodeRun(whole[0].slice(RUN_LINE.length));
    } else if (isEventTable(titlesIn(text))) {
      const titles = titlesIn(text);
      [this.separator, this.width] = [separatorOf(text), titles.length];
      this.table = new EventTable(titles, this.run, this.warn);
      this.isPlain = this.separator === ',' && this.table.columns.length === this.width;
      if (!this.table.has('event'))
        throw new InvalidInputError('The column event, which tells the events apart, is missing.');
    } else if (/^[\s"]*\d/.test(text)) {
      throw new InvalidInputError(
        'Expected the titles of the columns, such as event,weight,pdg_id,px,py,pz,E.',
      );
    }
  }

  private row(table: EventTable, text: string): void {
    if (this.hasEnded) throw new InvalidInputError(`A row follows the line "${END_LINE}".`);
    this.isPlain = false;
    const cells = cellsOf(text, this.separator);
    if (cells.length < this.width || cells.slice(this.width).some((cell) => cell !== ''))
      throw new InvalidInputError(`The row has ${cells.length} cells for ${this.width} titles.`);
    for (const column of table.columns)
      table.set(column, numberIn(cells[column.index], column.title));
    table.addRow();
  }
}

/** Puts a row of plain numbers into the table, and returns false for any other line. */
function readPlainRow(table: EventTable, text: string): boolean {
  const fields = new Fields(text, 0, ',');
  try {
    for (const column of table.columns) table.set(column, fields.real(column.title));
  } catch {
    return false;
  }
  return fields.rest === '' && !text.includes(' ');
}

function numberIn(cell: string, title: string): number | undefined {
  try {
    return emptyCell.test(cell) ? undefined : parseNumber(withDecimalPoint(cell));
  } catch (cause) {
    throw new InvalidInputError(`In the column ${title}, ${(cause as Error).message}`, { cause });
  }
}
