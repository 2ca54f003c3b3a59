import { Definition } from '../definition.js';
import { generic } from '../dispatch/generic.js';
import { defineInterface } from '../interfaces/define-interface.js';
import type { HookTypes } from '../interfaces/hook-types.js';
import { aListOf } from '../interfaces/results.js';
import { AbstractDiracMatrix } from './abstract-vectors.js';

/** The static types of the `AbstractGammaRepresentation` interface. */
export interface GammaRepresentationHookTypes extends HookTypes {
  /** What `implement` takes. */
  readonly hooks: this['types'] extends [infer R]
    ? { gammaMatrices: (representation: R) => readonly AbstractDiracMatrix[] }
    : unknown;
}

/** A choice of gamma matrices. Its interface needs `gammaMatrices`. */
export abstract class AbstractGammaRepresentation extends Definition {
  /** The static types of the interface; it does not exist at run time. */
  declare static readonly hookTypes: GammaRepresentationHookTypes;
  declare private readonly gammaRepresentationBrand: never;
}

/** The list γ⁰, γ¹, γ², γ³ of unitary matrices with {γ^μ, γ^ν} = 2g^μν. */
export const gammaMatrices =
  generic<(representation: AbstractGammaRepresentation) => readonly AbstractDiracMatrix[]>(
    'gammaMatrices',
  );

defineInterface(AbstractGammaRepresentation, {
  hooks: {
    gammaMatrices: {
      function: gammaMatrices,
      returns: aListOf(AbstractDiracMatrix, 'Dirac matrices', 4),
      required: true,
    },
  },
});
