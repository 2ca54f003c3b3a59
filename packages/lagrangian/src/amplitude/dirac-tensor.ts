import { Polynomial } from '../algebra/polynomial.js';
import type { Chirality } from '../theory/field.js';

/** A Lorentz index if positive; −k stands for the momentum p_k. */
export type Slot = number;

/** A scalar product: of two indices the metric, of an index and a momentum a component. */
export type Dot = readonly [Slot, Slot];

/** γ_a γ_b … P, between two spinor indices. If they are the same, it is a trace. */
export interface Chain {
  readonly left: number;
  readonly right: number;
  readonly gammas: readonly Slot[];
  readonly chirality?: Chirality;
}

export interface TensorTerm {
  readonly weight: Polynomial;
  readonly dots: readonly Dot[];
  readonly chains: readonly Chain[];
}

/** A sum of products of metrics, momenta and Dirac matrices, with real coefficients. */
export type DiracTensor = readonly TensorTerm[];

/** p_j·p_k, given −j and −k. */
export type MomentumProducts = (a: Slot, b: Slot) => Polynomial;

export const UNIT_TENSOR: DiracTensor = [{ weight: Polynomial.ONE, dots: [], chains: [] }];

/** The projector that P becomes when it passes so many γ matrices. */
const passing = (chirality: Chirality | undefined, count: number): Chirality | undefined =>
  chirality && count % 2 === 1 ? (chirality === 'left' ? 'right' : 'left') : chirality;

/** Multiplies chains that share a spinor index. Nothing is left where P_L meets P_R. */
function joinChains(given: readonly Chain[]): Chain[] | undefined {
  const chains = [...given];
  for (let k = 0; k < chains.length; k++) {
    const first = chains[k];
    const next = chains.findIndex((chain, n) => n !== k && chain.left === first.right);
    if (next < 0) continue;
    const { right, gammas, chirality } = chains[next];
    const moved = passing(first.chirality, gammas.length);
    if (moved && chirality && moved !== chirality) return undefined;
    chains[k] = {
      ...first,
      right,
      gammas: [...first.gammas, ...gammas],
      chirality: moved ?? chirality,
    };
    chains.splice(next, 1);
    k = -1;
  }
  return chains;
}

/** Sums over each index that a metric or a momentum shares with another factor. */
export function contract(term: TensorTerm, products: MomentumProducts): TensorTerm {
  let { weight, chains } = term;
  const [pending, dots]: Dot[][] = [[...term.dots], []];
  const replace = (index: Slot, by: Slot): boolean => {
    if (index < 0) return false;
    const k = pending.findIndex((dot) => dot.includes(index));
    if (k >= 0) pending[k] = [by, pending[k][pending[k][0] === index ? 1 : 0]];
    const n = chains.findIndex(({ gammas }) => gammas.includes(index));
    if (n >= 0)
      chains = chains.with(n, {
        ...chains[n],
        gammas: chains[n].gammas.map((x) => (x === index ? by : x)),
      });
    return k >= 0 || n >= 0;
  };
  for (let dot; (dot = pending.pop());) {
    const [a, b] = dot;
    if (a < 0 && b < 0) weight = weight.mul(products(a, b));
    else if (a === b) weight = weight.mul(Polynomial.integer(4));
    else if (!replace(a, b) && !replace(b, a)) dots.push(a < b ? dot : [b, a]);
  }
  return { weight, dots: dots.sort(([, a], [, b]) => a - b), chains };
}

/** The product, with indices contracted and like terms added. */
export function multiplyTensors(
  a: DiracTensor,
  b: DiracTensor,
  products: MomentumProducts,
): DiracTensor {
  const like = new Map<string, { term: TensorTerm; weights: Polynomial[] }>();
  for (const x of a)
    for (const y of b) {
      const chains = joinChains([...x.chains, ...y.chains])?.sort((p, q) => p.left - q.left);
      if (!chains) continue;
      const term = contract({ weight: y.weight, dots: [...x.dots, ...y.dots], chains }, products);
      if (term.weight.isZero) continue;
      const key = `${term.dots} ${term.chains.map((c) => `${c.left}[${c.gammas}]${c.chirality}${c.right}`)}`;
      const entry = like.get(key) ?? { term, weights: [] };
      like.set(key, entry).get(key)?.weights.push(term.weight.mul(x.weight));
    }
  return [...like.values()]
    .map(({ term, weights }) => ({ ...term, weight: Polynomial.sum(weights) }))
    .filter(({ weight }) => !weight.isZero);
}

/** The name that an index has in the conjugate amplitude. */
export const primed = (index: number): number => (index > 0 ? index + 100 : index);

/** The complex conjugate, by γ⁰(γ_a … γ_z P_L)†γ⁰ = P_R γ_z … γ_a. */
export const conjugateTensor = (tensor: DiracTensor): DiracTensor =>
  tensor.map(({ weight, dots, chains }) => ({
    weight,
    dots: dots.map(([a, b]) => [primed(a), primed(b)]),
    chains: chains.map(({ left, right, gammas, chirality }) => ({
      left: primed(right),
      right: primed(left),
      gammas: gammas.map(primed).reverse(),
      chirality: passing(chirality, gammas.length + 1),
    })),
  }));
