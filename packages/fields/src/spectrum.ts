import {
  AbstractDefinitePolarization,
  defineMethod,
  generic,
  InvalidInputError,
  listOf,
  PolarizationX,
  PolarizationY,
} from '@qedjs/base';
import { Complex, quadrature } from '@qedjs/core';
import type { OverList } from './amplitude.js';
import { effectiveDomain } from './effective-domain.js';
import { AbstractPulsedPlaneWaveField, envelopeSpectrum, unsafeEnvelope } from './pulse.js';

const MAX_PERIODS = 1e5;

/**
 * G(l) to about 1e-12 of G's peak. Slow tails are faded out far beyond both the pulse and the
 * wavelength 2π/l, where they only oscillate.
 */
function spectrumByQuadrature(pulse: AbstractPulsedPlaneWaveField, l: number): Complex {
  const [coreFrom, coreTo] = effectiveDomain(pulse, 1e-2);
  const [middle, core] = [(coreFrom + coreTo) / 2, coreTo - coreFrom];
  if (core === Infinity)
    throw new InvalidInputError(`The envelope of ${pulse} does not fall off: it has no spectrum.`);
  const fade = Math.max(50 * core, 300 / Math.abs(l));
  const [first, last] = effectiveDomain(pulse, 1e-25);
  const [from, to] = [Math.max(first, middle - 1.6 * fade), Math.min(last, middle + 1.6 * fade)];
  const periods = l === 0 ? 0 : Math.ceil((Math.abs(l) * (to - from)) / (2 * Math.PI));
  if (!(periods <= MAX_PERIODS))
    throw new InvalidInputError(
      `Quadrature follows at most ${MAX_PERIODS} periods, so it cannot give the spectrum of ` +
        `${pulse} at l = ${l}. Supply envelopeSpectrum.`,
    );

  const breaks = Array.from({ length: periods }, (_, i) => from + (i * (to - from)) / periods);
  for (let i = -8; i <= 8; i++) breaks.push(middle + (i * core) / 16);
  for (let i = 0; i < 16; i++) breaks.push(middle - core * 4 ** i, middle + core * 4 ** i);
  const limits = [from, ...breaks.filter((x) => x > from && x < to).sort((a, b) => a - b), to];
  const faded = (phase: number): number =>
    unsafeEnvelope(pulse, phase) * Math.exp(-(((phase - middle) / fade) ** 8));
  const [re, im] = [Math.cos, Math.sin].map(
    (wave) =>
      quadrature((phase) => faded(phase) * wave(l * phase), limits, {
        relativeTolerance: 1e-12,
        absoluteTolerance: 1e-13 * core,
        maxEvaluations: 200_000 + 100 * periods,
      }).value,
  );
  return new Complex(re, im);
}

defineMethod(envelopeSpectrum, [AbstractPulsedPlaneWaveField, Number], spectrumByQuadrature);

/** `genericSpectrum(pulse, polarization, l)`: ∫ amplitude·e^(ilφ) dφ, with no factor of 2π. */
export const genericSpectrum =
  generic<OverList<[AbstractPulsedPlaneWaveField, AbstractDefinitePolarization], Complex>>(
    'genericSpectrum',
  );

defineMethod(genericSpectrum, [AbstractPulsedPlaneWaveField, PolarizationX, Number], (f, _, l) =>
  envelopeSpectrum(f, l + 1)
    .add(envelopeSpectrum(f, l - 1))
    .div(2),
);
defineMethod(genericSpectrum, [AbstractPulsedPlaneWaveField, PolarizationY, Number], (f, _, l) =>
  envelopeSpectrum(f, l + 1)
    .sub(envelopeSpectrum(f, l - 1))
    .div(new Complex(0, 2)),
);
defineMethod(
  genericSpectrum,
  [AbstractPulsedPlaneWaveField, AbstractDefinitePolarization, listOf(Number)],
  (pulse, polarization, list) => list.map((l) => genericSpectrum(pulse, polarization, l)),
);
