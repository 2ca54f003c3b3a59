import { UnrecordableError } from '@qedjs/compiler';
import { real, type Real, Trace } from '@qedjs/compiler/internal';
import { Complex } from '../numerics/complex.js';
import { principalRoot } from '../numerics/complex-formulas.js';
import { isReal } from '../numerics/stand-ins.js';

const { add, call, div, mul, neg, select, sqrt, sub } = real;

/** What the arithmetic of rules takes wherever it takes a number. */
export type ScalarLike = Scalar | Complex | number;

/** Whether a value is a number of any kind. */
export function isScalarLike(value: unknown): value is ScalarLike {
  return isReal(value) || value instanceof Complex || value instanceof Scalar;
}

/**
 * The complex number that Feynman rules compute with. It holds plain numbers when a rule is run,
 * and symbols when the rule is recorded for a compiled kernel; the rule cannot tell which.
 */
export class Scalar {
  /** @internal */
  declare readonly re: Real;
  /** @internal */
  declare readonly im: Real;

  /** @internal */
  constructor(re: Real, im: Real = 0) {
    this.re = re;
    this.im = im;
  }

  /** 0. */
  static readonly ZERO = new Scalar(0);
  /** 1. */
  static readonly ONE = new Scalar(1);
  /** The imaginary unit. */
  static readonly I = new Scalar(0, 1);

  /** A real or complex number as a `Scalar`. */
  static from(z: ScalarLike): Scalar {
    if (z instanceof Scalar) return z;
    return isReal(z) ? new Scalar(z) : new Scalar(z.re, z.im);
  }

  /** The sum of any number of terms. */
  static sum(terms: readonly ScalarLike[]): Scalar {
    return terms.reduce<Scalar>((total, term) => total.add(term), Scalar.ZERO);
  }

  /** The sum. */
  add(z: ScalarLike): Scalar {
    const { re, im } = Scalar.from(z);
    return new Scalar(add(this.re, re), add(this.im, im));
  }

  /** The difference. */
  sub(z: ScalarLike): Scalar {
    const { re, im } = Scalar.from(z);
    return new Scalar(sub(this.re, re), sub(this.im, im));
  }

  /** The product. */
  mul(z: ScalarLike): Scalar {
    const { re, im } = Scalar.from(z);
    return new Scalar(
      sub(mul(this.re, re), mul(this.im, im)),
      add(mul(this.re, im), mul(this.im, re)),
    );
  }

  /** The quotient. */
  div(z: ScalarLike): Scalar {
    const divisor = Scalar.from(z);
    if (divisor.im !== 0) return this.mul(divisor.conj().div(divisor.abs2()));
    return new Scalar(div(this.re, divisor.re), div(this.im, divisor.re));
  }

  /** 1/z. Multiplying by it is faster than dividing many times. */
  inverse(): Scalar {
    return Scalar.ONE.div(this);
  }

  /** −z. */
  neg(): Scalar {
    return new Scalar(neg(this.re), neg(this.im));
  }

  /** The complex conjugate. */
  conj(): Scalar {
    return new Scalar(this.re, neg(this.im));
  }

  /** |z|². */
  abs2(): Scalar {
    return new Scalar(add(mul(this.re, this.re), mul(this.im, this.im)));
  }

  /** The principal root, as for a `Complex`. */
  sqrt(): Scalar {
    const [re, im] = principalRoot([this.re, this.im]);
    return new Scalar(re, im);
  }

  /** `sqrt` by its full name. */
  complexSqrt(): Scalar {
    return this.sqrt();
  }

  /** The root of the real part, which is NaN if that is negative. Its result is known to be real, which saves work. */
  realSqrt(): Scalar {
    return new Scalar(sqrt(this.re));
  }

  /** Any pure function of the real part, such as `Math.exp`. Compiled kernels call back to it. */
  map(f: (x: number) => number): Scalar {
    return new Scalar(call(f, this.re));
  }

  /** `then` where the real part is above 0 and `otherwise` elsewhere: a recordable `if`. */
  ifPositive(then: ScalarLike, otherwise: ScalarLike): Scalar {
    const [a, b] = [Scalar.from(then), Scalar.from(otherwise)];
    return new Scalar(select(this.re, a.re, b.re), select(this.re, a.im, b.im));
  }

  /** Whether this is 0 at every point, as the mass of a massless particle is. */
  get isZero(): boolean {
    return this.re === 0 && this.im === 0;
  }

  /** The value as a `Complex`. A Feynman rule that asks for it cannot be compiled, and runs on numbers. */
  toComplex(): Complex {
    const { re, im } = this;
    if ([re, im].some((x) => typeof x !== 'number' && !(x.tape instanceof Trace)))
      throw new UnrecordableError();
    return new Complex(re as number, im as number);
  }

  /** The plain real part. A rule that asks for it cannot be compiled, and runs on numbers. */
  valueOf(): number {
    return Number(this.toComplex().re);
  }

  /** As the wave function of a particle of spin 0, its one component. */
  get components(): readonly Scalar[] {
    return [this];
  }

  /** The wave function with this one component. */
  withComponents([value]: readonly Scalar[]): Scalar {
    return value;
  }
}
