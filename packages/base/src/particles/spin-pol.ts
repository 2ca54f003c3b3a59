import { Definition } from '../definition.js';
import { defineMethod, generic } from '../dispatch/generic.js';
import type { kind } from '../dispatch/static-signatures.js';
import { InvalidInputError } from '../errors.js';

/** The spin setting of one particle of a process. */
export abstract class AbstractSpinOrPolarization extends Definition {
  declare private readonly spinOrPolarizationBrand: never;
  /** @internal */
  declare static readonly [kind]: 'spin setting';
  /** @internal */
  declare readonly [kind]: 'spin setting';
}

/** The spin setting of a fermion. */
export abstract class AbstractSpin extends AbstractSpinOrPolarization {
  declare private readonly spinBrand: never;
}

/** One spin state. */
export abstract class AbstractDefiniteSpin extends AbstractSpin {
  declare private readonly definiteSpinBrand: never;
}

/** A spin that is summed over. */
export abstract class AbstractIndefiniteSpin extends AbstractSpin {
  declare private readonly indefiniteSpinBrand: never;
}

/** The spin setting of a boson. */
export abstract class AbstractPolarization extends AbstractSpinOrPolarization {
  declare private readonly polarizationBrand: never;
}

/** One polarisation state. */
export abstract class AbstractDefinitePolarization extends AbstractPolarization {
  declare private readonly definitePolarizationBrand: never;
}

/** A polarisation that is summed over. */
export abstract class AbstractIndefinitePolarization extends AbstractPolarization {
  declare private readonly indefinitePolarizationBrand: never;
}

/** Spin along +z in the particle's rest frame. */
export class SpinUp extends AbstractDefiniteSpin {
  declare private readonly upBrand: never;

  override toString(): string {
    return 'spin up';
  }
}

/** Spin along −z in the particle's rest frame. */
export class SpinDown extends AbstractDefiniteSpin {
  declare private readonly downBrand: never;

  override toString(): string {
    return 'spin down';
  }
}

/** Every spin state, independently of all other particles. */
export class AllSpin extends AbstractIndefiniteSpin {
  declare private readonly allSpinBrand: never;

  override toString(): string {
    return 'all spins';
  }
}

function checkedLabel(label: number): number {
  if (Number.isInteger(label)) return label;
  throw new InvalidInputError(
    `The label of a synced setting must be a whole number, not ${label}.`,
  );
}

/** Every spin state, but always the same as in the other synced spins with this label. */
export class SyncedSpin extends AbstractIndefiniteSpin {
  /** Names the group. Spin labels and polarisation labels are independent. */
  readonly label: number;

  constructor(label: number) {
    super();
    this.label = checkedLabel(label);
  }

  override toString(): string {
    return `synced spin ${this.label}`;
  }
}

/** Linear polarisation in the plane of the momentum and the z axis. */
export class PolarizationX extends AbstractDefinitePolarization {
  declare private readonly xBrand: never;

  override toString(): string {
    return 'x-polarized';
  }
}

/** Linear polarisation normal to the plane of the momentum and the z axis. */
export class PolarizationY extends AbstractDefinitePolarization {
  declare private readonly yBrand: never;

  override toString(): string {
    return 'y-polarized';
  }
}

/** Every polarisation state, independently of all other particles. */
export class AllPolarization extends AbstractIndefinitePolarization {
  declare private readonly allPolarizationBrand: never;

  override toString(): string {
    return 'all polarizations';
  }
}

/** Every polarisation state, but always the same as in the other synced ones with this label. */
export class SyncedPolarization extends AbstractIndefinitePolarization {
  /** Names the group. Spin labels and polarisation labels are independent. */
  readonly label: number;

  constructor(label: number) {
    super();
    this.label = checkedLabel(label);
  }

  override toString(): string {
    return `synced polarization ${this.label}`;
  }
}

/** A state of definite helicity, for a particle of any spin. */
export class Helicity extends AbstractSpinOrPolarization {
  constructor(
    /** The spin along the momentum, in units of ħ. */
    readonly value: number,
  ) {
    super();
    if (!Number.isInteger(2 * value)) {
      throw new InvalidInputError(`A helicity is a multiple of 1/2, and ${value} is not.`);
    }
  }

  override toString(): string {
    const size = Number.isInteger(this.value) ? this.value : `${2 * this.value}/2`;
    return `helicity ${this.value > 0 ? '+' : ''}${size}`;
  }
}

/** The instance of `SpinUp`. */
export const spinUp = new SpinUp();
/** The instance of `SpinDown`. */
export const spinDown = new SpinDown();
/** The instance of `AllSpin`. */
export const allSpins = new AllSpin();
/** The instance of `PolarizationX`. */
export const polX = new PolarizationX();
/** The instance of `PolarizationY`. */
export const polY = new PolarizationY();
/** The instance of `AllPolarization`. */
export const allPols = new AllPolarization();

/** 1 for spin up, 2 for spin down. */
export const spinIndex = generic<(spin: AbstractDefiniteSpin) => number>('spinIndex');

defineMethod(spinIndex, [SpinUp], () => 1);
defineMethod(spinIndex, [SpinDown], () => 2);

/** Whether a setting stands for a sum over states. */
export function isIndefinite(setting: AbstractSpinOrPolarization): boolean {
  return (
    setting instanceof AbstractIndefiniteSpin || setting instanceof AbstractIndefinitePolarization
  );
}

/** Whether a setting is tied to those of other particles. */
export function isSynced(setting: AbstractSpinOrPolarization): boolean {
  return setting instanceof SyncedSpin || setting instanceof SyncedPolarization;
}
