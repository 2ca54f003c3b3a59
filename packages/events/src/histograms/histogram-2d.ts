import { AbstractHistogram, type HistogramContent } from './abstract-histogram.js';
import { type Binning, type Caption, HistogramAxis } from './axis.js';
import { Histogram } from './histogram.js';
import { decodeHistogram, type StoredCells } from './stored-histogram.js';

/** A histogram of two quantities. Bins hold sums of weights, with the error √Σw². */
export class Histogram2D extends AbstractHistogram {
  /** The bins of the first quantity. */
  readonly x: HistogramAxis;
  /** The bins of the second quantity. */
  readonly y: HistogramAxis;

  /** An empty histogram; `content` names what its bins hold. */
  constructor(x: Binning, y: Binning, content: HistogramContent = {}) {
    super([new HistogramAxis(x), new HistogramAxis(y)], content);
    [this.x, this.y] = this.axes;
  }

  /** Restores what `toJSON` gave. */
  static fromJSON(json: unknown): Histogram2D {
    const stored = decodeHistogram(json, 2);
    return new Histogram2D(stored.axes[0], stored.axes[1], stored).restore(stored);
  }

  /** An empty histogram of the same class. */
  protected create([x, y]: readonly HistogramAxis[], content: Caption): this {
    return new Histogram2D(x, y, content) as this;
  }

  /** Adds a weight at (`x`, `y`), and one for each of the `weightNames`. NaN is refused. */
  fill(x: number, y: number, weight = 1, namedWeights?: readonly number[]): this {
    return this.deposit(this.cell(this.x.binOf(x), this.y.binOf(y)), weight, namedWeights);
  }

  /** Adds the correlated events of a group, whose weights in one bin are summed before they are squared. */
  fillGroup(
    entries: readonly (readonly [
      x: number,
      y: number,
      weight: number,
      namedWeights?: readonly number[],
    ])[],
  ): this {
    return this.depositGroup(
      entries.map(([x, y, weight, named]) => [
        this.cell(this.x.binOf(x), this.y.binOf(y)),
        weight,
        named,
      ]),
    );
  }

  /** The sum of weights in each bin, as `values[xBin][yBin]`. */
  get values(): number[][] {
    return this.inRange(this.sums);
  }

  /** One standard deviation of each of the `values`. */
  get errors(): number[][] {
    return this.inRange(this.squares).map((column) => column.map(Math.sqrt));
  }

  /** The histogram of one quantity alone, whatever the value of the other. */
  projection(onto: 'x' | 'y'): Histogram {
    const rows = this.y.bins + 2;
    const project = (cells: readonly number[]): number[] => {
      const sums = new Array<number>(this[onto].bins + 2).fill(0);
      cells.forEach((sum, i) => (sums[onto === 'x' ? Math.floor(i / rows) : i % rows] += sum));
      return sums;
    };
    const projected = ({ sumOfWeights, sumOfSquaredWeights }: StoredCells): StoredCells => {
      return {
        sumOfWeights: project(sumOfWeights),
        sumOfSquaredWeights: project(sumOfSquaredWeights),
      };
    };
    const stored = this.toJSON();
    return Histogram.fromJSON({
      ...stored,
      ...projected(stored),
      axes: [this[onto]],
      variations: stored.variations?.map((one) => ({ ...one, ...projected(one) })),
    });
  }

  private cell(xBin: number, yBin: number): number {
    return (xBin + 1) * (this.y.bins + 2) + yBin + 1;
  }

  private inRange(cells: Float64Array): number[][] {
    return Array.from({ length: this.x.bins }, (_, i) => [
      ...cells.subarray(this.cell(i, 0), this.cell(i, this.y.bins)),
    ]);
  }
}
