/**
 * Writes x·f(x, Q) of some partons for the first `count` points, as `values[point][parton]`.
 * Each x lies in (0, 1].
 */
export type DensityBatch = (
  fractions: Float64Array,
  scales: Float64Array,
  values: Float64Array,
  count: number,
) => void;

/** The PDG code of the proton. */
export const PROTON = 2212;

/**
 * The densities of the partons in a hadron, with the α_s that belongs to them. Scales are energies in
 * the library's units, as in `91.2 * GeV`. Extend it for densities of your own.
 */
export abstract class PartonDensities {
  /** The name by which messages call them. */
  abstract readonly name: string;
  /** The PDG codes of the partons; the gluon is 21. */
  abstract readonly flavours: readonly number[];
  /** The minimum and the maximum scale at which they are known. A run freezes its scale there. */
  abstract readonly scaleRange: readonly [number, number];
  /** The PDG code of the hadron. */
  readonly hadron: number = PROTON;
  /** Their number in LHAPDF's index, which event files carry, if they have one. */
  readonly id?: number;
  /** The name or path by which `loadPdf` found them, and by which a run card finds them again. */
  readonly origin?: string;
  /** A text that changes with their content, by which a run notices that a file has been replaced. */
  readonly fingerprint?: string;

  /** x times the density of a parton at the momentum fraction x and the scale Q; 0 for one that is absent. */
  abstract xf(pdgCode: number, x: number, scale: number): number;

  /** The strong coupling at a scale. */
  abstract alphaS(scale: number): number;

  /** Evaluates some partons at many points. By default it calls `xf` for each. */
  batch(pdgCodes: readonly number[]): DensityBatch {
    return (fractions, scales, values, count) => {
      for (let point = 0, at = 0; point < count; point++)
        for (const code of pdgCodes) values[at++] = this.xf(code, fractions[point], scales[point]);
    };
  }

  /** Their name. */
  toString(): string {
    return this.name;
  }
}
