import { type AbstractOutPhaseSpaceLayout, InvalidInputError } from '@qedjs/base';
import { coordinateCount } from '../../integration/integrand.js';
import { RandomStream } from '../../numerics/random-stream.js';
import type { SamplingBounds } from '../bounds.js';
import { ChannelMaps } from '../channel-maps.js';
import type { Collision } from '../collision.js';
import { unpackMomenta } from '../packed-momenta.js';
import type { Reaction } from '../reaction.js';
import type { Split } from '../topology.js';
import { orient } from './layout-map.js';
import { MAP_TESTS } from './map-faults.js';
import {
  type AbstractPhaseSpaceMap,
  type FinalStateMap,
  finalStateMap,
} from './phase-space-map.js';

/** Anything that can serve as a channel for the outgoing momenta. */
export type MapSource = AbstractPhaseSpaceMap | AbstractOutPhaseSpaceLayout;

/** The points at which a map is tested before it is used. */
const TRIAL_POINTS = 10;

/** The tested functions of a map for a reaction at its present collision, if it serves that reaction. */
export function testedMap(source: MapSource, reaction: Reaction): FinalStateMap | undefined {
  const { process, model, incoming, outgoing, collision } = reaction;
  if (outgoing.length < 2) return undefined;
  const momenta = unpackMomenta(collision.lab, 0, incoming.length);
  const map = finalStateMap(source, { process, model, incoming, outgoing, momenta });
  if (!map) return undefined;
  const [{ sqrtS }, random] = [collision, new RandomStream(0)];
  for (const test of Object.values(MAP_TESTS)) {
    const fault = test({ map, legs: reaction, sqrtS, random, points: TRIAL_POINTS });
    if (fault) throw new InvalidInputError(`${source} is no valid map for ${reaction}. ${fault}`);
  }
  return map;
}

/**
 * All channels of a final state: first a block for each of the user's maps, and then the chains of
 * splits. A single outgoing particle has one channel without any block.
 */
export class FinalStateChannels {
  readonly blocks: readonly number[];
  readonly channels: readonly (readonly number[])[];
  /** The outgoing momenta in the centre-of-momentum frame, in its first 4n places. */
  readonly momenta: Float64Array;

  private readonly chains: ChannelMaps;
  private readonly collision: Collision;
  /** The user's maps, whose blocks follow those of the chains. */
  private readonly extras: { map: FinalStateMap; at: number; coordinates: Float64Array }[];
  /** The momenta as the user's maps see them. */
  private readonly oriented: Float64Array;

  constructor(
    chains: readonly (readonly Split[])[],
    maps: readonly FinalStateMap[],
    { outgoing, collision }: Reaction,
    bounds: SamplingBounds,
  ) {
    this.chains = new ChannelMaps(chains, outgoing, collision, bounds);
    this.collision = collision;
    this.momenta = this.chains.momenta;
    this.oriented = new Float64Array(4 * outgoing.length);
    const blocks = [...this.chains.blocks];
    this.extras = maps.map((map) => {
      const at = coordinateCount({ blocks });
      blocks.push(map.dimension);
      return { map, at, coordinates: new Float64Array(map.dimension) };
    });
    this.blocks = blocks;
    const own = maps.map((_, i) => [this.chains.blocks.length + i]);
    this.channels = outgoing.length === 1 ? [[]] : [...own, ...this.chains.channels];
    if (outgoing.length === 1) this.momenta[0] = outgoing[0];
  }

  /** Sets the momenta from a channel's coordinates; false if there is no such point. */
  place(channel: number, coordinates: Float64Array, random: RandomStream): boolean {
    const { extras, oriented, collision } = this;
    if (channel >= extras.length)
      return (
        oriented.length === 4 || this.chains.place(channel - extras.length, coordinates, random)
      );
    const { map, at, coordinates: own } = extras[channel];
    for (let i = 0; i < own.length; i++) own[i] = coordinates[at + i];
    if (!map.place(own, collision.sqrtS, oriented, random)) return false;
    this.momenta.set(orient(oriented, collision.beamSign));
    return true;
  }

  /** Writes every block's coordinates and density at the present momenta. */
  locate(coordinates: Float64Array, densities: Float64Array): void {
    const { chains, extras, oriented, momenta, collision } = this;
    if (oriented.length > 4) chains.locate(coordinates, densities);
    for (let k = 0; k < extras.length; k++) {
      const { map, at, coordinates: own } = extras[k];
      for (let i = 0; i < oriented.length; i++) oriented[i] = momenta[i];
      orient(oriented, collision.beamSign);
      densities[chains.blocks.length + k] = map.locate(oriented, collision.sqrtS, own);
      coordinates.set(own, at);
    }
  }
}
