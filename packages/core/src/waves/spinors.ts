import { isScalarLike, Scalar, type ScalarLike } from './scalar.js';
import { type HasWave, ScalarArray, type Wave, waveOf } from './wave.js';

const INDICES = [0, 1, 2, 3];

/** Σ a[i + k] b[j + k·step] over the four values of a Dirac index. */
function contract(a: Wave, i: number, b: Wave, j: number, step: number): Scalar {
  let total = Scalar.ZERO;
  for (let k = 0; k < 4; k++) {
    const [left, right] = [a.components[i + k], b.components[j + k * step]];
    if (!left.isZero && !right.isZero) total = total.add(left.mul(right));
  }
  return total;
}

/** A column ψ inside a Feynman rule, in the chiral representation: (ψ_L, ψ_R). */
export class Spinor extends ScalarArray {
  /** The Dirac adjoint ψ̄ = ψ†γ⁰. */
  adjoint(): BarredSpinor {
    const [a, b, c, d] = this.conj().components;
    return new BarredSpinor([c, d, a, b]);
  }
}

/** A row ψ̄ inside a Feynman rule, in the chiral representation. */
export class BarredSpinor extends ScalarArray {
  /** A multiple. */
  override mul(factor: ScalarLike): this;
  /** ψ̄ψ. */
  override mul(column: Spinor | HasWave<Spinor>): Scalar;
  /** ψ̄Γ. */
  override mul(matrix: SpinMatrix | HasWave<SpinMatrix>): BarredSpinor;
  override mul(factor: unknown): Scalar | BarredSpinor {
    const other = waveOf(factor);
    if (other instanceof Spinor) return contract(this, 0, other, 0, 1);
    if (!(other instanceof SpinMatrix)) return super.mul(factor as ScalarLike);
    return new BarredSpinor(INDICES.map((j) => contract(this, 0, other, j, 4)));
  }
}

/** A 4×4 Dirac matrix inside a Feynman rule, by rows, in the chiral representation. */
export class SpinMatrix extends ScalarArray {
  private static diagonal(entries: readonly ScalarLike[]): SpinMatrix {
    return new SpinMatrix(INDICES.flatMap((i) => INDICES.map((j) => (i === j ? entries[i] : 0))));
  }

  /** The unit matrix. */
  static readonly ONE = SpinMatrix.diagonal([1, 1, 1, 1]);
  /** γ₅ = iγ⁰γ¹γ²γ³. */
  static readonly GAMMA5 = SpinMatrix.diagonal([-1, -1, 1, 1]);
  /** P_L = (1 − γ₅)/2. */
  static readonly LEFT = SpinMatrix.diagonal([1, 1, 0, 0]);
  /** P_R = (1 + γ₅)/2. */
  static readonly RIGHT = SpinMatrix.diagonal([0, 0, 1, 1]);

  /** The sum; a number stands for that multiple of the unit matrix, as in p̸ + m. */
  override add(other: SpinMatrix | HasWave<SpinMatrix> | ScalarLike): this {
    return super.add((isScalarLike(other) ? SpinMatrix.ONE.scale(other) : other) as this);
  }

  /** The difference; a number stands for that multiple of the unit matrix. */
  override sub(other: SpinMatrix | HasWave<SpinMatrix> | ScalarLike): this {
    return super.sub((isScalarLike(other) ? SpinMatrix.ONE.scale(other) : other) as this);
  }

  /** The Hermitian conjugate Γ†. */
  dagger(): SpinMatrix {
    const { components } = this.conj();
    return new SpinMatrix(INDICES.flatMap((i) => INDICES.map((j) => components[4 * j + i])));
  }

  /** The sum of the diagonal. */
  trace(): Scalar {
    return Scalar.sum(INDICES.map((i) => this.components[5 * i]));
  }

  /** A multiple. */
  override mul(factor: ScalarLike): this;
  /** Γψ. */
  override mul(column: Spinor | HasWave<Spinor>): Spinor;
  /** The matrix product. */
  override mul(matrix: SpinMatrix | HasWave<SpinMatrix>): SpinMatrix;
  override mul(factor: unknown): Spinor | SpinMatrix {
    const other = waveOf(factor);
    if (other instanceof Spinor)
      return new Spinor(INDICES.map((i) => contract(this, 4 * i, other, 0, 1)));
    if (!(other instanceof SpinMatrix)) return super.mul(factor as ScalarLike);
    return new SpinMatrix(
      INDICES.flatMap((i) => INDICES.map((j) => contract(this, 4 * i, other, j, 4))),
    );
  }
}
