import { AbstractPhaseSpaceMap, type FinalStateMap } from './phase-space-map.js';
import { type ChannelPropagator, implement, InvalidInputError } from '@qedjs/base';
import { SamplingBounds } from '../bounds.js';
import { ChannelMaps } from '../channel-maps.js';
import { type Legs, topologyOf } from '../channels.js';
import { Collision } from '../collision.js';
import { splitsOf } from '../topology.js';

/**
 * The map that a diagram with these propagators gets: a chain of two-body splits whose masses and
 * angles follow them. It adds a peak that a process does not declare, or one that a cut selects.
 */
export class PropagatorMap extends AbstractPhaseSpaceMap {
  constructor(
    /** The internal lines, which must fit one tree diagram. */
    readonly propagators: readonly ChannelPropagator[],
  ) {
    super();
    if (!Array.isArray(propagators) || !propagators.every((line) => Array.isArray(line?.legs)))
      throw new InvalidInputError('A PropagatorMap takes a list of { legs, mass, width }.');
  }

  /** Its name, with the legs of each propagator. */
  override toString(): string {
    return `PropagatorMap(${this.propagators.map(({ legs }) => `[${legs}]`).join(', ')})`;
  }
}

/** The chain of splits for some propagators. Without any it has no peaks. */
export function chainMap(propagators: readonly ChannelPropagator[], legs: Legs): FinalStateMap {
  const { incoming, outgoing } = legs;
  const chain = splitsOf(topologyOf({ propagators }, legs), outgoing);
  const collision = new Collision(incoming);
  const maps = new ChannelMaps([chain], outgoing, collision, new SamplingBounds(outgoing));
  const densities = new Float64Array(chain.length);
  const own = maps.momenta.subarray(0, 4 * outgoing.length);
  return {
    dimension: 3 * outgoing.length - 4,
    place(coordinates, sqrtS, momenta) {
      collision.centre(sqrtS);
      if (!maps.place(0, coordinates)) return false;
      momenta.set(own);
      return true;
    },
    locate(momenta, sqrtS, coordinates) {
      collision.centre(sqrtS);
      for (let i = 0; i < own.length; i++) own[i] = momenta[i];
      maps.locate(coordinates, densities);
      return densities.reduce((a, b) => a * b);
    },
  };
}

implement(AbstractPhaseSpaceMap, PropagatorMap, {
  finalStateMap({ propagators }, setting) {
    const count = setting.incoming.length + setting.outgoing.length;
    const fits = propagators.every(({ legs }) => legs.every((leg) => leg <= count));
    return fits ? chainMap(propagators, setting) : undefined;
  },
});
