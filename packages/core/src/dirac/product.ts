import type { Complex } from '../numerics/complex.js';
import type { DiracMatrix } from './dirac-matrix.js';
import type { AdjointBiSpinor, BiSpinor } from './spinors.js';

/** What a Lorentz vector can hold. */
export type LorentzComponent = number | Complex | BiSpinor | AdjointBiSpinor | DiracMatrix;

/** The type of the product of an `A` and a `B`, or `never` if they have none. */
export type ProductOf<A, B> = A extends number
  ? B extends number
    ? number
    : B
  : B extends number | Complex
    ? A
    : A extends Complex
      ? B
      : [A, B] extends [DiracMatrix, DiracMatrix | BiSpinor]
        ? B
        : [A, B] extends [AdjointBiSpinor, DiracMatrix]
          ? AdjointBiSpinor
          : [A, B] extends [AdjointBiSpinor, BiSpinor]
            ? Complex
            : [A, B] extends [BiSpinor, AdjointBiSpinor]
              ? DiracMatrix
              : never;

/** The types that can multiply an `A` from the right. */
export type RightFactorOf<A> =
  | number
  | Complex
  | (A extends BiSpinor
      ? AdjointBiSpinor
      : A extends AdjointBiSpinor | DiracMatrix
        ? BiSpinor | DiracMatrix
        : LorentzComponent);

/** The type of the Dirac adjoint of a `T`. */
export type AdjointOf<T> = T extends BiSpinor
  ? AdjointBiSpinor
  : T extends AdjointBiSpinor
    ? BiSpinor
    : T;
