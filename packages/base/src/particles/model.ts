import { Definition } from '../definition.js';
import { generic } from '../dispatch/generic.js';
import type { kind } from '../dispatch/static-signatures.js';
import { InvalidInputError } from '../errors.js';
import '../interfaces/advice.js';
import { defineInterface } from '../interfaces/define-interface.js';
import { fixSignatures } from '../interfaces/fixed-signatures.js';
import type { HookTypes } from '../interfaces/hook-types.js';
import { aBoolean, aListOf, anInstanceOf, aString } from '../interfaces/results.js';
import { Printable } from '../printable.js';
import type { AbstractParticleType } from './particle.js';

/** A number of a model that users may set. */
export interface ModelParameter {
  /** In electron masses to the power `massDimension`. */
  readonly value: number;
  /** 1 for a mass or a width, 0 for a pure number, −2 for Fermi's constant. */
  readonly massDimension: number;
}

/** New values for some parameters of a model, by name. */
export type ParameterValues = Readonly<Record<string, number>>;

/** The functions that describe a model. */
export interface ModelHooks<M> {
  /** The interaction in a word, such as `electromagnetic`. */
  fundamentalInteractionType: (model: M) => string;
  /** Whether there is no background field or medium. By default true. */
  isVacuum?: (model: M) => boolean;
  /** The species that a process string may name. By default none. */
  modelParticles?: (model: M) => readonly AbstractParticleType[];
  /** What `--set` may change. By default nothing. */
  modelParameters?: (model: M) => Readonly<Record<string, ModelParameter>>;
  /** A copy with some parameters changed. */
  withParameters?: (model: M, values: ParameterValues) => M;
}

/** The static types of the model interface. */
export interface ModelHookTypes extends HookTypes {
  /** @internal */
  readonly [kind]: 'model';
  /** The functions, for the implementing type. */
  readonly hooks: this['types'] extends [infer M] ? ModelHooks<M> : unknown;
}

/** A theory, with its masses and couplings. Its interface is `ModelHooks`. */
export abstract class AbstractModelDefinition extends Definition {
  /** The static types of its interface. */
  declare static readonly hookTypes: ModelHookTypes;
  declare private readonly modelBrand: never;
  /** @internal */
  declare static readonly [kind]: 'model';
  /** @internal */
  declare readonly [kind]: 'model';
}

/** The interaction that a model describes. */
export const fundamentalInteractionType = generic<(model: AbstractModelDefinition) => string>(
  'fundamentalInteractionType',
);
/** Whether a model has no background, so that momentum is conserved and no frame is special. */
export const isVacuum = generic<(model: AbstractModelDefinition) => boolean>('isVacuum');
/** The species of a model, antiparticles included. */
export const modelParticles =
  generic<(model: AbstractModelDefinition) => readonly AbstractParticleType[]>('modelParticles');
/** The parameters of a model by name, such as `alphaInverse` and `mass.e`. */
export const modelParameters =
  generic<(model: AbstractModelDefinition) => Readonly<Record<string, ModelParameter>>>(
    'modelParameters',
  );
/** A copy of a model with some parameters changed. */
export const withParameters =
  generic<<M extends AbstractModelDefinition>(model: M, values: ParameterValues) => M>(
    'withParameters',
  );

function refuseParameters(
  model: AbstractModelDefinition,
  values: ParameterValues,
): AbstractModelDefinition {
  const [name] = Object.keys(values);
  if (name === undefined) return model;
  throw new InvalidInputError(`Cannot set ${name}: ${model} does not implement withParameters.`);
}

function parameterTable(table: unknown): string | undefined {
  const expected = 'an object with { value, massDimension } for';
  if (typeof table !== 'object' || table === null || table instanceof Promise)
    return `${expected} each parameter`;
  const wrong = Object.entries(table).find(
    ([, one]) => typeof one?.value !== 'number' || typeof one.massDimension !== 'number',
  );
  return wrong && `${expected} ${wrong[0]}`;
}

defineInterface(AbstractModelDefinition, {
  hooks: {
    fundamentalInteractionType: {
      function: fundamentalInteractionType,
      returns: aString,
      required: true,
    },
    isVacuum: { function: isVacuum, returns: aBoolean, default: () => true },
    modelParticles: {
      function: modelParticles,
      returns: aListOf(Printable, 'species'),
      default: () => [],
    },
    modelParameters: { function: modelParameters, returns: parameterTable, default: () => ({}) },
    withParameters: {
      function: withParameters,
      returns: anInstanceOf(AbstractModelDefinition, 'a model'),
      signature: (model) => [model, Object],
      default: refuseParameters,
    },
  },
});

fixSignatures(
  [fundamentalInteractionType, isVacuum, modelParticles, modelParameters],
  [AbstractModelDefinition],
);
