// An electron in a plane wave has a phase that grows with the integrals of the potential and of its
// square. With a(φ) for `amplitude`, the states before and after a vertex differ by the phase
// G(φ) = β₁ ∫a dφ − β₂ ∫a² dφ, where β₁ and β₂ hold the momenta and the strength of the field.
import {
  AbstractDefinitePolarization,
  AbstractPolarization,
  defineMethod,
  generic,
  InvalidInputError,
  polX,
  polY,
} from '@qedjs/base';
import { quadrature } from '@qedjs/core';
import { amplitude, oscillator } from './amplitude.js';
import { type AbstractBackgroundField, MonochromaticWave } from './background-field.js';
import { effectiveDomain } from './effective-domain.js';
import { AbstractPulsedPlaneWaveField, pulseLength } from './pulse.js';

/** One number for a linear polarisation, or those of X and Y for a circular one. */
export type PerPolarization<T> = T | readonly [x: T, y: T];

/** The integrals of a potential from the phase 0. */
export interface InternalIntegrals<First = PerPolarization<number>> {
  /** ∫ a dφ. */
  readonly I1: First;
  /** ∫ a² dφ. */
  readonly I2: number;
}

/** The static types of `internalIntegrals`. */
export interface InternalIntegralsMethods {
  /** For a linear polarisation. */
  (
    field: AbstractBackgroundField,
    polarization: AbstractDefinitePolarization,
    phase: number,
  ): InternalIntegrals<number>;
  /** For `allPols`, which stands for the circular wave g(cos φ, sin φ). */
  (
    field: AbstractBackgroundField,
    polarization: AbstractPolarization,
    phase: number,
  ): InternalIntegrals;
}

/** `internalIntegrals(field, polarization, φ)`: ∫a and ∫a² from 0 to φ. A pulse may add a closed form. */
export const internalIntegrals = generic<InternalIntegralsMethods>('internalIntegrals');

const MAX_PANELS = 1e5;

/** Phases from `from` to `to`, so close that neither the envelope nor a wave of this rate changes much. */
export function panelsOf(
  pulse: AbstractPulsedPlaneWaveField,
  from: number,
  to: number,
  rate: number,
): number[] {
  const width = Math.min(Math.PI / rate, pulseLength(pulse) / 2);
  const count = Math.max(1, Math.ceil(Math.abs(to - from) / width));
  if (!(count <= MAX_PANELS)) {
    throw new InvalidInputError(
      `Quadrature follows at most ${MAX_PANELS} half periods, and ${pulse} needs ${count} from φ = ${from} to ${to}.`,
    );
  }
  return Array.from({ length: count + 1 }, (_, i) =>
    i === count ? to : from + (i * (to - from)) / count,
  );
}

/** ∫a and ∫a² of one linear polarisation, from the first limit to the last. */
export function integralsOver(
  pulse: AbstractPulsedPlaneWaveField,
  polarization: AbstractDefinitePolarization,
  limits: readonly number[],
): InternalIntegrals<number> {
  const options = {
    precision: 1e-12,
    absoluteTolerance: 1e-16,
    maxEvaluations: 200_000 + 100 * limits.length,
  };
  const [I1, I2] = [1, 2].map(
    (power) =>
      quadrature((phase) => amplitude(pulse, polarization, phase) ** power, limits, options).value,
  );
  return { I1, I2 };
}

defineMethod(
  internalIntegrals,
  [AbstractPulsedPlaneWaveField, AbstractDefinitePolarization, Number],
  (pulse, polarization, phase) => {
    const [first, last] = effectiveDomain(pulse, 1e-16);
    const [from, to] = [0, phase].map((end) => Math.max(first, Math.min(last, end)));
    return integralsOver(pulse, polarization, panelsOf(pulse, from, to, 2));
  },
);

defineMethod(
  internalIntegrals,
  [MonochromaticWave, AbstractDefinitePolarization, Number],
  (_, polarization, phase) => {
    // The carrier is cos φ or sin φ, so it is its own integral a quarter of a period later.
    const [a, integral] = [0, Math.PI / 2].map(
      (shift) => (at: number) => oscillator(polarization, at - shift),
    );
    return { I1: integral(phase) - integral(0), I2: (phase + a(phase) * integral(phase)) / 2 };
  },
);

for (const field of [AbstractPulsedPlaneWaveField, MonochromaticWave]) {
  defineMethod(internalIntegrals, [field, AbstractPolarization, Number], (one, _, phase) => {
    const [x, y] = [polX, polY].map((polarization) => internalIntegrals(one, polarization, phase));
    return { I1: [x.I1, y.I1] as const, I2: x.I2 + y.I2 };
  });
}

/** The linear polarisations in a wave, each with its β₁. */
export function componentsOf(
  polarization: AbstractPolarization,
  beta1: PerPolarization<number>,
  beta2: number,
): [polarization: AbstractDefinitePolarization, beta1: number][] {
  const parts =
    polarization instanceof AbstractDefinitePolarization ? [polarization] : [polX, polY];
  const betas = [beta1].flat();
  if (
    !(polarization instanceof AbstractPolarization) ||
    betas.length !== parts.length ||
    ![...betas, beta2].every(Number.isFinite)
  ) {
    throw new InvalidInputError(
      'β₂ is a finite number, and β₁ is one for polX or polY and a pair for allPols; ' +
        `got β₁ = ${beta1} and β₂ = ${beta2} for ${polarization}.`,
    );
  }
  return parts.map((part, i) => [part, betas[i]]);
}

/** The nonlinear Volkov phase G(φ) = β₁ ∫a dφ − β₂ ∫a² dφ, with the integrals taken from 0. */
export function volkovPhase(
  field: AbstractBackgroundField,
  polarization: AbstractPolarization,
  phase: number,
  beta1: PerPolarization<number>,
  beta2: number,
): number {
  return componentsOf(polarization, beta1, beta2).reduce((sum, [part, beta]) => {
    const { I1, I2 } = internalIntegrals(field, part, phase);
    return sum + beta * I1 - beta2 * I2;
  }, 0);
}
