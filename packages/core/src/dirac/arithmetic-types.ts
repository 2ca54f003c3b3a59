// The static types of the methods in arithmetic.ts, as rows of base's tables.
import type { AbstractLorentzVector as Vector } from '@qedjs/base';
import type { SLorentzVector } from './lorentz-vector.js';
import type { Complex } from '../numerics/complex.js';
import type { DiracMatrix } from './dirac-matrix.js';
import type { ProductOf } from './product.js';
import type { AdjointBiSpinor, BiSpinor } from './spinors.js';

interface Kinds {
  real: number;
  complex: Complex;
  column: BiSpinor;
  row: AdjointBiSpinor;
  matrix: DiracMatrix;
}

type Kind = keyof Kinds;

/** The pairs of kinds that have a product. */
type Pair =
  | ['real' | 'complex', Kind]
  | [Kind, 'real' | 'complex']
  | ['row' | 'matrix', 'column' | 'matrix']
  | ['column', 'row'];

type Each<P> = P extends [infer A extends Kind, infer B extends Kind]
  ? A extends Kind
    ? B extends Kind
      ? { name: `${A} ${B}`; a: Kinds[A]; b: Kinds[B]; product: ProductOf<Kinds[A], Kinds[B]> }
      : never
    : never
  : never;

type Factors = Exclude<Each<Pair>, { name: 'real real' }>;

type Dots = {
  [F in Factors as `dot ${F['name']}`]: (a: Vector<F['a']>, b: Vector<F['b']>) => F['product'];
};

type Products = Dots & {
  [F in Factors as F['name']]: (a: F['a'], b: F['b']) => F['product'];
} & {
  [F in Factors as `left ${F['name']}`]: (
    a: F['a'],
    b: Vector<F['b']>,
  ) => SLorentzVector<F['product']>;
} & {
  [F in Factors as `right ${F['name']}`]: (
    a: Vector<F['a']>,
    b: F['b'],
  ) => SLorentzVector<F['product']>;
} & {
  numberVector: (a: number, b: SLorentzVector<number>) => SLorentzVector<number>;
  vectorNumber: (a: SLorentzVector<number>, b: number) => SLorentzVector<number>;
  vectors: (a: Vector<number>, b: Vector<number>) => number;
};

type Sums = {
  [K in Exclude<Kind, 'real'>]: (a: Kinds[K], b: Kinds[K]) => Kinds[K];
} & {
  [K in Kind as `${K} vectors`]: (
    a: Vector<Kinds[K]>,
    b: Vector<Kinds[K]>,
  ) => SLorentzVector<Kinds[K]>;
} & {
  numberComplex: (a: number, b: Complex) => Complex;
  complexNumber: (a: Complex, b: number) => Complex;
};

/* eslint-disable @typescript-eslint/no-empty-object-type -- the rows are inherited */
declare module '@qedjs/base' {
  interface AddMethods extends Sums {}
  interface SubMethods extends Sums {}
  interface MulMethods extends Products {}
  interface MinkowskiDotMethods extends Dots {}
}
