import {
  AbstractDiracVector,
  type AbstractGammaRepresentation,
  AbstractLorentzVector,
} from '@qedjs/base';
import { type SLorentzVector, timesEachComponent } from './lorentz-vector.js';
import type { Complex } from '../numerics/complex.js';
import { ComplexArray, isScalar } from './complex-array.js';
import { DiracMatrix, entriesOfSame, noProduct } from './dirac-matrix.js';
import { gamma } from './gamma.js';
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
  constructor(...given: unknown[]) {
    super();
    const [first] = given;
    if (first instanceof ComplexArray) this.entries = first;
    else if (first instanceof DiracSpinor && given.length === 1)
      this.entries =
        first instanceof BiSpinor === this instanceof BiSpinor
          ? first.entries
          : first.entries.conj();
    else this.entries = ComplexArray.of(given.flat(), 4, 'A spinor');
  }

  /** Whether it is a column or a row. */
  abstract get shape(): 'column' | 'row';

  /** The four components. */
  get components(): Complex[] {
    return this.entries.slice(0, 4);
  }

  /** The sum. */
  add(other: this): this {
    return this.with(this.entries.add(entriesOfSame(this, other)));
  }

  /** The difference. */
  sub(other: this): this {
    return this.with(this.entries.sub(entriesOfSame(this, other)));
  }

  /** −ψ. */
  neg(): this {
    return this.with(this.entries.scale(-1));
  }

  /** The quotient by a number. */
  div(divisor: number | Complex): this {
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

  private with(entries: ComplexArray): this {
    return new (this.constructor as new (entries: ComplexArray) => this)(entries);
  }
}

/** A column spinor, such as u or v. */
export class BiSpinor extends DiracSpinor {
  /** A column. */
  get shape(): 'column' {
    return 'column';
  }

  /** The Hermitian conjugate ψ†, without γ⁰. */
  dagger(): AdjointBiSpinor {
    return new AdjointBiSpinor(this.entries.conj());
  }

  /** The Dirac adjoint ψ̄ = ψ†γ⁰. Name the representation unless it is the default one. */
  adjoint(representation?: AbstractGammaRepresentation): AdjointBiSpinor {
    return this.dagger().mul(gamma(representation).t);
  }

  /** A multiple, or the outer product with a row, which is a matrix. */
  mul<B extends RightFactorOf<BiSpinor>>(factor: B): ProductOf<BiSpinor, B>;
  /** The product with each component of a Lorentz vector. */
  mul<B extends RightFactorOf<BiSpinor>>(
    vector: AbstractLorentzVector<B>,
  ): SLorentzVector<ProductOf<BiSpinor, B>>;
  mul(factor: unknown): unknown {
    if (isScalar(factor)) return new BiSpinor(this.entries.scale(factor));
    if (factor instanceof AdjointBiSpinor)
      return new DiracMatrix(this.entries.times(factor.entries, 4, 1, 4));
    if (factor instanceof AbstractLorentzVector) return timesEachComponent(this, factor);
    throw noProduct(this, factor);
  }
}

/** A row spinor, such as ū or v̄. */
export class AdjointBiSpinor extends DiracSpinor {
  /** A row. */
  get shape(): 'row' {
    return 'row';
  }

  /** The Hermitian conjugate, without γ⁰. */
  dagger(): BiSpinor {
    return new BiSpinor(this.entries.conj());
  }

  /** The column ψ of which this is ψ̄. Name the representation unless it is the default one. */
  adjoint(representation?: AbstractGammaRepresentation): BiSpinor {
    return gamma(representation).t.mul(this.dagger());
  }

  /** A multiple, the row that a matrix gives, or the number that a column gives. */
  mul<B extends RightFactorOf<AdjointBiSpinor>>(factor: B): ProductOf<AdjointBiSpinor, B>;
  /** The product with each component of a Lorentz vector. */
  mul<B extends RightFactorOf<AdjointBiSpinor>>(
    vector: AbstractLorentzVector<B>,
  ): SLorentzVector<ProductOf<AdjointBiSpinor, B>>;
  mul(factor: unknown): unknown {
    if (factor instanceof DiracMatrix)
      return new AdjointBiSpinor(this.entries.times(factor.entries, 1, 4, 4));
    if (factor instanceof BiSpinor) return this.entries.times(factor.entries, 1, 4, 1).at(0);
    if (isScalar(factor)) return new AdjointBiSpinor(this.entries.scale(factor));
    if (factor instanceof AbstractLorentzVector) return timesEachComponent(this, factor);
    throw noProduct(this, factor);
  }
}
