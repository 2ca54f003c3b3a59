import type { Class } from '../dispatch/classes.js';
import { defineMethod, generic, refineMethod } from '../dispatch/generic.js';
import { InvalidInputError } from '../errors.js';
import { defineInterface } from '../interfaces/define-interface.js';
import type { HookTypes, InterfaceKey } from '../interfaces/hook-types.js';
import { implement } from '../interfaces/implement.js';
import { Printable } from '../printable.js';
import * as accessors from './accessors.js';
import { coordinateNames } from './coordinate-names.js';
import { getEta, getMagnitude, getPhi, getRapidity, getTheta } from './getters.js';
import { getTransverseMomentum as getPt, type LorentzGetter } from './getters.js';
import { LorentzVectorLike } from './registry.js';
import { wrapAngle } from './separation.js';

/** The name of an accessor. */
export type AccessorName = keyof typeof accessors;

/** Formulas for some of the accessors, by name. */
export type AccessorFormulas = Partial<Record<AccessorName, (v: LorentzVectorLike) => number>>;

/** The static types of the interface of a coordinate system with the given accessors. */
export interface CoordinateHookTypes<Name extends AccessorName> extends HookTypes {
  /** What `implement` takes. */
  readonly hooks: this['types'] extends [infer V] ? Record<Name, (v: V) => number> : unknown;
}

/** The names of all 38 accessors, aliases included. */
export function availableAccessors(): AccessorName[] {
  return Object.keys(accessors) as AccessorName[];
}

/** The generic function behind an accessor. */
function getterOf(name: AccessorName): LorentzGetter {
  if (name === 'eta' || name === 'pseudorapidity') return getEta;
  return name === 'rapidity' ? getRapidity : accessors[name];
}

/** A Lorentz vector stored as the four coordinates of a system; see `toCoordinates`. */
export abstract class CoordinateVector extends Printable {
  constructor(
    /** The coordinates, in the order of the system's `names`. */
    readonly coordinates: readonly number[],
  ) {
    super();
  }

  /** As in `PtEtaPhiM(pt = 10, eta = 2.5, phi = 1.57, mass = 0.105)`. */
  override toString(): string {
    const system = coordinateSystem(this);
    const pairs = system.names.map((name, i) => `${name} = ${this.coordinates[i]}`);
    return `${system}(${pairs.join(', ')})`;
  }
}

/**
 * Four accessors that fix a Lorentz vector. Each subclass is an interface: a class that supplies
 * the four, as in `implement(PtEtaPhiM, Jet, {pt, eta, phi, mass})`, gets all the others.
 */
export abstract class AbstractCoordinateSystem extends Printable {
  #vectorClass?: new (coordinates: readonly number[]) => CoordinateVector;

  /** The accessors that are the coordinates, in order. */
  abstract readonly names: readonly AccessorName[];

  /** The missing Cartesian components, and whatever these coordinates give more accurately. */
  readonly formulas: AccessorFormulas = {};

  /** The vectors that it can represent, in words. */
  readonly domain: string = 'all vectors';

  /** Whether a vector lies in the domain. */
  represents(_v: LorentzVectorLike): boolean {
    return true;
  }

  /** The vector with these coordinates. */
  vector(...coordinates: [number, number, number, number]): CoordinateVector {
    if (coordinates.length !== 4 || coordinates.some((value) => typeof value !== 'number'))
      throw new InvalidInputError(`${this} needs four numbers: ${this.names.join(', ')}.`);
    const v = new (this.#vectorClass ??= vectorClassOf(this))(coordinates);
    const isLost = (component: number): boolean =>
      Number.isNaN(component) && !coordinates.some(Number.isNaN);
    const theta = getTheta(v);
    if (
      isLost(accessors.E(v)) ||
      getPt(v) < 0 ||
      getMagnitude(v) < 0 ||
      theta < 0 ||
      theta > Math.PI
    )
      throw new InvalidInputError(`No vector has the coordinates ${v}.`);
    return v;
  }
}

function vectorClassOf(
  system: AbstractCoordinateSystem,
): new (coordinates: readonly number[]) => CoordinateVector {
  const type = class extends CoordinateVector {};
  Object.defineProperty(type, 'name', { value: `${system}Vector` });
  const readers = system.names.map((name, i) => [name, (v: CoordinateVector) => v.coordinates[i]]);
  implement(system.constructor as unknown as InterfaceKey, type, Object.fromEntries(readers));
  return type;
}

/** The system in which a vector's class stores it. */
export const coordinateSystem =
  generic<(v: LorentzVectorLike) => AbstractCoordinateSystem>('coordinateSystem');

/** Gives an angle that is undefined or out of range the value that it has in every other system. */
function standardizeAngles(type: Class<object>, names: readonly AccessorName[]): void {
  const own = names.map(getterOf);
  if (own.includes(getPhi))
    refineMethod(getPhi, [type], (stored, v) => (getPt(v) === 0 ? 0 : wrapAngle(stored(v))));
  if (own.includes(getEta))
    refineMethod(getEta, [type], (stored, v) => (getPt(v) === 0 ? 0 * stored(v) : stored(v)));
  if (own.includes(getTheta))
    refineMethod(getTheta, [type], (stored, v) => (getMagnitude(v) === 0 ? 0 : stored(v)));
}

/** Makes the class of a coordinate system an interface for `implement`, and returns the system. */
export function defineCoordinateSystem<S extends AbstractCoordinateSystem>(system: S): S {
  const hooks = system.names.map((name) => [name, { function: getterOf(name), required: true }]);
  defineInterface(system.constructor as unknown as InterfaceKey, {
    roots: [Object],
    hooks: Object.fromEntries(hooks),
    onImplement: (implementing) => {
      const type = implementing as Class<object>;
      for (const [name, formula] of Object.entries(system.formulas))
        defineMethod(getterOf(name as AccessorName), [type], formula);
      standardizeAngles(type, system.names);
      defineMethod(coordinateSystem, [type], () => system);
      LorentzVectorLike.admit(type);
    },
  });
  return system;
}

/**
 * The same vector in another coordinate system.
 * @throws InvalidInputError if it lies outside that system's domain.
 */
export function toCoordinates(
  v: LorentzVectorLike,
  system: AbstractCoordinateSystem,
): CoordinateVector {
  const { E, px, py, pz } = accessors;
  if (!system.represents(v))
    throw new InvalidInputError(
      `${system} cannot represent (E, px, py, pz) = (${[E(v), px(v), py(v), pz(v)].join(', ')}): ` +
        `it holds ${system.domain}.`,
    );
  const [a, b, c, d] = system.names.map((name) => getterOf(name)(v));
  return system.vector(a, b, c, d);
}

defineMethod(coordinateNames, [AbstractCoordinateSystem], (system) => system.names);
