import type { AbstractLorentzVector } from '@qedjs/base';
import { Complex } from '../numerics/complex.js';
import { SLorentzVector } from './lorentz-vector.js';

type Real = AbstractLorentzVector<number>;
type RealOrComplex = AbstractLorentzVector<number | Complex>;

/** The vector ε^{μνρσ} a_ν b_ρ c_σ of three real vectors, with ε^{0123} = −1. */
export function leviCivitaVector(a: Real, b: Real, c: Real): SLorentzVector<number>;
/** The same for complex vectors, none of which is conjugated. */
export function leviCivitaVector(
  a: RealOrComplex,
  b: RealOrComplex,
  c: RealOrComplex,
): SLorentzVector<Complex>;
export function leviCivitaVector(...vectors: RealOrComplex[]): SLorentzVector<number | Complex> {
  const upper = vectors.map(({ t, x, y, z }) => [t, x, y, z]);
  const [a, b, c] = upper.map((components) => components.map((value) => Complex.from(value)));
  const minor = (i: number, j: number): Complex => b[i].mul(c[j]).sub(b[j].mul(c[i]));
  const det = (i: number, j: number, k: number): Complex =>
    a[i]
      .mul(minor(j, k))
      .add(a[j].mul(minor(k, i)))
      .add(a[k].mul(minor(i, j)));
  // Lowering three indices gives a sign for each spatial one.
  const result = new SLorentzVector(det(1, 2, 3), det(0, 2, 3), det(0, 3, 1), det(0, 1, 2));
  return upper.flat().every((value) => typeof value === 'number')
    ? result.map((component) => component.re)
    : result;
}

/** The number ε^{μνρσ} a_μ b_ν c_ρ d_σ of four real vectors, with ε^{0123} = −1. */
export function leviCivitaProduct(a: Real, b: Real, c: Real, d: Real): number;
/** The same for complex vectors, none of which is conjugated. */
export function leviCivitaProduct(
  a: RealOrComplex,
  b: RealOrComplex,
  c: RealOrComplex,
  d: RealOrComplex,
): Complex;
export function leviCivitaProduct(
  a: RealOrComplex,
  b: RealOrComplex,
  c: RealOrComplex,
  d: RealOrComplex,
): number | Complex {
  return leviCivitaVector(b, c, d).dot(a);
}
