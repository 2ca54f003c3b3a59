import type { FourVector } from '../waves/four-vector.js';
import { Scalar } from '../waves/scalar.js';

/** The polar coordinates of a momentum, with θ = 0 at rest and φ = 0 on the z axis. */
export interface Direction {
  /** |p⃗|. */
  readonly magnitude: Scalar;
  readonly cosTheta: Scalar;
  readonly sinTheta: Scalar;
  readonly cosPhi: Scalar;
  readonly sinPhi: Scalar;
}

export function directionOf(momentum: FourVector): Direction {
  const [, x, y, z] = momentum.components;
  const transverse2 = x.mul(x).add(y.mul(y));
  const transverse = transverse2.realSqrt();
  const magnitude = transverse2.add(z.mul(z)).realSqrt();
  const perTransverse = transverse.ifPositive(transverse.inverse(), 0);
  const perMagnitude = magnitude.ifPositive(magnitude.inverse(), 0);
  return {
    magnitude,
    cosTheta: magnitude.ifPositive(z.mul(perMagnitude), 1),
    sinTheta: transverse.mul(perMagnitude),
    cosPhi: transverse.ifPositive(x.mul(perTransverse), 1),
    sinPhi: y.mul(perTransverse),
  };
}

/** e^(iφ). */
export function azimuthalPhase({ cosPhi, sinPhi }: Direction): Scalar {
  return cosPhi.add(sinPhi.mul(Scalar.I));
}

/** The light-cone components E + pz and E − pz; the smaller comes from the mass shell. */
export function lightCone(momentum: FourVector, mass: Scalar): [plus: Scalar, minus: Scalar] {
  const [energy, x, y, z] = momentum.components;
  const larger = energy.add(z.ifPositive(z, z.neg()));
  const smaller = x.mul(x).add(y.mul(y)).add(mass.mul(mass)).div(larger);
  return [z.ifPositive(larger, smaller), z.ifPositive(smaller, larger)];
}
