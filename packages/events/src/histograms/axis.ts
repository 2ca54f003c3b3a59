import { InvalidInputError } from '@qedjs/base';
import { refuseUnknownKeys } from '@qedjs/base/internal';

/** The most bins of a histogram, over all its axes. */
export const MAX_BINS = 1_000_000;
/** The most bins of a histogram together with its variations. */
const MAX_BINS_WITH_VARIATIONS = 10_000_000;

/** The words that a plot writes beside a quantity. They do not change its numbers. */
export interface Caption {
  /** The quantity's name; `p_T` and `m^2` have sub- and superscripts. */
  readonly label?: string;
  /** The unit that its numbers are in, such as `GeV`. */
  readonly unit?: string;
}

/** Bins of equal width, or of equal ratio on a logarithmic scale. */
export interface RegularBinning extends Caption {
  /** The number of bins. */
  readonly bins: number;
  /** The lower edge of the first. */
  readonly min: number;
  /** The upper edge of the last. */
  readonly max: number;
  /** By default linear. */
  readonly scale?: 'linear' | 'log';
}

/** Bins between given edges. */
export interface EdgeBinning extends Caption {
  /** In rising order, one more than there are bins. */
  readonly edges: readonly number[];
  /** How a plot draws the axis; by default linear. */
  readonly scale?: 'linear' | 'log';
}

/** How an axis is cut into bins. */
export type Binning = RegularBinning | EdgeBinning;

/** A unit to convert to, as in `['GeV', GeV]`: its name, and its size in the present unit. */
export type NamedUnit = readonly [name: string, size: number];

export function checkBinCount(bins: number, variations = 0): void {
  if (!Number.isInteger(bins) || bins < 1 || bins > MAX_BINS)
    throw new InvalidInputError(`A histogram has 1 to ${MAX_BINS} bins, not ${bins}.`);
  if (bins * (1 + variations) > MAX_BINS_WITH_VARIATIONS) {
    throw new InvalidInputError(
      `A histogram has at most ${MAX_BINS_WITH_VARIATIONS} bins over all its weights, not ${bins} for each of ${1 + variations}.`,
    );
  }
}

function regularEdges({ bins, min, max, scale }: RegularBinning): number[] {
  checkBinCount(bins);
  if (!(Number.isFinite(max - min) && min < max))
    throw new InvalidInputError(`An axis needs finite ends with min < max, not ${min} to ${max}.`);
  const edge = (f: number): number =>
    scale === 'log' ? min * (max / min) ** f : min + (max - min) * f;
  return Array.from({ length: bins + 1 }, (_, i) => (i === bins ? max : edge(i / bins)));
}

/** The bins along one quantity. Each holds its lower edge, and the last also its upper edge. */
export class HistogramAxis implements EdgeBinning {
  /** In rising order, one more than there are bins. */
  readonly edges: readonly number[];
  /** How a plot draws the axis. */
  readonly scale: 'linear' | 'log';
  /** The quantity's name. */
  readonly label: string;
  /** The unit of the edges. */
  readonly unit: string;

  constructor(binning: Binning) {
    refuseUnknownKeys(
      binning,
      ['bins', 'min', 'max', 'edges', 'scale', 'label', 'unit'],
      'An axis',
      ['particles', 'squared'],
    );
    if ('edges' in binning && 'bins' in binning && binning.bins !== binning.edges.length - 1)
      throw new InvalidInputError(
        'An axis takes its edges, or a number of bins with min and max, but not both.',
      );
    const edges = 'edges' in binning ? [...binning.edges] : regularEdges(binning);
    checkBinCount(edges.length - 1);
    if (binning.scale === 'log' && !(edges[0] > 0))
      throw new InvalidInputError('A logarithmic axis must start above 0.');
    const bad = edges.findIndex((x, i) => !Number.isFinite(x) || x <= edges[i - 1]);
    if (bad >= 0) {
      throw new InvalidInputError(
        `Bin edges must be finite and rise, but edge ${bad + 1} is ${edges[bad]}.`,
      );
    }
    this.edges = edges;
    this.scale = binning.scale ?? 'linear';
    this.label = binning.label ?? '';
    this.unit = binning.unit ?? '';
  }

  /** The number of bins. */
  get bins(): number {
    return this.edges.length - 1;
  }

  /** The width of each bin. */
  get widths(): number[] {
    return this.edges.slice(1).map((edge, i) => edge - this.edges[i]);
  }

  /** The middle of each bin. */
  get centres(): number[] {
    return this.edges.slice(1).map((edge, i) => (edge + this.edges[i]) / 2);
  }

  /** The index of the bin that holds `x`, from 0; −1 below the axis and `bins` above it. */
  binOf(x: number): number {
    if (typeof x !== 'number' || Number.isNaN(x))
      throw new InvalidInputError(`Cannot fill a histogram at ${x}.`);
    const { edges } = this;
    let [low, high] = [0, edges.length - 1];
    if (x < edges[low]) return -1;
    if (x > edges[high]) return high;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (x < edges[middle]) high = middle;
      else low = middle;
    }
    return low;
  }

  /** Whether the two have the same edges in the same unit. */
  equals(other: HistogramAxis): boolean {
    const { edges, unit } = other;
    return (
      unit === this.unit && other.bins === this.bins && edges.every((x, i) => x === this.edges[i])
    );
  }
}

export function axisIn(axis: HistogramAxis, unit: NamedUnit | undefined): HistogramAxis {
  if (!unit) return axis;
  return new HistogramAxis({ ...axis, unit: unit[0], edges: axis.edges.map((x) => x / unit[1]) });
}
