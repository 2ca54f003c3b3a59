import { implement, incoming, mass } from '@qedjs/base';
import { electron, MeV, SFourMomentum } from '@qedjs/core';
import { SingleParticleDistribution } from '@qedjs/events';

/** Electrons along −z, whose energies fall off exponentially above a least one. */
export class WakefieldBeam extends SingleParticleDistribution {
  constructor(
    /** The least energy. */
    readonly least = 200 * MeV,
    /** The mean energy above that. */
    readonly slope = 800 * MeV,
  ) {
    super();
  }
}

implement(SingleParticleDistribution, WakefieldBeam, {
  particle: () => electron,
  particleDirection: () => incoming,
  isExact: () => true,
  weightMeasure: () => ({ name: 'dE' }),
  maxWeight: ({ slope }) => 1 / slope,
  unsafeWeight: ({ least, slope }, { momentum: { E } }) =>
    E < least ? 0 : Math.exp((least - E) / slope) / slope,
  randmom(rng, { least, slope }) {
    const E = least - slope * Math.log(rng.uniform());
    return new SFourMomentum(E, 0, 0, -Math.sqrt(E * E - mass(electron) ** 2));
  },
});
