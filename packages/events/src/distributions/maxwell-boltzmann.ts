import { defineMethod, InvalidInputError, Printable } from '@qedjs/base';
import { refuseSurplus } from '@qedjs/base/internal';
import { RandomStream } from '@qedjs/core';
import { logIncompleteGamma } from './incomplete-gamma.js';
import { rand } from './rand.js';

const EULER_GAMMA = 0.5772156649015329;
const { PI, SQRT2, exp, log, sqrt } = Math;

/** The length of a vector of three normal variates, each of standard deviation `scale`. */
export class MaxwellBoltzmann extends Printable {
  constructor(
    /** The scale a. */
    readonly scale: number = 1,
  ) {
    super();
    refuseSurplus('new MaxwellBoltzmann', arguments, 1);
    if (!(Number.isFinite(scale) && scale > 0))
      throw new InvalidInputError(`A Maxwell–Boltzmann scale must be positive, not ${scale}.`);
  }

  /** The density √(2/π) z² e^(−z²/2)/a, with z = x/a. */
  pdf(x: number): number {
    return exp(this.logpdf(x));
  }

  /** The logarithm of `pdf`. */
  logpdf(x: number): number {
    if (x < 0 || x === Infinity) return -Infinity;
    const z = x / this.scale;
    return log(sqrt(2 / PI) / this.scale) + 2 * log(z) - (z * z) / 2;
  }

  /** The probability of a value up to x. */
  cdf(x: number): number {
    return exp(this.logcdf(x));
  }

  /** The probability of a value above x. */
  ccdf(x: number): number {
    return exp(this.logccdf(x));
  }

  /** The logarithm of `cdf`. */
  logcdf(x: number): number {
    return logIncompleteGamma(1.5, (Math.max(0, x) / this.scale) ** 2 / 2).lower;
  }

  /** The logarithm of `ccdf`. */
  logccdf(x: number): number {
    return logIncompleteGamma(1.5, (Math.max(0, x) / this.scale) ** 2 / 2).upper;
  }

  /** The inverse of `cdf`. */
  quantile(probability: number): number {
    return this.invlogcdf(log(probability));
  }

  /** The inverse of `ccdf`. */
  cquantile(probability: number): number {
    return this.invlogccdf(log(probability));
  }

  /** The inverse of `logcdf`. */
  invlogcdf(logProbability: number): number {
    if (logProbability === 0) return Infinity;
    return this.#leastWhere(logProbability, (x) => this.logcdf(x) >= logProbability);
  }

  /** The inverse of `logccdf`. */
  invlogccdf(logProbability: number): number {
    if (logProbability === -Infinity) return Infinity;
    return this.#leastWhere(logProbability, (x) => this.logccdf(x) <= logProbability);
  }

  #leastWhere(logProbability: number, isPast: (x: number) => boolean): number {
    if (!(logProbability <= 0))
      throw new InvalidInputError('A quantile needs a probability from 0 to 1.');
    if (isPast(0)) return 0;
    let [low, high] = [0, this.scale];
    while (!isPast(high)) high *= 2;
    for (let middle = high / 2; low < middle && middle < high; middle = (low + high) / 2) {
      if (isPast(middle)) high = middle;
      else low = middle;
    }
    return high;
  }

  /** 2a√(2/π). */
  get mean(): number {
    return 2 * this.scale * sqrt(2 / PI);
  }

  /** √2·a. */
  get mode(): number {
    return SQRT2 * this.scale;
  }

  /** About 1.538a. */
  get median(): number {
    return 1.5381722544550522 * this.scale;
  }

  /** a²(3π − 8)/π. */
  get variance(): number {
    return (this.scale ** 2 * (3 * PI - 8)) / PI;
  }

  /** 2√2(16 − 5π)/(3π − 8)^(3/2). */
  get skewness(): number {
    return (2 * SQRT2 * (16 - 5 * PI)) / (3 * PI - 8) ** 1.5;
  }

  /** The excess kurtosis, 4(40π − 96 − 3π²)/(3π − 8)². */
  get kurtosis(): number {
    return (4 * (40 * PI - 96 - 3 * PI * PI)) / (3 * PI - 8) ** 2;
  }

  /** ln(a√(2π)) + γ − ½. */
  get entropy(): number {
    return log(this.scale * sqrt(2 * PI)) + EULER_GAMMA - 0.5;
  }

  override toString(): string {
    return `MaxwellBoltzmann(${this.scale})`;
  }
}

defineMethod(
  rand,
  [RandomStream, MaxwellBoltzmann],
  (rng, { scale }) => scale * Math.hypot(rng.normal(), rng.normal(), rng.normal()),
);
