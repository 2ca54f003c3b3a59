import {
  type AbstractModelDefinition,
  AbstractParticleType,
  InvalidInputError,
  Printable,
} from '@qedjs/base';
import { Complex, type UnitOptions } from '@qedjs/core';
import { unitOf } from '@qedjs/core/internal';
import { assertPositive } from './checks.js';
import { type Hadron, hadronOf, normalizationOf } from './hadron.js';

/** How a channel behaves off shell. The masses of species are converted to its `unit`. */
export interface HadronChannelOptions extends UnitOptions {
  /**
   * The Λ of the factor exp(−(m₁² − k₁²)²/Λ⁴) that every potential gets for the light particle of
   * this channel. Without it, the potentials must fall off at large momenta by themselves.
   */
  readonly cutoff?: number;
  /** The κ of the momentum nodes p = κ tan x: by default the cutoff, or else the heavy mass. */
  readonly momentumScale?: number;
  /** The model that gives species their masses. By default they have their own. */
  readonly model?: AbstractModelDefinition;
}

/** Two hadrons that scatter. The heavier stays on shell; of two equal masses, the second does. */
export class HadronChannel extends Printable {
  /** Particle 1, which goes off shell. */
  readonly light: Hadron;
  /** Particle 2, which stays on shell. */
  readonly heavy: Hadron;
  /** The cutoff of the off-shell particle, if there is one. */
  readonly cutoff: number | undefined;
  /** The momentum below which half of the nodes lie. */
  readonly momentumScale: number;
  /** What the light and the heavy hadron were given as. */
  readonly #given: readonly (Hadron | AbstractParticleType)[];

  /** Each is a description, or any species that has a `parity`. */
  constructor(
    a: Hadron | AbstractParticleType,
    b: Hadron | AbstractParticleType,
    options: HadronChannelOptions = {},
  ) {
    super();
    const unit = unitOf(options, ['cutoff', 'momentumScale', 'model']) ?? 1;
    const { cutoff, momentumScale, model } = options;
    const [first, second] = [a, b].map((given) => {
      const hadron = hadronOf(given, model);
      return given instanceof AbstractParticleType
        ? { ...hadron, mass: hadron.mass / unit }
        : hadron;
    });
    const isInOrder = first.mass <= second.mass;
    [this.light, this.heavy] = isInOrder ? [first, second] : [second, first];
    this.#given = isInOrder ? [a, b] : [b, a];
    if (cutoff !== undefined) assertPositive(`The cutoff of ${this}`, cutoff);
    this.cutoff = cutoff;
    this.momentumScale = momentumScale ?? cutoff ?? this.heavy.mass;
    assertPositive(`The momentum scale of ${this}`, this.momentumScale);
  }

  /** m₁ + m₂. */
  get threshold(): number {
    return this.light.mass + this.heavy.mass;
  }

  /** N, the product of 2m over the fermions. */
  get normalization(): number {
    return normalizationOf(this.light) * normalizationOf(this.heavy);
  }

  /** The on-shell momentum q at total energy W on the physical sheet, where Im q ≥ 0. */
  onShellMomentum(energy: Complex | number): Complex {
    const W = Complex.from(energy);
    const sum = this.threshold;
    const difference = this.heavy.mass - this.light.mass;
    const kallen = W.sub(sum).mul(W.add(sum)).mul(W.sub(difference)).mul(W.add(difference));
    const q = kallen.sqrt().div(W.mul(2));
    return q.im < 0 ? q.neg() : q;
  }

  /** The total energy W when `beam`, one of the two hadrons, hits the other at rest. */
  energyOfBeam(labMomentum: number, beam: Hadron | AbstractParticleType = this.light): number {
    assertPositive('The laboratory momentum', labMomentum);
    const hadrons = [this.light, this.heavy];
    const index = [...hadrons, ...this.#given].indexOf(beam) % 2;
    if (index < 0)
      throw new InvalidInputError(`The beam must be one of the two hadrons of ${this}.`);
    const [moving, resting] = [hadrons[index].mass, hadrons[1 - index].mass];
    return Math.sqrt(moving ** 2 + resting ** 2 + 2 * Math.hypot(labMomentum, moving) * resting);
  }

  /** The names of the light and the heavy hadron. */
  override toString(): string {
    return `${this.light.name} ${this.heavy.name}`;
  }
}

/** Refuses anything but a channel. */
export function assertChannel(what: string, channel: HadronChannel): void {
  if (!(channel instanceof HadronChannel))
    throw new InvalidInputError(`${what} must be a HadronChannel, not ${channel}.`);
}
