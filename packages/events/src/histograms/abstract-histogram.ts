import { InvalidInputError, Printable } from '@qedjs/base';
import { refuseMisspeltKeys, refuseUnknownKeys } from '@qedjs/base/internal';
import type { Monoid } from 'fp-ts/lib/Monoid.js';
import { axisIn, type Caption, checkBinCount, type HistogramAxis, type NamedUnit } from './axis.js';
import { histogramTable } from './histogram-table.js';
import {
  HISTOGRAM_FORMAT,
  type StoredCells,
  type StoredHistogram,
  VERSION_WITH_VARIATIONS,
} from './stored-histogram.js';

/** What the bins of a histogram hold. */
export interface HistogramContent extends Caption {
  /** The names of further weights. Each is summed in bins of its own, as a `variation`. */
  readonly weightNames?: readonly string[];
}

/** A cell, the weight that goes into it, and the named weights. */
type Deposit = readonly [cell: number, weight: number, namedWeights?: readonly number[]];

function checkWeight(weight: number): void {
  if (!Number.isFinite(weight))
    throw new InvalidInputError(`Cannot fill a histogram with the weight ${weight}.`);
}

/** Σw and Σw² in the cells of some axes, each with one cell for underflow and one for overflow. */
export abstract class AbstractHistogram extends Printable {
  /** The name of what the bins hold, such as `σ`. */
  readonly label: string;
  /** The unit of what the bins hold, such as `pb`. */
  readonly unit: string;
  /** The names of its variations. */
  readonly weightNames: readonly string[];
  /** Σw per cell; the last axis runs fastest. */
  protected readonly sums: Float64Array;
  /** Σw² per cell. */
  protected readonly squares: Float64Array;
  /** How often it was filled. */
  protected fills = 0;
  readonly #variations: readonly this[];

  protected constructor(
    /** The axes, x first. */
    readonly axes: readonly HistogramAxis[],
    content: HistogramContent,
  ) {
    super();
    refuseMisspeltKeys(content, ['label', 'unit', 'weightNames'], 'A histogram');
    this.weightNames = [...(content.weightNames ?? [])];
    checkBinCount(
      axes.reduce((bins, axis) => bins * axis.bins, 1),
      this.weightNames.length,
    );
    this.label = content.label ?? '';
    this.unit = content.unit ?? '';
    this.sums = new Float64Array(axes.reduce((cells, axis) => cells * (axis.bins + 2), 1));
    this.squares = new Float64Array(this.sums.length);
    const { label, unit } = this;
    this.#variations = this.weightNames.map(() => this.create(axes, { label, unit }));
  }

  /** An empty histogram of the same class. */
  protected abstract create(axes: readonly HistogramAxis[], content: Caption): this;

  /** Adds one weight to a cell, and the named weights to that cell of the variations. */
  protected deposit(cell: number, weight: number, namedWeights?: readonly number[]): this {
    if (this.#variations.length > 0) return this.depositGroup([[cell, weight, namedWeights]]);
    checkWeight(weight);
    this.sums[cell] += weight;
    this.squares[cell] += weight * weight;
    this.fills++;
    return this;
  }

  /** Adds correlated weights. Those of one cell are summed before they are squared. */
  protected depositGroup(deposits: readonly Deposit[]): this {
    const count = this.#variations.length;
    const cells = new Map<number, number[]>();
    for (const [cell, weight, namedWeights = []] of deposits) {
      if (count > 0 && namedWeights.length !== count)
        throw new InvalidInputError(
          `The histogram takes ${count} named weights, not ${namedWeights.length}.`,
        );
      const weights = count > 0 ? [weight, ...namedWeights] : [weight];
      weights.forEach(checkWeight);
      cells.set(cell, cells.get(cell)?.map((sum, i) => sum + weights[i]) ?? weights);
    }
    [this, ...this.#variations].forEach((histogram, i) => {
      for (const [cell, weights] of cells) {
        histogram.sums[cell] += weights[i];
        histogram.squares[cell] += weights[i] ** 2;
      }
      histogram.fills += deposits.length;
    });
    return this;
  }

  /** Adds the cells of a stored histogram, and of its variations. */
  protected restore({ entries, variations = [], ...own }: StoredHistogram): this {
    [own, ...variations].forEach(({ sumOfWeights, sumOfSquaredWeights }, i) =>
      (this.#variations[i - 1] ?? this).absorb([sumOfWeights, sumOfSquaredWeights], entries),
    );
    return this;
  }

  #add(other: this, factor = 1): this {
    this.#variations.forEach((variation, i) => variation.#add(other.#variations[i], factor));
    return this.absorb([other.sums, other.squares], other.fills, factor);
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

  /** A new histogram of the same entries, with one of the named weights in place of the main one. */
  variation(name: string): this {
    const index = this.weightNames.indexOf(name);
    if (index >= 0) return this.#variations[index].scaled(1);
    throw new InvalidInputError(
      `The histogram has no weight "${name}"; it has ${this.weightNames.join(', ') || 'only its main one'}.`,
    );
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
    if (JSON.stringify(other.weightNames) !== JSON.stringify(this.weightNames))
      throw new InvalidInputError('Histograms merge only if they have the same named weights.');
    return this.scaled(1).#add(other);
  }

  /** A new histogram with contents and errors times `factor`, and perhaps another caption. */
  scaled(factor: number, content: Caption = {}): this {
    return this.copy(this.axes, factor, content);
  }

  /** A new histogram in other units, as in `inUnits({ x: ['GeV', GeV], content: ['pb', pb] })`. */
  inUnits(units: { x?: NamedUnit; y?: NamedUnit; content?: NamedUnit }): this {
    refuseUnknownKeys(units, ['x', 'y', 'content'], 'A change of units');
    const [unit, size] = units.content ?? [this.unit, 1];
    const axes = this.axes.map((axis, i) => axisIn(axis, [units.x, units.y][i]));
    return this.copy(axes, 1 / size, { unit });
  }

  private copy(axes: readonly HistogramAxis[], factor: number, content: Caption): this {
    if (!Number.isFinite(factor))
      throw new InvalidInputError(`Cannot scale a histogram by ${factor}.`);
    const caption = {
      label: this.label,
      unit: this.unit,
      ...content,
      weightNames: this.weightNames,
    };
    return this.create(axes, caption).#add(this, factor);
  }

  /** Plain data, from which `fromJSON` restores the histogram exactly. */
  toJSON(): StoredHistogram {
    const cellsOf = ({ sums, squares }: this): StoredCells => {
      return { sumOfWeights: [...sums], sumOfSquaredWeights: [...squares] };
    };
    const variations = this.#variations.map((one, i) => ({
      name: this.weightNames[i],
      ...cellsOf(one),
    }));
    return {
      ...HISTOGRAM_FORMAT,
      label: this.label,
      unit: this.unit,
      axes: this.axes.map((axis) => ({ ...axis, edges: [...axis.edges] })),
      entries: this.fills,
      ...cellsOf(this),
      ...(variations.length > 0 && { version: VERSION_WITH_VARIATIONS, variations }),
    };
  }

  /** A table with one row per bin: its edges, its sum of weights, the error of that, and the variations. */
  toCSV(): string {
    return histogramTable(this.toJSON());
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
