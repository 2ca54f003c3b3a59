import { choices, groupBy, range, sizeOf } from '../algebra/combinatorics.js';
import { Formula, fromPolynomial, I, ONE, type SymbolValues } from '../algebra/formula.js';
import { commonDenominator, missingPowers } from '../algebra/fraction.js';
import { Polynomial } from '../algebra/polynomial.js';
import type { SparseVector } from '../algebra/sparse-vector.js';
import type { ModelContent, Quantum } from '../model/content.js';
import { parameterValues } from '../theory/state.js';
import { Abbreviations } from './abbreviations.js';
import { colourOfGraph, colourSum } from './colour-sums.js';
import { conjugateTensor, type DiracTensor } from './dirac-tensor.js';
import { denominatorOf, type Graph, type Propagator } from './graph.js';
import { Kinematics } from './kinematics.js';
import type { Reaction } from './reaction.js';
import { RuleTensors } from './rule-tensors.js';
import { tracer } from './traces.js';

/** Summands, and what the symbols in them that are not parameters or s_ij stand for. */
export interface Square {
  readonly terms: readonly Formula[];
  readonly abbreviations: Readonly<Record<string, Formula>>;
  /** Whether the summands may cancel over more digits than doubles have to spare. */
  readonly cancels: boolean;
}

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

/**
 * Summands are put over one denominator while that takes fewer products of terms than this.
 * Abbreviations hide most of the cancellations that make it worth while.
 */
const MOST_TERM_PRODUCTS = { plain: 200_000, abbreviated: 5_000 };

/** Up to this size the shortest choice of two invariants is looked for. */
const READABLE_TERMS = 300;

/** Γ/m below which a resonance keeps terms of its own. */
const NARROW = 3e-3;

/** Spin states times colours. A Weyl fermion has one helicity. */
function stateCount({ field, mass }: Quantum): number {
  const spins = { scalar: 1, left: 1, right: 1, dirac: 2, vector: mass.isZero ? 2 : 3 };
  return spins[field.kind] * field.parts[0].length;
}

/** Whether a line has a narrow resonance within the reach of the process. */
function isNarrowPeak(
  { particle, timelike }: Propagator,
  { particles, incomingCount }: Reaction,
  values: SymbolValues,
): boolean {
  if (timelike === 'never' || particle.width.isZero) return false;
  const size = (x: Formula): number => x.evaluate(values).abs();
  const [mass, m] = [size(particle.mass), particles.map((x) => size(x.mass))];
  const isInReach =
    timelike === 'always' && incomingCount === 2
      ? mass > 0.9 * Math.max(m[0] + m[1], m[2] + m[3])
      : mass < 1.1 * Math.max(...m);
  return isInReach && size(particle.width) < NARROW * mass;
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
function isSmallSum(summands: readonly Formula[], budget: number): boolean {
  const fractions = summands.map(({ fraction }) => fraction);
  const common = commonDenominator(fractions);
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
function combined(
  summands: Formula[],
  kinematics: Kinematics,
  legCount: number,
  budget: number,
): Formula[] {
  if (summands.length === 0 || !isSmallSum(summands, budget)) return summands;
  const sum = Formula.sum(summands);
  const forms =
    legCount === 4 && sum.fraction.numerator.terms.size < READABLE_TERMS
      ? kinematics.alternatives(sum)
      : [sum];
  return [forms.reduce((best, form) => (`${form}`.length < `${best}`.length ? form : best))];
}

/** The summands of |M|², summed over final and averaged over initial states, for up to four legs. */
export function squareGraphs(
  given: readonly Graph[],
  { particles, incomingCount }: Reaction,
  { gauge, state }: ModelContent,
  regulator: Formula,
): Square {
  if (given.length === 0) return { terms: [], abbreviations: {}, cancels: false };
  const short = new Abbreviations(state);
  const reaction = { particles: particles.map((x) => short.inParticle(x)), incomingCount };
  const graphs = given.map((graph) => short.inGraph(graph));
  const kinematics = new Kinematics(reaction);
  const rules = new RuleTensors(reaction, kinematics, gauge);
  const trace = tracer(kinematics.products);
  const pieces = graphs.flatMap((graph, k) => {
    const denominators = graph.propagators.map((x) =>
      kinematics.reduce(denominatorOf(x, reaction)).add(regulator),
    );
    const isNarrow = given[k].propagators.some((x) =>
      isNarrowPeak(x, { particles, incomingCount }, parameterValues(state)),
    );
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
  const cancels =
    particles.some(({ field, mass }) => field.kind === 'vector' && !mass.isZero) &&
    graphs.length > 1;
  const budget =
    MOST_TERM_PRODUCTS[Object.keys(short.meanings).length > 0 ? 'abbreviated' : 'plain'];
  const terms = [...combined(mergeable, kinematics, particles.length, budget), ...apart];
  return { terms: terms.filter(({ isZero }) => !isZero), abbreviations: short.meanings, cancels };
}
