import {
  AbstractDiracVector,
  type AbstractGammaRepresentation,
  type AbstractLorentzVector,
} from '@qedjs/base';
import type { Complex } from '../numerics/complex.js';
import { isScalarLike, type Scalar, type ScalarLike } from '../waves/scalar.js';
import type { BarredSpinor, SpinMatrix, Spinor } from '../waves/spinors.js';
import { ComplexArray } from './complex-array.js';
import { fromWave, toWave } from './conversion.js';
import { actOn, combined, rowTimesColumn } from './deferred-matrix.js';
import { DiracMatrix, mixed } from './dirac-matrix.js';
import { gammaEntries } from './frames.js';
import type { SLorentzVector } from './lorentz-vector.js';
import type { ProductOf, RightFactorOf } from './product.js';

/** What column and row spinors share: four complex components, sums and multiples. */
export abstract class DiracSpinor extends AbstractDiracVector {
  /** @internal */
  declare readonly entries: ComplexArray;

  /** From the four components. */
  constructor(a: number | Complex, b: number | Complex, c: number | Complex, d: number | Complex);
  /** From a list of the four components, or a spinor; one of the other shape is conjugated. */
  constructor(components: readonly (number | Complex)[] | DiracSpinor);
  /** @internal */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- this one is not public
  constructor(entries: ComplexArray);
  constructor(a: unknown, b?: unknown, c?: unknown, d?: unknown, surplus?: unknown) {
    super();
    this.entries = a instanceof ComplexArray ? a : entriesFrom([a, b, c, d, surplus], this);
  }

  /** Whether it is a column or a row. */
  abstract get shape(): 'column' | 'row';

  /** The four components. */
  get components(): Complex[] {
    return this.entries.slice(0, 4);
  }

  /** The sum, also with the spinor of a Feynman rule. */
  add(other: this | WaveOf<this>): this {
    if (!isLike(this, other)) return mixed('add', this, other);
    return this.with(combined('add', this.entries, other.entries));
  }

  /** The difference, also with the spinor of a Feynman rule. */
  sub(other: this | WaveOf<this>): this {
    if (!isLike(this, other)) return mixed('sub', this, other);
    return this.with(combined('sub', this.entries, other.entries));
  }

  /** −ψ. */
  neg(): this {
    return this.scale(-1);
  }

  /** The product with a number. */
  scale(factor: ScalarLike): this {
    return this.with(this.entries.scale(factor));
  }

  /** The quotient by a number. */
  div(divisor: ScalarLike): this {
    return this.with(this.entries.div(divisor));
  }

  /** The complex conjugate, of the same shape. */
  conj(): this {
    return this.with(this.entries.conj());
  }

  /** √(ψ†ψ). */
  norm(): number {
    return this.entries.norm();
  }

  /** As in `BiSpinor(1 + 0i, 0 + 0i, 0 + 0i, 0 - 2i)`. */
  override toString(): string {
    return `${this.constructor.name}(${this.components.join(', ')})`;
  }

  /** The components. */
  toJSON(): Complex[] {
    return this.components;
  }

  /** @internal */
  with(entries: ComplexArray): this {
    return new (this.constructor as new (entries: ComplexArray) => this)(entries);
  }
}

/** The counterpart of a spinor in Feynman rules. */
type WaveOf<T> = T extends { toWave(): infer W } ? W : never;

const isLike = (a: DiracSpinor, b: unknown): b is DiracSpinor =>
  b instanceof DiracSpinor && b.shape === a.shape;

function entriesFrom(passed: readonly unknown[], { shape }: DiracSpinor): ComplexArray {
  const given = passed.slice(0, passed.findLastIndex((one) => one !== undefined) + 1);
  const [first] = given;
  if (!(first instanceof DiracSpinor && given.length === 1))
    return ComplexArray.of(given.flat(), shape);
  return first.shape === shape ? first.entries : first.entries.dagger();
}

/** ψ†γ⁰ of a column, and γ⁰ψ̄† of a row. */
function adjointOf(entries: ComplexArray, representation = entries.representation): ComplexArray {
  return actOn(gammaEntries(representation)[0], entries.dagger());
}

