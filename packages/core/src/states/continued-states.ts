import { formula } from '@qedjs/compiler/internal';
import { Complex } from '../numerics/complex.js';
import { memoized } from '../numerics/memoized.js';
import { FourVector } from '../waves/four-vector.js';
import { Scalar } from '../waves/scalar.js';
import { fullComponents } from '../waves/symmetric-tensor.js';
import { flatten, unflatten } from '../waves/wave.js';
import { stateReader, wavesOf } from './state-formulas.js';

/** A particle on shell with the momentum k n̂(θ, φ), where k may be negative or complex. */
export interface Motion {
  readonly mass: number;
  readonly k: Complex;
  readonly theta: number;
  readonly phi: number;
}

/** √(k² + m²). */
export const energyOf = (k: Complex, mass: number): Complex =>
  k
    .mul(k)
    .add(mass * mass)
    .sqrt();

const formulasOf = memoized((spin: number) => {
  const kind = { spin, basis: 'helicity', incoming: true, antiparticle: false } as const;
  const variant = { ...kind, representation: undefined, hasUnitNorm: true };
  const stateAt = (index: number) =>
    formula([6, 7], (complexParts, realParts) => {
      const [energy, magnitude, phase] = unflatten(complexParts);
      const [mass, cosTheta, sinTheta, cosPhi, sinPhi, cosHalf, sinHalf] = realParts.map(
        (x) => new Scalar(x),
      );
      const axis = [sinTheta.mul(cosPhi), sinTheta.mul(sinPhi), cosTheta];
      const momentum = new FourVector([energy, ...axis.map((n) => n.mul(magnitude))]);
      const direction = { magnitude, cosTheta, sinTheta, cosPhi, sinPhi };
      const rotation = [cosHalf, sinHalf.mul(new Scalar(cosPhi.re, sinPhi.re))] as const;
      const line = { momentum, mass, incoming: true, antiparticle: false, parameters: {} };
      const wave = wavesOf(variant, line, { direction, rotation })[index];
      return flatten(fullComponents(wave).map((z) => z.mul(phase)));
    });
  return { stateAt: memoized(stateAt), read: stateReader(variant) };
});

/**
 * The state of spin projection s along z at rest, boosted along z and then turned by R_z(φ)R_y(θ),
 * with ūu = 1. It is analytic in k, so that an amplitude can be continued to complex energies.
 */
export function continuedState(spin: number, { mass, k, theta, phi }: Motion, s: number): unknown {
  const { stateAt, read } = formulasOf(spin);
  const [energy, phase] = [energyOf(k, mass), Complex.polar(1, -s * phi)];
  const { cos, sin } = Math;
  const values = stateAt(spin - s)(
    [energy.re, energy.im, k.re, k.im, phase.re, phase.im],
    [mass, cos(theta), sin(theta), cos(phi), sin(phi), cos(theta / 2), sin(theta / 2)],
  );
  return read(values, 0);
}
