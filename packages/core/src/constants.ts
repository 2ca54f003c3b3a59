// Measured values are those of CODATA 2022.

/** The fine-structure constant α. */
export const ALPHA = 7.2973525643e-3;

/** α². */
export const ALPHA_SQUARE = ALPHA * ALPHA;

/** e² = 4πα, in Heaviside–Lorentz units. */
export const ELEMENTARY_CHARGE_SQUARE = 4 * Math.PI * ALPHA;

/** e = √(4πα), in Heaviside–Lorentz units. */
export const ELEMENTARY_CHARGE = Math.sqrt(ELEMENTARY_CHARGE_SQUARE);

/** The electron's mass in eV. In the library's own units it is 1. */
export const ELECTRONMASS = 510998.95069;

/** 1/4π. */
export const ONE_OVER_FOURPI = 1 / (4 * Math.PI);
