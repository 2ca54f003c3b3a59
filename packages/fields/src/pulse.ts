import { defineInterface, generic, type HookTypes } from '@qedjs/base';
import { aListOf, anInstanceOf, aNumber } from '@qedjs/base/internal';
import { Complex } from '@qedjs/core';
import {
  AbstractBackgroundField,
  type BackgroundFieldHooks,
  referenceMomentum,
} from './background-field.js';

/** A closed interval of phases; either end may be infinite. */
export type PhaseInterval = readonly [from: number, to: number];

/** The functions that describe a pulse. */
export interface PulseHooks<F> extends BackgroundFieldHooks<F> {
  /** The phases outside which the pulse vanishes. */
  domain: (pulse: F) => PhaseInterval;
  /** The scale of the envelope, in radians of phase. */
  pulseLength: (pulse: F) => number;
  /** The envelope g, at a phase that lies in the domain. */
  unsafeEnvelope: (pulse: F, phase: number) => number;
  /** G(l) = ∫ g e^(ilφ) dφ in closed form. By default it is found by quadrature. */
  envelopeSpectrum?: (pulse: F, l: number) => Complex;
}

/** The static types of the pulse interface. */
export interface PulseHookTypes extends HookTypes {
  /** The functions, for the implementing type. */
  readonly hooks: this['types'] extends [infer F] ? PulseHooks<F> : unknown;
}

/** A plane wave under an envelope. Its interface is `PulseHooks`. */
export abstract class AbstractPulsedPlaneWaveField extends AbstractBackgroundField {
  /** The static types of its interface. */
  declare static readonly hookTypes: PulseHookTypes;
  declare private readonly pulseBrand: never;
}

/** The phases outside which a pulse vanishes. */
export const domain = generic<(pulse: AbstractPulsedPlaneWaveField) => PhaseInterval>('domain');
/** The scale of a pulse's envelope, in radians of phase. */
export const pulseLength = generic<(pulse: AbstractPulsedPlaneWaveField) => number>('pulseLength');
/** The envelope, without a check that the phase lies in the domain. */
export const unsafeEnvelope =
  generic<(pulse: AbstractPulsedPlaneWaveField, phase: number) => number>('unsafeEnvelope');
/** G(l) = ∫ g e^(ilφ) dφ, the Fourier transform of the envelope. */
export const envelopeSpectrum =
  generic<(pulse: AbstractPulsedPlaneWaveField, l: number) => Complex>('envelopeSpectrum');

defineInterface(AbstractPulsedPlaneWaveField, {
  hooks: {
    referenceMomentum: { function: referenceMomentum, required: true },
    domain: { function: domain, returns: aListOf(Number, 'phases, [from, to]', 2), required: true },
    pulseLength: { function: pulseLength, returns: aNumber, required: true },
    unsafeEnvelope: {
      function: unsafeEnvelope,
      returns: aNumber,
      signature: (f) => [f, Number],
      required: true,
    },
    envelopeSpectrum: {
      function: envelopeSpectrum,
      returns: anInstanceOf(Complex, 'a Complex'),
      signature: (f) => [f, Number],
      follows: [unsafeEnvelope],
    },
  },
});
