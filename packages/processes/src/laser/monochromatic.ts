import { IntegrationError } from '@qedjs/core';
import { dressedMass2, harmonicDensity, integrateHarmonic, type Wave } from './harmonic.js';
import { type HarmonicTerm, sumHarmonics } from './harmonic-sum.js';
import { linearWaveInterference } from './interference.js';
import { probabilityOf, structureOf } from './interference-transform.js';
import { spinSum, type Splitting } from './splitting.js';
import { DEEP_TUNNELLING, tunnellingExponent, tunnellingRate } from './tunnelling.js';

/** dP/ds, as a function of the t of `Splitting`. */
export type SpectrumInT = (t: number) => number;

/**
 * The harmonics of a linearly polarised wave number about a0³, and each oscillates in two variables.
 * Above this a0 they are summed in closed form instead, as an `Interference`.
 */
const FEW_HARMONICS = 2;

/** e^−E is no longer a normal number beyond this. */
const UNDERFLOW = 690;

/** Whether a rate is 0 in double precision. */
export function vanishes(splitting: Splitting, wave: Wave): boolean {
  return wave.a0 === 0 || tunnellingExponent(splitting, wave) > UNDERFLOW;
}

function resolved<T>(result: T | undefined, { a0 }: Wave): T {
  if (result !== undefined) return result;
  throw new IntegrationError(
    `A linearly polarised wave with a0 = ${a0} cannot be resolved to this tolerance; loosen it.`,
  );
}

/** The rate in a linearly polarised wave, from the interference over some `cycles`. */
export function resummedRate(
  splitting: Splitting,
  wave: Wave,
  cycles: number,
  tolerance: number,
): number {
  const exponent = tunnellingExponent(splitting, wave);
  if (exponent > DEEP_TUNNELLING) return tunnellingRate(splitting, wave.a0, cycles);
  const reachable = Math.max(tolerance, 1e-12 * Math.exp(exponent));
  const interference = linearWaveInterference(wave.a0, cycles, reachable * Math.exp(-exponent / 2));
  return resolved(probabilityOf(splitting, interference, reachable), wave);
}

/** The cycles that tell a threshold κ from the nearest edge of a harmonic. */
function cyclesToResolve({ threshold }: Splitting, wave: Wave): number {
  const edge = threshold * dressedMass2(wave);
  const distance = Math.abs(edge - Math.max(1, Math.round(edge)));
  return Math.min(256, Math.max(48, 4 / distance));
}

/** W, the probability per unit phase. */
export function waveRate(splitting: Splitting, wave: Wave, tolerance: number): number {
  if (vanishes(splitting, wave)) return 0;
  if (!wave.circular && wave.a0 > FEW_HARMONICS)
    return resummedRate(splitting, wave, cyclesToResolve(splitting, wave), tolerance);
  const term: HarmonicTerm = (n, error) => integrateHarmonic(splitting, wave, n, tolerance, error);
  return sumHarmonics(wave, splitting.threshold, term, tolerance);
}

/** dW/ds as the sum of its harmonics. */
export function summedSpectrum(splitting: Splitting, wave: Wave, tolerance: number): SpectrumInT {
  return (t) => {
    const kappa = splitting.kappa(t);
    if (vanishes({ ...splitting, threshold: kappa }, wave)) return 0;
    return sumHarmonics(wave, kappa, (n) => harmonicDensity(splitting, wave, n, t), tolerance);
  };
}

/** dW/ds in a linearly polarised wave, from the interference over some `cycles`. */
export function resummedSpectrum(
  splitting: Splitting,
  wave: Wave,
  cycles: number,
  tolerance: number,
): SpectrumInT {
  const interference = linearWaveInterference(wave.a0, cycles, tolerance);
  const structure = resolved(structureOf(interference, tolerance), wave);
  return (t) => Math.max(0, spinSum(splitting, t, structure(splitting.kappa(t))));
}

/** dW/ds. */
export function waveSpectrum(splitting: Splitting, wave: Wave, tolerance: number): SpectrumInT {
  const summed = summedSpectrum(splitting, wave, tolerance);
  if (wave.circular || wave.a0 <= FEW_HARMONICS) return summed;
  // The lowest harmonics are few, and have the edges that show.
  let resummed: SpectrumInT | undefined;
  return (t) =>
    splitting.kappa(t) * dressedMass2(wave) < 12
      ? summed(t)
      : (resummed ??= resummedSpectrum(splitting, wave, 48, Math.max(tolerance, 1e-8)))(t);
}
