import { Scalar, type ScalarLike } from './scalar.js';
import { ScalarArray, type Wave } from './wave.js';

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
  /** ψ̄ψ. */
  mul(column: Spinor): Scalar;
  /** ψ̄Γ. */
  mul(matrix: SpinMatrix): BarredSpinor;
  mul(other: Spinor | SpinMatrix): Scalar | BarredSpinor {
    if (other instanceof Spinor) return contract(this, 0, other, 0, 1);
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
  override add(other: SpinMatrix | ScalarLike): this {
    const matrix = other instanceof SpinMatrix ? other : SpinMatrix.ONE.scale(other);
    return super.add(matrix as this);
  }

  /** The difference; a number stands for that multiple of the unit matrix. */
  override sub(other: SpinMatrix | ScalarLike): this {
    return this.add(other instanceof SpinMatrix ? other.neg() : Scalar.from(other).neg());
  }

  /** Γψ. */
  mul(column: Spinor): Spinor;
  /** The matrix product. */
  mul(matrix: SpinMatrix): SpinMatrix;
  mul(other: Spinor | SpinMatrix): Spinor | SpinMatrix {
    if (other instanceof Spinor)
      return new Spinor(INDICES.map((i) => contract(this, 4 * i, other, 0, 1)));
    return new SpinMatrix(
      INDICES.flatMap((i) => INDICES.map((j) => contract(this, 4 * i, other, j, 4))),
    );
  }
}
