import { InvalidInputError, Printable } from '@qedjs/base';
import { alignColumns } from '@qedjs/base/internal';
import type { Dimension } from '@qedjs/core/internal';
import { loadFileAccess } from '@qedjs/events/internal';
import type { WriteOptions } from '@qedjs/events/node';
import { plotCurves, type Figure, type PlotOptions } from '@qedjs/plots';
import { typesetCaption, unicodeLabel } from '@qedjs/plots/internal';
import { median, sizeOf, STANDARD_UNITS, unitForValues, type TableUnit } from './table-units.js';

/** A column of a `ResultTable`. */
export interface TableColumn {
  /** The name of a diagram, or `total`. */
  readonly name: string;
  /** In the library's units; NaN where the amplitude is infinite. */
  readonly values: readonly number[];
  /** One standard deviation of each value, if it comes from Monte Carlo. */
  readonly errors?: readonly number[];
}

/** A `ResultTable` as JSON: in pb and GeV unless another unit was chosen, with null for NaN. */
export interface StoredTable {
  /** The name of this format. */
  readonly format: 'qedjs-table';
  /** Its version. */
  readonly version: 1;
  /** The process, and its energy if that is fixed. */
  readonly title: string;
  /** `cosTheta`, or `sqrtS` in GeV. */
  readonly over: 'cosTheta' | 'sqrtS';
  /** Its values. */
  readonly at: readonly number[];
  /** The unit of the columns. */
  readonly unit: TableUnit;
  /** The last is the total. */
  readonly columns: readonly TableColumn[];
}

interface Description extends Pick<StoredTable, 'title' | 'over'> {
  readonly dimension: Dimension;
  /** The particles that the title and the names of the columns mention. */
  readonly symbols: readonly string[];
  readonly unit?: TableUnit;
}

/** Refuses a name that asks for no format of a table. */
export function checkTablePath(path: string): void {
  if (!/\.(txt|csv|json|svg|png)$/i.test(path))
    throw new InvalidInputError(
      `The name of a table ends in .txt, .csv, .json, .svg or .png, unlike ${path}.`,
    );
}