/** A column spinor, such as u or v. */
export class BiSpinor extends DiracSpinor {
  /** The column of a Feynman rule, in the default representation or another. */
  static fromWave(column: Spinor, representation?: AbstractGammaRepresentation): BiSpinor {
    return new BiSpinor(fromWave(column, representation));
  }

  /** A column. */
  get shape(): 'column' {
    return 'column';
  }

  /** The same spinor in the algebra of Feynman rules, which is chiral. */
  toWave(): Spinor {
    return toWave(this.entries) as Spinor;
  }

  /** The Hermitian conjugate ψ†, without γ⁰. */
  dagger(): AdjointBiSpinor {
    return new AdjointBiSpinor(this.entries.dagger());
  }

  /** The Dirac adjoint ψ̄ = ψ†γ⁰. Name the representation if the spinor was given by its components. */
  adjoint(representation?: AbstractGammaRepresentation): AdjointBiSpinor {
    return new AdjointBiSpinor(adjointOf(this.entries, representation));
  }

  /** A multiple, or the outer product with a row, which is a matrix. */
  mul<B extends RightFactorOf<BiSpinor>>(factor: B): ProductOf<BiSpinor, B>;
  /** The product with the number of a Feynman rule. */
  mul(factor: Scalar): BiSpinor;
  /** The outer product with the row of a Feynman rule. */
  mul(row: BarredSpinor): DiracMatrix;
  /** The product with each component of a Lorentz vector. */
  mul<B extends RightFactorOf<BiSpinor>>(
    vector: AbstractLorentzVector<B>,
  ): SLorentzVector<ProductOf<BiSpinor, B>>;
  mul(factor: unknown): unknown {
    if (isScalarLike(factor)) return new BiSpinor(this.entries.scale(factor));
    if (factor instanceof AdjointBiSpinor)
      return new DiracMatrix(combined('times', this.entries, factor.entries));
    return mixed('mul', this, factor);
  }
}

/** A row spinor, such as ū or v̄. */
export class AdjointBiSpinor extends DiracSpinor {
  /** The row of a Feynman rule, in the default representation or another. */
  static fromWave(
    row: BarredSpinor,
    representation?: AbstractGammaRepresentation,
  ): AdjointBiSpinor {
    return new AdjointBiSpinor(fromWave(row, representation));
  }

  /** A row. */
  get shape(): 'row' {
    return 'row';
  }

  /** The same spinor in the algebra of Feynman rules, which is chiral. */
  toWave(): BarredSpinor {
    return toWave(this.entries) as BarredSpinor;
  }

  /** The Hermitian conjugate, without γ⁰. */
  dagger(): BiSpinor {
    return new BiSpinor(this.entries.dagger());
  }

  /** The column ψ of which this is ψ̄. Name the representation if the spinor was given by its components. */
  adjoint(representation?: AbstractGammaRepresentation): BiSpinor {
    return new BiSpinor(adjointOf(this.entries, representation));
  }

  /** A multiple, the row that a matrix gives, or the number that a column gives. */
  mul<B extends RightFactorOf<AdjointBiSpinor>>(factor: B): ProductOf<AdjointBiSpinor, B>;
  /** The product with the number or the matrix of a Feynman rule. */
  mul(factor: Scalar | SpinMatrix): AdjointBiSpinor;
  /** The product with the column of a Feynman rule. */
  mul(column: Spinor): Complex;
  /** The product with each component of a Lorentz vector. */
  mul<B extends RightFactorOf<AdjointBiSpinor>>(
    vector: AbstractLorentzVector<B>,
  ): SLorentzVector<ProductOf<AdjointBiSpinor, B>>;
  mul(factor: unknown): unknown {
    const { entries } = this;
    if (factor instanceof DiracMatrix) return new AdjointBiSpinor(actOn(factor.content, entries));
    if (factor instanceof BiSpinor) return rowTimesColumn(entries, factor.entries);
    if (isScalarLike(factor)) return new AdjointBiSpinor(entries.scale(factor));
    return mixed('mul', this, factor);
  }
}
