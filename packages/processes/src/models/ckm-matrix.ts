import type { ParameterValues } from '@qedjs/base';
import { Complex } from '@qedjs/core';

/** The three mixing angles and the phase, in radians. With all at 0 the matrix is exactly the identity. */
export const ckmParameters = {
  'ckm.theta12': 0,
  'ckm.theta13': 0,
  'ckm.theta23': 0,
  'ckm.delta': 0,
};

/** V_ij in the Particle Data Group's standard parametrisation, for the generations of the up-type and the down-type quark, from 0. */
export function ckmElement(parameters: ParameterValues, up: number, down: number): Complex {
  const angles = ['12', '13', '23'].map((pair) => parameters[`ckm.theta${pair}`]);
  const [[s12, s13, s23], [c12, c13, c23]] = [Math.sin, Math.cos].map((f) => angles.map(f));
  const z = Complex.polar(1, parameters['ckm.delta']).mul(s13);
  const rows = [
    [c12 * c13, s12 * c13, z.conj()],
    [z.mul(-c12 * s23).sub(s12 * c23), z.mul(-s12 * s23).add(c12 * c23), s23 * c13],
    [z.mul(-c12 * c23).add(s12 * s23), z.mul(-s12 * c23).sub(c12 * s23), c23 * c13],
  ];
  return Complex.from(rows[up][down]);
}
