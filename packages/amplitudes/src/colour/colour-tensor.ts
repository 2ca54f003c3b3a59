import type { Complex } from '@qedjs/core';

/** One non-zero component of a colour tensor. */
export type ColourEntry = readonly [indices: readonly number[], value: Complex];

/** One way in which colour lines pass through a vertex. */
export interface ColourRouting {
  /** Its weight among the routings of the vertex. */
  readonly coefficient: Complex;
  /** For each line, the edge whose particle brings the colour, and that which brings the anticolour. */
  readonly lines: readonly (readonly [colour: number, anticolour: number])[];
}

/**
 * The colour factor of a vertex, for any group. It has one index per edge, counted from 0, and 0 on
 * a colourless edge. A propagator joins a particle's index and its antiparticle's by δ.
 */
export interface ColourTensor {
  /** The components that are not zero. Repeated ones add, and indices left off the end are 0. */
  readonly entries: readonly ColourEntry[];
  /** The same factor as colour lines. Events get colour flows if all vertices have them. */
  readonly routings?: readonly ColourRouting[];
}
