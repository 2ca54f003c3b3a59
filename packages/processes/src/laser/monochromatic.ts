import { IntegrationError } from '@qedjs/core';
import { edgeCorrection } from './edge-correction.js';
import { dressedMass2, harmonicDensity, integrateHarmonic, type Wave } from './harmonic.js';
import { type HarmonicTerm, sumHarmonics } from './harmonic-sum.js';
import { linearWaveInterference } from './interference.js';
import { probabilityOf, structureOf } from './interference-transform.js';
import { spinSum, type Splitting } from './splitting.js';
import { tunnellingExponent, tunnellingRate, tunnellingStructure } from './tunnelling.js';

/** dP/ds, as a function of the t of `Splitting`. */
export type SpectrumInT = (t: number) => number;

/**
 * The harmonics of a linearly polarised wave number about a0³, and each oscillates in two variables.
 * Above this a0 they are summed in closed form instead, as an `Interference`.
 */
export const FEW_HARMONICS = 2;
/** The best that the closed form reaches. */
export const RESUMMED_TOLERANCE = 1e-7;
/** From so many closed harmonics on it is taken at any a0 above 1: for a rate, and for a spectrum. */
const [MANY_CLOSED, VERY_MANY_CLOSED] = [12, 60];
/** The cycles over which that interference is followed. */
const CYCLES = 48;
/** An edge below this share of the spectrum is left blurred. */
const FAINT_EDGE = 1e-4;

/** Above this E, a pair spectrum on the real axis loses too many digits to cancellation. */
const SUPPRESSED = 2;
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
  if (splitting.threshold * dressedMass2(wave) > 0.75)
    return tunnellingRate(splitting, wave.a0, cycles, tolerance);
  const interference = linearWaveInterference(wave.a0, cycles, tolerance);
  return resolved(probabilityOf(splitting, interference, tolerance), wave);
}

/** Whether the series would be long, as it also is below `FEW_HARMONICS` if many harmonics are closed. */
function prefersResumming({ threshold }: Splitting, wave: Wave, tolerance: number): boolean {
  if (wave.circular) return false;
  if (wave.a0 > FEW_HARMONICS) return true;
  return (
    wave.a0 > 1 && threshold * dressedMass2(wave) > MANY_CLOSED && tolerance >= RESUMMED_TOLERANCE
  );
}

/** W, the probability per unit phase. */
export function waveRate(splitting: Splitting, wave: Wave, tolerance: number): number {
  if (vanishes(splitting, wave)) return 0;
  if (prefersResumming(splitting, wave, tolerance)) {
    const rate = resummedRate(splitting, wave, CYCLES, tolerance);
    const negligible = tolerance * rate;
    const share = (n: number, shifted: Splitting): number =>
      integrateHarmonic(shifted, wave, n, tolerance, negligible);
    const kappa = splitting.threshold;
    return rate + edgeCorrection(splitting, wave, CYCLES, { kappa, share, negligible });
  }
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
  if (vanishes(splitting, wave)) return () => 0;
  const structure =
    tunnellingExponent(splitting, wave) > SUPPRESSED
      ? tunnellingStructure(splitting, wave.a0, cycles, tolerance)
      : resolved(
          structureOf(
            linearWaveInterference(wave.a0, cycles, tolerance),
            splitting.threshold,
            tolerance,
          ),
          wave,
        );
  return (t) => Math.max(0, spinSum(splitting, t, structure(splitting.kappa(t))));
}

/** dW/ds. */
export function waveSpectrum(splitting: Splitting, wave: Wave, tolerance: number): SpectrumInT {
  const isLong = wave.a0 > 1 && splitting.threshold * dressedMass2(wave) > VERY_MANY_CLOSED;
  if (wave.circular || (wave.a0 <= FEW_HARMONICS && !isLong))
    return summedSpectrum(splitting, wave, tolerance);
  const resummed = resummedSpectrum(splitting, wave, CYCLES, tolerance);
  return (t) => {
    const value = resummed(t);
    if (value === 0) return 0;
    const share = (n: number, shifted: Splitting): number => harmonicDensity(shifted, wave, n, t);
    const edge = { kappa: splitting.kappa(t), share, negligible: FAINT_EDGE * value };
    return value + edgeCorrection(splitting, wave, CYCLES, edge);
  };
}
