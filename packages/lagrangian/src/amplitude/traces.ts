import { choices, parity, permutations, range, remembered } from '../algebra/combinatorics.js';
import { Polynomial } from '../algebra/polynomial.js';
import { Rational } from '../algebra/rational.js';
import {
  type Chain,
  contract,
  type DiracTensor,
  type Dot,
  type MomentumProducts,
  type Slot,
} from './dirac-tensor.js';

interface Pairing {
  readonly sign: number;
  readonly dots: readonly Dot[];
}

/** ¼ Tr(γ_a γ_b …) = g_ab ¼ Tr(…) − g_ac ¼ Tr(γ_b …) + …. */
function pairings(gammas: readonly Slot[]): Pairing[] {
  if (gammas.length === 0) return [{ sign: 1, dots: [] }];
  const [first, ...rest] = gammas;
  return rest.flatMap((partner, k) =>
    pairings(rest.toSpliced(k, 1)).map(({ sign, dots }) => ({
      sign: k % 2 === 0 ? sign : -sign,
      dots: [[first, partner], ...dots],
    })),
  );
}

/**
 * The product of the γ₅ parts of two traces, without their factors 4. A lone γ₅ part is ε(p, q, r, s),
 * which vanishes as only three momenta are independent. Two traces have at most four γ matrices
 * each, and ¼ Tr(γ_a γ_b γ_c γ_d γ₅) ¼ Tr(γ_e γ_f γ_g γ_h γ₅) = (−i)² ε_abcd ε_efgh = det g.
 */
function axialPairings(chains: readonly Chain[]): Pairing[] {
  if (chains.length < 2 || chains.some((x) => !x.chirality || x.gammas.length < 4)) return [];
  const [a, b] = chains;
  return permutations(range(4)).map((order) => ({
    sign: parity(order) * (a.chirality === b.chirality ? 1 : -1),
    dots: order.map((k, n) => [a.gammas[n], b.gammas[k]]),
  }));
}

function productOfTraces(chains: readonly Chain[], products: MomentumProducts): Polynomial {
  if (chains.some(({ gammas }) => gammas.length % 2 === 1)) return Polynomial.ZERO;
  const vector = choices(chains.map(({ gammas }) => pairings(gammas))).map((each) => ({
    sign: each.reduce((product, { sign }) => product * sign, 1),
    dots: each.flatMap(({ dots }) => dots),
  }));
  const summands = [...vector, ...axialPairings(chains)].map(
    ({ sign, dots }) =>
      contract({ weight: Polynomial.integer(sign), dots, chains: [] }, products).weight,
  );
  // Tr 1 = 4 and Tr P = 2.
  const unit = chains.reduce((product, { chirality }) => product * (chirality ? 2n : 4n), 1n);
  return Polynomial.sum(summands).scale(Rational.of(unit));
}

/** A function that gives the value of a tensor without open indices, in a process with up to four legs. */
export function tracer(products: MomentumProducts): (tensor: DiracTensor) => Polynomial {
  const known = new Map<string, Polynomial>();
  return (tensor) =>
    Polynomial.sum(
      tensor.map(({ weight, chains }) => {
        // Indices are named by their first place, so that equal traces are recognised.
        const all = chains.flatMap(({ gammas }) => gammas);
        const key = chains
          .map((x) => `${x.gammas.map((g) => (g < 0 ? g : all.indexOf(g)))}${x.chirality}`)
          .join();
        return weight.mul(remembered(known, key, () => productOfTraces(chains, products)));
      }),
    );
}
