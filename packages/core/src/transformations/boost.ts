import {
  AbstractBoostParameter,
  AbstractCoordinateTransformation,
  type AbstractFourMomentum,
  AbstractLorentzBoost,
  getE,
  getMass,
  implement,
  InvalidInputError,
  isNearlyOnShell,
  type LorentzVectorLike,
} from '@qedjs/base';
import { asFourMomentum } from '../lorentz/four-momentum.js';
import { type SpatialAxis, unitVector } from '../lorentz/axis.js';
import { BetaVector, BetaX, ProperVelocity } from './boost-parameters.js';

/**
 * A passive boost: it gives a momentum as seen from a frame that moves with velocity β⃗, so that
 * β⃗ = p⃗/E brings p to rest.
 */
export class Boost extends AbstractLorentzBoost {
  /** The motion of the new frame. */
  readonly parameter: AbstractBoostParameter;

  /** From a boost parameter, or from a velocity along x. */
  constructor(parameter: AbstractBoostParameter | number);
  /** From the three components of the velocity. */
  constructor(x: number, y: number, z: number);
  constructor(...given: (AbstractBoostParameter | number)[]) {
    super();
    this.parameter = parameterOf(given);
  }

  /** The boost with a rapidity along an axis. */
  static fromRapidity(rapidity: number, axis: SpatialAxis = 'z'): Boost {
    const [x, y, z] = unitVector(axis).map((component) => component * Math.sinh(rapidity));
    return new Boost(new ProperVelocity(x, y, z));
  }

  /** The boost into the frame that has the four-velocity u = γ(1, β⃗). */
  static fromFourVelocity(u: LorentzVectorLike): Boost {
    if (!(getE(u) > 0 && isNearlyOnShell(u, 1)))
      throw new InvalidInputError(`A four-velocity has u² = 1 and u⁰ > 0, unlike ${u}.`);
    return Boost.toRestFrame(u, 1);
  }

  /** The boost that brings a momentum to rest. Pass the mass of a fast one, whose E² − ρ² cancels. */
  static toRestFrame(momentum: LorentzVectorLike, mass: number = getMass(momentum)): Boost {
    const p = asFourMomentum(momentum);
    if (!(mass > 0 && p.E > 0))
      throw new InvalidInputError(`${p} has no rest frame: that needs a positive mass and energy.`);
    return new Boost(new ProperVelocity(p.px / mass, p.py / mass, p.pz / mass));
  }

  /** The boost from the rest frame of `p` to the frame in which `p` is given. */
  static fromRestFrame(p: LorentzVectorLike, mass?: number): Boost {
    return new Boost(Boost.toRestFrame(p, mass).parameter.neg());
  }

  /** As in `Boost(BetaX(0.5))`. */
  override toString(): string {
    return `Boost(${this.parameter})`;
  }
}

function parameterOf(given: readonly unknown[]): AbstractBoostParameter {
  const [x, y, z] = given;
  if (given.length === 1 && x instanceof AbstractBoostParameter) return x;
  if (given.length === 1 && typeof x === 'number') return new BetaX(x);
  if (given.length === 3 && typeof x === 'number' && typeof y === 'number' && typeof z === 'number')
    return new BetaVector(x, y, z);
  throw new InvalidInputError('A Boost takes a boost parameter, one velocity or three.');
}

/** With u⃗ = γβ⃗: E′ = γE − u⃗·p⃗ and p⃗′ = p⃗ + (u⃗·p⃗/(1 + γ) − E)u⃗. */
function boost({ parameter }: Boost, p: AbstractFourMomentum): AbstractFourMomentum {
  const [ux, uy, uz] = parameter.properVelocity();
  const u2 = ux * ux + uy * uy + uz * uz;
  const gamma = Math.sqrt(1 + u2);
  if (gamma < 2) {
    const up = ux * p.px + uy * p.py + uz * p.pz;
    const shift = up / (1 + gamma) - p.E;
    return p.with(gamma * p.E - up, p.px + shift * ux, p.py + shift * uy, p.pz + shift * uz);
  }
  // Those terms cancel in a fast boost, whereas E ± p∥ are just scaled by e^∓y.
  const u = Math.sqrt(u2);
  const [nx, ny, nz] = [ux / u, uy / u, uz / u];
  const along = nx * p.px + ny * p.py + nz * p.pz;
  const plus = (p.E + along) / (gamma + u);
  const minus = (p.E - along) * (gamma + u);
  const boosted = (component: number, n: number): number =>
    component - n * along + (n * (plus - minus)) / 2;
  return p.with((plus + minus) / 2, boosted(p.px, nx), boosted(p.py, ny), boosted(p.pz, nz));
}

implement(AbstractCoordinateTransformation, Boost, {
  transform: boost,
  inv: ({ parameter }) => new Boost(parameter.neg()),
});
