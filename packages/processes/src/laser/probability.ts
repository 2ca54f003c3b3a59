import { InvalidInputError } from '@qedjs/base';
import { refuseSurplus } from '@qedjs/base/checks';
import { affordablePotentialOf, localWaveOf, pulseOf, waveOf } from './background.js';
import { ExactMethodError } from './exact-method-error.js';
import { harmonicDensity, integrateHarmonic, type Wave } from './harmonic.js';
import { harmonicTerms } from './harmonic-sum.js';
import { type Interference, pulseInterference } from './interference.js';
import { probabilityOf, structureOf } from './interference-transform.js';
import { localProbability, localSpectrum } from './locally-monochromatic.js';
import type { PlaneWaveQED } from './model.js';
import { type SpectrumInT, vanishes, waveRate, waveSpectrum } from './monochromatic.js';
import type { PulsePotential } from './potential.js';
import { assertIsEta, type LaserProcess, splittingOf } from './processes.js';
import { spinSum, type Splitting } from './splitting.js';

/** dP/ds as a function of the light-front fraction s; 0 outside 0 < s < 1. */
export type LaserSpectrum = (s: number) => number;

/** A probability above this is not small: a second emission or the loss of the photon matters. */
const SMALL = 0.1;
const MAX_HARMONIC = { circular: 1e9, linear: 5000 };

const warned = new WeakSet<PlaneWaveQED>();

/** Tells the model's user, once, that the first order is not the whole answer. */
export function warnIfLarge(model: PlaneWaveQED, probability: number): void {
  if (probability <= SMALL || pulseOf(model) === undefined || warned.has(model)) return;
  warned.add(model);
  model.onWarning(
    `The first-order probability ${probability.toPrecision(3)} is not small: higher orders ` +
      '(further emissions, depletion of the beam) matter. Read it as a mean number of events.',
  );
}

function checkedSplitting(process: LaserProcess, eta: number): Splitting {
  assertIsEta(eta);
  return splittingOf(process, eta);
}

function unresolved(model: PlaneWaveQED, what: string): ExactMethodError {
  return new ExactMethodError(
    `The exact ${what} for ${model} cannot be resolved to a tolerance of ${model.tolerance}: ` +
      'the pulse is too long and strong, or the result too small.',
  );
}

/**
 * What `compute` makes of a pulse's interference. Pairs are the small rest of large terms, and kinks
 * converge slowly, so for these the phases are refined until the `size` of the result is stable.
 */
function exactly<T>(
  { threshold }: Splitting,
  pulse: PulsePotential,
  tolerance: number,
  compute: (interference: Interference) => T | undefined,
  size: (result: T) => number,
): T | undefined {
  let previous = NaN;
  for (const refinement of [10, 1e3, 1e5, 1e7]) {
    const result = compute(pulseInterference(pulse, tolerance / refinement));
    if (result === undefined || (threshold === 0 && pulse.roughness < 1e-6)) return result;
    if (Math.abs(size(result) - previous) <= tolerance * size(result)) return result;
    previous = size(result);
  }
  return undefined;
}

/**
 * The probability of a process for an unpolarised particle with η = k·p/m²: in all for a pulse, and
 * per radian of phase for a monochromatic wave.
 */
export function laserProbability(process: LaserProcess, model: PlaneWaveQED, eta: number): number {
  refuseSurplus(
    'laserProbability',
    arguments,
    3,
    'The precision and the method are options of PlaneWaveQED.',
  );
  const splitting = checkedSplitting(process, eta);
  const pulse = pulseOf(model);
  if (pulse === undefined || model.a0 === 0)
    return waveRate(splitting, waveOf(model), model.tolerance);
  const probability =
    model.method === 'lma'
      ? localProbability(splitting, localWaveOf(model, pulse), model.tolerance)
      : exactly(
          splitting,
          affordablePotentialOf(model, pulse, splitting),
          model.tolerance,
          (interference) => probabilityOf(splitting, interference, model.tolerance / 10),
          (value) => value,
        );
  if (probability === undefined) throw unresolved(model, 'probability');
  warnIfLarge(model, probability);
  return probability;
}

