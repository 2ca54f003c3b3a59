import { parity, permutations, range, remembered } from '../algebra/combinatorics.js';
import { Polynomial } from '../algebra/polynomial.js';
import { Rational } from '../algebra/rational.js';
import {
  type Chain,
  contract,
  type DiracTensor,
  type Dot,
  type MomentumProducts,
} from './dirac-tensor.js';

/**
 * The product of the γ₅ parts of two traces, without their factors 4. A lone γ₅ part is ε(p, q, r, s),
 * which vanishes as only three momenta are independent. Two traces have at most four γ matrices
 * each, and ¼ Tr(γ_a γ_b γ_c γ_d γ₅) ¼ Tr(γ_e γ_f γ_g γ_h γ₅) = (−i)² ε_abcd ε_efgh = det g.
 */
function axialPart(chains: readonly Chain[], products: MomentumProducts): Polynomial {
  if (chains.length < 2 || chains.some((x) => !x.chirality || x.gammas.length !== 4))
    return Polynomial.ZERO;
  const [a, b] = chains;
  const summands = permutations(range(4)).map((order) => {
    const weight = Polynomial.integer(parity(order) * (a.chirality === b.chirality ? 1 : -1));
    const dots = order.map((k, n): Dot => [a.gammas[n], b.gammas[k]]);
    return contract({ weight, dots, chains: [] }, products).weight;
  });
  return Polynomial.sum(summands);
}

/** A function that gives the value of a tensor without open indices, for up to four legs. */
export function tracer(products: MomentumProducts): (tensor: DiracTensor) => Polynomial {
  const known = new Map<string, Polynomial>();

  /** Without γ₅: ¼ Tr(γ_a γ_b γ_c …) = g_ab ¼ Tr(γ_c …) − g_ac ¼ Tr(γ_b …) + …. */
  function vectorPart(chains: readonly Chain[]): Polynomial {
    if (chains.length === 0) return Polynomial.ONE;
    const [chain, ...others] = chains;
    if (chain.gammas.length === 0) return vectorPart(others);
    if (chain.gammas.length % 2 === 1) return Polynomial.ZERO;
    // Indices are named by their first place, so that equal traces are recognised.
    const all = chains.flatMap(({ gammas }) => gammas);
    const key = chains
      .map(({ gammas }) => gammas.map((x) => (x < 0 ? x : all.indexOf(x))))
      .join('|');
    return remembered(known, key, () => {
      const [first, ...rest] = chain.gammas;
      const summands = rest.map((partner, k) => {
        const shorter = [{ ...chain, gammas: rest.toSpliced(k, 1) }, ...others];
        const term = contract(
          { weight: Polynomial.integer((-1) ** k), dots: [[first, partner]], chains: shorter },
          products,
        );
        return term.weight.isZero ? term.weight : term.weight.mul(vectorPart(term.chains));
      });
      return Polynomial.sum(summands);
    });
  }

  return (tensor) =>
    Polynomial.sum(
      tensor.map(({ weight, chains }) => {
        // Tr 1 = 4 and Tr P = 2.
        const unit = chains.reduce((product, { chirality }) => product * (chirality ? 2n : 4n), 1n);
        return vectorPart(chains)
          .add(axialPart(chains, products))
          .scale(Rational.of(unit))
          .mul(weight);
      }),
    );
}
