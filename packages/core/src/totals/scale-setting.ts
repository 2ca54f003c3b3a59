import { type AbstractModelDefinition, InvalidInputError } from '@qedjs/base';
import { wrongResult } from '@qedjs/base/internal';
import { memoized } from '../numerics/memoized.js';
import type { BeamMap } from '../sampling/beams/beam.js';
import type { SamplingOptions } from '../sampling/event-source.js';
import { type Scale, withAlphaS } from '../sampling/scale.js';
import { formatEnergy } from '../text/quantity.js';

/** What the options and the beams of a run say of its scale and of α_s. */
export class ScaleSetting {
  /** Undefined if nothing depends on it. */
  readonly scale?: Scale;
  /** Whether α_s follows the scale, and does not stay the model's. */
  readonly setsAlphaS: boolean;
  /** The scales that the beams know. */
  readonly range: readonly [number, number];
  /** The model with a value of α_s. */
  readonly modelAt: (alphaS: number) => AbstractModelDefinition;

  private readonly running?: (scale: number) => number;

  constructor(
    options: SamplingOptions,
    maps: readonly (BeamMap | undefined)[],
    model: AbstractModelDefinition,
  ) {
    const hadron = maps.find((map) => map?.alphaS);
    const ranges = maps.flatMap((map) => (map?.scaleRange ? [map.scaleRange] : []));
    this.running = options.alphaS ?? hadron?.alphaS?.bind(hadron);
    this.setsAlphaS = this.running !== undefined;
    this.scale = options.scale ?? (hadron ? 'ht/2' : this.setsAlphaS ? 'sqrt-s-hat' : undefined);
    this.range = [
      Math.max(0, ...ranges.map(([min]) => min)),
      Math.min(...ranges.map(([, max]) => max)),
    ];
    this.modelAt = memoized((alphaS: number) => withAlphaS(model, alphaS));
    if (typeof this.scale === 'number' && this.frozen(this.scale) !== this.scale)
      throw new InvalidInputError(
        `The scale ${formatEnergy(this.scale)} lies outside the grid of the parton densities, ${this.rangeText}.`,
      );
  }

  /** The range in words. */
  get rangeText(): string {
    return `from ${formatEnergy(this.range[0])} to ${formatEnergy(this.range[1])}`;
  }

  /** The nearest scale within the range. */
  frozen(scale: number): number {
    return Math.min(Math.max(scale, this.range[0]), this.range[1]);
  }

  /** α_s at the nearest scale within the range. */
  alphaS(scale: number): number {
    const value: unknown = this.running?.(this.frozen(scale));
    if (typeof value === 'number' && value > 0 && value < Infinity) return value;
    throw wrongResult(`α_s at ${formatEnergy(scale)}`, 'a positive number', value);
  }
}
