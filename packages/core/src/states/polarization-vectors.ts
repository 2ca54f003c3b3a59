import {
  type AbstractFourMomentum,
  getCosPhi,
  getCosTheta,
  getPhi,
  getPt,
  getRho,
  getSinPhi,
  InvalidInputError,
} from '@qedjs/base';
import { SLorentzVector } from '../dirac/lorentz-vector.js';
import { Complex } from '../numerics/complex.js';

function angles(k: AbstractFourMomentum): [number, number, number, number] {
  const rho = getRho(k);
  return [getCosTheta(k), rho === 0 ? 0 : getPt(k) / rho, getCosPhi(k), getSinPhi(k)];
}

/** ε_X and ε_Y: the unit vectors in the directions of growing θ and φ. */
export function linearPolarizations(
  k: AbstractFourMomentum,
): [SLorentzVector<number>, SLorentzVector<number>] {
  const [cosTheta, sinTheta, cosPhi, sinPhi] = angles(k);
  return [
    new SLorentzVector(0, cosTheta * cosPhi, cosTheta * sinPhi, 0 - sinTheta),
    new SLorentzVector(0, 0 - sinPhi, cosPhi, 0),
  ];
}

/**
 * The polarisation vector of an incoming spin-1 particle of mass `m` and helicity −1, 0 or 1; an
 * outgoing one has its `conj()`. In Jacob and Wick's phases, ε_± = ∓e^(±iφ)(ε_X ± iε_Y)/√2 and
 * ε₀ = (ρ, E k̂)/m.
 */
export function helicityVector(
  k: AbstractFourMomentum,
  m: number,
  helicity: number,
): SLorentzVector<Complex> {
  if (Math.abs(helicity) === 1) {
    const [x, y] = linearPolarizations(k);
    const phase = Complex.polar(-helicity * Math.SQRT1_2, helicity * getPhi(k));
    return x.mul(phase).add(y.mul(phase.mul(new Complex(0, helicity))));
  }
  if (helicity !== 0)
    throw new InvalidInputError(`A particle of spin 1 has helicity −1, 0 or 1, not ${helicity}.`);
  if (!(m > 0)) throw new InvalidInputError(`Helicity 0 needs a positive mass; got ${m}.`);
  const [cosTheta, sinTheta, cosPhi, sinPhi] = angles(k);
  const E = k.t;
  return new SLorentzVector(
    getRho(k),
    E * sinTheta * cosPhi,
    E * sinTheta * sinPhi,
    E * cosTheta,
  ).map((component) => new Complex(component / m));
}
