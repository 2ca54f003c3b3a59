import {
  AbstractGammaRepresentation,
  AbstractModelDefinition,
  type AbstractParticleType,
  InvalidInputError,
  spin,
} from '@qedjs/base';
import { refuseUnknownKeys } from '@qedjs/base/internal';
import { checkSpin } from '../lines/spin-field.js';

/** The choices on which the components of a spinor depend. */
export interface SpinorConventions {
  /** The gamma matrices; by default `diracRepresentation`. */
  readonly representation?: AbstractGammaRepresentation;
  /** ūu = 2m (the default) or ūu = 1. A massless spinor has u†u = 2E with either. */
  readonly normalization?: '2m' | 'unit';
}

/** The last argument of `baseState`. A model or a representation may also be passed on its own. */
export interface StateConventions extends SpinorConventions {
  /** The model whose mass and spin the species has. */
  readonly model?: AbstractModelDefinition;
  /** The spin that the species must have. It gives the result of a boson its static type. */
  readonly spin?: number;
  /** For a Majorana fermion: v̄ in place of u, and v in place of ū, for the same physical state. */
  readonly reversed?: boolean;
}

/** Refuses an option that is unknown or has the wrong type, since it would be ignored. */
export function checkOptions(
  options: StateConventions,
  known: readonly string[],
  subject: string,
): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options))
    throw new InvalidInputError(`${subject} takes its options as an object, not ${options}.`);
  refuseUnknownKeys(options, known, subject);
  const { model, representation, normalization = '2m', reversed = false } = options;
  if (model !== undefined && !(model instanceof AbstractModelDefinition))
    throw new InvalidInputError(`The option model is a model, such as qed, not ${model}.`);
  if (representation !== undefined && !(representation instanceof AbstractGammaRepresentation))
    throw new InvalidInputError(
      `The option representation is one such as chiralRepresentation, not ${representation}.`,
    );
  if (normalization !== '2m' && normalization !== 'unit')
    throw new InvalidInputError(`A normalization is '2m' or 'unit', not '${normalization}'.`);
  if (typeof reversed !== 'boolean')
    throw new InvalidInputError(`The option reversed is true or false, not ${reversed}.`);
}

const NONE: StateConventions = {};
const KEYS = ['model', 'representation', 'normalization', 'spin', 'reversed'];

/** The conventions that the last argument of a function stands for. */
export function conventionsOf(given: unknown, subject: string): StateConventions {
  if (given === undefined) return NONE;
  if (given instanceof AbstractModelDefinition) return { model: given };
  if (given instanceof AbstractGammaRepresentation) return { representation: given };
  checkOptions(given as StateConventions, KEYS, subject);
  return given as StateConventions;
}

/** The spin of a species in the model of some options, which may say what it must be. */
export function spinOf(species: AbstractParticleType, options: StateConventions): number {
  const j = options.model ? spin(species, options.model) : spin(species);
  if (j !== 1 / 2 && j !== 1) checkSpin(j);
  if (options.spin === undefined || options.spin === j) return j;
  throw new InvalidInputError(`The ${species} has spin ${j}, not ${options.spin}.`);
}
