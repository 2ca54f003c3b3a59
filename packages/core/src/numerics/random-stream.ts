import { InvalidInputError } from '@qedjs/base';

/** MurmurHash3's finaliser: a bijection of 32-bit words in which each bit affects all others. */
function avalanche(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}

/** Mixes a word into all 128 bits of the state. */
function absorb(state: Int32Array, word: number): void {
  state[0] ^= word;
  for (let i = 0; i < 8; i++) state[(i + 1) & 3] += avalanche(state[i & 3] + i + 1);
}

/**
 * Seeded random numbers (xoshiro128**). The seed and the labels after it are hashed into the state,
 * so `new RandomStream(seed, chunk)` gives each chunk of a run a stream of its own.
 */
export class RandomStream {
  readonly #state = Int32Array.of(0x243f6a88, 0x85a308d3, 0x13198a2e, 0x03707344);
  readonly #buffer = new Float64Array(64);
  #used = this.#buffer.length;

  constructor(seed: number, ...labels: readonly number[]) {
    for (const key of [seed, ...labels]) {
      if (!Number.isSafeInteger(key))
        throw new InvalidInputError(`A seed is a whole number below 2^53 in size, not ${key}.`);
      absorb(this.#state, key | 0);
      absorb(this.#state, Math.floor(key / 2 ** 32));
    }
  }

  /** A number drawn uniformly from the open interval (0, 1), with 52 random bits. */
  uniform(): number {
    if (this.#used === this.#buffer.length) {
      this.#generate(this.#buffer, 0, this.#used);
      this.#used = 0;
    }
    return this.#buffer[this.#used++];
  }

  /** A number drawn from the standard normal distribution (Box–Muller). */
  normal(): number {
    return Math.sqrt(-2 * Math.log(this.uniform())) * Math.cos(2 * Math.PI * this.uniform());
  }

  /** Fills the first `count` places with what as many calls of `uniform` would give. */
  fill(target: Float64Array, count: number = target.length): Float64Array {
    let done = 0;
    while (done < count && this.#used < this.#buffer.length)
      target[done++] = this.#buffer[this.#used++];
    this.#generate(target, done, count);
    return target;
  }

  #generate(target: Float64Array, from: number, to: number): void {
    const state = this.#state;
    let a = state[0];
    let b = state[1];
    let c = state[2];
    let d = state[3];
    let high = 0;
    for (let half = 2 * from; half < 2 * to; half++) {
      const scaled = Math.imul(b, 5);
      const bits = Math.imul((scaled << 7) | (scaled >>> 25), 9) >>> 6;
      const shifted = b << 9;
      c ^= a;
      d ^= b;
      b ^= c;
      a ^= d;
      c ^= shifted;
      d = (d << 11) | (d >>> 21);
      if (half & 1) target[half >> 1] = (high * 2 ** 26 + bits + 0.5) * 2 ** -52;
      else high = bits;
    }
    state[0] = a;
    state[1] = b;
    state[2] = c;
    state[3] = d;
  }
}
