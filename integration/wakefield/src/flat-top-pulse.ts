import { type AbstractFourMomentum, implement } from '@qedjs/base';
import { eV, SFourMomentum } from '@qedjs/core';
import { AbstractPulsedPlaneWaveField } from '@qedjs/fields';

/** A plateau between two cos² ramps. By default it is 800 nm light along +z. */
export class FlatTopPulse extends AbstractPulsedPlaneWaveField {
  constructor(
    /** The light-like wave vector. */
    readonly k: AbstractFourMomentum = new SFourMomentum(1.55 * eV, 0, 0, 1.55 * eV),
    /** The length of the plateau, in radians of phase. */
    readonly plateau = 8 * Math.PI,
    /** The length of each ramp. */
    readonly ramp = 6 * Math.PI,
  ) {
    super();
  }
}

implement(AbstractPulsedPlaneWaveField, FlatTopPulse, {
  referenceMomentum: ({ k }) => k,
  pulseLength: ({ plateau, ramp }) => plateau + ramp,
  domain: ({ plateau, ramp }) => [-plateau / 2 - ramp, plateau / 2 + ramp],
  unsafeEnvelope({ plateau, ramp }, phase) {
    const down = Math.max(0, Math.abs(phase) - plateau / 2) / ramp;
    return Math.cos((Math.PI / 2) * down) ** 2;
  },
});
