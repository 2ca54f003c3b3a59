// A particle is whatever has a mass and a charge; its other properties have defaults. A model may
// give a species another mass, width or number of states, so those functions also take a model.
import { defineMethod, generic, tableOf } from '../dispatch/generic.js';
import type { Implementation } from '../dispatch/method.js';
import { defaults } from '../dispatch/method-table.js';
import type { kind } from '../dispatch/static-signatures.js';
import { defineInterface, type Hook } from '../interfaces/define-interface.js';
import { fixSignatures } from '../interfaces/fixed-signatures.js';
import type { HookTypes } from '../interfaces/hook-types.js';
import { aBoolean, aNumber, aString } from '../interfaces/results.js';
import { refuseUnreadArguments } from '../known-keys.js';
import { Printable } from '../printable.js';
import { AbstractModelDefinition } from './model.js';
import { advisers } from '../dispatch/errors.js';
import { isSubtype } from '../dispatch/subtyping.js';

/** The functions that describe a particle. */
export interface ParticleHooks<P> {
  /** In electron masses. */
  mass: (particle: P) => number;
  /** In units of e; the electron has −1. */
  charge: (particle: P) => number;
  /** By default false. */
  isFermion?: (particle: P) => boolean;
  /** By default false. */
  isBoson?: (particle: P) => boolean;
  /** By default true. */
  isParticle?: (particle: P) => boolean;
  /** By default false. */
  isAntiParticle?: (particle: P) => boolean;
  /** By default it follows from `spin`; if neither is supplied, it is 2. */
  spinStates?: (particle: P) => number;
  /** In units of ħ. By default it follows from `spinStates`: two states mean ½ for a fermion and 1 otherwise. */
  spin?: (particle: P) => number;
  /** The total decay width, in electron masses. By default 0. */
  width?: (particle: P) => number;
  /** The intrinsic parity, 1 or −1. By default it is unknown. */
  parity?: (particle: P) => number | undefined;
  /** By default 1. A quark has 3, a gluon 8. */
  colourStates?: (particle: P) => number;
  /** By default the class name in lower-case words. */
  particleName?: (particle: P) => string;
  /** Its spelling in a process string, without spaces. By default its name, hyphenated. */
  particleSymbol?: (particle: P) => string;
  /** Its code in event files. By default 0, for none. */
  pdgCode?: (particle: P) => number;
}

/** The static types of the particle interface. */
export interface ParticleHookTypes extends HookTypes {
  /** @internal */
  readonly [kind]: 'species' | 'particle with a state';
  /** The functions, for the implementing type. */
  readonly hooks: this['types'] extends [infer P] ? ParticleHooks<P> : unknown;
}

/** Anything with a mass and a charge. Its interface is `ParticleHooks`. */
export abstract class AbstractParticle extends Printable {
  /** The static types of its interface. */
  declare static readonly hookTypes: ParticleHookTypes;
  declare private readonly particleBrand: never;
  /** @internal */
  declare readonly [kind]: 'species' | 'particle with a state';
}

/** A species: a particle without momentum or direction. */
export abstract class AbstractParticleType extends AbstractParticle {
  declare private readonly speciesBrand: never;
  /** @internal */
  declare static readonly [kind]: 'species';
  /** @internal */
  declare readonly [kind]: 'species';

  constructor() {
    super();
    refuseUnreadArguments(new.target, AbstractParticleType, arguments);
  }

  override toString(): string {
    return particleName(this);
  }
}

/** A number that describes a particle, and that a model may change. */
export type ModelProperty = (particle: AbstractParticle, model?: AbstractModelDefinition) => number;

