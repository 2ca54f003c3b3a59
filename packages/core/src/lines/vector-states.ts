import { FourVector } from '../waves/four-vector.js';
import { Scalar } from '../waves/scalar.js';
import { azimuthalPhase, directionOf } from './direction.js';
import type { ExternalLine, StateBasis } from './field.js';

/**
 * ε for an incoming line and ε* for an outgoing one. Linear polarisations point along growing θ
 * and φ and are real, which halves the work. ε_± = ∓e^(±iφ)(ε_X ± iε_Y)/√2.
 */
export function vectorStates(
  line: ExternalLine,
  basis: StateBasis,
  direction = directionOf(line.momentum),
): FourVector[] {
  const { momentum, mass, incoming } = line;
  const { magnitude, cosTheta, sinTheta, cosPhi, sinPhi } = direction;
  // On the z axis the sign of ε_X does not matter to a sum, and a constant costs nothing.
  const tilt = basis === 'any' && sinTheta.isZero ? Scalar.ONE : cosTheta;
  const x = new FourVector([0, tilt.mul(cosPhi), cosTheta.mul(sinPhi), sinTheta.neg()]);
  const y = new FourVector([0, sinPhi.neg(), cosPhi, 0]);
  const longitudinal: FourVector[] = [];
  if (!mass.isZero) {
    const along = [sinTheta.mul(cosPhi), sinTheta.mul(sinPhi), cosTheta];
    const boosted = new FourVector([magnitude, ...along.map((n) => n.mul(momentum.components[0]))]);
    longitudinal.push(boosted.scale(mass.inverse()));
  }
  if (basis !== 'helicity') return [x, y, ...longitudinal];
  const plus = x.add(y.scale(Scalar.I)).scale(azimuthalPhase(direction).mul(-Math.SQRT1_2));
  const states = [plus, ...longitudinal, plus.conj().neg()];
  return incoming ? states : states.map((epsilon) => epsilon.conj());
}
