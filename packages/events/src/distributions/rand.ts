import { Any, defineMethod, generic, InvalidInputError, rest } from '@qedjs/base';
import { RandomStream } from '@qedjs/core';
import type { MaxwellBoltzmann } from './maxwell-boltzmann.js';
import type { ParticleSampleable } from './sampleable.js';

/** The static types of `rand`; a package may add overloads. */
export interface RandMethods {
  /** One sample. */
  <S>(rng: RandomStream, distribution: ParticleSampleable<S>): S;
  /** A list of `count` samples, or the given list filled with new ones. */
  <S>(rng: RandomStream, distribution: ParticleSampleable<S>, count: number | S[]): S[];
  /** A table of samples. */
  <S>(rng: RandomStream, distribution: ParticleSampleable<S>, rows: number, columns: number): S[][];
  /** Lists nested as deeply as there are sizes. */
  (rng: RandomStream, distribution: ParticleSampleable, ...sizes: number[]): unknown[];
  /** One number. */
  (rng: RandomStream, distribution: MaxwellBoltzmann): number;
  /** A list of `count` numbers, or the given list filled with new ones. */
  (rng: RandomStream, distribution: MaxwellBoltzmann, count: number | number[]): number[];
}

/** Draws samples from a distribution. */
export const rand = generic<RandMethods>('rand');

const MAX_SAMPLES = 1e7;

const one = (rng: RandomStream, distribution: unknown): unknown =>
  rand(rng, distribution as ParticleSampleable);

/** Julia takes a tuple of sizes where we take a list to fill. */
const looksLikeSizes = (list: readonly unknown[]): boolean =>
  list.length > 0 &&
  list.length <= 5 &&
  Array.from(list).every((size) => Number.isInteger(size) && (size as number) > 0);

function nested(draw: () => unknown, [length, ...inner]: readonly number[]): unknown[] {
  return Array.from({ length }, inner.length > 0 ? () => nested(draw, inner) : draw);
}

defineMethod(rand, [RandomStream, Any, Number, rest(Number)], (rng, distribution, ...sizes) => {
  if (!sizes.every((size) => Number.isInteger(size) && size >= 0))
    throw new InvalidInputError(`Cannot draw ${sizes.join(' × ')} samples: counts are 0, 1, 2, …`);
  if (sizes.reduce((product, size) => product * Math.max(1, size), 1) > MAX_SAMPLES)
    throw new InvalidInputError(`rand draws at most ${MAX_SAMPLES} samples in one call.`);
  return nested(() => one(rng, distribution), sizes) as never;
});

defineMethod(rand, [RandomStream, Any, Array], (rng, distribution, list) => {
  if (looksLikeSizes(list)) {
    throw new InvalidInputError(
      `rand fills a list that it is given, but [${list.join(', ')}] looks like sizes. ` +
        `For sizes, call rand(rng, distribution, ${list.join(', ')}).`,
    );
  }
  const target = list as unknown[];
  for (let i = 0; i < target.length; i++) target[i] = one(rng, distribution);
  return target as never;
});
