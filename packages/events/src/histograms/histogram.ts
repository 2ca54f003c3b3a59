import { InvalidInputError } from '@qedjs/base';
import { AbstractHistogram, type HistogramContent } from './abstract-histogram.js';
import { type Binning, type Caption, HistogramAxis } from './axis.js';
import { type UncertaintyBand, uncertaintyBands } from './bands.js';
import { decodeHistogram } from './stored-histogram.js';

/** A histogram of one quantity. Bins hold sums of weights, with the error √Σw². */
export class Histogram extends AbstractHistogram {
  /** The bins. */
  readonly x: HistogramAxis;

  /** An empty histogram; `content` names what its bins hold. */
  constructor(x: Binning, content: HistogramContent = {}) {
    super([new HistogramAxis(x)], content);
    if ('bins' in content || 'edges' in content)
      throw new InvalidInputError('A Histogram has one axis. For two there is Histogram2D.');
    [this.x] = this.axes;
  }

  /** Restores what `toJSON` gave. */
  static fromJSON(json: unknown): Histogram {
    const stored = decodeHistogram(json, 1);
    return new Histogram(stored.axes[0], stored).restore(stored);
  }

  /** An empty histogram of the same class. */
  protected create([x]: readonly HistogramAxis[], content: Caption): this {
    return new Histogram(x, content) as this;
  }

  /** Adds a weight at `x`, and one for each of the `weightNames`. NaN is refused. */
  fill(x: number, weight = 1, namedWeights?: readonly number[]): this {
    if (typeof namedWeights === 'number')
      throw new InvalidInputError(
        'A Histogram is filled with (x, weight). For two axes there is Histogram2D.',
      );
    return this.deposit(this.x.binOf(x) + 1, weight, namedWeights);
  }

  /** Adds the correlated events of a group, whose weights in one bin are summed before they are squared. */
  fillGroup(
    entries: readonly (readonly [x: number, weight: number, namedWeights?: readonly number[]])[],
  ): this {
    return this.depositGroup(
      entries.map(([x, weight, named]) => [this.x.binOf(x) + 1, weight, named]),
    );
  }

  /** The sum of weights in each bin. */
  get values(): number[] {
    return [...this.sums.subarray(1, -1)];
  }

  /** One standard deviation of each of the `values`. */
  get errors(): number[] {
    return Array.from(this.squares.subarray(1, -1), Math.sqrt);
  }

  /** The ranges around the `values` that its variations of the scales and of the parton densities span. */
  get bands(): UncertaintyBand[] {
    return uncertaintyBands(this.values, this.weightNames, (name) => this.variation(name).values);
  }

  /** The sum of weights below the first bin. */
  get underflow(): number {
    return this.sums[0];
  }

  /** The sum of weights above the last bin. */
  get overflow(): number {
    return this.sums[this.x.bins + 1];
  }
}
