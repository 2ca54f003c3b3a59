// The generic add, sub, mul and div on numbers, spinors, matrices and Lorentz vectors.
import * as base from '@qedjs/base';
import {
  AbstractFourMomentum,
  AbstractLorentzVector,
  defineMethod,
  type Dispatched,
  type DispatchType,
  generic,
  union,
} from '@qedjs/base';
import { real, type Real, Recorded } from '@qedjs/compiler/internal';
import { Complex } from '../numerics/complex.js';
import { Scalar, type ScalarLike } from '../waves/scalar.js';
import { ScalarArray } from '../waves/wave.js';
import './arithmetic-types.js';
import { DiracMatrix } from './dirac-matrix.js';
import { asSLorentzVector, SLorentzVector, timesEachComponent } from './lorentz-vector.js';
import { AdjointBiSpinor, BiSpinor } from './spinors.js';

/** The static types of `div`; a package adds a row for each of its methods. */
export interface DivMethods {
  /** Real numbers. */
  numbers: (a: number, b: number) => number;
  /** A real number over a complex one. */
  numberComplex: (a: number, b: Complex) => Complex;
  /** A complex number. */
  complex: (a: Complex, b: number | Complex) => Complex;
  /** A number over that of a Feynman rule. */
  numberScalar: (a: number, b: Scalar) => Scalar;
  /** The number of a Feynman rule. */
  scalar: (a: Scalar, b: ScalarLike) => Scalar;
  /** A four-momentum. */
  momentum: (a: AbstractFourMomentum, b: number) => AbstractFourMomentum;
  /** A column. */
  column: (a: BiSpinor, b: ScalarLike) => BiSpinor;
  /** A row. */
  row: (a: AdjointBiSpinor, b: ScalarLike) => AdjointBiSpinor;
  /** A matrix. */
  matrix: (a: DiracMatrix, b: ScalarLike) => DiracMatrix;
}

/** a/b, for whatever can be divided by a number. */
export const div = generic<Dispatched<DivMethods>>('div');

const functions = { add: base.add, sub: base.sub, mul: base.mul, div };

/** What all these classes have in common; dispatch has already checked that the shapes fit. */
type Operand = Record<keyof typeof functions, (other: unknown) => unknown>;

/** Adds a method, which by default calls that of the first operand. */
export function define<A = Operand, B = Operand>(
  name: keyof Operand,
  signature: readonly [DispatchType, DispatchType],
  method: (a: A, b: B) => unknown = (a, b) => (a as Operand)[name](b),
): void {
  defineMethod(functions[name] as base.GenericFunction<never>, signature, method as never);
}

/** For signatures: a real number, plain or being recorded. */
export const RealNumber = union(Number, Recorded) as base.TypePattern<number>;
export const DiracObject = union(BiSpinor, AdjointBiSpinor, DiracMatrix);
const AnyNumber = union(RealNumber, Complex);

for (const name of ['add', 'sub', 'mul', 'div'] as const) {
  define<Real, Real>(name, [RealNumber, RealNumber], real[name]);
  define(name, [Complex, AnyNumber]);
}

for (const name of ['add', 'sub'] as const) {
  define(name, [RealNumber, Complex], (a: number, b: Complex) => new Complex(a)[name](b));
  for (const type of [BiSpinor, AdjointBiSpinor, DiracMatrix]) define(name, [type, type]);
  define(
    name,
    [AbstractLorentzVector, AbstractLorentzVector],
    (a: AbstractLorentzVector, b: AbstractLorentzVector) => asSLorentzVector(a)[name](b),
  );
}

define('mul', [DiracObject, AnyNumber]);
define('mul', [RealNumber, union(Complex, SLorentzVector)], (a, b) => b.mul(a));
define('mul', [AnyNumber, DiracObject], (a, b) => b.mul(a));

define('mul', [union(AdjointBiSpinor, DiracMatrix), union(DiracMatrix, BiSpinor)]);
define('mul', [BiSpinor, AdjointBiSpinor]);

define('mul', [SLorentzVector, RealNumber]);
define('mul', [AbstractFourMomentum, Recorded]);
define('mul', [Recorded, AbstractFourMomentum], (a, b) => b.mul(a));
define('mul', [union(Complex, DiracObject), AbstractLorentzVector], timesEachComponent);
define('mul', [AbstractLorentzVector, union(Complex, DiracObject)], (v: AbstractLorentzVector, b) =>
  asSLorentzVector(v).mul(b as never));

define('div', [RealNumber, Complex], (a: number, b: Complex) => new Complex(a).div(b));
define('div', [RealNumber, Scalar], (a: number, b: Scalar) => Scalar.from(a).div(b));
define('div', [union(DiracObject, Scalar, ScalarArray), union(AnyNumber, Scalar)]);
define('div', [union(AbstractFourMomentum, SLorentzVector), RealNumber]);
