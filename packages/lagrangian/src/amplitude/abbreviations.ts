import { remembered } from '../algebra/combinatorics.js';
import { factorsOf } from '../algebra/factors.js';
import { type Formula, fromRational, I, symbol } from '../algebra/formula.js';
import type { Quantum } from '../model/content.js';
import { holdsOpaqueFunction } from '../model/vanishing.js';
import { type TheoryState, unusedName } from '../theory/state.js';
import type { Graph } from './graph.js';

/** The longest sums that are left in a mass and in a coupling: a Z has the coupling T₃ − Q sin²θ. */
const MOST_TERMS = { mass: 1, coupling: 3 };

function isShort(formula: Formula, mostTerms: number): boolean {
  if (formula.isZero) return true;
  const { numerator, denominator } = formula.fraction;
  return (
    !holdsOpaqueFunction(formula) &&
    (factorsOf(numerator).rest?.terms.size ?? 1) <= mostTerms &&
    [...denominator.values()].every(({ base }) => base.terms.size === 1)
  );
}

/** Gives long masses, widths and couplings symbols of their own, which bounds the work of squaring. */
export class Abbreviations {
  private readonly byMeaning = new Map<string, [name: string, meaning: Formula]>();
  private couplingCount = 0;

  constructor(private readonly state: TheoryState) {}

  /** What each symbol stands for, in the parameters. All are real. */
  get meanings(): Record<string, Formula> {
    return Object.fromEntries(this.byMeaning.values());
  }

  inParticle(particle: Quantum): Quantum {
    const { field, mass, massSquared, width } = particle;
    const short = isShort(massSquared, MOST_TERMS.mass)
      ? undefined
      : this.named(mass, () => `M_${field.name}`);
    return {
      ...particle,
      ...(short && { mass: short, massSquared: short.pow(2) }),
      width: isShort(width, MOST_TERMS.mass)
        ? width
        : this.named(width, () => `Gamma_${field.name}`),
    };
  }

  inGraph(graph: Graph): Graph {
    return {
      ...graph,
      propagators: graph.propagators.map((x) => ({ ...x, particle: this.inParticle(x.particle) })),
      nodes: graph.nodes.map(({ vertex, ...node }) => {
        const terms = vertex.terms.map((x) => ({ ...x, coupling: this.inCoupling(x.coupling) }));
        return { ...node, vertex: { ...vertex, terms } };
      }),
    };
  }

  private inCoupling(coupling: Formula): Formula {
    if (isShort(coupling, MOST_TERMS.coupling)) return coupling;
    const [re, im] = [coupling, coupling.div(I)].map((z) => {
      const part = z.add(z.conj()).div(2);
      if (isShort(part, 1)) return part;
      const number = fromRational(factorsOf(part.fraction.numerator).number);
      return this.named(part.div(number), () => `c_${++this.couplingCount}`).mul(number);
    });
    return re.add(I.mul(im));
  }

  private named(meaning: Formula, suggest: () => string): Formula {
    const [name] = remembered(this.byMeaning, `${meaning}`, (): [string, Formula] => [
      unusedName(this.state, suggest(), Object.keys(this.meanings)),
      meaning,
    ]);
    return symbol(name);
  }
}
