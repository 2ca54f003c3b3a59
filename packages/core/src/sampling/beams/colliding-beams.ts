import type { RandomStream } from '../../numerics/random-stream.js';
import type { Collision } from '../collision.js';
import type { BeamMap } from './beam.js';

/** An incoming particle that has a beam. */
export interface BeamSide {
  /** 0 for the first particle, and 1 for the second. */
  readonly side: number;
  readonly map: BeamMap;
  /** Its part of the coordinates of all beams. */
  readonly coordinates: Float64Array;
  /** Its part of the incoming momenta. */
  readonly momentum: Float64Array;
}

/** A coordinate that can be solved for a given ŝ. */
export interface EnergyAxis {
  readonly beam: BeamSide;
  /** Its number among the coordinates of that beam. */
  readonly own: number;
  /** Its number among those of all beams. */
  readonly overall: number;
}

/**
 * Sets a collision from the coordinates of its beams, or solves one coordinate for a given ŝ.
 *
 * Let a beam particle of mass m have w = E + |p|, and let its partner have the energy E′ and the
 * momentum q along the particle's direction. With a = E′ − q and b = E′ + q, their product is
 * p·p′ = (aw + bm²/w)/2. That is a quadratic equation for w. Both roots can be physical if the
 * particle is massive and its partner overtakes it, as in a gas.
 */
export class CollidingBeams {
  readonly beams: readonly BeamSide[];
  readonly axes: readonly EnergyAxis[];
  /** The coordinates of all beams at the present collision. */
  readonly coordinates: Float64Array;

  private readonly lab: Float64Array;
  private readonly scratch: Float64Array[];
  private a = NaN;
  private b = NaN;

  constructor(
    maps: readonly (BeamMap | undefined)[],
    readonly collision: Collision,
  ) {
    const dimensions = maps.map((map) => map?.dimension ?? 0);
    const startOf = (side: number): number => (side === 0 ? 0 : dimensions[0]);
    this.coordinates = new Float64Array(dimensions.reduce((a, b) => a + b));
    this.scratch = dimensions.map((dimension) => new Float64Array(dimension));
    this.lab = collision.lab.slice();
    this.beams = maps.flatMap((map, side) => {
      const coordinates = this.coordinates.subarray(
        startOf(side),
        startOf(side) + dimensions[side],
      );
      return map ? [{ side, map, coordinates, momentum: this.lab.subarray(4 * side) }] : [];
    });
    // The mass of a decaying particle does not depend on its momentum.
    this.axes = (maps.length === 2 ? this.beams : []).flatMap((beam) =>
      (beam.map.energyAxes ?? []).map((own) => ({ beam, own, overall: startOf(beam.side) + own })),
    );
  }

  /** Whether both incoming momenta always lie along the z axis. */
  get isAlongZ(): boolean {
    const { lab } = this;
    return this.collision.masses.every((_, side) => {
      const beam = this.beams.find((one) => one.side === side);
      return beam ? beam.map.isAlongZ : lab[4 * side + 1] === 0 && lab[4 * side + 2] === 0;
    });
  }

  /** Sets the collision from `coordinates`, and returns the product of the beams' weights. */
  place(random: RandomStream): number {
    const { beams } = this;
    let weight = 1;
    for (let i = 0; i < beams.length; i++)
      weight *= beams[i].map.place(beams[i].coordinates, beams[i].momentum, random);
    if (weight !== 0) this.collision.set(this.lab);
    return weight;
  }

  /** As `place`, with one coordinate replaced by that which gives ŝ; 0 if there is none. */
  aim({ beam, own }: EnergyAxis, s: number, random: RandomStream): number {
    const { map, coordinates, momentum, side } = beam;
    const partner = this.beams[this.beams.length - 1 - this.beams.indexOf(beam)];
    const weight =
      partner === beam ? 1 : partner.map.place(partner.coordinates, partner.momentum, random);
    if (weight === 0) return 0;
    coordinates[own] = 0.5;
    map.place(coordinates, momentum, random);
    this.project(side);
    const { masses } = this.collision;
    const m = masses[side];
    const product = (s - masses[0] ** 2 - masses[1] ** 2) / 2;
    const sum = product + Math.sqrt(product * product - m * m * this.a * this.b);
    const [large, small] = [sum / this.a, (m * m * this.b) / sum];
    const w = small > m && random.uniform() < 0.5 ? small : large;
    if (!(w > m && w < Infinity)) return 0;
    const density = map.locate?.(coordinates, own, ((w - m) * (w + m)) / (2 * w)) ?? 0;
    if (!(density > 0)) return 0;
    const both = weight * map.place(coordinates, momentum, random);
    if (both !== 0) this.collision.set(this.lab);
    return both;
  }

  /** At the present collision: the density of an axis's coordinate under `aim`, over that of ŝ. */
  jacobian({ beam, own }: EnergyAxis): number {
    const { map, coordinates, momentum, side } = beam;
    const size = this.project(side);
    const scratch = this.scratch[side];
    for (let i = 0; i < scratch.length; i++) scratch[i] = coordinates[i];
    const density = map.locate?.(scratch, own, size) ?? 0;
    if (!(density > 0)) return 0;
    const { a, b } = this;
    const m = this.collision.masses[side];
    const w = momentum[0] + size;
    const slope = Math.abs(a * w - (b * m * m) / w) / momentum[0];
    const hasTwoRoots = m * b > a * w; // The other root is m²b/(aw).
    return (hasTwoRoots ? slope / 2 : slope) / density;
  }

  /** Sets a and b for one side without cancellation, and returns the |p| of that side. */
  private project(side: number): number {
    const { lab } = this;
    const p = 4 * side;
    const k = 4 - p;
    const size = Math.sqrt(lab[p + 1] ** 2 + lab[p + 2] ** 2 + lab[p + 3] ** 2);
    const q = (lab[p + 1] * lab[k + 1] + lab[p + 2] * lab[k + 2] + lab[p + 3] * lab[k + 3]) / size;
    const cross2 =
      (lab[p + 2] * lab[k + 3] - lab[p + 3] * lab[k + 2]) ** 2 +
      (lab[p + 3] * lab[k + 1] - lab[p + 1] * lab[k + 3]) ** 2 +
      (lab[p + 1] * lab[k + 2] - lab[p + 2] * lab[k + 1]) ** 2;
    const large = lab[k] + Math.abs(q);
    const small = (this.collision.masses[1 - side] ** 2 + cross2 / (size * size)) / large;
    this.a = q > 0 ? small : large;
    this.b = q > 0 ? large : small;
    return size;
  }
}
