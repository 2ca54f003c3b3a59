// An observable is a function of the momenta of some particles. It is defined once, and then serves
// cuts, which apply it to points of phase space, and histograms, which apply it to events. The
// built-in ones in kinematic.ts are defined in the same way as a user's.
import { InvalidInputError } from '../errors.js';
import { defineInterface } from '../interfaces/define-interface.js';
import type { HookTypes } from '../interfaces/hook-types.js';
import { refuseUnknownKeys } from '../known-keys.js';
import type { AbstractFourMomentum } from '../lorentz/abstract-vectors.js';
import { Printable } from '../printable.js';

/**
 * The formula of an observable, in electron masses or radians; NaN where it has no value. The
 * masses are exact, which E² − p² of a fast particle is not. Both lists are reused for the next
 * point, so the formula must neither change nor keep them.
 */
export type ObservableFormula = (
  momenta: readonly AbstractFourMomentum[],
  masses: readonly number[],
) => number;

/** A range of one of the variables in which the phase-space maps can follow a cut. */
export interface KinematicRange {
  /**
   * `mass` is the invariant mass of all of the observable's particles together. `deltaR` and
   * `openingAngle` hold for each pair of them, and the others for each single one.
   */
  readonly on: 'energy' | 'pt' | 'eta' | 'cosTheta' | 'theta' | 'deltaR' | 'openingAngle' | 'mass';
  /** By default −∞. */
  readonly min?: number;
  /** By default ∞. */
  readonly max?: number;
}

/** What `defineObservable` needs to know. */
export interface ObservableDescription {
  /** The word for it in cuts, histograms and cards, such as `mT`. Letter case and `_` are ignored. */
  readonly name: string;
  /** Its symbol on an axis, such as `m_T`; by default the name. */
  readonly symbol?: string;
  /** It decides the unit in cards, files and plots. By default the observable is a pure number. */
  readonly dimension?: 'number' | 'energy' | 'energySquared' | 'angle';
  /**
   * How many particles it is a function of; by default 1. A function of one particle is given the
   * sum of their momenta if several are named. `all` is for a function of all selected particles.
   */
  readonly particles?: number | 'all';
  /** Whether it also takes any other number of particles, as the invariant mass does. */
  readonly takesAnyNumber?: boolean;
  /** Whether the order of the particles does not matter. If it does, a cut tries every order. */
  readonly symmetric?: boolean;
  /** Its smallest and largest possible value; by default −∞ and ∞. */
  readonly range?: readonly [min: number, max: number];
  /** Its formula. */
  readonly value: ObservableFormula;
  /**
   * What follows for the particles if the value lies from `min` to `max`, of which either may be
   * infinite. The phase-space maps then sample only within those ranges. By default nothing follows.
   */
  readonly implies?: (
    min: number,
    max: number,
    masses: readonly number[],
  ) => readonly KinematicRange[];
}

const DIMENSIONS = ['number', 'energy', 'energySquared', 'angle'];
const MAX_PARTICLES = 18;

function withDefaults(description: ObservableDescription): Required<ObservableDescription> {
  const {
    name,
    symbol = name,
    dimension = 'number',
    particles = 1,
    takesAnyNumber = false,
    symmetric = false,
    range = [-Infinity, Infinity],
    value,
    implies = () => [],
  } = description;
  const all = {
    ...{ name, symbol, dimension, particles, takesAnyNumber },
    ...{ symmetric, range, value, implies },
  };
  const subject = `The observable "${name}"`;
  refuseUnknownKeys(description, Object.keys(all), subject);
  const needs: [isMet: boolean, what: string][] = [
    [
      typeof name === 'string' && /^\p{L}[\p{L}\p{N}_]{0,59}$/u.test(name),
      'a name of at most 60 letters, digits and underscores that starts with a letter',
    ],
    [typeof symbol === 'string', 'a string as its symbol'],
    [DIMENSIONS.includes(dimension), `one of the dimensions ${DIMENSIONS.join(', ')}`],
    [
      particles === 'all' ||
        (Number.isInteger(particles) && particles >= 1 && particles <= MAX_PARTICLES),
      `a number of particles from 1 to ${MAX_PARTICLES}, or 'all'`,
    ],
    [range?.length === 2 && range[0] < range[1], 'a range of the form [min, max]'],
    [typeof value === 'function', 'a function of the momenta as its value'],
    [typeof implies === 'function', 'a function of min and max under implies'],
  ];
  const unmet = needs.find(([isMet]) => !isMet);
  if (unmet) throw new InvalidInputError(`${subject} needs ${unmet[1]}.`);
  return all;
}

/** A function of the momenta of some particles, for cuts and histograms. See `defineObservable`. */
export class ObservableDefinition extends Printable {
  /** It has laws, but no functions to implement. */
  declare static readonly hookTypes: HookTypes;
  /** Its description, with the defaults filled in. */
  readonly description: Required<ObservableDescription>;

  /** @internal */
  constructor(description: ObservableDescription) {
    super();
    this.description = Object.freeze(withDefaults(description));
  }

  /** Its name. */
  override toString(): string {
    return this.description.name;
  }

  /** Its name, by which a stored cut finds it again. */
  toJSON(): string {
    return this.description.name;
  }
}

defineInterface(ObservableDefinition, { hooks: {} });

/** Whether an observable can be applied to this many particles. */
export function takesCount({ description }: ObservableDefinition, count: number): boolean {
  const { particles, takesAnyNumber } = description;
  return takesAnyNumber || particles === 'all' || particles === 1 || particles === count;
}

/** Whether an observable sees this many particles only through the sum of their momenta. */
export function takesSum({ description }: ObservableDefinition, count: number): boolean {
  return description.particles === 1 && !description.takesAnyNumber && count > 1;
}
