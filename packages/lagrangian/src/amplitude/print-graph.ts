import { I, ONE } from '../algebra/formula.js';
import type { ModelContent } from '../model/content.js';
import { numbered, printMomentum, printVertex } from '../model/print-vertex.js';
import { joinSum, type Notation } from '../algebra/notation.js';
import { printFormula, printTerm } from '../algebra/print-formula.js';
import { colourIndices } from '../theory/colour.js';
import { isFermionField } from '../theory/field.js';
import type { Graph, Node, Propagator } from './graph.js';
import { type Reaction, signOf } from './reaction.js';

/** The contribution of a diagram to iM, as the Feynman rules give it. */
export function printGraph(
  graph: Graph,
  reaction: Reaction,
  { state, gauge }: ModelContent,
  notation: Notation,
): string {
  const { brackets, indexed, choose } = notation;
  const mu = (label: number): string => numbered('mu', label, notation);
  const argument = (label: number): string => `(${numbered('p', label, notation)})`;

  function numerator({ particle, momentum, from, to }: Propagator): string {
    const q = printMomentum(momentum, notation);
    if (particle.field.kind === 'scalar') return 'i';
    if (isFermionField(particle.field)) {
      const mass = particle.mass.isZero ? '' : ` + ${printFormula(particle.mass, notation, true)}`;
      return `i ${mass ? brackets(notation.slashed(q) + mass) : notation.slashed(q)}`;
    }
    const metric = indexed('g', [], [mu(from), mu(to)]);
    if (gauge === 'feynman' || particle.mass.isZero) return `-i ${metric}`;
    const momenta = [from, to].map((end) => indexed(`(${q})`, [], [mu(end)]));
    return `-i ${brackets(`${metric} - ${printTerm(ONE.div(particle.massSquared), momenta, notation)}`)}`;
  }

  function denominator({ particle, momentum, timelike }: Propagator): string {
    const { massSquared, mass, width } = particle;
    const virtuality = notation.power(`(${printMomentum(momentum, notation)})`, 2);
    if (mass.isZero) return virtuality;
    const summands = [virtuality, printFormula(massSquared.neg(), notation, true)];
    const step = timelike === 'in part' ? [notation.call('step', virtuality)] : [];
    if (timelike !== 'never' && !width.isZero)
      summands.push(printTerm(I.mul(mass).mul(width), step, notation));
    return choose(`(${joinSum(summands)})`, joinSum(summands));
  }

  function step(part: Node | Propagator): string {
    if ('vertex' in part) return brackets(printVertex(part.vertex, part, state.groups, notation));
    const [from, to] = [part.from, part.to].map((end) =>
      colourIndices(part.particle, end, state.groups, notation),
    );
    const deltas = from.map(
      (index, k) => ` ${indexed(choose('delta', '\\delta'), [], [index, to[k]])}`,
    );

    return brackets(notation.fraction(numerator(part) + deltas.join(''), [denominator(part)]));
  }

  const spinor = (label: number, mark?: 'bar'): string =>
    notation.field(reaction.particles[label - 1].isConjugate ? 'v' : 'u', mark) + argument(label);
  const lines = graph.fermionLines.map(
    ({ start, steps, end }) =>
      `[${[spinor(start, 'bar'), ...steps.map(step), spinor(end)].join(' ')}]`,
  );
  const onLines = graph.fermionLines.flatMap(({ steps }) => steps);
  const others = [...graph.nodes, ...graph.propagators].filter((part) => !onLines.includes(part));
  const polarisations = reaction.particles.flatMap(({ field }, k) => {
    const vector = notation.field(
      choose('eps', 'epsilon'),
      signOf(reaction, k) < 0 ? 'star' : undefined,
    );
    return field.kind === 'vector' ? [indexed(vector, [], [mu(k + 1)]) + argument(k + 1)] : [];
  });
  return (graph.sign < 0 ? '-' : '') + [...lines, ...others.map(step), ...polarisations].join(' ');
}
