// States from a momentum and a mass, without a species.
import { type AbstractDefiniteSpin, type AbstractFourMomentum, spinIndex } from '@qedjs/base';
import type { SLorentzVector } from '../dirac/lorentz-vector.js';
import type { BiSpinor } from '../dirac/spinors.js';
import { momentumValues } from '../dirac/vector-values.js';
import type { Complex } from '../numerics/complex.js';
import { conventionsOf, type SpinorConventions } from './conventions.js';
import { helicityIndex } from './selection.js';
import { statesAt } from './state-formulas.js';

/** The wave function of an incoming particle or an outgoing antiparticle. */
function stateOf<State>(
  spin: number,
  antiparticle: boolean,
  p: AbstractFourMomentum,
  m: number,
  setting: AbstractDefiniteSpin | number,
  conventions?: SpinorConventions,
): State {
  const isHelicity = typeof setting === 'number';
  return statesAt(
    { spin, basis: isHelicity ? 'helicity' : 'spin', incoming: !antiparticle, antiparticle },
    momentumValues(p),
    m,
    conventionsOf(conventions, 'A spinor'),
    isHelicity ? helicityIndex(spin, m, setting) : spinIndex(setting) - 1,
  ) as State;
}

/**
 * The spinor u = (m + p̸)η/√(|E| + m) of a fermion of mass `m`. `spin` is `spinUp` or `spinDown`,
 * along z in the rest frame, or a helicity ±1/2.
 */
export function uSpinor(
  p: AbstractFourMomentum,
  m: number,
  spin: AbstractDefiniteSpin | number,
  conventions?: SpinorConventions,
): BiSpinor {
  return stateOf(1 / 2, false, p, m, spin, conventions);
}

/**
 * The spinor v = (m − p̸)χ/√(|E| + m) of an antifermion of mass `m`. `spin` is `spinUp` or
 * `spinDown`, which label the upper and the lower χ, or the antifermion's helicity ±1/2.
 */
export function vSpinor(
  p: AbstractFourMomentum,
  m: number,
  spin: AbstractDefiniteSpin | number,
  conventions?: SpinorConventions,
): BiSpinor {
  return stateOf(1 / 2, true, p, m, spin, conventions);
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
  return stateOf(1, false, k, m, helicity);
}

/**
 * The Rarita–Schwinger spinor u^μ = Σ ⟨1 λ−s, ½ s|3/2 λ⟩ ε^μ(λ−s) u(s) of a spin-3/2 fermion of
 * mass `m` and helicity λ = ±1/2 or ±3/2. Its `adjoint()` is ū^μ, and ū^μ u_μ = −ūu.
 */
export function uVectorSpinor(
  p: AbstractFourMomentum,
  m: number,
  helicity: number,
  conventions?: SpinorConventions,
): SLorentzVector<BiSpinor> {
  return stateOf(3 / 2, false, p, m, helicity, conventions);
}

/** The spinor v^μ of a spin-3/2 antifermion: as `uVectorSpinor`, from ε* and v. */
export function vVectorSpinor(
  p: AbstractFourMomentum,
  m: number,
  helicity: number,
  conventions?: SpinorConventions,
): SLorentzVector<BiSpinor> {
  return stateOf(3 / 2, true, p, m, helicity, conventions);
}
