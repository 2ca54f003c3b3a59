import type { RandomStream } from '../numerics/random-stream.js';
import type { SamplingBounds } from './bounds.js';
import type { Collision } from './collision.js';
import { rambo, ramboWeight } from './rambo.js';
import { SplitMap } from './split-map.js';
import { Subsystems } from './subsystems.js';
import type { Split } from './topology.js';

/** With more channels than this, equal splits share a map and its grids, which saves time. */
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

  constructor(
    chains: readonly (readonly Split[])[],
    masses: readonly number[],
    collision: Collision,
    bounds: SamplingBounds,
  ) {
    this.systems = new Subsystems(masses, collision);
    const known = new Map<string, number>();
    const blockOf = (split: Split | undefined, channel: number): number => {
      const key = JSON.stringify([split, chains.length > MAX_SEPARATE_CHANNELS || channel]);
      const block = known.get(key) ?? this.add(split && new SplitMap(split, this.systems, bounds));
      known.set(key, block);
      return block;
    };
    this.channels = chains.map((chain, i) =>
      chain.length === 0 ? [blockOf(undefined, i)] : chain.map((split) => blockOf(split, i)),
    );
  }

  /** The outgoing momenta, in its first 4n places. */
  get momenta(): Float64Array {
    return this.systems.momenta;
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
    const { systems, maps, starts } = this;
    systems.begin();
    systems.combine();
    for (let block = 0; block < maps.length; block++) {
      const map = maps[block];
      densities[block] = map
        ? map.locate(coordinates, starts[block])
        : 1 / ramboWeight(systems.masses.length, systems.collision.sqrtS, systems.momenta);
    }
  }

  private add(map: SplitMap | undefined): number {
    const dimension = map?.dimension ?? 0;
    this.blocks.push(dimension);
    this.starts.push(this.starts[this.maps.length] + dimension);
    return this.maps.push(map) - 1;
  }
}
