import { AbstractModelDefinition, implement, InvalidInputError } from '@qedjs/base';
import { precisionOf, refuseUnknownKeys } from '@qedjs/base/checks';
import { electron, photon, positron } from '@qedjs/core';
import {
  type AbstractBackgroundField,
  AbstractPulsedPlaneWaveField,
  MonochromaticWave,
} from '@qedjs/fields';
import { FEW_HARMONICS, RESUMMED_TOLERANCE } from './monochromatic.js';

/** `circular` is eA/m = a0 g (cos φ, sin φ), and `linear` is eA/m = a0 g (cos φ, 0). */
export type LaserPolarization = 'circular' | 'linear';

/** `exact` uses the Volkov phase integrals; `lma` the locally monochromatic approximation. */
export type PulseMethod = 'exact' | 'lma';

/** What `PlaneWaveQED` needs beside the field. */
export interface PlaneWaveOptions {
  /** The peak of eA/m where the envelope is 1. */
  readonly a0: number;
  /** The polarisation of the field. */
  readonly polarization: LaserPolarization;
  /** How a pulse is treated; `exact` by default. */
  readonly method?: PulseMethod;
  /** The relative error at which sums and integrals stop: 1e-7 by default, and 1e-4 for a pulse. */
  readonly precision?: number;
  /** Another name for `precision`. */
  readonly tolerance?: number;
  /** Receives the warning that a first-order probability is not small; `console.warn` by default. */
  readonly onWarning?: (message: string) => void;
}

const KEYS = ['a0', 'polarization', 'method', 'precision', 'tolerance', 'onWarning'];
const MAX_A0 = 100;
const MIN_A0 = 1e-30;

export function assertIsOneOf(name: string, value: unknown, choices: readonly string[]): void {
  if (!choices.includes(value as string))
    throw new InvalidInputError(`The ${name} is ${choices.join(' or ')}, not ${value}.`);
}

/** QED in a plane-wave background: exact in the field, and of first order in α. */
export class PlaneWaveQED extends AbstractModelDefinition implements PlaneWaveOptions {
  readonly a0: number;
  readonly polarization: LaserPolarization;
  readonly method: PulseMethod;
  readonly tolerance: number;
  readonly onWarning: (message: string) => void;

  constructor(
    /** A `MonochromaticWave`, or any pulse. */
    readonly field: AbstractBackgroundField,
    options: PlaneWaveOptions,
  ) {
    super();
    const isPulse = field instanceof AbstractPulsedPlaneWaveField;
    if (!isPulse && !(field instanceof MonochromaticWave))
      throw new InvalidInputError(
        `PlaneWaveQED needs a MonochromaticWave or a pulse, not ${field}.`,
      );
    // A model can be copied as { ...model, a0 }, which has its field too.
    refuseUnknownKeys(options, KEYS, 'PlaneWaveQED', ['field']);
    const { a0, polarization, method = 'exact' } = options;
    const tolerance = precisionOf(options, 'tolerance') ?? (isPulse ? 1e-4 : 1e-7);
    if (!(typeof a0 === 'number' && (a0 === 0 || (a0 >= MIN_A0 && a0 <= MAX_A0))))
      throw new InvalidInputError(`a0 must be 0, or from ${MIN_A0} to ${MAX_A0}; got ${a0}.`);
    assertIsOneOf('polarization', polarization, ['circular', 'linear']);
    assertIsOneOf('method', method, ['exact', 'lma']);
    const tightest =
      isPulse || (polarization === 'linear' && a0 > FEW_HARMONICS) ? RESUMMED_TOLERANCE : 1e-11;
    if (!(tolerance >= tightest && tolerance <= 0.01))
      throw new InvalidInputError(
        `The precision (tolerance) for this ${field} must be from ${tightest} to 0.01; got ${tolerance}.`,
      );
    this.a0 = a0;
    this.polarization = polarization;
    this.method = method;
    this.tolerance = tolerance;
    this.onWarning = options.onWarning ?? ((message) => console.warn(message));
  }

  /** The same as `tolerance`. */
  get precision(): number {
    return this.tolerance;
  }

  override toString(): string {
    return `QED in a ${this.polarization}ly polarised ${this.field}, a0 = ${this.a0}`;
  }
}

implement(AbstractModelDefinition, PlaneWaveQED, {
  fundamentalInteractionType: () => 'electromagnetic',
  isVacuum: () => false,
  modelParticles: () => [electron, positron, photon],
});
