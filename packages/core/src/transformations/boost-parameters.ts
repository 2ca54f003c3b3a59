import { AbstractBoostParameter, InvalidInputError } from '@qedjs/base';
import { refuseSurplus } from '@qedjs/base/internal';

/** A boost parameter along one coordinate axis. */
export abstract class AbstractAxisBoostParameter extends AbstractBoostParameter {}

/** A boost parameter in any direction. */
export abstract class AbstractBoostVector extends AbstractBoostParameter {}

/** A velocity β along one coordinate axis, with |β| < 1. */
export abstract class AbstractAxisBeta extends AbstractAxisBoostParameter {
  constructor(
    /** The velocity in units of c. */
    readonly beta: number,
  ) {
    super();
    refuseSurplus(
      `new ${new.target.name}`,
      arguments,
      1,
      'For three components there is BetaVector.',
    );
    assertSlowerThanLight(Math.abs(beta));
  }

  /** The opposite velocity. */
  neg(): this {
    return new (this.constructor as new (beta: number) => this)(-this.beta);
  }

  /** As in `BetaX(0.5)`. */
  override toString(): string {
    return `${this.constructor.name}(${this.beta})`;
  }
}

/** A velocity along x. */
export class BetaX extends AbstractAxisBeta {
  /** γβ⃗. */
  properVelocity(): [number, number, number] {
    return properVelocity(this.beta, 0, 0);
  }
}

/** A velocity along y. */
export class BetaY extends AbstractAxisBeta {
  /** γβ⃗. */
  properVelocity(): [number, number, number] {
    return properVelocity(0, this.beta, 0);
  }
}

/** A velocity along z. */
export class BetaZ extends AbstractAxisBeta {
  /** γβ⃗. */
  properVelocity(): [number, number, number] {
    return properVelocity(0, 0, this.beta);
  }
}

/** A velocity β⃗ in any direction, with |β⃗| < 1. */
export class BetaVector extends AbstractBoostVector {
  constructor(
    /** The velocity along x. */
    readonly x: number,
    /** The velocity along y. */
    readonly y: number,
    /** The velocity along z. */
    readonly z: number,
  ) {
    super();
    assertSlowerThanLight(Math.hypot(x, y, z));
  }

  /** γβ⃗. */
  properVelocity(): [number, number, number] {
    return properVelocity(this.x, this.y, this.z);
  }

  /** The opposite velocity. */
  neg(): BetaVector {
    return new BetaVector(-this.x, -this.y, -this.z);
  }

  /** As in `BetaVector(0.1, 0.2, 0.3)`. */
  override toString(): string {
    return `BetaVector(${this.x}, ${this.y}, ${this.z})`;
  }
}

/** The spatial part γβ⃗ of a four-velocity, which keeps its digits where β rounds to 1. */
export class ProperVelocity extends AbstractBoostVector {
  constructor(
    /** γβ along x. */
    readonly x: number,
    /** γβ along y. */
    readonly y: number,
    /** γβ along z. */
    readonly z: number,
  ) {
    super();
    if (!Number.isFinite(x * x + y * y + z * z))
      throw new InvalidInputError(`A boost needs a finite velocity; got γβ = (${x}, ${y}, ${z}).`);
  }

  /** γβ⃗. */
  properVelocity(): [number, number, number] {
    return [this.x, this.y, this.z];
  }

  /** The opposite velocity. */
  neg(): ProperVelocity {
    return new ProperVelocity(-this.x, -this.y, -this.z);
  }

  /** As in `ProperVelocity(0, 0, 3)`. */
  override toString(): string {
    return `ProperVelocity(${this.x}, ${this.y}, ${this.z})`;
  }
}

function assertSlowerThanLight(speed: number): void {
  if (!(speed < 1)) throw new InvalidInputError(`A boost needs |β| < 1; got |β| = ${speed}.`);
}

function properVelocity(x: number, y: number, z: number): [number, number, number] {
  const speed = Math.hypot(x, y, z);
  const gamma = 1 / Math.sqrt((1 - speed) * (1 + speed));
  return [gamma * x, gamma * y, gamma * z];
}
