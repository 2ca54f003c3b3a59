import type { RandomStream } from '../../numerics/random-stream.js';
import type { CollidingBeams } from './colliding-beams.js';
import type { Spectrum } from './spectra.js';

/** A way to sample the beams that draws ŝ from a spectrum, and solves the energy axis of this number. */
export interface Aim {
  readonly axis: number;
  readonly spectrum: Spectrum;
}

/**
 * The channels of the beams, each of which is one block of all their coordinates. A channel without
 * an aim takes the coordinates as they are. Densities are per unit volume of the beams' own coordinates.
 */
export class BeamChannels {
  readonly dimension: number;

  /** Per energy axis. */
  private readonly jacobians: Float64Array;
  /** The drawn coordinate of ŝ, which a spectrum of a single value passes on unused. */
  private drawn = 0.5;

  constructor(
    readonly beams: CollidingBeams,
    readonly aims: readonly (Aim | undefined)[],
  ) {
    this.dimension = beams.coordinates.length;
    this.jacobians = new Float64Array(aims.some(Boolean) ? beams.axes.length : 0);
  }

  /** Sets the collision from the block of a channel, which starts at `at`, and returns its weight. */
  place(channel: number, coordinates: Float64Array, at: number, random: RandomStream): number {
    const { beams, dimension } = this;
    const aim = this.aims[channel];
    for (let i = 0; i < dimension; i++) beams.coordinates[i] = coordinates[at + i];
    if (!aim) return beams.place(random);
    const axis = beams.axes[aim.axis];
    this.drawn = coordinates[at + axis.overall];
    return beams.aim(axis, aim.spectrum.place(this.drawn), random);
  }

  /** Writes the coordinates of all channels from `at` on, and their densities from `block` on. */
  locate(coordinates: Float64Array, at: number, densities: Float64Array, block: number): void {
    const { beams, aims, dimension, jacobians } = this;
    const s = beams.collision.sqrtS ** 2;
    for (let k = 0; k < jacobians.length; k++) jacobians[k] = beams.jacobian(beams.axes[k]);
    for (let channel = 0; channel < aims.length; channel++, at += dimension) {
      const aim = aims[channel];
      for (let i = 0; i < dimension; i++) coordinates[at + i] = beams.coordinates[i];
      densities[block + channel] = aim ? aim.spectrum.density(s) * jacobians[aim.axis] : 1;
      if (!aim) continue;
      const x = aim.spectrum.locate(s);
      coordinates[at + beams.axes[aim.axis].overall] = Number.isNaN(x) ? this.drawn : x;
    }
  }
}
