import type { AsciiBuffer } from './ascii-buffer.js';

/**
 * Neighbouring fields of a line. Most are the same in every event of a run, and copying their text
 * from the event before is several times faster than printing it.
 */
export class RepeatedFields {
  private readonly values: Float64Array;
  private start = 0;
  private end = 0;

  /** The fields are those of a row from `first` on, and `print` writes them. */
  constructor(
    private readonly first: number,
    private readonly count: number,
    private readonly print: (out: AsciiBuffer, row: Float64Array) => void,
  ) {
    this.values = new Float64Array(count).fill(NaN);
  }

  /** Appends the fields. The buffer must still hold what the last call wrote. */
  write(out: AsciiBuffer, row: Float64Array): void {
    const { values, first, count } = this;
    let same = 0;
    while (same < count && values[same] === row[first + same]) same++;
    if (same === count) return out.repeat(this.start, this.end);
    for (let i = same; i < count; i++) values[i] = row[first + i];
    this.start = out.length;
    this.print(out, row);
    this.end = out.length;
  }
}
