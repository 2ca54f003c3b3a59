import { InvalidInputError } from '@qedjs/base';
import { FourVector } from './four-vector.js';
import { Scalar, type ScalarLike } from './scalar.js';
import type { Wave } from './wave.js';
import { dualVector, LORENTZ_INDICES } from './indices.js';

/** An independent component: its indices in ascending order. */
interface Slot {
  readonly indices: readonly number[];
  /** The root of the number of orders in which these indices can stand. */
  readonly weight: number;
  /** The sign from lowering them all. */
  readonly sign: number;
}

const slotsByRank: Slot[][] = [[{ indices: [], weight: 1, sign: 1 }]];

function slotsOf(rank: number): Slot[] {
  return (slotsByRank[rank] ??= slotsOf(rank - 1).flatMap(({ indices, weight, sign }) =>
    LORENTZ_INDICES.slice(indices.at(-1) ?? 0).map((mu) => ({
      indices: [...indices, mu],
      weight: weight * Math.sqrt(rank / (1 + indices.filter((nu) => nu === mu).length)),
      sign: mu === 0 ? sign : -sign,
    })),
  ));
}

const extensionsByRank: number[][][] = [];

/** For each slot of a rank and each μ, the slot of the next rank that has μ as well. */
function extensionsOf(rank: number): number[][] {
  if (extensionsByRank[rank]) return extensionsByRank[rank];
  const names = slotsOf(rank + 1).map(({ indices }) => `${indices}`);
  return (extensionsByRank[rank] = slotsOf(rank).map(({ indices }) =>
    LORENTZ_INDICES.map((mu) => names.indexOf(`${[...indices, mu].sort()}`)),
  ));
}

/** Σ factor × wave, for one or more waves of one kind. */
export function combination<W extends Wave>(terms: readonly (readonly [ScalarLike, W])[]): W {
  const [[, first]] = terms;
  const live = terms.filter(([factor]) => !Scalar.from(factor).isZero);
  const lists = live.map(([, wave]) => wave.components);
  const sums = first.components.map((_, i) =>
    Scalar.sum(live.map(([factor], k) => lists[k][i].mul(factor))),
  );
  return first.withComponents(sums) as W;
}

/**
 * The wave of a particle of spin 3/2 or more: a tensor T^{μ…ν}, symmetric in its Lorentz indices,
 * whose elements are numbers or spinors. It acts as the function (a, …, b) ↦ T^{μ…ν} a_μ … b_ν.
 */
export class SymmetricTensor<W extends Wave = Wave> implements Wave {
  #components?: readonly Scalar[];
  readonly #elements: readonly W[];

  private constructor(
    /** The number of its Lorentz indices. */
    readonly rank: number,
    elements: readonly W[],
  ) {
    this.#elements = elements;
  }

  /** The tensor of a function that is symmetric, and linear in each of `rank` vectors. */
  static of<W extends Wave>(rank: number, f: (...vectors: FourVector[]) => W): SymmetricTensor<W> {
    const duals = LORENTZ_INDICES.map(dualVector);
    const elements = slotsOf(rank).map(({ indices }) => f(...indices.map((mu) => duals[mu])));
    return new SymmetricTensor(rank, elements);
  }

  /** The tensor that is left when one index is contracted with a vector. */
  contract(vector: FourVector): SymmetricTensor<W> {
    if (this.rank === 0) throw new InvalidInputError('A tensor has no index left to contract.');
    const lowered = vector.components.map((z, mu) => (mu === 0 ? z : z.neg()));
    const elements = extensionsOf(this.rank - 1).map((slots) =>
      combination(slots.map((slot, mu) => [lowered[mu], this.#elements[slot]])),
    );
    return new SymmetricTensor(this.rank - 1, elements);
  }

  /** The number or spinor that is left when each index is contracted with a vector. */
  dot(...vectors: FourVector[]): W {
    if (vectors.length !== this.rank) {
      throw new InvalidInputError(
        `A tensor with ${this.rank} indices needs as many vectors, not ${vectors.length}.`,
      );
    }
    const rest = vectors.reduce<SymmetricTensor<W>>((tensor, v) => tensor.contract(v), this);
    return rest.#elements[0];
  }

  /** The tensor with a linear function applied to each element. */
  map<V extends Wave>(f: (element: W) => V): SymmetricTensor<V> {
    return new SymmetricTensor(this.rank, this.#elements.map(f));
  }

  /**
   * Each independent element once, times the root of the number of its copies, so that a sum over
   * these is the contraction of all indices. Spin 7/2 has 80 where the full array has 256.
   */
  get components(): readonly Scalar[] {
    return (this.#components ??= slotsOf(this.rank).flatMap(({ weight }, i) =>
      this.#elements[i].components.map((z) => z.mul(weight)),
    ));
  }

  /** A tensor of the same kind with other components. */
  withComponents(components: readonly Scalar[]): SymmetricTensor<W> {
    const [kind] = this.#elements;
    const size = kind.components.length;
    const elements = slotsOf(this.rank).map(({ weight }, i) => {
      const own = components.slice(i * size, (i + 1) * size);
      return kind.withComponents(own.map((z) => z.mul(1 / weight))) as W;
    });
    const tensor = new SymmetricTensor(this.rank, elements);
    tensor.#components = components;
    return tensor;
  }

  /** The sign that lowering all indices gives a component. */
  metric(component: number): number {
    return slotsOf(this.rank)[Math.floor(component / this.#elements[0].components.length)].sign;
  }
}

/** Any wave as a tensor: a vector has rank 1, and a scalar or a spinor rank 0. */
export function asTensor(wave: Wave): SymmetricTensor {
  if (wave instanceof SymmetricTensor) return wave;
  if (wave instanceof FourVector) return SymmetricTensor.of(1, (v) => wave.dot(v));
  return SymmetricTensor.of(0, () => wave);
}

/** The inverse of `asTensor`. */
export function simplified(tensor: SymmetricTensor): Wave {
  if (tensor.rank === 0) return tensor.dot();
  return tensor.components.length === 4 ? new FourVector(tensor.components) : tensor;
}

/** All components of a wave with upper indices, of which the first varies most slowly. */
export function fullComponents(wave: Wave): readonly Scalar[] {
  if (!(wave instanceof SymmetricTensor)) return wave.components;
  if (wave.rank === 0) return wave.dot().components;
  return LORENTZ_INDICES.flatMap((mu) => fullComponents(wave.contract(dualVector(mu))));
}
