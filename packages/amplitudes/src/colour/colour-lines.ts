import type { ColourFlow } from '@qedjs/base';
import type { Complex } from '@qedjs/core';
import type { ColourAlgebra, ColourBasis, Contraction } from './colour-basis.js';
import type { ColourRouting } from './colour-tensor.js';

/** The colour lines of a current at leading colour, where a gluon is a colour and an anticolour. */
export interface ColourLines {
  /** Lines that have both ends: the leg that brings the colour, and that which brings the anticolour. */
  readonly closed: readonly (readonly [number, number])[];
  /** The leg whose colour the current carries on. */
  readonly colour?: number;
  /** The leg whose anticolour the current carries on. */
  readonly anticolour?: number;
}

function route({ lines }: ColourRouting, edges: Contraction<ColourLines>['edges']): ColourLines {
  const closed = edges.flatMap((edge) => edge?.closed ?? []);
  let colour, anticolour;
  for (const [from, to] of lines) {
    const [start, end] = [edges[from]?.colour, edges[to]?.anticolour];
    if (start === undefined) anticolour = end;
    else if (end === undefined) colour = start;
    else closed.push([start, end]);
  }
  return { closed: closed.sort(([a], [b]) => a - b), colour, anticolour };
}

function lineBasis(): ColourBasis<ColourLines> {
  const elements: ColourLines[] = [];
  const indices = new Map<string, number>();
  const expand = ({ tensor, edges }: Contraction<ColourLines>): [number, Complex][] =>
    (tensor.routings ?? []).map((routing) => {
      const lines = route(routing, edges);
      const key = JSON.stringify(lines);
      if (!indices.has(key)) indices.set(key, elements.push(lines) - 1);
      return [indices.get(key) as number, routing.coefficient];
    });
  return { elements, expand };
}

/** Colour as lines. The amplitude of each arrangement tells how likely an event is to have it. */
export const leadingColour: ColourAlgebra<ColourLines> = {
  external: (leg) => ({ closed: [], colour: leg, anticolour: leg }),
  basis: lineBasis,
};

/** The lines of the closing current, numbered as event files have them. */
export function numberLines(
  { closed, colour, anticolour }: ColourLines,
  root: number,
  incoming: readonly boolean[],
): ColourFlow['lines'] {
  const lines = [...closed];
  if (colour !== undefined) lines.push([colour, root]);
  if (anticolour !== undefined) lines.push([root, anticolour]);
  const tags = incoming.map((): [number, number] => [0, 0]);
  // An outgoing particle brings in the anticolour of the colour that it takes away.
  lines.forEach(([from, to], i) => {
    tags[from][incoming[from] ? 0 : 1] = i + 1;
    tags[to][incoming[to] ? 1 : 0] = i + 1;
  });
  return tags;
}
