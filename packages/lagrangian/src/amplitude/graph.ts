import { enumerateTrees, type TreeLine } from '@qedjs/amplitudes/internal';
import { parity } from '../algebra/combinatorics.js';
import { exact, Formula, I, symbol, ZERO } from '../algebra/formula.js';
import { functions } from '../algebra/functions.js';
import type { Interaction, ModelContent, Quantum } from '../model/content.js';
import type { Momentum, VertexSetting } from '../model/print-vertex.js';
import { isFermionField } from '../theory/field.js';
import { momentumThrough, type Reaction, signOf } from './reaction.js';

// Every end of a line has a label for its indices: 1…n are the external legs, and an internal
// line has the next two.

export interface Node extends VertexSetting {
  readonly vertex: Interaction;
}

/** An internal line. Its particle, never an antiparticle, carries the momentum from `from` to `to`. */
export interface Propagator {
  readonly particle: Quantum;
  readonly momentum: Momentum;
  readonly from: number;
  readonly to: number;
  /** Where in phase space q² > 0, which is where a width acts. */
  readonly timelike: 'always' | 'never' | 'in part';
}

/** A fermion line against its arrow: from the leg of ū or v̄ to that of u or v. */
export interface FermionLine {
  readonly start: number;
  readonly end: number;
  readonly steps: readonly (Node | Propagator)[];
}

/** A tree diagram, ready for its Feynman rules. */
export interface Graph {
  readonly nodes: readonly Node[];
  readonly propagators: readonly Propagator[];
  readonly fermionLines: readonly FermionLine[];
  /** The sign from the order of the external fermions, relative to the first diagram. */
  readonly sign: number;
}

const negated = (momentum: Momentum): Momentum => momentum.map((weight) => 0 - weight);

function fermionLinesOf(
  nodes: readonly Node[],
  propagators: readonly Propagator[],
  legCount: number,
): FermionLine[] {
  const fermionic = nodes.filter(({ vertex }) => isFermionField(vertex.legs[0].field));
  const follow = (node: Node): Omit<FermionLine, 'start'> => {
    const propagator = propagators.find(({ to }) => to === node.labels[1]);
    const next = fermionic.find(({ labels }) => labels[0] === propagator?.from);
    if (!propagator || !next) return { steps: [node], end: node.labels[1] };
    const { steps, end } = follow(next);
    return { steps: [node, propagator, ...steps], end };
  };
  return fermionic
    .filter(({ labels }) => labels[0] <= legCount)
    .map((node) => ({ start: node.labels[0], ...follow(node) }))
    .sort((a, b) => a.start - b.start);
}

/** In 2 → 2, t = (p₁ − p₃)² can be positive only if m₁ − m₃ and m₂ − m₄ have opposite signs. */
function whereTimelike(
  { particles, incomingCount }: Reaction,
  behind: readonly number[],
): Propagator['timelike'] {
  if ([0, incomingCount].includes(behind.filter((k) => k < incomingCount).length)) return 'always';
  const sides = [true, false].map((isBehind) =>
    particles.filter((_, k) => behind.includes(k) === isBehind).map(({ mass }) => mass),
  );
  const [[m1, m3], [m2, m4]] = sides;
  const isSpacelike =
    (m1.isZero && m2.isZero) ||
    sides.some((masses) => masses.length === 2 && masses[0].equals(masses[1])) ||
    (particles.length === 4 && m3.equals(m4) && (m3.isZero || m1.equals(m2)));
  return isSpacelike ? 'never' : 'in part';
}

/** The tree diagrams of a process. */
export function graphsOf({ vertices }: ModelContent, reaction: Reaction): Graph[] {
  const { particles } = reaction;
  const entering = particles.map((x, k) => (signOf(reaction, k) > 0 ? x : x.antiparticle));
  const graphs = enumerateTrees(
    entering,
    vertices,
    (x) => x.legs,
    (x) => x.antiparticle,
  ).map((tree) => {
    const internal = tree.flatMap(({ ends }) =>
      ends.filter(([, enters]) => !enters).map(([line]) => line),
    );
    const label = (line: TreeLine<Quantum>, enters: boolean): number =>
      internal.includes(line)
        ? particles.length + 2 * internal.indexOf(line) + (enters ? 2 : 1)
        : line.behind[0] + 1;
    const flow = (line: TreeLine<Quantum>, forwards: boolean): Momentum =>
      forwards
        ? momentumThrough(reaction, line.behind)
        : negated(momentumThrough(reaction, line.behind));
    const nodes = tree.map(({ vertex, ends }) => ({
      vertex,
      labels: ends.map(([line, enters]) => label(line, enters)),
      momenta: ends.map(([line, enters]) => flow(line, enters)),
    }));
    const propagators = internal.map((line) => {
      const forwards = !line.particle.isConjugate;
      return {
        particle: forwards ? line.particle : line.particle.antiparticle,
        momentum: flow(line, forwards),
        from: label(line, !forwards),
        to: label(line, forwards),
        timelike: whereTimelike(reaction, line.behind),
      };
    });
    const fermionLines = fermionLinesOf(nodes, propagators, particles.length);
    return {
      nodes,
      propagators,
      fermionLines,
      sign: parity(fermionLines.flatMap((x) => [x.start, x.end])),
    };
  });
  return graphs.map((graph) => ({ ...graph, sign: graph.sign * graphs[0].sign }));
}

export const invariantName = (j: number, k: number): string =>
  `s_${Math.min(j, k) + 1}${Math.max(j, k) + 1}`;

/** q² − m², with imΓ where the line is timelike. */
export function denominatorOf(
  { particle, momentum, timelike }: Propagator,
  { particles }: Reaction,
): Formula {
  const virtuality = Formula.sum(
    momentum.flatMap((a, j) =>
      momentum.map((b, k) =>
        exact(a * b).mul(j === k ? particles[j].massSquared : symbol(invariantName(j, k))),
      ),
    ),
  );
  const damping = timelike === 'never' ? ZERO : I.mul(particle.mass).mul(particle.width);
  return virtuality
    .sub(particle.massSquared)
    .add(timelike === 'in part' ? damping.mul(functions.step(virtuality)) : damping);
}
