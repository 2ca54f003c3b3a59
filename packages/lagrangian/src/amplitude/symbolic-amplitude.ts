import type { FeynmanGraph } from '@qedjs/amplitudes';
import { InvalidInputError, Printable } from '@qedjs/base';
import { refuseUnknownKeys } from '@qedjs/base/internal';
import { symbol, ZERO } from '../algebra/formula.js';
import { type ModelContent } from '../model/content.js';
import { graphLine } from '../model/graph-line.js';
import { joinSum, latex, type Notation, plainText } from '../algebra/notation.js';
import { REGULATOR } from '../theory/state.js';
import { type Graph, graphsOf } from './graph.js';
import { printGraph } from './print-graph.js';
import { type Reaction, reactionText } from './reaction.js';
import { SquaredAmplitude } from './squared-amplitude.js';
import { squareGraphs } from './squaring.js';

/** How an amplitude is squared. */
export interface SquaringOptions {
  /** Add the parameter `reg_prop` to the denominator of every propagator. */
  readonly regulator?: boolean;
}

const MOST_LEGS = 6;
const MOST_SQUARED_LEGS = 4;

function assertLegs(reaction: Reaction, limit: number, what: string): void {
  if (reaction.particles.length > limit)
    throw new InvalidInputError(
      `${reactionText(reaction)} has ${reaction.particles.length} particles, and ${what} at most ${limit}. ` +
        'For numbers, give the model to a ScatteringProcess or to `qed amplitude --model FILE`.',
    );
}

/** Refuses what traces cannot do, before any work is spent on it. */
export function assertSquarable(reaction: Reaction): void {
  assertLegs(reaction, MOST_SQUARED_LEGS, 'a symbolic squared amplitude has');
  if (reaction.incomingCount === 1 && reaction.particles[0].mass.isZero)
    throw new InvalidInputError(`${reaction.particles[0].name} is massless, and cannot decay.`);
}

/** One tree diagram and its contribution to iM. */
export class SymbolicDiagram extends Printable {
  /** @internal */
  constructor(
    private readonly tree: Graph,
    private readonly reaction: Reaction,
    private readonly content: ModelContent,
  ) {
    super();
  }

  /** The names of the particles on its internal lines. */
  get exchanged(): string[] {
    return this.tree.propagators.map(({ particle }) => particle.name);
  }

  /** Its lines, for `drawDiagrams`. */
  get graph(): FeynmanGraph {
    const { nodes, propagators } = this.tree;
    const { particles, incomingCount } = this.reaction;
    const at = (label: number): string =>
      `v${nodes.findIndex(({ labels }) => labels.includes(label))}`;
    const external = particles.map((particle, k) =>
      k < incomingCount
        ? graphLine(particle, `i${k}`, at(k + 1))
        : graphLine(particle, at(k + 1), `o${k - incomingCount}`),
    );
    const internal = propagators.map(({ particle, from, to }) => {
      const line = graphLine(particle, at(from), at(to));
      // Without an arrow, W+ one way is W- the other.
      return line.arrow ? line : { ...line, label: line.label.replace(/[+-]+$/, '') };
    });
    return { lines: [...external, ...internal] };
  }

  /** Its contribution to iM. Indices carry the numbers of the legs, then those of the ends of internal lines. */
  override toString(): string {
    return this.print(plainText);
  }

  /** The same as LaTeX, for math mode. */
  toLatex(): string {
    return this.print(latex);
  }

  private print(notation: Notation): string {
    return printGraph(this.tree, this.reaction, this.content, notation);
  }
}

/** The tree amplitude of a process, diagram by diagram. */
export class SymbolicAmplitude extends Printable {
  /** Its diagrams; none if the model forbids the process. */
  readonly diagrams: readonly SymbolicDiagram[];
  private readonly graphs: readonly Graph[];

  /** @internal */
  constructor(
    private readonly reaction: Reaction,
    private readonly content: ModelContent,
    isKept: (graph: Graph) => boolean,
  ) {
    super();
    assertLegs(reaction, MOST_LEGS, 'a symbolic amplitude has');
    this.graphs = graphsOf(content, reaction).filter(isKept);
    this.diagrams = this.graphs.map((graph) => new SymbolicDiagram(graph, reaction, content));
  }

  /** |M|², summed over final and averaged over initial spins and colours, for 1 → 2, 1 → 3 and 2 → 2. */
  squared(options: SquaringOptions = {}): SquaredAmplitude {
    refuseUnknownKeys(options, ['regulator'], 'A squared amplitude');
    const { graphs, reaction, content } = this;
    assertSquarable(reaction);
    const square = squareGraphs(
      graphs,
      reaction,
      content,
      options.regulator ? symbol(REGULATOR) : ZERO,
    );
    return new SquaredAmplitude(square, reaction, content);
  }

  /** iM, with a line for each diagram. */
  override toString(): string {
    return `iM(${reactionText(this.reaction)}) =\n    ${joinSum(this.diagrams.map(String), '\n  ')}`;
  }

  /** The same as LaTeX, for math mode. */
  toLatex(): string {
    const sum = joinSum(
      this.diagrams.map((diagram) => diagram.toLatex()),
      ' \\\\\n& ',
    );
    return `\\begin{aligned}\ni\\mathcal{M} = {} & ${sum}\n\\end{aligned}`;
  }
}
