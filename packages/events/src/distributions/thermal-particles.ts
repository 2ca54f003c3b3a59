import {
  type AbstractParticleType,
  getRho,
  implement,
  InvalidInputError,
  isNearlyOnShell,
  mass,
  type ParticleDirection,
} from '@qedjs/base';
import { refuseUnknownKeys } from '@qedjs/base/internal';
import { ONE_OVER_FOURPI, quadrature, type RandomStream, SFourMomentum } from '@qedjs/core';
import { MaxwellBoltzmann } from './maxwell-boltzmann.js';
import { sphericalMeasure } from './measure.js';
import { rand } from './rand.js';
import { assertDirectionAndSpecies, SingleParticleDistribution } from './single-particle.js';

/** What describes a gas beside its species and its temperature. */
export interface ThermalOptions {
  /** The mass of its samples; by default that of the species. As a beam it takes the model's. */
  readonly mass?: number;
}

/** An isotropic gas at rest. Its weight is `radialDensity`/4π on shell, a density in dρ dΩ. */
export abstract class ThermalParticle extends SingleParticleDistribution {
  /** The mass of the samples. */
  readonly mass: number;

  constructor(
    /** The direction of the samples. */
    readonly direction: ParticleDirection,
    /** Their species. */
    readonly species: AbstractParticleType,
    /** k_B T, in electron masses. */
    readonly temperature: number,
    options: ThermalOptions = {},
  ) {
    super();
    refuseUnknownKeys(options, ['mass'], 'A thermal distribution');
    assertDirectionAndSpecies(direction, species);
    if (!(Number.isFinite(temperature) && temperature > 0))
      throw new InvalidInputError(`A temperature must be positive, not ${temperature}.`);
    this.mass = options.mass ?? mass(species);
    if (!(this.mass >= 0 && this.mass < Infinity))
      throw new InvalidInputError(`A mass must be 0 or more, not ${this.mass}.`);
  }

  /** The most probable ρ = |p|. */
  abstract get mode(): number;

  /** The normalised density of ρ. */
  abstract radialDensity(rho: number): number;

  /** @internal Draws ρ. */
  abstract drawRadius(rng: RandomStream): number;

  override toString(): string {
    return `${this.constructor.name}(${this.direction}, ${this.species}, ${this.temperature})`;
  }
}

/** The temperature of a thermal distribution, in electron masses. */
export function temperature(distribution: ThermalParticle): number {
  return distribution.temperature;
}

implement(SingleParticleDistribution, ThermalParticle, {
  particle: (d) => d.species,
  particleDirection: (d) => d.direction,
  isExact: () => true,
  weightMeasure: () => sphericalMeasure,
  maxWeight: (d) => d.radialDensity(d.mode) * ONE_OVER_FOURPI,
  unsafeWeight: (d, { momentum: p }) =>
    p.E > 0 && isNearlyOnShell(p, d.mass) ? d.radialDensity(getRho(p)) * ONE_OVER_FOURPI : 0,
  randmom(rng, d) {
    const rho = d.drawRadius(rng);
    const cosTheta = 2 * rng.uniform() - 1;
    const pt = rho * Math.sqrt(1 - cosTheta * cosTheta);
    const phi = 2 * Math.PI * rng.uniform();
    const [px, py] = [pt * Math.cos(phi), pt * Math.sin(phi)];
    return SFourMomentum.onShell(d.mass, px, py, rho * cosTheta);
  },
});

/** A non-relativistic gas: each component of the momentum is normal, with variance mT. */
export class MaxwellBoltzmannParticle extends ThermalParticle {
  readonly #radius: MaxwellBoltzmann;

  constructor(
    direction: ParticleDirection,
    species: AbstractParticleType,
    temperature: number,
    options?: ThermalOptions,
  ) {
    super(direction, species, temperature, options);
    if (!(this.mass > 0))
      throw new InvalidInputError(
        `The ${species} is massless, so it is never slow: use MaxwellJuttnerParticle.`,
      );
    this.#radius = new MaxwellBoltzmann(Math.sqrt(this.mass * temperature));
  }

  get mode(): number {
    return this.#radius.mode;
  }

  radialDensity(rho: number): number {
    return this.#radius.pdf(rho);
  }

  /** @internal */
  drawRadius(rng: RandomStream): number {
    return rand(rng, this.#radius);
  }
}

/** A relativistic gas, ∝ e^(−E/T) d³p. The species may be massless. */
export class MaxwellJuttnerParticle extends ThermalParticle {
  /** m/T. */
  readonly #mu: number;
  /** ∫ρ² e^(−(E − m)/T) dρ = m²T e^μ K₂(μ), in units of T³. */
  readonly #norm: number;

  constructor(
    direction: ParticleDirection,
    species: AbstractParticleType,
    temperature: number,
    options?: ThermalOptions,
  ) {
    super(direction, species, temperature, options);
    const mu = (this.#mu = this.mass / temperature);
    this.#norm = quadrature(
      (u) => 2 * u * u * (u * u + mu) * Math.sqrt(u * u + 2 * mu) * Math.exp(-u * u),
      [0, 1, 3, 8],
      { relativeTolerance: 1e-13 },
    ).value;
  }

  get mode(): number {
    return this.temperature * Math.sqrt(2 + 2 * Math.hypot(1, this.#mu));
  }

  radialDensity(rho: number): number {
    if (rho <= 0) return 0;
    const z = rho / this.temperature;
    const kinetic = (z * z) / (Math.hypot(z, this.#mu) + this.#mu);
    return (z * z * Math.exp(-kinetic)) / (this.#norm * this.temperature);
  }

  /**
   * x = (E − m)/T follows (x + μ)√(x(x + 2μ)) e⁻ˣ. With √x + √(2μ) for √(x + 2μ) that is a mixture of
   * four gamma distributions, which lies above it by at most √2.
   *
   * @internal
   */
  drawRadius(rng: RandomStream): number {
    const mu = this.#mu;
    const root = Math.sqrt(2 * Math.PI * mu);
    const shares = [(mu * root) / 2, mu, 0.75 * root, 2];
    for (;;) {
      let pick = rng.uniform() * shares.reduce((a, b) => a + b);
      let degrees = 3;
      while (degrees < 6 && (pick -= shares[degrees - 3]) > 0) degrees++;
      let x = 0;
      for (let i = 0; i < degrees; i++) x += rng.normal() ** 2 / 2;
      if (rng.uniform() * (Math.sqrt(x) + Math.sqrt(2 * mu)) <= Math.sqrt(x + 2 * mu))
        return this.temperature * Math.sqrt(x * (x + 2 * mu));
    }
  }
}
