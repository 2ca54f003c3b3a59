import { range, remembered } from '../algebra/combinatorics.js';
import { Formula, fromPolynomial, symbol, symbolAtom, ZERO } from '../algebra/formula.js';
import { Polynomial } from '../algebra/polynomial.js';
import type { Momentum } from '../model/print-vertex.js';
import type { MomentumProducts, Slot } from './dirac-tensor.js';
import { invariantName } from './graph.js';
import { type Reaction, signOf } from './reaction.js';

/** The scalar products of a process with three or four legs, as traces need them. */
export class Kinematics {
  private readonly standIns = new Map<string, { name: string; meaning: Formula }>();
  private readonly table: Polynomial[][];

  /**
   * Whether momentum conservation removes the last momentum. With external vectors it must, for
   * the cancellations of gauge invariance; without, the s_ij that traces give are the shortest form.
   */
  readonly isReduced: boolean;

  constructor(private readonly reaction: Reaction) {
    const { particles } = reaction;
    this.isReduced =
      particles.length === 3 || particles.some(({ field }) => field.kind === 'vector');
    const masses = particles.map(({ massSquared }) => fromPolynomial(this.polynomial(massSquared)));
    this.table = particles.map((_, j) =>
      particles.map(
        (_, k) => (j === k ? masses[j] : this.invariant(j, k, masses)).fraction.numerator,
      ),
    );
  }

  readonly products: MomentumProducts = (a, b) => this.table[-a - 1][-b - 1];

  /** A momentum as a sum of independent ones. */
  expand(momentum: Momentum): [Slot, number][] {
    const last = momentum.length - 1;
    const removed = this.isReduced ? momentum[last] : 0;
    return momentum
      .map((weight, k): [Slot, number] => [-k - 1, weight + removed * signOf(this.reaction, k)])
      .filter(([, weight]) => weight !== 0);
  }

  /** p_j·p_k for j ≠ k, in the invariants that are kept. */
  dot(j: number, k: number): Formula {
    return this.invariant(
      j,
      k,
      this.reaction.particles.map(({ massSquared }) => massSquared),
    );
  }

  /** Puts `dot` in the place of each s_ij. */
  reduce(formula: Formula): Formula {
    const legs = range(this.reaction.particles.length);
    const pairs = legs.flatMap((k) =>
      range(k).map((j) => [invariantName(j, k), this.dot(j, k)] as const),
    );
    return formula.substitute(Object.fromEntries(pairs));
  }

  /** The same formula of a reduced process with four legs, with each pair of s_12, s_13, s_14. */
  alternatives(formula: Formula): Formula[] {
    const s14 = this.dot(0, 3);
    return ['s_13', 's_12'].reduce(
      (all, name) => {
        const rest = s14.substitute({ [name]: ZERO });
        const slope = s14.sub(rest).div(symbol(name));
        return [...all, formula.substitute({ [name]: symbol('s_14').sub(rest).div(slope) })];
      },
      [formula],
    );
  }

  /** A real formula as a polynomial: itself if it is one term, else a symbol that stands in for it. */
  polynomial(meaning: Formula): Polynomial {
    const { numerator, denominator } = meaning.fraction;
    if (denominator.size === 0 && numerator.terms.size <= 1) return numerator;
    const { name } = remembered(this.standIns, `${meaning}`, () => ({
      name: `#${this.standIns.size}`,
      meaning,
    }));
    return Polynomial.term(symbolAtom(name).code);
  }

  /** Undoes `polynomial`. */
  restore(formula: Formula): Formula {
    return formula.substitute(
      Object.fromEntries([...this.standIns.values()].map((x) => [x.name, x.meaning])),
    );
  }

  /** From kᵢ·Σk = 0 for the entering momenta k, whose squares are `masses`. */
  private invariant(j: number, k: number, masses: readonly Formula[]): Formula {
    const sign = (a: number, b: number): number =>
      signOf(this.reaction, a) * signOf(this.reaction, b);
    const others = range(masses.length).filter((leg) => leg !== j && leg !== k);
    const isKept = others.length === 2 && [j, k].includes(0) && others.includes(3);
    if (!this.isReduced || isKept) return symbol(invariantName(j, k));
    if (others.length === 2 && [j, k].includes(0)) {
      const rest = others.map((leg) => symbol(invariantName(0, leg)).mul(sign(0, leg)));
      return Formula.sum([masses[0], ...rest]).mul(-sign(j, k));
    }
    // (k_j + k_k)² is the square of the sum of the others.
    const [a, b] = others;
    const cross =
      others.length === 2 ? [masses[b], this.invariant(a, b, masses).mul(2 * sign(a, b))] : [];
    return Formula.sum([masses[a], ...cross])
      .sub(masses[j])
      .sub(masses[k])
      .div(2 * sign(j, k));
  }
}