/** Quoted, and with no first character that a spreadsheet takes for a formula. */
function csvField(text: string): string {
  const inert = text.replace(/^[=+\-@\t\r]/, "'$&");
  return /[",\n\r]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Cross sections or widths against cos θ or √s, from `angularTable` or `energyTable`. */
export class ResultTable extends Printable {
  readonly #description: Description;

  /** @internal */
  constructor(
    description: Description,
    /** The cosines, or the energies in electron masses. */
    readonly at: readonly number[],
    /** One per diagram, and last the total. */
    readonly columns: readonly TableColumn[],
  ) {
    super();
    this.#description = description;
  }

  /** The values of the last column. */
  get total(): readonly number[] {
    return this.columns[this.columns.length - 1].values;
  }

  /** The table, shown in this unit. Otherwise text and plots pick one, and files have pb or GeV. */
  inUnit(unit: TableUnit): ResultTable {
    sizeOf(unit, this.#description.dimension);
    return new ResultTable({ ...this.#description, unit }, this.at, this.columns);
  }

  /** Aligned columns with seven digits. */
  override toString(): string {
    const { at, columns, x, y } = this.shown();
    const cell = (value: number, error?: number): string => {
      if (Number.isNaN(value)) return 'infinite';
      return error
        ? `${value.toPrecision(7)} ± ${Number(error.toPrecision(2))}`
        : value.toPrecision(7);
    };
    const rows = at.map((abscissa, i) => [
      String(Number(abscissa.toPrecision(10))),
      ...columns.map(({ values, errors }) => cell(values[i], errors?.[i])),
    ]);
    const head = [x.unit ? `${x.label} [${x.unit}]` : x.label, ...columns.map(({ name }) => name)];
    return [
      `${y.label} [${y.unit}] of ${this.#description.title}`,
      ...alignColumns([head, ...rows]),
    ].join('\n');
  }

  /** A row of titles with units, and then all digits. An infinite value is an empty field. */
  toCSV(): string {
    const { over, at, unit, columns } = this.toJSON();
    const lists = columns.flatMap(({ name, values, errors }) => [
      { name, values },
      ...(errors ? [{ name: 'error', values: errors }] : []),
    ]);
    const head = [
      over === 'sqrtS' ? 'sqrtS [GeV]' : over,
      ...lists.map(({ name }) => csvField(`${name} [${unit}]`)),
    ];
    const rows = at.map((x, i) => [
      x,
      ...lists.map(({ values }) => (Number.isNaN(values[i]) ? '' : values[i])),
    ]);
    return [head, ...rows].map((row) => `${row.join(',')}\n`).join('');
  }

  /** What `JSON.stringify` writes. */
  toJSON(): StoredTable {
    const { title, over, dimension, unit = STANDARD_UNITS[dimension] } = this.#description;
    return { format: 'qedjs-table', version: 1, title, over, unit, ...this.converted(unit, 'GeV') };
  }

  /** A curve per column. The scale is logarithmic if the total's peak is over 20 times its median. */
  plot(options: PlotOptions = {}): Figure {
    const { at, columns, x, y } = this.shown();
    const positive = this.total.filter((value) => value > 0);
    const scale = Math.max(...positive) > 20 * median(positive) ? 'log' : 'linear';
    const { title, symbols } = this.#description;
    const typeset = (words: string): string =>
      typesetCaption(words.replace(' -> ', ' → '), symbols, unicodeLabel);
    const drawn = columns.length === 2 ? columns.slice(1) : columns;
    const series = drawn.map(({ name, values, errors }) => ({
      name: drawn.length > 1 ? typeset(name) : undefined,
      x: at,
      y: values,
      error: errors,
      style: at.length > 1 ? ('line' as const) : ('points' as const),
    }));
    const axes = { x: { ...x, ...options.x }, y: { ...y, scale, ...options.y } } as const;
    return plotCurves(series, { title: typeset(title), ...options, ...axes });
  }

  /** Writes it as text, CSV, JSON or a plot, as the name says. */
  async save(path: string, options: WriteOptions & PlotOptions = {}): Promise<void> {
    checkTablePath(path);
    if (/\.(svg|png)$/i.test(path)) return this.plot(options).save(path, options);
    const { writeWholeFile } = await loadFileAccess();
    const text = /\.csv$/i.test(path)
      ? this.toCSV()
      : `${/\.txt$/i.test(path) ? this : JSON.stringify(this)}\n`;
    await writeWholeFile(path, text, options);
  }

  private converted(unit: TableUnit, energyUnit: TableUnit): Pick<StoredTable, 'at' | 'columns'> {
    const { over, dimension } = this.#description;
    const divided = (list: readonly number[]): number[] =>
      list.map((value) => value / sizeOf(unit, dimension));
    const size = over === 'sqrtS' ? sizeOf(energyUnit, 'energy') : 1;
    return {
      at: this.at.map((x) => Number((x / size).toPrecision(14))),
      columns: this.columns.map(({ name, values, errors }) => ({
        name,
        values: divided(values),
        errors: errors && divided(errors),
      })),
    };
  }

  /** The numbers and the captions that a reader sees. */
  private shown(): Pick<StoredTable, 'at' | 'columns'> &
    Record<'x' | 'y', { label: string; unit?: string }> {
    const { over, dimension, unit = unitForValues(this.total, dimension) } = this.#description;
    const energyUnit = unitForValues(this.at, 'energy');
    const [quantity, energy] = dimension === 'area' ? ['σ', '√s'] : ['Γ', 'W'];
    return {
      ...this.converted(unit, energyUnit),
      x: over === 'sqrtS' ? { label: energy, unit: energyUnit } : { label: 'cosθ' },
      y: {
        label: over === 'sqrtS' ? quantity : `d${quantity}/dcosθ`,
        unit: unit.replace('ub', 'μb'),
      },
    };
  }
}
