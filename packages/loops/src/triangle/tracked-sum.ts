/** A complex sum that also adds up the sizes of its terms, and so knows how much has cancelled. */
export class TrackedSum {
  declare re: number;
  declare im: number;
  /** What the sum would be if no terms cancelled. Its rounding error is about this times 2⁻⁵³. */
  declare size: number;

  constructor(re = 0, im = 0, size = Math.abs(re) + Math.abs(im)) {
    this.re = re;
    this.im = im;
    this.size = size;
  }

  /** Adds factor × term, in place. */
  add(factor: number, term: TrackedSum): this {
    this.re += factor * term.re;
    this.im += factor * term.im;
    this.size += Math.abs(factor) * term.size;
    return this;
  }

  /** Adds a real number, in place. */
  addReal(term: number): this {
    this.re += term;
    this.size += Math.abs(term);
    return this;
  }

  /** The factor by which cancellation has magnified the rounding errors. */
  get amplification(): number {
    return this.size / (Math.abs(this.re) + Math.abs(this.im));
  }
}
