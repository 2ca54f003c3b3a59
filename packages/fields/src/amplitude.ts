import {
  AbstractDefinitePolarization,
  AbstractFourMomentum,
  AbstractIndefinitePolarization,
  baseState,
  defineMethod,
  generic,
  incoming,
  listOf,
  PolarizationX,
  PolarizationY,
  polX,
  polY,
  AbstractPolarization,
} from '@qedjs/base';
import { photon, type SLorentzVector } from '@qedjs/core';
import { AbstractBackgroundField, referenceMomentum } from './background-field.js';
import { AbstractPulsedPlaneWaveField, domain, unsafeEnvelope } from './pulse.js';

/** A function of some arguments and then a number, which also maps over a list of numbers. */
export interface OverList<Arguments extends unknown[], Result> {
  /** At one value. */
  (...args: [...Arguments, number]): Result;
  /** At each of a list. */
  (...args: [...Arguments, readonly number[]]): Result[];
}

/** `envelope(pulse, φ)`: g inside the pulse's domain, and 0 outside. */
export const envelope = generic<OverList<[AbstractPulsedPlaneWaveField], number>>('envelope');

defineMethod(envelope, [AbstractPulsedPlaneWaveField, Number], (pulse, phase) => {
  const [from, to] = domain(pulse);
  return phase < from || phase > to ? 0 : unsafeEnvelope(pulse, phase);
});
defineMethod(envelope, [AbstractPulsedPlaneWaveField, listOf(Number)], (pulse, phases) =>
  phases.map((phase) => envelope(pulse, phase)),
);

/** The static types of `oscillator`. */
export interface OscillatorMethods {
  /** cos φ for X, sin φ for Y. */
  (polarization: AbstractDefinitePolarization, phase: number): number;
  /** Both. */
  (polarization: AbstractIndefinitePolarization, phase: number): [number, number];
}

/** The carrier wave of a polarisation. */
export const oscillator = generic<OscillatorMethods>('oscillator');

defineMethod(oscillator, [PolarizationX, Number], (_, phase) => Math.cos(phase));
defineMethod(oscillator, [PolarizationY, Number], (_, phase) => Math.sin(phase));
defineMethod(oscillator, [AbstractIndefinitePolarization, Number], (_, phase): [number, number] => [
  oscillator(polX, phase),
  oscillator(polY, phase),
]);

/** `amplitude(pulse, polarization, φ)`: the envelope times the oscillator. */
export const amplitude =
  generic<OverList<[AbstractPulsedPlaneWaveField, AbstractDefinitePolarization], number>>(
    'amplitude',
  );

defineMethod(
  amplitude,
  [AbstractPulsedPlaneWaveField, AbstractDefinitePolarization, Number],
  (pulse, polarization, phase) => envelope(pulse, phase) * oscillator(polarization, phase),
);
defineMethod(
  amplitude,
  [AbstractPulsedPlaneWaveField, AbstractDefinitePolarization, listOf(Number)],
  (pulse, polarization, phases) => phases.map((phase) => amplitude(pulse, polarization, phase)),
);

/** The static types of `polarizationVector`. */
export interface PolarizationVectorMethods {
  /** ε_X or ε_Y. */
  (
    polarization: AbstractDefinitePolarization,
    wave: AbstractFourMomentum | AbstractBackgroundField,
  ): SLorentzVector<number>;
  /** Both. */
  (
    polarization: AbstractIndefinitePolarization,
    wave: AbstractFourMomentum | AbstractBackgroundField,
  ): readonly SLorentzVector<number>[];
}

/** The direction of the potential of a wave vector or field: an incoming photon's `baseState`. */
export const polarizationVector = generic<PolarizationVectorMethods>('polarizationVector');

defineMethod(
  polarizationVector,
  [AbstractPolarization, AbstractFourMomentum],
  (polarization, k) => baseState(photon, incoming, k, polarization) as never,
);
defineMethod(
  polarizationVector,
  [AbstractPolarization, AbstractBackgroundField],
  (polarization, field) => polarizationVector(polarization as never, referenceMomentum(field)),
);