/** The mass, in electron masses. A model may have its own; by default it has the species'. */
export const mass = generic<ModelProperty>('mass');
/** The total decay width on the pole, in electron masses. A model may have its own. */
export const width = generic<ModelProperty>('width');
/** The spin, in units of ħ: 0, 1/2, 1, … */
export const spin = generic<ModelProperty>('spin');
/** The number of spin states. */
export const spinStates = generic<ModelProperty>('spinStates');
/** The number of colour states. */
export const colourStates = generic<ModelProperty>('colourStates');
/** The electric charge, in units of e. */
export const charge = generic<(particle: AbstractParticle) => number>('charge');
/** The intrinsic parity, 1 or −1, if it is known. */
export const parity = generic<(particle: AbstractParticle) => number | undefined>('parity');
/** Whether it is a fermion. */
export const isFermion = generic<(particle: AbstractParticle) => boolean>('isFermion');
/** Whether it is a boson. */
export const isBoson = generic<(particle: AbstractParticle) => boolean>('isBoson');
/** Whether it counts as a particle; one that is its own antiparticle counts as both. */
export const isParticle = generic<(particle: AbstractParticle) => boolean>('isParticle');
/** Whether it counts as an antiparticle. */
export const isAntiParticle = generic<(particle: AbstractParticle) => boolean>('isAntiParticle');
/** Its name in words, such as `electron`. */
export const particleName = generic<(particle: AbstractParticle) => string>('particleName');
/** Its spelling in a process string, such as `e-`. */
export const particleSymbol = generic<(particle: AbstractParticle) => string>('particleSymbol');
/** Its Particle Data Group code, or 0 if it has none. */
export const pdgCode = generic<(particle: AbstractParticle) => number>('pdgCode');

const nameInWords = (particle: AbstractParticle): string =>
  particle.constructor.name
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, ' ')
    .toLowerCase();

function spinFromStates(particle: AbstractParticle): number {
  const count = spinStates(particle);
  if (isFermion(particle)) return Math.max(1, count - 1) / 2;
  return count === 2 ? 1 : (count - 1) / 2;
}

/** A massive particle has 2j + 1 states, and a massless one has at most two. */
function statesFromSpin(...args: Parameters<ModelProperty>): number {
  const count = 2 * spin(...args) + 1;
  return mass(...args) === 0 ? Math.min(2, count) : count;
}

const aParity = (result: unknown): string | undefined =>
  result === undefined || result === 1 || result === -1 ? undefined : '1, -1 or undefined';

export const particleHooks: Record<string, Hook> = {
  mass: { function: mass, returns: aNumber, required: true },
  charge: { function: charge, returns: aNumber, required: true },
  isFermion: { function: isFermion, returns: aBoolean, default: () => false },
  isBoson: { function: isBoson, returns: aBoolean, default: () => false },
  isParticle: { function: isParticle, returns: aBoolean, default: () => true },
  isAntiParticle: { function: isAntiParticle, returns: aBoolean, default: () => false },
  spin: { function: spin, returns: aNumber, default: spinFromStates },
  spinStates: { function: spinStates, returns: aNumber, default: () => 2 },
  width: { function: width, returns: aNumber, default: () => 0 },
  parity: { function: parity, returns: aParity, default: () => undefined },
  colourStates: { function: colourStates, returns: aNumber, default: () => 1 },
  particleName: { function: particleName, returns: aString, default: nameInWords },
  particleSymbol: {
    function: particleSymbol,
    returns: aString,
    default: (particle: AbstractParticle): string => particleName(particle).replaceAll(' ', '-'),
  },
  pdgCode: { function: pdgCode, returns: aNumber, default: () => 0 },
};

defineInterface(AbstractParticle, { hooks: particleHooks });

/** The properties that take a model as an optional second argument. */
export const modelProperties = [mass, width, spinStates, spin, colourStates];

for (const property of modelProperties) {
  defineMethod(property, [AbstractParticle, AbstractModelDefinition], (particle) =>
    property(particle),
  );
}

// A type that supplies its spin need not supply its number of states too.
defaults.add(statesFromSpin);
tableOf(spin).followers.push({
  table: tableOf(spinStates),
  general: [AbstractParticle],
  plain: statesFromSpin as Implementation,
});

for (const { function: f } of Object.values(particleHooks)) {
  const inModel = modelProperties.some((property) => property === f);
  fixSignatures(
    [f],
    [AbstractParticle],
    ...(inModel ? [[AbstractParticle, AbstractModelDefinition]] : []),
  );
}

/** Whether two species are the same: one class, and one name among its instances. */
export function sameSpecies(a: AbstractParticleType, b: AbstractParticleType): boolean {
  return a === b || (a.constructor === b.constructor && particleName(a) === particleName(b));
}

advisers.push((name, [type]) =>
  name === 'getInvariantMass' && typeof type === 'function' && isSubtype(type, AbstractParticle)
    ? 'getMass takes a four-vector; the mass of a particle is mass(particle).'
    : undefined,
);
