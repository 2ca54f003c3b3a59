// The classes of this folder and those of Feynman rules mix freely. The result of an operation
// belongs to the family of its first operand, and the second is converted to its representation.
import {
  type AbstractGammaRepresentation,
  AbstractLorentzVector,
  defineMethod,
  InvalidInputError,
  LorentzVectorLike,
  minkowskiDot,
  union,
} from '@qedjs/base';
import { partsOf } from '@qedjs/compiler/internal';
import { Complex } from '../numerics/complex.js';
import { FourVector } from '../waves/four-vector.js';
import { Scalar, type ScalarLike } from '../waves/scalar.js';
import { BarredSpinor, SpinMatrix, Spinor } from '../waves/spinors.js';
import { ScalarArray } from '../waves/wave.js';
import { define, DiracObject, RealNumber } from './arithmetic.js';
import { DiracMatrix } from './dirac-matrix.js';
import { slashed } from './gamma.js';
import { asSLorentzVector, SLorentzVector } from './lorentz-vector.js';
import { AdjointBiSpinor, BiSpinor, type DiracSpinor } from './spinors.js';
import { componentValues, fourVectorOf } from './vector-values.js';

interface WaveSums {
  scalars: (a: Scalar, b: ScalarLike) => Scalar;
  numberScalar: (a: number, b: Scalar) => Scalar;
  fourVectors: (a: FourVector, b: FourVector) => FourVector;
  spinors: (a: Spinor, b: Spinor) => Spinor;
  barredSpinors: (a: BarredSpinor, b: BarredSpinor) => BarredSpinor;
  spinMatrices: (a: SpinMatrix, b: SpinMatrix) => SpinMatrix;
}

declare module '@qedjs/base' {
  /* eslint-disable @typescript-eslint/no-empty-object-type -- the rows are inherited */
  interface AddMethods extends WaveSums {}
  interface SubMethods extends WaveSums {}
  /* eslint-enable */
  interface MulMethods extends Pick<WaveSums, 'scalars' | 'numberScalar' | 'spinMatrices'> {
    /** ψ̄ψ in a Feynman rule. */
    barredSpinor: (a: BarredSpinor, b: Spinor) => Scalar;
    /** ψ̄Γ in a Feynman rule. */
    barredMatrix: (a: BarredSpinor, b: SpinMatrix) => BarredSpinor;
    /** Γψ in a Feynman rule. */
    matrixSpinor: (a: SpinMatrix, b: Spinor) => Spinor;
  }
  interface MinkowskiDotMethods {
    /** In a Feynman rule. */
    wave: (a: FourVector, b: LorentzVectorLike) => Scalar;
    /** With the vector of a Feynman rule. */
    withWave: (a: AbstractLorentzVector<number | Complex>, b: FourVector) => Complex;
  }
  interface AbstractLorentzVector<T> {
    /** Feynman's slash of a vector of numbers, as `slashed` gives it. */
    slash(representation?: AbstractGammaRepresentation): DiracMatrix;
    /** The product with a real number, as `mul` gives it. */
    scale(factor: number): this;
    /** The product with a complex number. */
    scale(factor: Complex | Scalar): SLorentzVector<T extends number ? Complex : T>;
    /** A vector of numbers in the algebra of Feynman rules. */
    toWave(): FourVector;
  }
}

function fourVectorFrom(v: LorentzVectorLike): FourVector {
  const values = componentValues(v);
  if (values) return fourVectorOf(partsOf(values));
  throw new InvalidInputError('Only a vector of numbers has a counterpart in Feynman rules.');
}

// Momenta have the type AbstractFourMomentum, and base, which defines it, knows no Dirac algebra.
const vectorMethods: ThisType<AbstractLorentzVector & { mul?(factor: unknown): unknown }> & object =
  {
    slash(representation?: AbstractGammaRepresentation) {
      return slashed(this, representation);
    },
    scale(factor: ScalarLike) {
      const isComplex = factor instanceof Complex || factor instanceof Scalar;
      return this.mul && !isComplex
        ? this.mul(factor)
        : asSLorentzVector(this).mul(factor as never);
    },
    toWave() {
      return fourVectorFrom(this);
    },
  };
for (const [name, value] of Object.entries(vectorMethods)) {
  const method = { value, writable: true, configurable: true };
  Object.defineProperty(AbstractLorentzVector.prototype, name, method);
}

/** A wave as an object of this folder, in the representation of another. */
function like(other: DiracSpinor | DiracMatrix, wave: ScalarArray): unknown {
  const { representation } = other instanceof DiracMatrix ? other.content : other.entries;
  if (wave instanceof Spinor) return BiSpinor.fromWave(wave, representation);
  if (wave instanceof BarredSpinor) return AdjointBiSpinor.fromWave(wave, representation);
  if (wave instanceof SpinMatrix) return DiracMatrix.fromWave(wave, representation);
  return SLorentzVector.fromWave(wave as FourVector);
}

const AnyNumber = union(RealNumber, Complex, Scalar);
const SpinorSpace = union(Spinor, BarredSpinor, SpinMatrix);

for (const name of ['add', 'sub', 'mul'] as const) {
  define(name, [Scalar, AnyNumber]);
  define(name, [Complex, Scalar]);
  define(name, [RealNumber, Scalar], (a: number, b: Scalar) => Scalar.from(a)[name](b));
  define(name, [SpinorSpace, union(SpinorSpace, DiracObject)]);
  define(name, [DiracObject, ScalarArray], (a: DiracMatrix, b: ScalarArray) =>
    a[name](like(a, b) as never),
  );
}
for (const name of ['add', 'sub'] as const) {
  define(name, [FourVector, union(FourVector, AbstractLorentzVector)]);
  define(name, [AbstractLorentzVector, FourVector], (a: AbstractLorentzVector, b: FourVector) =>
    asSLorentzVector(a)[name](b),
  );
}
define('mul', [ScalarArray, AnyNumber]);
define('mul', [DiracObject, Scalar]);
define('mul', [AnyNumber, ScalarArray], (a, b) => b.mul(a));
define('mul', [Scalar, DiracObject], (a, b) => b.mul(a));

defineMethod(minkowskiDot, [FourVector, union(FourVector, LorentzVectorLike)], (a, b) =>
  a.dot(b instanceof FourVector ? b : fourVectorFrom(b)),
);
defineMethod(minkowskiDot, [LorentzVectorLike, FourVector], (a, b) =>
  minkowskiDot(a, SLorentzVector.fromWave(b)),
);
