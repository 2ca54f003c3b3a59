import type { RandomStream } from '../numerics/random-stream.js';
import type { SamplingBounds } from './bounds.js';
import type { Collision } from './collision.js';
import type { ParticleSet } from './particle-sets.js';
import { rambo, ramboWeight } from './rambo.js';
import { SplitMap } from './split-map.js';
import { Subsystems } from './subsystems.js';
import type { Split } from './topology.js';

/** With more channels than this, equal splits share their grids, which saves time. */
const MAX_SEPARATE_CHANNELS = 16;

/**
 * Channels as maps onto centre-of-momentum phase space. Each is a chain of splits; the empty chain
 * stands for RAMBO, which has no peaks and no coordinates to adapt.
 */
export class ChannelMaps {
  readonly blocks: number[] = [];
  readonly channels: number[][];

  private readonly systems: Subsystems;
  private readonly maps: (SplitMap | undefined)[] = [];
  private readonly starts: number[] = [0];
  /** The first block of the same split, whose coordinates and density a block can copy. */
  private readonly originals: number[] = [];

  constructor(
    chains: readonly (readonly Split[])[],
    masses: readonly number[],
    collision: Collision,
    bounds: SamplingBounds,
  ) {
    this.systems = new Subsystems(masses, collision);
    const known = new Map<string, number>();
    const blockOf = (split: Split | undefined): number => {
      const key = JSON.stringify(split ?? null);
      const original = known.get(key);
      if (original === undefined) {
        known.set(key, this.maps.length);
        return this.add(split && new SplitMap(split, this.systems, bounds), this.maps.length);
      }
      return chains.length > MAX_SEPARATE_CHANNELS
        ? original
        : this.add(this.maps[original], original);
    };
    this.channels = chains.map((chain) => (chain.length === 0 ? [undefined] : chain).map(blockOf));
  }

  /** The outgoing momenta, in its first 4n places. */
  get momenta(): Float64Array {
    return this.systems.momenta;
  }

  /** The square of the first incoming momentum minus those of a set that the placed channel exchanges. */
  transferOf(set: ParticleSet): number {
    return this.systems.transfer[this.systems.slotOf(set)];
  }

  /** Sets the momenta from a channel's coordinates; false if the cuts leave no such point. */
  place(channel: number, coordinates: Float64Array, random?: RandomStream): boolean {
    const { systems, maps, starts } = this;
    const blocks = this.channels[channel];
    systems.begin();
    for (let i = 0; i < blocks.length; i++) {
      const map = maps[blocks[i]];
      if (!map) {
        random?.fill(systems.momenta, 4 * systems.masses.length);
        rambo(systems.masses, systems.collision.sqrtS, systems.momenta);
      } else if (!map.place(coordinates, starts[blocks[i]])) return false;
    }
    return true;
  }

  /** Writes every block's coordinates and density at the present momenta. */
  locate(coordinates: Float64Array, densities: Float64Array): void {
    const { systems, maps, starts, originals } = this;
    systems.begin();
    systems.combine();
    for (let block = 0; block < maps.length; block++) {
      const map = maps[block];
      const original = originals[block];
      if (original !== block) {
        for (let i = 0; i < this.blocks[block]; i++)
          coordinates[starts[block] + i] = coordinates[starts[original] + i];
        densities[block] = densities[original];
      } else if (map) densities[block] = map.locate(coordinates, starts[block]);
      else
        densities[block] =
          1 / ramboWeight(systems.masses.length, systems.collision.sqrtS, systems.momenta);
    }
  }

  private add(map: SplitMap | undefined, original: number): number {
    const dimension = map?.dimension ?? 0;
    this.blocks.push(dimension);
    this.originals.push(original);
    this.starts.push(this.starts[this.maps.length] + dimension);
    return this.maps.push(map) - 1;
  }
}
