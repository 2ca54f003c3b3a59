import { InvalidInputError } from '../errors.js';
import { Printable } from '../printable.js';

/** Four contravariant components, which may be real or complex numbers, spinors or matrices. */
export abstract class AbstractLorentzVector<T = unknown> extends Printable {
  /** Component 0. */
  abstract readonly t: T;
  /** Component 1. */
  abstract readonly x: T;
  /** Component 2. */
  abstract readonly y: T;
  /** Component 3. */
  abstract readonly z: T;

  /** The list [t, x, y, z]. */
  toArray(): [T, T, T, T] {
    return [this.t, this.x, this.y, this.z];
  }

  /** As in `SFourMomentum(4, 3, 2, 1)`. */
  override toString(): string {
    return `${this.constructor.name}(${this.toArray().join(', ')})`;
  }
}

/** A real four-vector (E, px, py, pz). Arithmetic gives a new one of the same class. */
export abstract class AbstractFourMomentum extends AbstractLorentzVector<number> {
  /** The energy. */
  declare readonly E: number;
  /** The momentum along x. */
  declare readonly px: number;
  /** The momentum along y. */
  declare readonly py: number;
  /** The momentum along z. */
  declare readonly pz: number;

  constructor(E: number, px: number, py: number, pz: number) {
    super();
    if (
      typeof E !== 'number' ||
      typeof px !== 'number' ||
      typeof py !== 'number' ||
      typeof pz !== 'number'
    )
      throw notFourNumbers(E, px, py, pz);
    this.E = E;
    this.px = px;
    this.py = py;
    this.pz = pz;
  }

  /** `E` by its other name. */
  get t(): number {
    return this.E;
  }

  /** `px` by its other name. */
  get x(): number {
    return this.px;
  }

  /** `py` by its other name. */
  get y(): number {
    return this.py;
  }

  /** `pz` by its other name. */
  get z(): number {
    return this.pz;
  }

  /** Another momentum of this class. Override it if the constructor takes other arguments. */
  with(E: number, px: number, py: number, pz: number): this {
    return new (this.constructor as new (...components: number[]) => this)(E, px, py, pz);
  }

  /** The sum. */
  add(q: AbstractLorentzVector<number>): this {
    assertIsReal(q);
    return this.with(this.E + q.t, this.px + q.x, this.py + q.y, this.pz + q.z);
  }

  /** The difference. */
  sub(q: AbstractLorentzVector<number>): this {
    assertIsReal(q);
    return this.with(this.E - q.t, this.px - q.x, this.py - q.y, this.pz - q.z);
  }

  /** −p. */
  neg(): this {
    return this.with(0 - this.E, 0 - this.px, 0 - this.py, 0 - this.pz);
  }

  /** A multiple. */
  mul(factor: number): this {
    assertIsNumber(factor);
    return this.with(factor * this.E, factor * this.px, factor * this.py, factor * this.pz);
  }

  /** The quotient by a number. */
  div(divisor: number): this {
    assertIsNumber(divisor);
    return this.with(this.E / divisor, this.px / divisor, this.py / divisor, this.pz / divisor);
  }

  /** The Minkowski product with a real vector; `minkowskiDot` takes any. */
  dot(q: AbstractLorentzVector<number>): number {
    assertIsReal(q);
    return this.E * q.t - (this.px * q.x + this.py * q.y + this.pz * q.z);
  }

  /** p² = E² − ρ². */
  mass2(): number {
    return this.dot(this);
  }

  /** The list [E, px, py, pz]. */
  toJSON(): [number, number, number, number] {
    return this.toArray();
  }
}

// The errors are made apart from the checks, which stay small enough for V8 to inline.

function notFourNumbers(...components: unknown[]): Error {
  const given = components.map((c) => (typeof c === 'string' ? `"${c}"` : String(c)));
  return new InvalidInputError(
    `A four-momentum is four numbers (E, px, py, pz); got (${given.join(', ')}).`,
  );
}

function assertIsNumber(value: unknown): void {
  if (typeof value === 'number') return;
  throw new InvalidInputError(
    `A momentum is scaled by a real number, not by ${value}; the function mul takes more.`,
  );
}

function assertIsReal(q: AbstractLorentzVector): void {
  const { t, x, y, z } = q ?? {};
  if (
    typeof t === 'number' &&
    typeof x === 'number' &&
    typeof y === 'number' &&
    typeof z === 'number'
  )
    return;
  throw new InvalidInputError(
    `A momentum's methods take a real vector, not ${q}; the functions add, sub and dot take more.`,
  );
}

/** The root of the spinors: vectors in the space on which gamma matrices act. */
export abstract class AbstractDiracVector extends Printable {
  declare private readonly diracVectorBrand: never;
}

/** The root of the linear maps on spinors. */
export abstract class AbstractDiracMatrix extends Printable {
  declare private readonly diracMatrixBrand: never;
}
