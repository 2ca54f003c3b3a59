// The scale of a point is where parton densities and α_s are evaluated, and where a shower starts.
import {
  type AbstractFourMomentum,
  AbstractModelDefinition,
  defineMethod,
  generic,
  InvalidInputError,
  modelParameters,
  ObservableDefinition,
  withParameters,
} from '@qedjs/base';
import { formulaFor, wrongResult } from '@qedjs/base/internal';
import type { IncomingBeams } from './beams/beam.js';
import { unpackMomenta } from './packed-momenta.js';
import type { Reaction } from './reaction.js';

/**
 * An energy; half the sum of the outgoing transverse masses; the energy of the collision; an observable
 * of all outgoing particles; or a function of the outgoing and the incoming momenta in the laboratory.
 */
export type Scale =
  | number
  | 'ht/2'
  | 'sqrt-s-hat'
  | ObservableDefinition
  | ((
      outgoing: readonly AbstractFourMomentum[],
      incoming: readonly AbstractFourMomentum[],
    ) => number);

/** A further weight of each event: the one that it would have with other scales or parton densities. */
export interface Variation {
  /** Its name in event files and histograms. */
  readonly name: string;
  /** The factor on the scale of α_s; by default 1. */
  readonly renormalization?: number;
  /** The factor on the scale of the parton densities; by default 1. */
  readonly factorization?: number;
  /** Beams with the same coordinates as those of the run, whose `partonDensities` and `alphaS` to take. */
  readonly incoming?: IncomingBeams;
}

/**
 * The model with another value of α_s, from which all its couplings follow. By default that is its
 * parameter `alphaS` or `aS`, or else `gs` = √(4πα_s). A model with none of them stays as it is.
 */
export const withAlphaS =
  generic<(model: AbstractModelDefinition, alphaS: number) => AbstractModelDefinition>(
    'withAlphaS',
  );

const strongParameter = (model: AbstractModelDefinition): string | undefined =>
  ['alphaS', 'aS', 'gs'].find((name) => Object.hasOwn(modelParameters(model), name));

defineMethod(withAlphaS, [AbstractModelDefinition, Number], (model, alphaS) => {
  const name = strongParameter(model);
  if (name === undefined) return model;
  return withParameters(model, {
    [name]: name === 'gs' ? Math.sqrt(4 * Math.PI * alphaS) : alphaS,
  });
});

/** The α_s that the parameters of a model state, or 0 if they state none. */
export function alphaSOf(model: AbstractModelDefinition): number {
  const name = strongParameter(model);
  const value = name === undefined ? 0 : modelParameters(model)[name].value;
  return name === 'gs' ? value ** 2 / (4 * Math.PI) : value;
}

/** Refuses what is no scale. */
export function checkScale(scale: unknown): void {
  const isEnergy = typeof scale === 'number' && scale > 0 && scale < Infinity;
  const isObservable =
    scale instanceof ObservableDefinition && scale.description.dimension === 'energy';
  if (
    isEnergy ||
    isObservable ||
    typeof scale === 'function' ||
    scale === 'ht/2' ||
    scale === 'sqrt-s-hat'
  )
    return;
  throw new InvalidInputError(
    `A scale is an energy, 'ht/2', 'sqrt-s-hat', an observable that is an energy, or a function of the momenta, not ${scale}.`,
  );
}

/** Reads the scale of the point that a reaction has just written into a batch, from `at` on. */
export function scaleReader(
  scale: Scale,
  reaction: Reaction,
): (batch: Float64Array, at: number) => number {
  const { incoming, outgoing, collision } = reaction;
  if (typeof scale === 'number') return () => scale;
  if (scale === 'sqrt-s-hat') return () => collision.sqrtS;
  if (scale === 'ht/2')
    return (batch, at) => {
      let sum = 0;
      for (let i = 0, k = at + 4 * incoming.length; i < outgoing.length; i++, k += 4)
        sum += Math.sqrt(outgoing[i] ** 2 + batch[k + 1] ** 2 + batch[k + 2] ** 2);
      return sum / 2;
    };
  const formula = typeof scale === 'function' ? undefined : formulaFor(scale, outgoing.length);
  return (batch, at) => {
    const after = unpackMomenta(batch, at + 4 * incoming.length, outgoing.length);
    const value: unknown =
      typeof scale === 'function'
        ? scale(after, unpackMomenta(batch, at, incoming.length))
        : formula?.(after, outgoing);
    if (typeof value === 'number' && value >= 0 && value < Infinity) return value;
    throw wrongResult('The scale', 'an energy', value);
  };
}
