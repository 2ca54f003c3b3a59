import {
  AbstractInPhaseSpaceLayout,
  AbstractOutPhaseSpaceLayout,
  getRho,
  implement,
  InvalidInputError,
  union,
} from '@qedjs/base';
import { SFourMomentum } from '@qedjs/core';
import { harmonicRadius } from './harmonic.js';
import { LightFront } from './light-front.js';
import { PlaneWaveQED } from './model.js';
import { waveWithHarmonic } from './probability.js';
import { NonlinearBreitWheeler, NonlinearCompton, splittingOf } from './processes.js';

export const AnyLaserProcess = union(NonlinearCompton, NonlinearBreitWheeler);

/** The incoming particle flies against the laser. The one coordinate is its energy. */
export class HeadOnSystem extends AbstractInPhaseSpaceLayout {
  declare private readonly headOnBrand: never;
}

implement(AbstractInPhaseSpaceLayout, [HeadOnSystem, AnyLaserProcess, PlaneWaveQED], {
  phaseSpaceDimension: () => 1,
  unsafeBuildMomenta(process, model, _layout, [E]) {
    const { k, mass } = new LightFront(process, model);
    if (!(E >= mass && E > 0))
      throw new InvalidInputError(`The energy ${E} is too low for a particle of mass ${mass}.`);
    const scale = Math.sqrt((E - mass) * (E + mass)) / getRho(k);
    return [new SFourMomentum(E, 0 - scale * k.px, 0 - scale * k.py, 0 - scale * k.pz)];
  },
});

function assertIsFraction(s: number): void {
  if (!(s > 0 && s < 1))
    throw new InvalidInputError(`A light-front fraction lies between 0 and 1; got ${s}.`);
}

/**
 * The products of a process in a pulse, by (s, rₓ, r_y): the light-front fraction, and the transverse
 * momentum along the two polarisations, scaled so that |r| ≈ γθ for a photon.
 */
export class LightFrontLayout extends AbstractOutPhaseSpaceLayout {
  declare private readonly lightFrontBrand: never;

  constructor(
    /** The layout of the incoming particle. */
    readonly inLayout: AbstractInPhaseSpaceLayout = new HeadOnSystem(),
  ) {
    super();
  }
}

implement(AbstractOutPhaseSpaceLayout, [LightFrontLayout, AnyLaserProcess, PlaneWaveQED], {
  phaseSpaceDimension: () => 3,
  inPhaseSpaceLayout: (layout) => layout.inLayout,
  coordinateRanges: () => [
    [0, 1],
    [-Infinity, Infinity],
    [-Infinity, Infinity],
  ],
  unsafeBuildMomenta(process, model, [p], _layout, [s, rx, ry]) {
    assertIsFraction(s);
    return new LightFront(process, model).products(p, [s, rx, ry]);
  },
});

/**
 * The products of one harmonic of a monochromatic wave, by (s, azimuth of r). Beyond the harmonic's
 * edge in s, the point lies outside the phase space.
 */
export class HarmonicLayout extends AbstractOutPhaseSpaceLayout {
  constructor(
    /** The number of laser photons absorbed. */
    readonly harmonic: number,
    /** The layout of the incoming particle. */
    readonly inLayout: AbstractInPhaseSpaceLayout = new HeadOnSystem(),
  ) {
    super();
  }

  override toString(): string {
    return `HarmonicLayout(${this.harmonic})`;
  }
}

implement(AbstractOutPhaseSpaceLayout, [HarmonicLayout, AnyLaserProcess, PlaneWaveQED], {
  phaseSpaceDimension: () => 2,
  inPhaseSpaceLayout: (layout) => layout.inLayout,
  coordinateRanges: () => [
    [0, 1],
    [0, 2 * Math.PI],
  ],
  unsafeBuildMomenta(process, model, [p], { harmonic }, [s, azimuth]) {
    assertIsFraction(s);
    const front = new LightFront(process, model);
    const splitting = splittingOf(process, front.eta(p));
    const kappa = splitting.kappa(splitting.logRatioAtFraction(s));
    const r = harmonicRadius(waveWithHarmonic(model, harmonic), harmonic, kappa);
    return front.products(p, [s, r * Math.cos(azimuth), r * Math.sin(azimuth)]);
  },
});
