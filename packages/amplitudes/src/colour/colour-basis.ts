import { Complex } from '@qedjs/core';
import type { ColourTensor } from './colour-tensor.js';

/** The colour tensor of a vertex, contracted with those of the currents on all edges but one. */
export interface Contraction<E> {
  readonly tensor: ColourTensor;
  /** None on the open edge. */
  readonly edges: readonly (E | undefined)[];
}

/** The independent colour tensors `E` of one current. It grows as they are found. */
export interface ColourBasis<E> {
  readonly elements: readonly E[];
  /** A contraction as a linear combination of the elements. */
  expand(contraction: Contraction<E>): [element: number, coefficient: Complex][];
}

/** A way to keep track of colour while currents merge. */
export interface ColourAlgebra<E> {
  /** The tensor of an external particle. */
  external(leg: number): E;
  /** An empty basis for a current with this many colours. */
  basis(colours: number): ColourBasis<E>;
}

/** For processes without colour, in which a vertex's tensor is at most a number. */
export const colourless: ColourAlgebra<null> = {
  external: () => null,
  basis: () => ({
    elements: [null],
    expand: ({ tensor }) => [[0, tensor.entries.reduce((sum, [, z]) => sum.add(z), Complex.ZERO)]],
  }),
};
