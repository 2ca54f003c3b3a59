import { InvalidInputError } from '@qedjs/base';
import { refuseSurplus } from '@qedjs/base/internal';
import { Complex } from '@qedjs/core';
import {
  checkInvariant,
  checkNumerator,
  checkOptions,
  type TriangleDimension,
  type TriangleOptions,
} from './arguments.js';
import { logRatio, phaseOf, simplexMean, TriangleKinematics } from './kinematics.js';
import { inverseByQuadrature, logarithmByQuadrature } from './quadrature.js';
import { TriangleReduction } from './reduction.js';
import { scalarTriangle } from './scalar.js';
import { TrackedSum } from './tracked-sum.js';

const DEFAULTS: TriangleOptions = {};

/** The closed form is kept only if its rounding errors grew by less than this. */
const MAX_AMPLIFICATION = 1024;

/** Below this |λ|, its own rounding error would spoil the closed form. */
const MIN_LAMBDA = 1 / 64;

/**
 * The one-loop triangle with massless propagators and three off-shell legs, without the factor r_Γ.
 * Let F = m₁z₁z₃ + m₂z₁z₂ + m₃z₂z₃, and ⟨·⟩ the integral over z ≥ 0 with δ(1 − Σz). The result is
 * ⟨N/(F + i0)⟩ for `'ndi'`, and −⟨N⟩/ε + ⟨N ln((−F − i0)/μ²)⟩ for `'n+2'`.
 *
 * @param m1 - With `m2` and `m3`, the squared momenta of the legs: not zero, positive if timelike.
 * @param par1 - With `par2` and `par3`, ascending labels of the Feynman parameters in the numerator
 *   N. A label 0 is no factor, so (0, 2, 2) is z₂². In `'n+2'` dimensions there is at most one factor.
 * @returns The real and imaginary part of the coefficient of 1/ε, then those of the finite part.
 */
export function f3p3m(
  dim: TriangleDimension,
  m1: number,
  m2: number,
  m3: number,
  par1: number,
  par2: number,
  par3: number,
  options?: TriangleOptions,
): [poleRe: number, poleIm: number, finiteRe: number, finiteIm: number] {
  const [pole, finite] = f3p3mC(dim, m1, m2, m3, par1, par2, par3, options);
  return [pole.re, pole.im, finite.re, finite.im];
}

/** {@link f3p3m} as two complex numbers: the coefficient of 1/ε and the finite part. */
export function f3p3mC(
  dim: TriangleDimension,
  m1: number,
  m2: number,
  m3: number,
  par1: number,
  par2: number,
  par3: number,
  options: TriangleOptions = DEFAULTS,
): [pole: Complex, finite: Complex] {
  checkInvariant('m1', m1);
  checkInvariant('m2', m2);
  checkInvariant('m3', m3);
  checkNumerator(dim, par1, par2, par3);
  if (options !== DEFAULTS) checkOptions(options);
  const { muSquared = 1, part = 'total' } = options;
  const kinematics = new TriangleKinematics(m1, m2, m3);
  const { scale } = kinematics;
  const evaluate = part === 'total' ? total : rationalPart;
  const { re, im } = evaluate(kinematics, dim, par1, par2, par3);
  // Adding 0 turns −0 into 0.
  if (dim === 'ndi') return [Complex.ZERO, representable(re / scale + 0, im / scale + 0)];
  const mean = simplexMean(par3);
  const logScale =
    part === 'total' ? new Complex(logRatio(scale, muSquared), phaseOf(scale)) : Complex.ZERO;
  return [
    new Complex(-mean),
    new Complex(re + mean * (logScale.re - 2), im + mean * logScale.im + 0),
  ];
}

/** The scalar triangle ⟨1/(F + i0)⟩ in four dimensions; see {@link f3p3m}. */
export function i3ThreeMass(m1: number, m2: number, m3: number): Complex {
  refuseSurplus('i3ThreeMass', arguments, 3);
  return f3p3mC('ndi', m1, m2, m3, 0, 0, 0)[1];
}

/** The closed form wherever it keeps its digits, and quadrature elsewhere. */
function total(
  kinematics: TriangleKinematics,
  dim: TriangleDimension,
  a: number,
  b: number,
  c: number,
): TrackedSum {
  if (Math.abs(kinematics.lambda) > MIN_LAMBDA) {
    const reduction = new TriangleReduction(
      kinematics,
      scalarTriangle(kinematics),
      kinematics.logM,
    );
    const reduced = dim === 'ndi' ? reduction.inverse(a, b, c) : reduction.logarithm(c);
    if (reduced.amplification < MAX_AMPLIFICATION) return reduced;
  }
  return dim === 'ndi'
    ? inverseByQuadrature(kinematics, a, b, c)
    : logarithmByQuadrature(kinematics, c);
}

function rationalPart(
  kinematics: TriangleKinematics,
  dim: TriangleDimension,
  a: number,
  b: number,
  c: number,
): TrackedSum {
  if (Math.abs(kinematics.lambda) < 1e-8)
    throw new InvalidInputError(
      'The rational part of the triangle is not defined where the Gram determinant vanishes. Ask for the total.',
    );
  const zero = new TrackedSum();
  const reduction = new TriangleReduction(kinematics, zero, [zero, zero, zero, zero]);
  return dim === 'ndi' ? reduction.inverse(a, b, c) : reduction.logarithm(c);
}

function representable(re: number, im: number): Complex {
  if (Number.isFinite(re) && Number.isFinite(im)) return new Complex(re, im);
  throw new InvalidInputError(
    'The invariants are so small that the triangle overflows. Give them in a smaller unit.',
  );
}
