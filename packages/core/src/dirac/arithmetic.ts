// The generic add, sub and mul on complex numbers, spinors, matrices and Lorentz vectors.
import * as base from '@qedjs/base';
import { AbstractLorentzVector, type DispatchType, union } from '@qedjs/base';
import { asSLorentzVector, SLorentzVector, timesEachComponent } from './lorentz-vector.js';
import { Complex } from '../numerics/complex.js';
import './arithmetic-types.js';
import { DiracMatrix } from './dirac-matrix.js';
import { AdjointBiSpinor, BiSpinor } from './spinors.js';

/** What all these classes have in common; dispatch has already checked that the shapes fit. */
type Operand = Record<'add' | 'sub' | 'mul', (other: unknown) => unknown>;

function define<A = Operand, B = Operand>(
  name: keyof Operand,
  signature: readonly [DispatchType, DispatchType],
  method: (a: A, b: B) => unknown = (a, b) => (a as Operand)[name](b),
): void {
  base.defineMethod(base[name] as base.GenericFunction<never>, signature, method as never);
}

const Scalar = union(Number, Complex);
const DiracObject = union(BiSpinor, AdjointBiSpinor, DiracMatrix);

for (const name of ['add', 'sub'] as const) {
  define(name, [Complex, Scalar]);
  define(name, [Number, Complex], (a: number, b: Complex) => new Complex(a)[name](b));
  for (const type of [BiSpinor, AdjointBiSpinor, DiracMatrix]) define(name, [type, type]);
  define(
    name,
    [AbstractLorentzVector, AbstractLorentzVector],
    (a: AbstractLorentzVector, b: AbstractLorentzVector) => asSLorentzVector(a)[name](b),
  );
}

define('mul', [union(Complex, DiracObject), Scalar]);
define('mul', [Number, union(Complex, SLorentzVector)], (a, b) => b.mul(a));
define('mul', [Scalar, DiracObject], (a, b) => b.mul(a));

define('mul', [union(AdjointBiSpinor, DiracMatrix), union(DiracMatrix, BiSpinor)]);
define('mul', [BiSpinor, AdjointBiSpinor]);

define('mul', [SLorentzVector, Number]);
define('mul', [union(Complex, DiracObject), AbstractLorentzVector], timesEachComponent);
define('mul', [AbstractLorentzVector, union(Complex, DiracObject)], (v: AbstractLorentzVector, b) =>
  asSLorentzVector(v).mul(b as never));
