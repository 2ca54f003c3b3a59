/** A distribution of ŝ, the squared energy of a collision, as a map from the unit interval. */
export interface Spectrum {
  /** The ŝ at a coordinate. */
  place(x: number): number;
  /** The coordinate of an ŝ; NaN if the spectrum has no use for one. */
  locate(s: number): number;
  /** The probability density of an ŝ. */
  density(s: number): number;
}

/** A Breit–Wigner peak. */
export function resonanceSpectrum(mass2: number, massWidth: number): Spectrum {
  return {
    place: (x) => mass2 + massWidth * Math.tan(Math.PI * (x - 0.5)),
    locate: (s) => 0.5 + Math.atan((s - mass2) / massWidth) / Math.PI,
    density: (s) => massWidth / (Math.PI * ((s - mass2) ** 2 + massWidth ** 2)),
  };
}

/** All that lies above a threshold, with ln(ŝ/minimum) = scale · x/(1 − x). */
export function thresholdSpectrum(minimum: number, scale: number): Spectrum {
  return {
    place: (x) => minimum * Math.exp((scale * x) / (1 - x)),
    locate: (s) => (s > minimum ? 1 - scale / (scale + Math.log(s / minimum)) : 0),
    density: (s) => (s > minimum ? scale / (s * (scale + Math.log(s / minimum)) ** 2) : 0),
  };
}

/** The mass shell of a single outgoing particle. Its density is relative to dΦ = 2π δ(ŝ − M²). */
export function lineSpectrum(mass2: number): Spectrum {
  return { place: () => mass2, locate: () => NaN, density: () => 1 / (2 * Math.PI) };
}
