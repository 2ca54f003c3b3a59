import { InvalidInputError, Printable } from '@qedjs/base';
import { Complex, twoBodyMomentum } from '@qedjs/core';
import { formatEnergy } from '@qedjs/core/internal';
import { loadFileAccess } from '@qedjs/events/internal';
import type { WriteOptions } from '@qedjs/events/node';
import type { HelicityAmplitude } from '@qedjs/processes';
import { twoBodyPhaseSpace } from '../tables/two-body-points.js';
import {
  amplitudesAt,
  energyAt,
  fromSeries,
  mean,
  nodeCounts,
  sumOfSquares,
  toSeries,
} from './fit-terms.js';
import { decodeFit, type StoredFit } from './stored-fit.js';

const MAX_FILE_BYTES = 2 ** 26;

/** Helicity amplitudes as sums of P(W)Q(cos θ), from `fitAmplitudes`. It needs no model, and is immutable. */
export class AmplitudeFit extends Printable {
  /** The lowest and highest W at which it holds. */
  readonly range: readonly [from: number, to: number];
  readonly #stored: StoredFit;

  private constructor(stored: StoredFit) {
    super();
    this.#stored = stored;
    const ends = (end: number): number[] => stored.terms.map(({ range }) => range[end]);
    this.range = [
      ends(0).reduce((a, b) => Math.max(a, b)),
      ends(1).reduce((a, b) => Math.min(a, b)),
    ];
    if (!(this.range[0] < this.range[1]))
      throw new InvalidInputError('The ranges of these fits have no energy in common.');
  }

  /** The inverse of `toJSON`. */
  static fromJSON(json: unknown): AmplitudeFit {
    return new AmplitudeFit(structuredClone(decodeFit(json)));
  }

  /** Reads what `save` wrote. */
  static async load(path: string): Promise<AmplitudeFit> {
    const { readStored } = await loadFileAccess();
    return readStored(path, MAX_FILE_BYTES, AmplitudeFit.fromJSON);
  }

  /**
   * √(∫Σ|M − fit|²/∫Σ|fit|²) over its range and all angles, from points that were not fitted. For a
   * sum of fits it is an upper bound.
   */
  get residual(): number {
    const { range } = this;
    const bound = this.#stored.terms.reduce(
      (sum, term) =>
        sum + term.deviation * Math.sqrt((term.range[1] - term.range[0]) / (range[1] - range[0])),
      0,
    );
    const [energies] = nodeCounts(this.#stored);
    return bound && bound / Math.sqrt(mean(energies, (x) => this.meanSquare(energyAt(x, range))));
  }

  /** The amplitudes at the total energy W and φ = 0. Those of a decay are for cos θ = 1 alone. */
  amplitudes(W: number, cosTheta = 1): HelicityAmplitude[] {
    if (this.isDecay ? cosTheta !== 1 : !(Math.abs(cosTheta) <= 1))
      throw new InvalidInputError(
        `The fit of ${this.#stored.process} does not hold at cos θ = ${cosTheta}.`,
      );
    const values = amplitudesAt(this.#stored, this.checked(W))(cosTheta);
    return this.#stored.helicities.map((helicities, k) => ({ helicities, amplitude: values[k] }));
  }

  /** dσ/dcosθ, without ½ for identical particles. */
  differentialCrossSection(sqrtS: number, cosTheta: number): number {
    const square = sumOfSquares(this.amplitudes(sqrtS, cosTheta).map(({ amplitude }) => amplitude));
    return this.kinematicFactor(sqrtS, false) * square;
  }

  /** σ, with ½ for identical particles. */
  crossSection(sqrtS: number): number {
    return this.total(sqrtS, false);
  }

  /** Γ of a parent of mass W. */
  width(W: number): number {
    return this.total(W, true);
  }

  /** The fit of the amplitudes times a factor, such as the product of the couplings. */
  scale(factor: number | Complex): AmplitudeFit {
    const z = Complex.from(factor);
    if (!Number.isFinite(z.abs()))
      throw new InvalidInputError(`A fit cannot be scaled by ${factor}.`);
    const terms = this.#stored.terms.map(({ range, deviation, factors }) => ({
      range,
      deviation: deviation * z.abs(),
      factors: factors.map(({ p, q }) => ({ p, q: toSeries(fromSeries(q).map((c) => c.mul(z))) })),
    }));
    return new AmplitudeFit({ ...this.#stored, terms });
  }

  /** The coherent sum with a fit for the same particles, on the range that both cover. */
  add(other: AmplitudeFit): AmplitudeFit {
    const [a, b] = [this.#stored, other.#stored];
    const differing = (['process', 'masses', 'helicities'] as const).find(
      (key) => JSON.stringify(a[key]) !== JSON.stringify(b[key]),
    );
    if (!differing) return new AmplitudeFit({ ...a, terms: [...a.terms, ...b.terms] });
    throw new InvalidInputError(
      `The fits of ${a.process} and ${b.process} differ in their ${differing}.`,
    );
  }

  /** All its numbers, exactly. */
  toJSON(): StoredFit {
    return structuredClone(this.#stored);
  }

  /** Writes it as JSON. */
  async save(path: string, options?: WriteOptions): Promise<void> {
    const { writeWholeFile } = await loadFileAccess();
    await writeWholeFile(path, `${JSON.stringify(this)}\n`, options);
  }

  /** Its process, range and residual. */
  override toString(): string {
    return `fit of ${this.#stored.process} ${this.rangeText}, residual ${this.residual.toPrecision(2)}`;
  }

  private get isDecay(): boolean {
    return this.#stored.masses[0].length === 1;
  }

  private get rangeText(): string {
    return `from ${this.range.map(formatEnergy).join(' to ')}`;
  }

  private checked(W: number): number {
    if (Math.abs(W - Math.min(this.range[1], Math.max(this.range[0], W))) <= 1e-12 * W) return W;
    throw new InvalidInputError(
      `The fit of ${this.#stored.process} holds ${this.rangeText}, not at ${formatEnergy(W)}.`,
    );
  }

  /** The mean of Σ|M|² over the angle. */
  private meanSquare(W: number): number {
    const at = amplitudesAt(this.#stored, W);
    return mean(nodeCounts(this.#stored)[1], (cosTheta) => sumOfSquares(at(cosTheta)));
  }

  private total(W: number, ofDecay: boolean): number {
    const factor = this.kinematicFactor(this.checked(W), ofDecay);
    return 2 * this.#stored.symmetryFactor * factor * this.meanSquare(W);
  }

  /** N (dΦ/dcosθ)/4I, where 4I is 4qW for a collision and 2W for a decay. */
  private kinematicFactor(W: number, ofDecay: boolean): number {
    const { masses, averagingNorm, process } = this.#stored;
    if (ofDecay !== this.isDecay)
      throw new InvalidInputError(
        `${process} has ${this.isDecay ? 'a width' : 'a cross section'}, not ${ofDecay ? 'a width' : 'a cross section'}.`,
      );
    if (W <= masses[1][0] + masses[1][1]) return 0;
    const flux = ofDecay ? 2 * W : 4 * W * twoBodyMomentum(W, masses[0][0], masses[0][1]);
    return (averagingNorm * twoBodyPhaseSpace(W, masses)) / flux;
  }
}
