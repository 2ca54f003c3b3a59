import {
  type AbstractProcessDefinition,
  decayChainOf,
  type DecayProduct,
  finalParticles,
  isDecay,
  numberIncomingParticles,
} from '@qedjs/base';
import type { Catalogue, Particle } from '../model/catalogue.js';
import type { SChannel } from './s-channel.js';

/** The s-channel lines that every diagram of a process must have. */
export interface RequiredLines {
  /** Those of its decays, whose products are given. */
  readonly decays: readonly SChannel[];
  /** Particles that may stand in any s channel outside of the decays. One that is listed twice must occur twice. */
  readonly through: readonly Particle[];
}

export const NO_REQUIRED_LINES: RequiredLines = { decays: [], through: [] };

/** The lines that the decay chain of a process names. */
export function requiredLinesOf(
  process: AbstractProcessDefinition,
  catalogue: Catalogue,
): RequiredLines {
  const chain = decayChainOf(process);
  if (!chain) return NO_REQUIRED_LINES;
  const linesOf = (products: readonly DecayProduct[], first: number): SChannel[] =>
    products.flatMap((one, i) => {
      if (!isDecay(one)) return [];
      const start = first + finalParticles(products.slice(0, i)).length;
      const legs = (2 ** finalParticles(one.products).length - 1) << start;
      return [
        { particle: catalogue.get(one.parent), products: legs },
        ...linesOf(one.products, start),
      ];
    });
  return {
    decays: linesOf(chain.outgoing, numberIncomingParticles(process)),
    through: chain.through.map((species) => catalogue.get(species)),
  };
}

const isWithin = (part: number, whole: number): boolean => (part & whole) === part;

/** Tells the recursion which currents lead to diagrams with the required lines. */
export class LineFilter {
  /** The legs behind the current of each decay: its products, or all others if the root is among those. */
  private readonly sides: readonly number[];

  /** @param all - The legs but the root. */
  constructor(
    private readonly required: RequiredLines,
    all: number,
    legs: number,
  ) {
    this.sides = required.decays.map(({ products }) =>
      isWithin(products, all) ? products : 2 ** legs - 1 - products,
    );
  }

  /** Whether a line with these legs behind it fits into one tree with the decays. */
  admits(subset: number): boolean {
    return this.sides.every(
      (side) => (side & subset) === 0 || isWithin(side, subset) || isWithin(subset, side),
    );
  }

  /** Whether a current of `subset` that has a child with these legs would bypass the line of a decay. */
  bypasses(subset: number, child: number): boolean {
    return this.sides.some(
      (side) => child !== side && isWithin(child, side) && !isWithin(subset, side),
    );
  }

  /** The particle of the decay whose line has these legs behind it, if there is one. */
  parentAt(subset: number): Particle | undefined {
    return this.required.decays[this.sides.indexOf(subset)]?.particle;
  }

  /** Whether a line is of a kind that the diagrams must go through. */
  counts(line: SChannel | undefined): line is SChannel {
    const { decays, through } = this.required;
    return (
      line !== undefined &&
      through.includes(line.particle) &&
      !decays.some(({ products }) => isWithin(line.products, products))
    );
  }

  /** Those of the particles to go through that some lines supply, in their order. */
  supplied(lines: readonly Particle[]): Particle[] {
    const left = [...lines];
    return this.required.through.filter(
      (particle) => left.includes(particle) && left.splice(left.indexOf(particle), 1),
    );
  }
}
