import { InvalidInputError } from '@qedjs/base';
import { Complex } from '@qedjs/core';
import { type Compiled, RecentCache } from '@qedjs/core/internal';
import { colourless } from '../colour/colour-basis.js';
import { type ColourLines, leadingColour } from '../colour/colour-lines.js';
import { type ColourSquare, colourSquares } from '../colour/colour-sum.js';
import { sampledColour, TooFewProbes } from '../colour/sampled-colour.js';
import { type Current, currentsIn } from '../currents/current.js';
import type { Leg } from '../currents/legs.js';
import type { Catalogue } from '../model/catalogue.js';
import { buildRecursion, type Recursion } from './recursion.js';

const MAX_COLOUR_STATES = 2 ** 19;
const MAX_PROBES = 128;

/** A recursion, the squares that make its result, and the programs compiled from it. */
export interface Plan<E = unknown> {
  readonly recursion: Recursion<E>;
  readonly squares: () => readonly ColourSquare[];
  readonly programs: RecentCache<Compiled>;
}

function planOf<E>(recursion: Recursion<E>, squaresOf?: () => ColourSquare[]): Plan<E> {
  let squares: ColourSquare[] | undefined;
  const oneEach = (): ColourSquare[] =>
    recursion.closing.map((_, i) => ({ weight: 1, terms: [[i, Complex.ONE]] }));
  return {
    recursion,
    squares: () => (squares ??= (squaresOf ?? oneEach)()),
    programs: new RecentCache(32),
  };
}

export function hasColour(legs: readonly Leg[]): boolean {
  return legs.some(({ particle }) => particle.colours > 1);
}

/** The plan for amplitudes and their exact sum over colours. */
export function fullColourPlan(last: Current, legs: readonly Leg[], catalogue: Catalogue): Plan {
  if (!hasColour(legs)) return planOf(buildRecursion(last, legs, catalogue, colourless));
  const colours = legs.map(({ particle }) => particle.colours);
  const states = colours.reduce((a, b) => a * b);
  if (states > MAX_COLOUR_STATES) {
    throw new InvalidInputError(
      `The process has ${states} combinations of colours; the limit is ${MAX_COLOUR_STATES}, which allows six gluons, or two quarks and five gluons.`,
    );
  }
  for (let probes = 8; probes <= MAX_PROBES; probes *= 4) {
    try {
      const recursion = buildRecursion(last, legs, catalogue, sampledColour(colours, probes));
      return planOf(recursion, () => colourSquares(recursion.colours, colours, recursion.root));
    } catch (error) {
      if (!(error instanceof TooFewProbes)) throw error;
    }
  }
  throw new InvalidInputError(
    `The process has more than ${MAX_PROBES - 2} independent colour structures, which is the limit.`,
  );
}

/** The plan for the weights of colour flows; none if a vertex does not say how colour flows. */
export function colourFlowPlan(
  last: Current,
  legs: readonly Leg[],
  catalogue: Catalogue,
): Plan<ColourLines> | undefined {
  const branches = currentsIn(last).flatMap((current) => current.branches);
  const terms = branches.flatMap(({ vertex }) => vertex.terms);
  if (terms.some(({ colour }) => colour && !colour.routings)) return undefined;
  return planOf(buildRecursion(last, legs, catalogue, leadingColour));
}
