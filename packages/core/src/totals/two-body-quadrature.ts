import type { Integrand } from '../integration/integrand.js';
import { type Estimate, IntegrationError } from '../numerics/estimate.js';
import { quadrature } from '../numerics/quadrature.js';
import { RandomStream } from '../numerics/random-stream.js';

/** Steps of this size cover the unit interval evenly. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** Values that differ by less than this, relative to their size, differ by rounding alone. */
const SYMMETRY = 1e-11;

/** The best that quadrature gets within a budget, whatever its error. */
function bestEffort(
  f: (x: number) => number,
  limits: number[],
  tolerance: number,
  budget: number,
): Estimate {
  try {
    return quadrature(f, limits, { relativeTolerance: tolerance, maxEvaluations: budget });
  } catch (error) {
    if (error instanceof IntegrationError && error.estimate) return error.estimate;
    throw error;
  }
}

/** Puts the point at two unit coordinates of the peaked map into slot 0, and gives its weight. */
export function twoBodyWeight(integrand: Integrand): (polar: number, azimuth: number) => number {
  const coordinates = new Float64Array(2 * integrand.blocks.length);
  const [density, value] = [new Float64Array(integrand.blocks.length), new Float64Array(1)];
  const unused = new RandomStream(0);
  return (polar, azimuth) => {
    coordinates.set([polar, azimuth]);
    if (!integrand.place(0, 0, coordinates, unused)) return 0;
    integrand.locate(coordinates, density);
    integrand.evaluate(1, value);
    return value[0] / density[0];
  };
}

/** The total of a two-body final state, by nested quadrature over the coordinates of its peaked map. */
export function twoBodyQuadrature(integrand: Integrand): Estimate {
  const weight = twoBodyWeight(integrand);
  let rings = 0;
  let ringErrors = 0;
  const ring = (polar: number): number => {
    const { value, error } = bestEffort((azimuth) => weight(polar, azimuth), [0, 1], 1e-8, 150);
    rings++;
    ringErrors += error;
    return value;
  };
  // Most integrands do not depend on the azimuth. Each ring tests that at three new angles, and if
  // one ring fails, all are integrated.
  let azimuth = 0;
  let isSymmetric = true;
  const symmetricRing = (polar: number): number => {
    if (!isSymmetric) return 0;
    const [a, b, c] = [0, 1, 2].map(() => weight(polar, (azimuth = (azimuth + GOLDEN) % 1)));
    isSymmetric = Math.abs(a - b) + Math.abs(a - c) <= SYMMETRY * Math.abs(a);
    return isSymmetric ? a : 0;
  };
  const quick = bestEffort(symmetricRing, [0, 1], 1e-9, 1500);
  if (isSymmetric) return quick;
  const total = bestEffort(ring, [0, 1], 1e-9, 1500);
  return { value: total.value, error: total.error + ringErrors / rings };
}
