import { particleSymbol } from '@qedjs/base';
import type { Kernel, WeightedSample } from '@qedjs/core/internal';
import { type Current, currentsIn, membersOf } from '../currents/current.js';
import type { Leg } from '../currents/legs.js';
import type { Variation } from '../kernel/constants.js';
import { catalogueOf } from '../model/catalogue.js';
import type { ParticleEntry } from '../model/table.js';
import type { TreeAmplitude } from '../tree-amplitude.js';

/** A width at tree level is no better than this, so a smaller misfit is not reported. */
export const WIDTH_TOLERANCE = 0.01;

/** A relative change of a total, and its statistical error. */
export interface Change {
  readonly value: number;
  readonly error: number;
}

/** The internal lines of an amplitude, by their particle. */
export function internalLines({ current, model }: TreeAmplitude): Map<ParticleEntry, Current[]> {
  const lines = new Map<ParticleEntry, Current[]>();
  for (const line of currentsIn(current)) {
    if (line === current || line.branches.length === 0) continue;
    const { entry } = catalogueOf(model.rules).get(line.species);
    lines.set(entry, [...(lines.get(entry) ?? []), line]);
  }
  return lines;
}

/** A width that is as good as 0. An exact 0 would need another kernel to be compiled. */
export const withoutWidths = (entries: readonly ParticleEntry[]): Variation['widthFactors'] =>
  new Map(entries.map((entry) => [entry, 1e-9]));

/** Finds how a total changes with its amplitude, by weighing a sample of its points anew. */
export class Reweighting {
  private readonly total: number;
  private readonly stride: number;
  private plain?: Float64Array;

  constructor(
    readonly amplitude: TreeAmplitude,
    readonly legs: readonly Leg[],
    readonly sample: WeightedSample,
  ) {
    this.total = sample.weights.reduce((a, b) => a + b, 0);
    this.stride = 4 * legs.length;
  }

  /** Σ|M|² of each point. */
  squares(kernel: Kernel, momenta = this.sample.momenta): Float64Array {
    const values = new Float64Array(this.sample.weights.length);
    kernel.evaluate(momenta, values, values.length);
    return values;
  }

  /** The relative change of Σ|M|² at each point under a variation. */
  changesBy(variation: Variation): Float64Array {
    const plain = (this.plain ??= this.squares(this.amplitude.kernel));
    return this.squares(this.amplitude.varied(variation)).map((value, i) => value / plain[i] - 1);
  }

  /** The mean of a number per point, weighted as the total is. Those that are not finite count as 0. */
  mean(perPoint: ArrayLike<number>): Change {
    const { weights } = this.sample;
    const at = (i: number): number => (Number.isFinite(perPoint[i]) ? perPoint[i] : 0);
    const value = weights.reduce((sum, w, i) => sum + w * at(i), 0) / this.total;
    const variance = weights.reduce((sum, w, i) => sum + (w * (at(i) - value)) ** 2, 0);
    return { value, error: Math.sqrt(variance) / Math.abs(this.total) };
  }

  /** q² of a line at each point. */
  private virtualities(line: Current): number[] {
    const { momenta, weights } = this.sample;
    const members = membersOf(line.legs);
    return weights.map((_, point) => {
      let square = 0;
      for (let mu = 0; mu < 4; mu++) {
        let sum = 0;
        for (const leg of members)
          sum += (this.legs[leg].incoming ? 1 : -1) * momenta[point * this.stride + 4 * leg + mu];
        square += (mu === 0 ? 1 : -1) * sum * sum;
      }
      return square;
    });
  }

  /** At each point, the largest MΓ/|q² − M²| of the timelike ones among a particle's lines. It exceeds 1 on the peak. */
  nearnessToPole(lines: readonly Current[]): number[] {
    const { model } = this.amplitude;
    const [mass, width] = [model.massOf(lines[0].species), model.widthOf(lines[0].species)];
    const nearness = this.sample.weights.map(() => 0);
    for (const line of new Map(lines.map((one) => [one.legs, one])).values())
      this.virtualities(line).forEach((q2, i) => {
        if (q2 > 0)
          nearness[i] = Math.max(nearness[i], (mass * width) / Math.abs(q2 - mass * mass));
      });
    return nearness;
  }

  /** What a user sets to change a particle's width. */
  widthName({ width, species }: ParticleEntry): string {
    const isInput = width !== undefined && Object.hasOwn(this.amplitude.model.inputs, width);
    return isInput ? width : `the width of ${particleSymbol(species)}`;
  }

  /** How to make a particle's width fit its decays. */
  adviceOnWidth(entry: ParticleEntry): string {
    const name = this.widthName(entry);
    return name === entry.width
      ? `Set ${name} to auto (withAutoWidths in a program), or to the total width.`
      : `Set ${name} to its total width, which decayTable computes.`;
  }
}

/** A relative size as a percentage. */
export const percent = (size: number, digits = 2): string =>
  `${Number((100 * Math.abs(size)).toPrecision(digits))}%`;

/** A total after a relative change, beside what it was. */
export function comparedToPresent({ value, error }: Change): string {
  const times = (factor: number): string => `${Number(factor.toPrecision(2))} times`;
  if (value > 1) return `about ${times(1 + value)} larger`;
  if (value >= -0.5) return `about ${percent(value)} ${value < 0 ? 'smaller' : 'larger'}`;
  // What is left of a total that nearly vanishes is known only as far as the error allows.
  const left = 1 + value;
  return left > 4 * error
    ? `about ${times(1 / left)} smaller`
    : `over ${times(1 / (left + 2 * error))} smaller`;
}
