import { type AbstractFourMomentum, InvalidInputError } from '@qedjs/base';
import type { BiSpinor } from '../dirac/spinors.js';
import type { SLorentzVector } from '../dirac/lorentz-vector.js';
import { type SpinorConventions, uSpinor, vSpinor } from './dirac-spinors.js';
import { helicityVector } from './polarization-vectors.js';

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
  return couple(m, helicity, (vector, spinor) =>
    helicityVector(p, m, vector).mul(uSpinor(p, m, spinor, conventions)),
  );
}

/** The spinor v^μ of a spin-3/2 antifermion: as `uVectorSpinor`, from ε* and v. */
export function vVectorSpinor(
  p: AbstractFourMomentum,
  m: number,
  helicity: number,
  conventions?: SpinorConventions,
): SLorentzVector<BiSpinor> {
  return couple(m, helicity, (vector, spinor) =>
    helicityVector(p, m, vector)
      .conj()
      .mul(vSpinor(p, m, spinor, conventions)),
  );
}

function couple(
  m: number,
  helicity: number,
  product: (vectorHelicity: number, spinorHelicity: number) => SLorentzVector<BiSpinor>,
): SLorentzVector<BiSpinor> {
  const sign = Math.sign(helicity);
  if (Math.abs(helicity) === 1.5) return product(sign, sign / 2);
  if (Math.abs(helicity) !== 0.5)
    throw new InvalidInputError(
      `A particle of spin 3/2 has helicity ±1/2 or ±3/2, not ${helicity}.`,
    );
  if (!(m > 0))
    throw new InvalidInputError(`At spin 3/2, helicity ±1/2 needs a positive mass; got ${m}.`);
  const longitudinal = product(0, helicity).mul(Math.sqrt(2 / 3));
  return longitudinal.add(product(sign, -helicity).mul(Math.sqrt(1 / 3)));
}
