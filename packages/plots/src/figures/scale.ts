import { InvalidInputError } from '@qedjs/base';
import { axisTitle, type PlotAxis } from './plot-options.js';

export interface Tick {
  /** Its place along the axis, from 0 to 1. */
  readonly at: number;
  readonly major: boolean;
  readonly label: string;
}

/** Beyond this size and its inverse, the arithmetic of ticks would overflow. */
const LARGEST = 1e290;

const minus = (text: string): string => text.replace('-', '−');
const powerOfTen = (exponent: number): string => `10^{${minus(String(exponent))}}`;

function wholeNumbers(from: number, to: number): number[] {
  const first = Math.ceil(from - 1e-9);
  return Array.from({ length: Math.floor(to + 1e-9) - first + 1 }, (_, i) => first + i);
}

/** The least and greatest value that the scale can show, or a stand-in if there is none. */
function extent(values: readonly number[], log: boolean): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (!Number.isFinite(value) || (log && value < 1 / LARGEST)) continue;
    [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  return low <= high ? [low, high] : log ? [1, 10] : [0, 1];
}

/** Maps the values of an axis to 0…1, and places its ticks. */
export class Scale {
  readonly log: boolean;
  /** The ends, as logarithms if the scale is. */
  private readonly low: number;
  private readonly high: number;

  /** An end that `axis` leaves open lies beyond `values`, by a part of their range. */
  constructor(
    private readonly axis: PlotAxis,
    values: readonly number[],
    [below, above] = [0, 0],
  ) {
    this.log = axis.scale === 'log';
    const { min, max } = axis;
    const valid = (end?: number): boolean => end === undefined || Number.isFinite(this.warp(end));
    if (!valid(min) || !valid(max) || (min ?? -Infinity) >= (max ?? Infinity)) {
      const ends = `${this.log ? 'positive' : 'finite'} ends with min < max`;
      throw new InvalidInputError(`The axis needs ${ends}, not ${min ?? '…'} to ${max ?? '…'}.`);
    }
    const [least, greatest] = extent(values, this.log);
    const size = Math.max(Math.abs(min ?? least), Math.abs(max ?? greatest));
    if (size > LARGEST) throw new InvalidInputError(`An axis ends by ±${LARGEST}, not at ${size}.`);
    let [low, high] = [this.warp(min ?? least), this.warp(max ?? greatest)];
    const resolution = this.log ? 1e-12 : Math.max(1e-12 * size, 1 / LARGEST);
    if (!(high - low > resolution)) {
      const anchor = Math.abs(min ?? max ?? high);
      const spread = this.log ? 0.5 : anchor > 1 / LARGEST ? 0.1 * anchor : 1;
      if (min !== undefined) high = low + spread;
      else [low, high] = [high - spread, max === undefined ? high + spread : high];
    }
    const startsAtZero = !this.log && low === 0;
    this.low = min === undefined && !startsAtZero ? low - below * (high - low) : low;
    this.high = max === undefined ? high + above * (high - low) : high;
  }

  private warp(value: number): number {
    return this.log ? Math.log10(Math.max(value, 0)) : value;
  }

  /** The value's place, 0 and 1 at the ends. What lies very far outside is brought nearer. */
  fraction(value: number): number {
    const at = (this.warp(value) - this.low) / (this.high - this.low);
    return Math.min(Math.max(at, -1000), 1000);
  }

  /** The ticks, with room for about `count` labels, and the title with any common power of ten. */
  marks(count: number): { ticks: Tick[]; title: string } {
    if (this.log && this.high - this.low >= 0.9)
      return { ticks: this.decadeTicks(count), title: axisTitle(this.axis) };
    const [low, high] = [this.low, this.high].map((end) => (this.log ? 10 ** end : end));
    const magnitude = Math.floor(Math.log10(Math.max(-low, high)));
    const common = magnitude >= 4 || magnitude < -2 ? magnitude : 0;
    const digits = Math.log10(Math.max(-low, high) / (high - low));
    const rough = (high - low) / Math.max(2, digits > 2 ? count / 2 : count);
    const decade = Math.floor(Math.log10(rough));
    const multiple = [1, 2, 5].find((m) => m * 10 ** decade >= rough) ?? 10;
    const divisions = multiple === 2 ? 4 : 5;
    const step = (multiple * 10 ** decade) / divisions;
    const decimals = Math.max(0, common - decade - (multiple === 10 ? 1 : 0));
    const ticks = wholeNumbers(low / step, high / step).map((i) => {
      const major = i % divisions === 0;
      const label = i === 0 ? '0' : minus(((i * step) / 10 ** common).toFixed(decimals));
      return { at: this.fraction(i * step), major, label: major ? label : '' };
    });
    const { label, unit = '' } = this.axis;
    const factor = common === 0 ? '' : `${unit ? '' : '×'}${powerOfTen(common)} `;
    return { ticks, title: axisTitle({ label, unit: (factor + unit).trim() }) };
  }

  /** The values of about `count` labelled ticks, without those at the ends. */
  roundValues(count: number): number[] {
    return this.marks(count)
      .ticks.filter(({ at, label }) => label !== '' && at > 1e-9 && at < 1 - 1e-9)
      .map(({ at }) => this.low + at * (this.high - this.low))
      .map((x) => (this.log ? 10 ** x : Math.abs(x) < 1e-9 * (this.high - this.low) ? 0 : x));
  }

  private decadeTicks(count: number): Tick[] {
    const span = this.high - this.low;
    const every = Math.ceil(span / (1.3 * count));
    const plain = this.low >= -2.01 && this.high < 4;
    const ticks = wholeNumbers(Math.floor(this.low), this.high).flatMap((decade) =>
      wholeNumbers(1, span > 10 ? 1 : 9).map((digit) => {
        const major = digit === 1 && decade % every === 0;
        const labelled = major || (span < 2 && (digit === 2 || digit === 5));
        const value = Number(`${digit}e${decade}`);
        const label = plain ? String(value) : (digit > 1 ? `${digit}×` : '') + powerOfTen(decade);
        return { at: this.fraction(value), major, label: labelled ? label : '' };
      }),
    );
    return ticks.filter(({ at }) => at > -1e-9 && at < 1 + 1e-9);
  }
}
