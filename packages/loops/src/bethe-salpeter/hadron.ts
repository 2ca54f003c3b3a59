import { InvalidInputError } from '@qedjs/base';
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

/** Refuses a hadron whose mass, spin or parity makes no sense. */
export function assertHadron(hadron: Hadron): void {
  if (typeof hadron?.name !== 'string')
    throw new InvalidInputError(`A hadron is { name, mass, spin, parity }, not ${hadron}.`);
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
