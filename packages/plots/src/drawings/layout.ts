import { type FeynmanGraph, type GraphLine, Topology } from '@qedjs/amplitudes';
import { InvalidInputError } from '@qedjs/base';
import type { Point } from './geometry.js';
import { type Link, relax } from './relax.js';

/** A graph, or something that has one, such as a `Diagram`. */
export type Drawable = FeynmanGraph | { readonly graph: FeynmanGraph };

/** A graph with a place for each node, inside a box whose upper left corner is (0, 0). */
export interface Layout extends FeynmanGraph {
  readonly width: number;
  readonly height: number;
  readonly places: ReadonlyMap<string, Point>;
  /** For each external node its line, and its number if the picture needs one. */
  readonly ends: ReadonlyMap<string, { readonly line: GraphLine; readonly number?: number }>;
}

export const MAX_DRAWN_DIAGRAMS = 1000;

export const isEnd = (node: string): boolean => !node.startsWith('v');
const indexOf = (node: string): number => Number(node.slice(1));

/** The nodes, depth first from i0. Outgoing ends keep their order where they can, and i1 comes last. */
function planarOrder(lines: readonly GraphLine[], node = 'i0', parent?: string): string[] {
  const rank = (nodes: string[]): number => {
    const ends = nodes.filter(isEnd);
    const places = ends.map((end) => (end.startsWith('i') ? 1000 : 0) + indexOf(end));
    return places.reduce((a, b) => a + b) / ends.length;
  };
  const branches = lines
    .flatMap(({ from, to }) => (from === node ? [to] : to === node ? [from] : []))
    .filter((next) => next !== parent)
    .map((next) => planarOrder(lines, next, node))
    .sort((a, b) => Number(a.includes('i1')) - Number(b.includes('i1')) || rank(a) - rank(b));
  return [node, ...branches.flat()];
}

/** The line that carries the whole energy is level, and an exchanged one is upright. */
function axisOf(node: string, next: string, lines: readonly GraphLine[]): Link[2] {
  const sides = [planarOrder(lines, node, next), planarOrder(lines, next, node)].map((side) =>
    side.filter(isEnd),
  );
  const hasOnly = (kind: string): boolean =>
    sides.some((side) => side.every((end) => end.startsWith(kind)));
  if (hasOnly('i') && hasOnly('o')) return 0;
  return isEnd(node) || hasOnly('o') ? undefined : 1;
}

type Frame = { width: number; height: number; ends: Point[] };

/** Time runs to the right: one or two ends on the left, and the others on a flat arc. */
function timeOrderedFrame(entering: number, leaving: number): Frame {
  const [width, height] = [130 + 45 * leaving, Math.max(140, 30 + 50 * leaving)];
  const arc = Array.from({ length: leaving }, (_, k): Point => {
    const share = leaving === 1 ? 0.5 : k / (leaving - 1);
    return [width - (leaving > 2 ? 0.12 * width * (2 * share - 1) ** 2 : 0), share * height];
  });
  const ends: Point[] = entering === 1 ? [[0, height / 2], ...arc] : [[0, 0], ...arc, [0, height]];
  return { width, height, ends };
}

/** For a Feynman rule, and for three or more incoming particles. */
function roundFrame(count: number, vertices: number): Frame {
  const radius = 45 + 30 * vertices;
  const ends = Array.from({ length: count }, (_, k): Point => {
    const angle = Math.PI * (1 + (2 * k + 1) / count);
    return [radius * (1 + Math.cos(angle)), radius * (1 + Math.sin(angle))];
  });
  return { width: 2 * radius, height: 2 * radius, ends };
}

/** A tree is checked as a topology; for that, the last end of a Feynman rule counts as outgoing. */
function checkGraph(graph: FeynmanGraph): void {
  if (!Array.isArray(graph?.lines))
    throw new InvalidInputError('A drawing needs Diagrams, or graphs with a list of lines.');
  const { lines } = graph;
  const last = `i${lines.filter(({ from }) => String(from).startsWith('i')).length - 1}`;
  const isRule = !lines.some(({ to }) => String(to).startsWith('o'));
  new Topology(lines.map(({ from, to }) => (isRule && from === last ? [to, 'o0'] : [from, to])));
}

function layOut(graph: FeynmanGraph, shapes: Map<string, Point[]>): Layout {
  checkGraph(graph);
  const { lines, title } = graph;
  const order = planarOrder(lines);
  const outer = order.filter(isEnd);
  const nodes = [...outer, ...order.filter((node) => !isEnd(node))];
  const entering = outer.filter((node) => node.startsWith('i')).length;
  const { width, height, ends } =
    entering <= 2
      ? timeOrderedFrame(entering, outer.length - entering)
      : roundFrame(outer.length, nodes.length - outer.length);
  const links = lines
    .map(({ from, to }) => [nodes.indexOf(from), nodes.indexOf(to)].sort((a, b) => a - b))
    .map(([a, b]): Link => [a, b])
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const shape = `${entering} ${links.join(' ')}`;
  const withAxis = ([a, b]: Link): Link => [a, b, axisOf(nodes[a], nodes[b], lines)];
  const points = shapes.get(shape) ?? relax(ends, entering <= 2 ? links.map(withAxis) : links);
  shapes.set(shape, points);
  // Ends change places to avoid crossings, so like particles need numbers, as do those of a rule.
  const endLines = outer.map(
    (node) => lines.find(({ from, to }) => node === from || node === to) as GraphLine,
  );
  const names = outer.map((node, k) => `${node[0]} ${endLines[k].label}`);
  const numberOf = (node: string, k: number): number | undefined => {
    const isAlone = names.indexOf(names[k]) === names.lastIndexOf(names[k]);
    if (isAlone && entering < outer.length) return undefined;
    return 1 + indexOf(node) + (node.startsWith('o') ? entering : 0);
  };
  return {
    ...{ title, lines, width, height },
    places: new Map(nodes.map((node, k) => [node, points[k]])),
    ends: new Map(outer.map((node, k) => [node, { line: endLines[k], number: numberOf(node, k) }])),
  };
}

/** Each graph, laid out without a crossing. */
export function layOutAll(items: Drawable | readonly Drawable[]): Layout[] {
  const all = [items].flat();
  if (all.length === 0 || all.length > MAX_DRAWN_DIAGRAMS)
    throw new InvalidInputError(
      `A drawing holds from 1 to ${MAX_DRAWN_DIAGRAMS} diagrams, not ${all.length}.`,
    );
  const shapes = new Map<string, Point[]>();
  return all.map((item) =>
    layOut(item instanceof Object && 'graph' in item ? item.graph : item, shapes),
  );
}
