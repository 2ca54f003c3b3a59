import {
  type AbstractFourMomentum,
  AbstractInPhaseSpaceLayout,
  AbstractOutPhaseSpaceLayout,
  type AbstractPhaseSpacePoint,
  implement,
  InvalidInputError,
  momenta,
} from '@qedjs/base';
import { refuseSurplus } from '@qedjs/base/checks';
import {
  type AbstractUnivariateCoordinate,
  Rapidity,
  SFourMomentum,
  TwoBodyRestSystem,
} from '@qedjs/core';
import { Compton } from './process.js';

/** The electron at rest and the photon along +z. */
export class ComptonRestSystem extends TwoBodyRestSystem {
  /** The coordinate is `Energy(2)` by default, or `SpatialMagnitude(2)` or the `CMSEnergy`. */
  constructor(coordinate?: AbstractUnivariateCoordinate) {
    super(1, coordinate);
    refuseSurplus('new ComptonRestSystem', arguments, 1);
    if (coordinate instanceof Rapidity)
      throw new InvalidInputError('A photon along the z axis has no finite rapidity.');
  }
}

/** The coordinates (cos θ, φ) of the outgoing photon, in the frame of the in-layout. */
export class ComptonSphericalLayout extends AbstractOutPhaseSpaceLayout {
  constructor(
    /** The layout of the incoming side. */
    readonly inLayout: AbstractInPhaseSpaceLayout = new ComptonRestSystem(),
  ) {
    super();
    refuseSurplus('new ComptonSphericalLayout', arguments, 1);
    if (!(inLayout instanceof AbstractInPhaseSpaceLayout))
      throw new InvalidInputError(`ComptonSphericalLayout takes an in-layout, not ${inLayout}.`);
    if (inLayout instanceof TwoBodyRestSystem && inLayout.restIndex === 2)
      throw new InvalidInputError(`${inLayout} would put the photon at rest.`);
  }

  override toString(): string {
    return `ComptonSphericalLayout(${this.inLayout})`;
  }
}

/**
 * [p′, k′] for a photon that leaves along n = (1, n̂), with ω′ = p·k/((p + k)·n). The polar angle is
 * given as 1 − cos θ, which can resolve the forward peak of a hard photon.
 */
export function scattered(
  incoming: readonly AbstractFourMomentum[],
  oneMinusCos: number,
  phi: number,
): AbstractFourMomentum[] {
  if (!(oneMinusCos >= 0 && oneMinusCos <= 2))
    throw new InvalidInputError(`cos θ lies between −1 and 1; got ${1 - oneMinusCos}.`);
  const sin = Math.sqrt(oneMinusCos * (2 - oneMinusCos));
  const p = incoming[0];
  const k = incoming[1];
  const nx = sin * Math.cos(phi);
  const ny = sin * Math.sin(phi);
  const timesN = (q: AbstractFourMomentum): number =>
    q.E - q.pz + q.pz * oneMinusCos - (q.px * nx + q.py * ny);
  const omega = p.dot(k) / (timesN(p) + timesN(k));
  const kOut = new SFourMomentum(omega, omega * nx, omega * ny, omega * (1 - oneMinusCos));
  return [p.add(k.sub(kOut)), kOut];
}

/** Φ = ω′²/(16π² p·k), per solid angle. */
export function solidAngleFactor(point: AbstractPhaseSpacePoint): number {
  const [p, k, , kOut] = momenta(point);
  return kOut.E ** 2 / (16 * Math.PI ** 2 * p.dot(k));
}

implement(AbstractOutPhaseSpaceLayout, [ComptonSphericalLayout, Compton], {
  inPhaseSpaceLayout: (layout) => layout.inLayout,
  phaseSpaceDimension: () => 2,
  coordinateRanges: () => [
    [-1, 1],
    [0, 2 * Math.PI],
  ],
  unsafeBuildMomenta: (_process, _model, incoming, _layout, angles) =>
    scattered(incoming, 1 - angles[0], angles[1]),
  phaseSpaceFactor: solidAngleFactor,
});
