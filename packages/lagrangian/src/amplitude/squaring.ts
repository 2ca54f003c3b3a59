import { choices, groupBy, range, sizeOf } from '../algebra/combinatorics.js';
import { Formula, fromPolynomial, I, ONE } from '../algebra/formula.js';
import { commonDenominator, missingPowers } from '../algebra/fraction.js';
import { Polynomial } from '../algebra/polynomial.js';
import type { SparseVector } from '../algebra/sparse-vector.js';
import type { ModelContent, Quantum } from '../model/content.js';
import { parameterValues } from '../theory/state.js';
import { colourOfGraph, colourSum } from './colour-sums.js';
import { conjugateTensor, type DiracTensor } from './dirac-tensor.js';
import { denominatorOf, type Graph } from './graph.js';
import { Kinematics } from './kinematics.js';
import type { Reaction } from './reaction.js';
import { RuleTensors } from './rule-tensors.js';
import { tracer } from './traces.js';

/** coupling × colour × tensor / denominator: a diagram with one term chosen at each vertex. */
interface Piece {
  readonly coupling: Formula;
  readonly colour: SparseVector;
  readonly denominator: Formula;
  /** Whether |denominator|², if multiplied out, would lose digits on its resonance. */
  readonly isNarrow: boolean;
  /** The tensor with the spin sums of all legs attached. */
  readonly summed: DiracTensor;
  readonly conjugate: DiracTensor;
}

/** Summands are put over one denominator while that takes fewer products of terms than this. */
const MOST_TERM_PRODUCTS = 1_000_000;

/** Up to this size the shortest choice of two invariants is looked for. */
const READABLE_TERMS = 300;

/** Γ/m below which a resonance keeps terms of its own. */
const NARROW = 3e-3;

/** Spin states times colours. A Weyl fermion has one helicity. */
export function stateCount({ field, mass }: Quantum): number {
  const spins = { scalar: 1, left: 1, right: 1, dirac: 2, vector: mass.isZero ? 2 : 3 };
  return spins[field.kind] * field.parts[0].length;
}

function piecesOf(
  graph: Graph,
  reaction: Reaction,
  rules: RuleTensors,
  propagation: Pick<Piece, 'denominator' | 'isNarrow'>,
): Piece[] {
  const { nodes, propagators, sign } = graph;
  const legs = range(reaction.particles.length);
  // ε·p = 0, which the spin sums would bring about at a greater cost.
  const isTransverse = ({ dots }: DiracTensor[number]): boolean => dots.every(([a, b]) => a !== -b);
  return choices(nodes.map(({ vertex }) => vertex.terms)).map((terms) => {
    const tensor = rules
      .product(
        ...nodes.map((node, k) => rules.vertex(node, terms[k].lorentz)),
        ...propagators.map((x) => rules.propagator(x)),
      )
      .filter(isTransverse);
    return {
      coupling: terms.reduce(
        (product, x) => product.mul(x.coupling),
        I.pow(propagators.length).mul(sign),
      ),
      colour: colourOfGraph(
        graph,
        terms.map(({ colour }) => colour),
        reaction,
      ),
      ...propagation,
      summed: rules.product(tensor, ...legs.map((leg) => rules.spinSum(leg))),
      conjugate: conjugateTensor(tensor),
    };
  });
}

/** Whether the sum over one denominator is within the budget. */
function isSmallSum(summands: readonly Formula[]): boolean {
  const fractions = summands.map(({ fraction }) => fraction);
  const common = commonDenominator(fractions);
  let budget = MOST_TERM_PRODUCTS;
  for (const { numerator, denominator } of fractions) {
    let factor = Polynomial.ONE;
    for (const { base, exponent } of missingPowers(denominator, common)) {
      factor = factor.mul(base.pow(exponent));
      if (factor.terms.size * numerator.terms.size > budget) return false;
    }
    budget -= factor.terms.size * numerator.terms.size;
  }
  return true;
}

/** The sum as one fraction, in which gauge cancellations are exact, if that stays small. */
function combined(summands: Formula[], kinematics: Kinematics, legCount: number): Formula[] {
  if (summands.length === 0 || !isSmallSum(summands)) return summands;
  const sum = Formula.sum(summands);
  const forms =
    legCount === 4 && sum.fraction.numerator.terms.size < READABLE_TERMS
      ? kinematics.alternatives(sum)
      : [sum];
  return [forms.reduce((best, form) => (`${form}`.length < `${best}`.length ? form : best))];
}

/** The summands of |M|², summed over final and averaged over initial states, for up to four legs. */
export function squareGraphs(
  graphs: readonly Graph[],
  reaction: Reaction,
  { gauge, state }: ModelContent,
  regulator: Formula,
): Formula[] {
  if (graphs.length === 0) return [];
  const kinematics = new Kinematics(reaction);
  const rules = new RuleTensors(reaction, kinematics, gauge);
  const trace = tracer(kinematics.products);
  const pieces = graphs.flatMap((graph) => {
    const denominators = graph.propagators.map((x) =>
      kinematics.reduce(denominatorOf(x, reaction)).add(regulator),
    );
    const isNarrow = graph.propagators.some(({ particle: { mass, width }, isTimelike }) => {
      const [m, gamma] = [mass, width].map((x) => x.evaluate(parameterValues(state)).abs());
      return isTimelike && !width.isZero && gamma < NARROW * m;
    });
    return piecesOf(graph, reaction, rules, {
      denominator: denominators.reduce((a, b) => a.mul(b), ONE),
      isNarrow,
    });
  });
  const average = ONE.div(
    sizeOf(reaction.particles.slice(0, reaction.incomingCount).map(stateCount)),
  );

  const interference = (a: Piece, b: Piece): Formula => {
    const colour = colourSum(a.colour, b.colour);
    if (colour.isZero) return colour;
    const spins = fromPolynomial(trace(rules.product(a.summed, b.conjugate)));
    return a.coupling.mul(b.coupling.conj()).mul(colour).mul(average).mul(spins);
  };

  // Pieces with the same denominator are added before anything is divided.
  const channels = [...groupBy(pieces, ({ denominator }) => `${denominator}`).values()];
  const [mergeable, apart]: Formula[][] = [[], []];
  channels.forEach((first, k) => {
    for (const second of channels.slice(k)) {
      const sum = Formula.sum(first.flatMap((a) => second.map((b) => interference(a, b))));
      const [a, b] = [first[0].denominator, second[0].denominator.conj()];
      const term = kinematics.restore(sum).div(a).div(b);
      const target =
        kinematics.isReduced && !first[0].isNarrow && !second[0].isNarrow ? mergeable : apart;
      if (first === second) target.push(term);
      else if ([a, b].every((x) => x.equals(x.conj()))) target.push(term.add(term.conj()));
      else target.push(term, term.conj());
    }
  });
  return [...combined(mergeable, kinematics, reaction.particles.length), ...apart].filter(
    ({ isZero }) => !isZero,
  );
}
