import {
  type AbstractDefiniteSpin,
  type AbstractFourMomentum,
  type AbstractGammaRepresentation,
  getPhi,
  getTheta,
  InvalidInputError,
  spinIndex,
} from '@qedjs/base';
import { slashed } from '../dirac/gamma.js';
import { restSpinors } from '../dirac/rest-spinors.js';
import type { BiSpinor } from '../dirac/spinors.js';
import { Complex } from '../numerics/complex.js';

/** The choices on which the components of a spinor depend. */
export interface SpinorConventions {
  /** The gamma matrices; by default `diracRepresentation`. */
  readonly representation?: AbstractGammaRepresentation;
  /** ūu = 2m (the default) or ūu = 1. A massless spinor has u†u = 2E with either. */
  readonly normalization?: '2m' | 'unit';
}

/**
 * The spinor u = (m + p̸)η/√(|E| + m) of a fermion of mass `m`. `spin` is `spinUp` or `spinDown`,
 * along z in the rest frame, or a helicity ±1/2.
 */
export function uSpinor(
  p: AbstractFourMomentum,
  m: number,
  spin: AbstractDefiniteSpin | number,
  conventions: SpinorConventions = {},
): BiSpinor {
  const { upper } = restSpinors(conventions.representation);
  const eta = typeof spin === 'number' ? along(p, spin, upper) : upper[spinIndex(spin) - 1];
  return setInMotion(eta, 1, p, m, conventions);
}

/**
 * The spinor v = (m − p̸)χ/√(|E| + m) of an antifermion of mass `m`. `spin` is `spinUp` or
 * `spinDown`, which label the upper and the lower χ, or the antifermion's helicity ±1/2.
 */
export function vSpinor(
  p: AbstractFourMomentum,
  m: number,
  spin: AbstractDefiniteSpin | number,
  conventions: SpinorConventions = {},
): BiSpinor {
  const { lower } = restSpinors(conventions.representation);
  if (typeof spin !== 'number')
    return setInMotion(lower[spinIndex(spin) - 1], -1, p, m, conventions);
  // Charge conjugation, χ → −iσ₂χ*, turns helicity λ into 2λ times the spinor of helicity −λ.
  assertHalf(spin);
  return setInMotion(along(p, -spin, lower).mul(2 * spin), -1, p, m, conventions);
}

function assertHalf(helicity: number): void {
  if (Math.abs(helicity) !== 0.5)
    throw new InvalidInputError(`A particle of spin 1/2 has helicity ±1/2, not ${helicity}.`);
}

/** The rest spinor with spin ±1/2 along p⃗, by Jacob and Wick's rotation R(φ, θ, −φ). */
function along(
  p: AbstractFourMomentum,
  helicity: number,
  [up, down]: readonly [BiSpinor, BiSpinor],
): BiSpinor {
  assertHalf(helicity);
  const half = getTheta(p) / 2;
  const cos = Math.cos(half);
  const sin = Complex.polar(Math.sin(half), getPhi(p));
  return helicity > 0 ? up.mul(cos).add(down.mul(sin)) : down.mul(cos).sub(up.mul(sin.conj()));
}

function setInMotion(
  atRest: BiSpinor,
  sign: 1 | -1,
  p: AbstractFourMomentum,
  m: number,
  { representation, normalization = '2m' }: SpinorConventions,
): BiSpinor {
  if (normalization !== '2m' && normalization !== 'unit')
    throw new InvalidInputError(`A normalization is '2m' or 'unit', not '${normalization}'.`);
  const spinor = atRest.mul(m).add(slashed(p, representation).mul(atRest.mul(sign)));
  const extra = normalization === 'unit' && m > 0 ? 2 * m : 1;
  return spinor.div(Math.sqrt((Math.abs(p.t) + m) * extra));
}