function spectrumInT(splitting: Splitting, model: PlaneWaveQED): SpectrumInT {
  const { tolerance } = model;
  const pulse = pulseOf(model);
  if (pulse === undefined || model.a0 === 0)
    return waveSpectrum(splitting, waveOf(model), tolerance);
  if (model.method === 'lma') return localSpectrum(splitting, localWaveOf(model, pulse), tolerance);
  const { threshold } = splitting;
  const structure = exactly(
    splitting,
    affordablePotentialOf(model, pulse, splitting),
    tolerance / 10,
    (interference) => structureOf(interference, threshold, tolerance / 100),
    (found) => found(threshold)[1],
  );
  if (structure === undefined) throw unresolved(model, 'spectrum');
  return (t) => Math.max(0, spinSum(splitting, t, structure(splitting.kappa(t))));
}

function overFraction(splitting: Splitting, spectrum: SpectrumInT): LaserSpectrum {
  return (s) => {
    if (Number.isNaN(s)) return NaN;
    return s > 0 && s < 1 ? spectrum(splitting.logRatioAtFraction(s)) : 0;
  };
}

/** The spectrum whose integral is `laserProbability`. Keep it: making it may be most of the work. */
export function laserSpectrum(
  process: LaserProcess,
  model: PlaneWaveQED,
  eta: number,
): LaserSpectrum {
  refuseSurplus(
    'laserSpectrum',
    arguments,
    3,
    'The precision and the method are options of PlaneWaveQED.',
  );
  const splitting = checkedSplitting(process, eta);
  return overFraction(splitting, spectrumInT(splitting, model));
}

/** The wave of a model that has harmonics, of which `n` must be one. */
export function waveWithHarmonic(model: PlaneWaveQED, n = 1): Wave {
  if (pulseOf(model))
    throw new InvalidInputError(`Only a MonochromaticWave has harmonics, not a ${model.field}.`);
  const highest = MAX_HARMONIC[model.polarization];
  if (!(Number.isInteger(n) && n >= 1 && n <= highest))
    throw new InvalidInputError(
      `The harmonics of a ${model.polarization}ly polarised wave are 1 to ${highest}, not ${n}.`,
    );
  return waveOf(model);
}

/** The rate per radian of phase with which exactly `n` laser photons are absorbed. */
export function harmonicRate(
  process: LaserProcess,
  model: PlaneWaveQED,
  eta: number,
  n: number,
): number {
  refuseSurplus(
    'harmonicRate',
    arguments,
    4,
    'The precision and the method are options of PlaneWaveQED.',
  );
  const splitting = checkedSplitting(process, eta);
  return integrateHarmonic(splitting, waveWithHarmonic(model, n), n, model.tolerance);
}

/** The spectrum whose integral is `harmonicRate`. */
export function harmonicSpectrum(
  process: LaserProcess,
  model: PlaneWaveQED,
  eta: number,
  n: number,
): LaserSpectrum {
  refuseSurplus(
    'harmonicSpectrum',
    arguments,
    4,
    'The precision and the method are options of PlaneWaveQED.',
  );
  const splitting = checkedSplitting(process, eta);
  const wave = waveWithHarmonic(model, n);
  return overFraction(splitting, (t) => harmonicDensity(splitting, wave, n, t));
}

/**
 * The harmonics from the first that is open until the rest is below the model's tolerance. Each is
 * computed when it is asked for.
 */
export function* harmonicRates(
  process: LaserProcess,
  model: PlaneWaveQED,
  eta: number,
): Generator<{ n: number; rate: number }, void> {
  refuseSurplus(
    'harmonicRates',
    arguments,
    3,
    'The precision and the method are options of PlaneWaveQED.',
  );
  const splitting = checkedSplitting(process, eta);
  const wave = waveWithHarmonic(model);
  if (vanishes(splitting, wave)) return;
  const term = (n: number): number => harmonicRate(process, model, eta, n);
  for (const [n, value] of harmonicTerms(wave, splitting.threshold, term, model.tolerance))
    yield { n, rate: value };
}
