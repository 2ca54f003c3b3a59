import {
  type AbstractInPhaseSpaceLayout,
  AbstractOutPhaseSpaceLayout,
  implement,
  InvalidInputError,
  momenta,
  outgoing,
} from '@qedjs/base';
import { SamplingBounds } from '../sampling/bounds.js';
import { ChannelMaps } from '../sampling/channel-maps.js';
import { chainsOf } from '../sampling/channels.js';
import { Reaction, settingOf } from '../sampling/reaction.js';
import { unitCoordinates, UnitCubeLayout } from './unit-cube-layout.js';

/**
 * Two outgoing particles, from two coordinates in [0, 1]. The first takes particle 1 from along the
 * first beam to against it, in the centre-of-momentum frame, and lingers in the forward and backward
 * peaks of the process's channels. The second is the azimuth about that beam, in turns.
 */
export class PeakedTwoBodyLayout<
  In extends AbstractInPhaseSpaceLayout = AbstractInPhaseSpaceLayout,
> extends UnitCubeLayout<In> {
  declare private readonly twoBodyBrand: never;
}

function mapOf(reaction: Reaction): ChannelMaps {
  const { outgoing: masses, collision } = reaction.open();
  if (masses.length !== 2)
    throw new InvalidInputError(
      `PeakedTwoBodyLayout needs two outgoing particles, unlike ${reaction}.`,
    );
  const [peaked] = chainsOf(reaction.topologies(), reaction);
  return new ChannelMaps([peaked], masses, collision, new SamplingBounds(masses));
}

implement(AbstractOutPhaseSpaceLayout, PeakedTwoBodyLayout, {
  phaseSpaceDimension: () => 2,
  inPhaseSpaceLayout: (layout) => layout.inLayout,
  unsafeBuildMomenta(process, model, incoming, layout, coordinates) {
    const reaction = new Reaction([process, model, incoming]);
    const map = mapOf(reaction);
    map.place(0, unitCoordinates(layout, coordinates));
    return reaction.toLab(map.momenta);
  },
  phaseSpaceFactor(point) {
    const reaction = new Reaction(settingOf(point));
    const map = mapOf(reaction);
    const density = new Float64Array(1);
    map.momenta.set(reaction.fromLab(momenta(point, outgoing)));
    map.locate(new Float64Array(2), density);
    return 1 / density[0];
  },
});
