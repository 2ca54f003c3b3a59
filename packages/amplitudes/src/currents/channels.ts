import type { ChannelPropagator, PhaseSpaceChannel } from '@qedjs/base';
import { resolvedWidth } from '@qedjs/core/internal';
import { catalogueOf } from '../model/catalogue.js';
import type { FeynmanModel } from '../model/feynman-model.js';
import { childrenOf, type Current, membersOf } from './current.js';
import type { Leg } from './legs.js';
import { sChannelOf } from './s-channel.js';

/** Above this many diagrams, a current keeps only enough to show each of its propagators. */
const MAX_CHANNELS = 2000;

type Lines = readonly ChannelPropagator[];

/** An even sample of the channels, and one for each propagator that the sample misses. */
function thinned(channels: readonly Lines[]): readonly Lines[] {
  if (channels.length <= MAX_CHANNELS) return channels;
  const step = Math.ceil(channels.length / MAX_CHANNELS);
  const kept = channels.filter((_, i) => i % step === 0);
  const shown = new Set(kept.flat());
  for (const lines of channels) {
    if (lines.every((line) => shown.has(line))) continue;
    kept.push(lines);
    lines.forEach((line) => shown.add(line));
  }
  return kept;
}

/** The propagators of each diagram of the closing current. */
export function channelsOf(
  root: Current,
  legs: readonly Leg[],
  model: FeynmanModel,
): PhaseSpaceChannel[] {
  const known = new Map<Current, readonly Lines[]>();
  const below = ({ branches }: Current): readonly Lines[] =>
    thinned(
      branches.flatMap((branch) =>
        childrenOf(branch).reduce<readonly Lines[]>(
          (partial, child) =>
            thinned(partial.flatMap((a) => through(child).map((b) => [...a, ...b]))),
          [[]],
        ),
      ),
    );
  const through = (current: Current): readonly Lines[] => {
    if (current.branches.length === 0) return [[]];
    if (!known.has(current)) {
      const particle = catalogueOf(model.rules).get(current.species);
      const made = sChannelOf(particle, current.legs, legs)?.particle.species;
      const [mass, width] = [model.massOf(current.species), model.widthOf(current.species)];
      const line = {
        legs: membersOf(current.legs).map((leg) => leg + 1),
        mass,
        width,
        ...(made && { species: made }),
        ...(current.isRequired && { width: resolvedWidth(mass, width), isRequired: true }),
      };
      // An exchanged line can reach the pole of its spin projector, which acts as a massless one.
      const { hasPoleAtZero } = particle.entry.field;
      const isExchanged = line.legs.includes(1) !== line.legs.includes(2);
      const poles =
        hasPoleAtZero && isExchanged && line.mass > 0
          ? [line, { legs: line.legs, mass: 0, width: 0 }]
          : [line];
      known.set(
        current,
        below(current).flatMap((lines) => poles.map((pole) => [...lines, pole])),
      );
    }
    return known.get(current) as readonly Lines[];
  };
  return below(root).map((propagators) => ({ propagators }));
}
