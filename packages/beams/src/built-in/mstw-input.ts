// The leading-order fit of A. D. Martin, W. J. Stirling, R. S. Thorne and G. Watt, "Parton distributions
// for the LHC", Eur. Phys. J. C63 (2009) 189, arXiv:0901.0002, at its input scale.
import { GeV } from '@qedjs/core';
import type { Partons, Term } from './evolution.js';

/** The number of MSTW2008lo68cl in LHAPDF's index. */
export const LHAPDF_ID = 21000;
/** α_s at the input scale. One loop takes it to 0.13939 at the mass of the Z. */
export const INPUT_ALPHA_S = 0.68183;
/** The input scale, and the masses of the charm and the bottom quark. */
export const THRESHOLDS = [1 * GeV, 1.4 * GeV, 4.75 * GeV];

/** c·xᵃ(1 − x)ᵇ(1 + ε√x + γx + δx²) */
const shape = (
  c: number,
  a: number,
  b: number,
  epsilon: number,
  gamma: number,
  delta = 0,
): Term[] => [0, 0.5, 1, 2].map((power, k) => [c * [1, epsilon, gamma, delta][k], a + power, b]);

const sum = (...parts: [factor: number, density: Term[]][]): Term[] =>
  parts.flatMap(([factor, terms]) => terms.map(([c, a, b]): Term => [factor * c, a, b]));

const upValence = shape(1.4335, 0.45232, 3.0409, -2.3737, 8.9924);
const downValence = shape(5.0903, 0.71978, 3.0409 + 2.0835, -4.3654, 7.473);
/** 2(ū + d̄) + s + s̄ */
const sea = shape(0.59964, -0.16276, 8.8801, -2.9012, 16.865);
/** d̄ − ū */
const seaAsymmetry = shape(8.9413, 1.876, 8.8801 + 2, 0, 8.4703, -36.507);
/** s + s̄ */
const strange = shape(0.10302, -0.16276, 13.242, -2.9012, 16.865);
/** s − s̄ */
const strangeAsymmetry = shape(-0.011523, 0.2, 10.285, 0, -1 / 0.017414);

const antiDown = sum([0.25, sea], [-0.25, strange], [0.5, seaAsymmetry]);
const antiUp = sum([0.25, sea], [-0.25, strange], [-0.5, seaAsymmetry]);

/** x·f(x) at the input scale. */
export const input: Partons<Term[]> = {
  gluon: shape(0.0012216, -0.83657, 2.3882, -38.997, 1445.5),
  quarks: [
    [...downValence, ...antiDown],
    [...upValence, ...antiUp],
    sum([0.5, strange], [0.5, strangeAsymmetry]),
    [],
    [],
  ],
  antiquarks: [antiDown, antiUp, sum([0.5, strange], [-0.5, strangeAsymmetry]), [], []],
};
