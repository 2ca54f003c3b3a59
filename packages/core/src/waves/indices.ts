import { InvalidInputError } from '@qedjs/base';
import { FourVector } from './four-vector.js';
import { Scalar } from './scalar.js';
import { type HasWave, type Wave, waveOf } from './wave.js';

export const LORENTZ_INDICES = [0, 1, 2, 3];

/** e_μ, for which e_μ·p = p_μ. */
export function basisVector(mu: number): FourVector {
  return new FourVector(LORENTZ_INDICES.map((nu) => (mu === nu ? 1 : 0)));
}

/** e^μ, for which e^μ·p = p^μ. */
export function dualVector(mu: number): FourVector {
  return mu === 0 ? basisVector(0) : basisVector(mu).neg();
}

/**
 * Einstein's sum over a Lorentz index that `term` uses twice. The index is given as a vector, so
 * `mu.slash()` is γ_μ, `p.dot(mu)` is p_μ and `edge.contract(mu)` is ψ_μ.
 */
export function sumOverIndex<W extends Wave>(term: (mu: FourVector) => W): W {
  const [time, ...space] = LORENTZ_INDICES.map((mu) => term(basisVector(mu)));
  const sums = time.components.map((z, i) =>
    z.sub(Scalar.sum(space.map(({ components }) => components[i]))),
  );
  return time.withComponents(sums) as W;
}

/** The symbol ε^{μνρσ} with upper indices from 0 to 3, where ε^{0123} = −1. */
export function leviCivita(mu: number, nu: number, rho: number, sigma: number): number {
  const indices = [mu, nu, rho, sigma];
  if (!indices.every((index) => [0, 1, 2, 3].includes(index)))
    throw new InvalidInputError(`Lorentz indices run from 0 to 3; got ${indices.join(', ')}.`);
  let sign = -1;
  for (let i = 0; i < 4; i++)
    for (let j = i + 1; j < 4; j++) sign *= Math.sign(indices[j] - indices[i]);
  return sign === 0 ? 0 : sign;
}

type Vector = FourVector | HasWave<FourVector>;

/** ε^{μνρσ} a_μ b_ν c_ρ d_σ inside a Feynman rule, with ε^{0123} = −1 as in `leviCivitaProduct`. */
export function epsilonProduct(a: Vector, b: Vector, c: Vector, d: Vector): Scalar {
  const [first, second, third, fourth] = [a, b, c, d].map(waveOf<FourVector>);
  const wedge = ({ components: u }: FourVector, { components: v }: FourVector, [i, j]: number[]) =>
    u[i].mul(v[j]).sub(u[j].mul(v[i]));
  const pairs = LORENTZ_INDICES.flatMap((i) => LORENTZ_INDICES.slice(i + 1).map((j) => [i, j]));
  return Scalar.sum(
    pairs.map((pair, k) => {
      const rest = pairs[pairs.length - 1 - k];
      // Lowering the three spatial indices gives the minus sign.
      const sign = -leviCivita(pair[0], pair[1], rest[0], rest[1]);
      return wedge(first, second, pair)
        .mul(wedge(third, fourth, rest))
        .mul(sign);
    }),
  );
}
