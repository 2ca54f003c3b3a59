import { InvalidInputError, Printable } from '@qedjs/base';
import type { Monoid } from 'fp-ts/lib/Monoid.js';
import { axisIn, type Caption, checkBinCount, type HistogramAxis, type NamedUnit } from './axis.js';
import { HISTOGRAM_FORMAT, type StoredHistogram } from './stored-histogram.js';

/** Σw and Σw² in the cells of some axes, each with one cell for underflow and one for overflow. */
export abstract class AbstractHistogram extends Printable {
  /** The name of what the bins hold, such as `σ`. */
  readonly label: string;
  /** The unit of what the bins hold, such as `pb`. */
  readonly unit: string;
  /** Σw per cell; the last axis runs fastest. */
  protected readonly sums: Float64Array;
  /** Σw² per cell. */
  protected readonly squares: Float64Array;
  /** How often it was filled. */
  protected fills = 0;

  protected constructor(
    /** The axes, x first. */
    readonly axes: readonly HistogramAxis[],
    content: Caption,
  ) {
    super();
    checkBinCount(axes.reduce((bins, axis) => bins * axis.bins, 1));
    this.label = content.label ?? '';
    this.unit = content.unit ?? '';
    this.sums = new Float64Array(axes.reduce((cells, axis) => cells * (axis.bins + 2), 1));
    this.squares = new Float64Array(this.sums.length);
  }

  /** An empty histogram of the same class. */
  protected abstract create(axes: readonly HistogramAxis[], content: Caption): this;

  /** Adds one weight to a cell. */
  protected deposit(cell: number, weight: number): this {
    if (!Number.isFinite(weight))
      throw new InvalidInputError(`Cannot fill a histogram with the weight ${weight}.`);
    this.sums[cell] += weight;
    this.squares[cell] += weight * weight;
    this.fills++;
    return this;
  }

  /** Adds the cells of another histogram, times a factor. */
  protected absorb(cells: ArrayLike<number>[], fills: number, factor = 1): this {
    const [sums, squares] = cells;
    for (let cell = 0; cell < this.sums.length; cell++) {
      this.sums[cell] += factor * sums[cell];
      this.squares[cell] += factor * factor * squares[cell];
    }
    this.fills += fills;
    return this;
  }

  /** How often it was filled, inside its range or not. */
  get entries(): number {
    return this.fills;
  }

  /** The sum of all weights, those outside the range included. */
  get total(): number {
    return this.sums.reduce((total, sum) => total + sum, 0);
  }

  /** An empty histogram with the same bins. */
  empty(): this {
    return this.create(this.axes, this);
  }

  /** A new histogram, as if one had been filled with the entries of both. */
  merge(other: this): this {
    const alike =
      other.axes.length === this.axes.length &&
      other.axes.every((axis, i) => axis.equals(this.axes[i]));
    if (!alike || other.unit !== this.unit)
      throw new InvalidInputError('Histograms merge only if their bins and units are the same.');
    return this.scaled(1).absorb([other.sums, other.squares], other.fills);
  }

  /** A new histogram with contents and errors times `factor`, and perhaps another caption. */
  scaled(factor: number, content: Caption = {}): this {
    return this.copy(this.axes, factor, content);
  }

  /** A new histogram in other units, as in `inUnits({ x: ['GeV', GeV], content: ['pb', pb] })`. */
  inUnits(units: { x?: NamedUnit; y?: NamedUnit; content?: NamedUnit }): this {
    const [unit, size] = units.content ?? [this.unit, 1];
    const axes = this.axes.map((axis, i) => axisIn(axis, [units.x, units.y][i]));
    return this.copy(axes, 1 / size, { unit });
  }

  private copy(axes: readonly HistogramAxis[], factor: number, content: Caption): this {
    if (!Number.isFinite(factor))
      throw new InvalidInputError(`Cannot scale a histogram by ${factor}.`);
    const copy = this.create(axes, { label: this.label, unit: this.unit, ...content });
    return copy.absorb([this.sums, this.squares], this.fills, factor);
  }

  /** Plain data, from which `fromJSON` restores the histogram exactly. */
  toJSON(): StoredHistogram {
    return {
      ...HISTOGRAM_FORMAT,
      label: this.label,
      unit: this.unit,
      axes: this.axes.map((axis) => ({ ...axis, edges: [...axis.edges] })),
      entries: this.fills,
      sumOfWeights: [...this.sums],
      sumOfSquaredWeights: [...this.squares],
    };
  }

  /** A table with one row per bin: its edges, its sum of weights and the error of that. */
  toCSV(): string {
    const title = (name: string, unit: string): string =>
      unit ? `"${`${name} [${unit}]`.replaceAll('"', '""')}"` : name;
    const titles = this.axes.flatMap(({ unit }, i) =>
      ['low', 'high'].map((edge) => title(`${'xy'[i]}_${edge}`, unit)),
    );
    let rows = [{ edges: '', cell: 0 }];
    for (const axis of this.axes) {
      rows = rows.flatMap(({ edges, cell }) =>
        axis.edges.slice(1).map((high, i) => {
          return {
            edges: `${edges}${axis.edges[i]},${high},`,
            cell: cell * (axis.bins + 2) + i + 1,
          };
        }),
      );
    }
    const lines = rows.map(
      ({ edges, cell }) => `${edges}${this.sums[cell]},${Math.sqrt(this.squares[cell])}\n`,
    );
    return `${[...titles, title('value', this.unit), title('error', this.unit)]}\n${lines.join('')}`;
  }

  /** The bins and the number of entries, in words. */
  override toString(): string {
    const axes = this.axes.map(({ bins, edges, unit }) =>
      `${bins} bins from ${edges[0]} to ${edges[bins]} ${unit}`.trim(),
    );
    return `${this.constructor.name}(${axes.join(' × ')}, ${this.fills} entries)`;
  }
}

/** Merging as a monoid, over the histograms that have the bins of `template`. */
export function histogramMonoid<H extends AbstractHistogram>(template: H): Monoid<H> {
  return { empty: template.empty(), concat: (a, b) => a.merge(b) };
}
