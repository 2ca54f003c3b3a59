import {
  type AbstractDefinitePolarization,
  type AbstractPolarization,
  InvalidInputError,
} from '@qedjs/base';
import { refuseUnknownKeys } from '@qedjs/base/internal';
import { Complex, quadrature } from '@qedjs/core';
import { amplitude, envelope } from './amplitude.js';
import { effectiveDomain } from './effective-domain.js';
import { AbstractPulsedPlaneWaveField } from './pulse.js';
import {
  componentsOf,
  integralsOver,
  panelsOf,
  type PerPolarization,
  volkovPhase,
} from './volkov-phase.js';

/** The integrals of which every amplitude of first order in a pulse is made. */
export interface PhaseIntegrals<First = PerPolarization<Complex>> {
  /**
   * ∫ e^(i(lφ + G)) dφ without its δ function at l = 0, where it is NaN. Gauge invariance fixes it
   * by lB₀ + β₁B₁ − β₂B₂ = 0.
   */
  readonly B0: Complex;
  /** ∫ a e^(i(lφ + G)) dφ. */
  readonly B1: First;
  /** ∫ a² e^(i(lφ + G)) dφ. */
  readonly B2: Complex;
}

/** How well `phaseIntegrals` integrates. */
export interface PhaseIntegralOptions {
  /** The error allowed, relative to ∫|a| dφ for B₁ and to ∫a² dφ for B₂; 1e-10 by default. */
  readonly precision?: number;
}

/** The phase integrals of a linearly polarised pulse at the photon number l; G is the `volkovPhase`. */
export function phaseIntegrals(
  pulse: AbstractPulsedPlaneWaveField,
  polarization: AbstractDefinitePolarization,
  l: number,
  beta1: number,
  beta2: number,
  options?: PhaseIntegralOptions,
): PhaseIntegrals<Complex>;
/** The same for `allPols`, the circular wave g(cos φ, sin φ), for which β₁ and B₁ are pairs. */
export function phaseIntegrals(
  pulse: AbstractPulsedPlaneWaveField,
  polarization: AbstractPolarization,
  l: number,
  beta1: PerPolarization<number>,
  beta2: number,
  options?: PhaseIntegralOptions,
): PhaseIntegrals;
export function phaseIntegrals(
  pulse: AbstractPulsedPlaneWaveField,
  polarization: AbstractPolarization,
  l: number,
  beta1: PerPolarization<number>,
  beta2: number,
  options: PhaseIntegralOptions = {},
): PhaseIntegrals {
  refuseUnknownKeys(options, ['precision'], 'A phase integral');
  const { precision = 1e-10 } = options;
  if (!(pulse instanceof AbstractPulsedPlaneWaveField))
    throw new InvalidInputError(
      `Phase integrals need a pulse; those of a ${pulse} are δ functions.`,
    );
  if (!(Number.isFinite(l) && precision >= 1e-12 && precision < 1))
    throw new InvalidInputError(
      `l must be finite and the precision from 1e-12 to 1; got ${l} and ${precision}.`,
    );
  const components = componentsOf(polarization, beta1, beta2);

  const [from, to] = effectiveDomain(pulse, precision / 100);
  const heights = envelope(pulse, panelsOf(pulse, from, to, 2)).map(Math.abs);
  const peak = heights.reduce((a, b) => Math.max(a, b));
  const area = (heights.reduce((a, b) => a + b) * (to - from)) / heights.length;
  const fastest = components.reduce(
    (sum, [, beta]) => sum + Math.abs(beta) * peak,
    Math.abs(l) + Math.abs(beta2) * peak ** 2 + 2,
  );
  const limits = panelsOf(pulse, from, to, fastest);

  const growth = (start: number, end: number): number =>
    components.reduce((sum, [part, beta]) => {
      const { I1, I2 } = integralsOver(pulse, part, [start, end]);
      return sum + beta * I1 - beta2 * I2;
    }, 0);
  const factors = [
    ...components.map(
      ([part]) =>
        (phase: number) =>
          amplitude(pulse, part, phase),
    ),
    (phase: number) =>
      components.reduce((sum, [part]) => sum + amplitude(pulse, part, phase) ** 2, 0),
  ];
  const tolerances = factors.map(
    (_, k) => (precision * area * (k < components.length ? 1 : peak)) / (4 * limits.length),
  );

  const sums = factors.map(() => Complex.ZERO);
  let atStart = volkovPhase(pulse, polarization, from, beta1, beta2);
  for (let i = 1; i < limits.length; i++) {
    const [start, end] = [limits[i - 1], limits[i]];
    // All integrals of a panel share their nodes, so each phase is found once.
    const angles = new Map<number, number>();
    const angleAt = (phase: number): number => {
      if (!angles.has(phase)) angles.set(phase, l * phase + atStart + growth(start, phase));
      return angles.get(phase) as number;
    };
    factors.forEach((factor, k) => {
      const [re, im] = [Math.cos, Math.sin].map(
        (wave) =>
          quadrature((phase) => factor(phase) * wave(angleAt(phase)), [start, end], {
            precision: 0,
            absoluteTolerance: tolerances[k],
          }).value,
      );
      sums[k] = sums[k].add(new Complex(re, im));
    });
    atStart += growth(start, end);
  }

  const B2 = sums[components.length];
  const lB0 = components.reduce((sum, [, beta], k) => sum.sub(sums[k].mul(beta)), B2.mul(beta2));
  const B1 = components.length === 1 ? sums[0] : ([sums[0], sums[1]] as const);
  return { B0: l === 0 ? new Complex(NaN, NaN) : lB0.div(l), B1, B2 };
}
