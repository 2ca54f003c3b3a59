import { Printable } from '@qedjs/base';
import {
  type Formula,
  type Real,
  Recorded,
  type RecordedList,
  type Values,
  valuesOf,
} from '@qedjs/compiler/internal';
import { complexFormulas as formulas } from './complex-formulas.js';
import { isReal, isRecorded, readFieldsFromList, realOf } from './stand-ins.js';

/** An immutable complex number. Its operations also take real numbers. */
export class Complex extends Printable {
  /** The real part. */
  declare readonly re: number;
  /** The imaginary part. */
  declare readonly im: number;

  constructor(re: number, im = 0) {
    super();
    if (isRecorded(re) || isRecorded(im)) return standIn(re, im);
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
    return isReal(z) ? new Complex(z) : z;
  }

  /** r·e^(iφ). */
  static polar(r: number, phi: number): Complex {
    if (isRecorded(r) || isRecorded(phi)) return complexOf(formulas.polar(valuesOf([r, phi])));
    return new Complex(r * Math.cos(phi), r * Math.sin(phi));
  }

  /** The sum. */
  add(z: Complex | number): Complex {
    if (typeof z === 'number') return new Complex(this.re + z, this.im);
    if (z.constructor !== Complex) return combined(formulas.add, this, z);
    return new Complex(this.re + z.re, this.im + z.im);
  }

  /** The difference. */
  sub(z: Complex | number): Complex {
    if (typeof z === 'number') return new Complex(this.re - z, this.im);
    if (z.constructor !== Complex) return combined(formulas.sub, this, z);
    return new Complex(this.re - z.re, this.im - z.im);
  }

  /** The product. */
  mul(z: Complex | number): Complex {
    if (typeof z === 'number') return new Complex(this.re * z, this.im * z);
    if (z.constructor !== Complex) return combined(formulas.mul, this, z);
    return new Complex(this.re * z.re - this.im * z.im, this.re * z.im + this.im * z.re);
  }

  /** The quotient, by Smith's method, which does not overflow in |z|². */
  div(z: Complex | number): Complex {
    if (typeof z === 'number') return new Complex(this.re / z, this.im / z);
    if (z.constructor !== Complex) return combined(formulas.div, this, z);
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

/** A complex number that is being recorded. */
class RecordedComplex extends Complex {
  constructor(readonly recorded: RecordedList) {
    super(0);
  }
}

readFieldsFromList(RecordedComplex, ['re', 'im']);

const methods = RecordedComplex.prototype;
for (const name of ['add', 'sub', 'mul', 'div'] as const) {
  methods[name] = function (z) {
    return combined(formulas[name], this, z);
  };
}
for (const name of ['neg', 'conj', 'exp', 'log', 'sqrt'] as const) {
  methods[name] = function () {
    return complexOf(formulas[name](this.recorded));
  };
}
for (const name of ['abs', 'abs2', 'arg'] as const) {
  methods[name] = function () {
    return realOf(formulas[name](this.recorded));
  };
}

/** A number of any kind as [re, im]. */
export function complexValues(z: number | { readonly re: Real; readonly im: Real }): Values {
  if (typeof z === 'number') return [z, 0];
  if (z instanceof RecordedComplex) return z.recorded;
  if (z instanceof Recorded) return valuesOf([z, 0]);
  const { re, im } = z;
  return typeof re === 'number' && typeof im === 'number' ? [re, im] : valuesOf([re, im]);
}

/** The inverse of `complexValues`. */
export function complexOf(values: Values): Complex {
  if (Array.isArray(values)) return new Complex(values[0], values[1]);
  return new RecordedComplex(values as RecordedList);
}

function combined(operation: Formula, a: Complex, b: Complex | number): Complex {
  return complexOf(operation(complexValues(a), complexValues(b)));
}

function standIn(re: Real, im: Real): Complex {
  return complexOf(valuesOf([re, im]));
}
