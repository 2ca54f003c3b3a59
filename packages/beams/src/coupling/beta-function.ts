/** The number of loops up to which the running of α_s is known here. */
export const MAX_LOOPS = 5;

/**
 * The coefficients of dα_s/d ln Q² = −Σ βₖ α_s^(k+2) in the MS-bar scheme, for some loops and flavours
 * (Baikov, Chetyrkin and Kühn, arXiv:1606.08659).
 */
export function betaCoefficients(loops: number, nf: number): number[] {
  const inPowersOfFlavours = [
    [11, -2 / 3],
    [102, -38 / 3],
    [2857 / 2, -5033 / 18, 325 / 54],
    [29242.964, -6946.2896, 405.08904, 1093 / 729],
    [537147.67, -186161.95, 17567.758, -231.27767, -1.8424744],
  ];
  return inPowersOfFlavours
    .slice(0, loops)
    .map((terms, k) => polynomial(terms, nf) / (4 * Math.PI) ** (k + 1));
}

/** Σ coefficients[k] xᵏ. */
export const polynomial = (coefficients: readonly number[], x: number): number =>
  coefficients.reduceRight((sum, coefficient) => sum * x + coefficient, 0);

/**
 * α_s with `light` flavours over α_s with one more, in powers of the latter over π, at the scale where
 * ln(Q²/m²) = `log` for the heavy quark's MS-bar mass (Chetyrkin, Kniehl and Steinhauser, hep-ph/9708255).
 */
export function decouplingSeries(light: number, log: number): number[] {
  const third = [
    0.972057 - 0.0846515 * light,
    (-955 + 67 * light) / 576,
    (53 - 16 * light) / 576,
    -1 / 216,
  ];
  const fourth = [
    5.17035 - 1.00993 * light - 0.0219784 * light ** 2,
    -8.42914 + 1.30983 * light + 0.0367852 * light ** 2,
    0.629919 - 0.143036 * light + 0.00371335 * light ** 2,
    -0.181617 - 0.0244985 * light + 0.00308642 * light ** 2,
    1 / 1296,
  ];
  return [[1], [0, -1 / 6], [11 / 72, -11 / 24, 1 / 36], third, fourth].map((terms) =>
    polynomial(terms, log),
  );
}
