import {
  AbstractFourMomentum,
  defineInterface,
  generic,
  type HookTypes,
  implement,
  Printable,
} from '@qedjs/base';
import { anInstanceOf, refuseSurplus } from '@qedjs/base/internal';

/** The functions that describe a background field. */
export interface BackgroundFieldHooks<F> {
  /** The light-like wave vector k. The field depends on the phase φ = k·x alone. */
  referenceMomentum: (field: F) => AbstractFourMomentum;
}

/** The static types of the interface of background fields. */
export interface BackgroundFieldHookTypes extends HookTypes {
  /** The functions, for the implementing type. */
  readonly hooks: this['types'] extends [infer F] ? BackgroundFieldHooks<F> : unknown;
}

/** A classical field in which particles move. Its interface is `BackgroundFieldHooks`. */
export abstract class AbstractBackgroundField extends Printable {
  /** The static types of its interface. */
  declare static readonly hookTypes: BackgroundFieldHookTypes;
  declare private readonly fieldBrand: never;
}

/** The wave vector k of a field. */
export const referenceMomentum =
  generic<(field: AbstractBackgroundField) => AbstractFourMomentum>('referenceMomentum');

defineInterface(AbstractBackgroundField, {
  hooks: {
    referenceMomentum: {
      function: referenceMomentum,
      returns: anInstanceOf(AbstractFourMomentum, 'a four-momentum'),
      required: true,
    },
  },
});

/** A plane wave without beginning or end. */
export class MonochromaticWave extends AbstractBackgroundField {
  declare private readonly waveBrand: never;

  constructor(
    /** The light-like wave vector. */
    readonly k: AbstractFourMomentum,
  ) {
    super();
    refuseSurplus('A wave', arguments, 1, 'Its strength and polarisation go to PlaneWaveQED.');
  }

  override toString(): string {
    return 'monochromatic wave';
  }
}

implement(AbstractBackgroundField, MonochromaticWave, { referenceMomentum: (wave) => wave.k });
