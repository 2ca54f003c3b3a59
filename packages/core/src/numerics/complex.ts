import { Printable } from '@qedjs/base';

/** An immutable complex number. Its operations also take real numbers. */
export class Complex extends Printable {
  /** The real part. */
  declare readonly re: number;
  /** The imaginary part. */
  declare readonly im: number;

  constructor(re: number, im = 0) {
    super();
    this.re = re;
    this.im = im;
  }

  /** 0. */
  static readonly ZERO = new Complex(0);
  /** 1. */
  static readonly ONE = new Complex(1);
  /** The imaginary unit. */
  static readonly I = new Complex(0, 1);

  /** A real or complex number as a `Complex`. */
  static from(z: Complex | number): Complex {
    return typeof z === 'number' ? new Complex(z) : z;
  }

  /** r·e^(iφ). */
  static polar(r: number, phi: number): Complex {
    return new Complex(r * Math.cos(phi), r * Math.sin(phi));
  }

  /** The sum. */
  add(z: Complex | number): Complex {
    if (typeof z === 'number') return new Complex(this.re + z, this.im);
    return new Complex(this.re + z.re, this.im + z.im);
  }

  /** The difference. */
  sub(z: Complex | number): Complex {
    if (typeof z === 'number') return new Complex(this.re - z, this.im);
    return new Complex(this.re - z.re, this.im - z.im);
  }

  /** The product. */
  mul(z: Complex | number): Complex {
    if (typeof z === 'number') return new Complex(this.re * z, this.im * z);
    return new Complex(this.re * z.re - this.im * z.im, this.re * z.im + this.im * z.re);
  }

  /** The quotient, by Smith's method, which does not overflow in |z|². */
  div(z: Complex | number): Complex {
    if (typeof z === 'number') return new Complex(this.re / z, this.im / z);
    if (z.im === 0) return this.div(z.re);
    if (Math.abs(z.re) >= Math.abs(z.im)) {
      const ratio = z.im / z.re;
      const scale = z.re + z.im * ratio;
      return new Complex((this.re + this.im * ratio) / scale, (this.im - this.re * ratio) / scale);
    }
    const ratio = z.re / z.im;
    const scale = z.re * ratio + z.im;
    return new Complex((this.re * ratio + this.im) / scale, (this.im * ratio - this.re) / scale);
  }

  /** −z. */
  neg(): Complex {
    return new Complex(-this.re, -this.im);
  }

  /** The complex conjugate. */
  conj(): Complex {
    return new Complex(this.re, -this.im);
  }

  /** |z|. */
  abs(): number {
    return Math.hypot(this.re, this.im);
  }

  /** |z|². */
  abs2(): number {
    return this.re * this.re + this.im * this.im;
  }

  /** The phase, from −π to π. */
  arg(): number {
    return Math.atan2(this.im, this.re);
  }

  /** e^z. */
  exp(): Complex {
    return Complex.polar(Math.exp(this.re), this.im);
  }

  /** The principal logarithm. On the cut, the sign of the zero imaginary part picks the side. */
  log(): Complex {
    return new Complex(Math.log(this.abs()), this.arg());
  }

  /** The principal root, with the same cut as `log`. */
  sqrt(): Complex {
    const larger = Math.sqrt((this.abs() + Math.abs(this.re)) / 2);
    if (larger === 0) return Complex.ZERO;
    const smaller = this.im / (2 * larger);
    if (this.re >= 0) return new Complex(larger, smaller);
    return new Complex(Math.abs(smaller), this.arg() < 0 ? -larger : larger);
  }

  /** As in `1.5 - 2i`. */
  override toString(): string {
    return `${this.re} ${this.im < 0 ? '-' : '+'} ${Math.abs(this.im)}i`;
  }
}
