import {
  type AbstractModelDefinition,
  AbstractParticleType,
  InvalidInputError,
  mass,
  parity,
  particleSymbol,
  spin,
} from '@qedjs/base';
import { assertParity, assertPositive } from './checks.js';

/** A massive particle, as the Bethe–Salpeter equation needs to know it. */
export interface Hadron {
  /** Its name in messages and plots. */
  readonly name: string;
  /** Its mass. */
  readonly mass: number;
  /** 0, 1/2, 1 or 3/2. */
  readonly spin: number;
  /** Its intrinsic parity, 1 or −1. */
  readonly parity: number;
}

/** The mass and the spin of a species, in a model if one is given. */
export function massAndSpin(
  species: AbstractParticleType,
  model?: AbstractModelDefinition,
): Pick<Hadron, 'mass' | 'spin'> {
  return model
    ? { mass: mass(species, model), spin: spin(species, model) }
    : { mass: mass(species), spin: spin(species) };
}

/** A checked hadron, from a description or from any species that has a `parity`. */
export function hadronOf(
  given: Hadron | AbstractParticleType,
  model?: AbstractModelDefinition,
): Hadron {
  // A species that has all the fields of a hadron stays itself, so that a vertex can read its other data.
  const isDescribed =
    !model && ['name', 'mass', 'spin', 'parity'].every((key) => key in Object(given));
  const hadron =
    given instanceof AbstractParticleType && !isDescribed
      ? describe(given, model)
      : (given as Hadron);
  assertHadron(hadron);
  return hadron;
}

function describe(species: AbstractParticleType, model?: AbstractModelDefinition): Hadron {
  const [name, intrinsic] = [particleSymbol(species), parity(species)];
  if (intrinsic !== undefined) return { name, ...massAndSpin(species, model), parity: intrinsic };
  throw new InvalidInputError(
    `A hadron needs a parity, and ${name} has none: give one to defineParticle, or implement parity.`,
  );
}

/** Refuses a hadron whose mass, spin or parity makes no sense. */
function assertHadron(hadron: Hadron): void {
  if (typeof hadron?.name !== 'string')
    throw new InvalidInputError(
      `A hadron is a species or { name, mass, spin, parity }, not ${hadron}.`,
    );
  const { name, mass, spin, parity } = hadron;
  assertPositive(`The mass of ${name}`, mass);
  assertParity(`The parity of ${name}`, parity);
  if (![0, 0.5, 1, 1.5].includes(spin))
    throw new InvalidInputError(`The spin of ${name} must be 0, 1/2, 1 or 3/2, not ${spin}.`);
}

/** The helicities s, s − 1, …, −s. */
export const helicitiesOf = ({ spin }: Hadron): number[] =>
  Array.from({ length: 2 * spin + 1 }, (_, n) => spin - n);

/** The factor 2m that a fermion brings, as its spinors have ūu = 1. */
export const normalizationOf = ({ spin, mass }: Hadron): number =>
  Number.isInteger(spin) ? 1 : 2 * mass;
