import { gaussLegendre, type QuadratureRule } from '@qedjs/core/numerics';

/** The nodes per panel of `forEachNode`. */
export const PANEL_NODES = 8;

let rule: QuadratureRule | undefined;

/** Visits, in order, the nodes of Gauss–Legendre panels no wider than `width`. */
export function forEachNode(
  from: number,
  to: number,
  width: number,
  visit: (x: number, weight: number) => void,
): void {
  const { nodes, weights } = (rule ??= gaussLegendre(PANEL_NODES, 0, 1));
  const panels = Math.ceil((to - from) / width);
  const step = (to - from) / panels;
  for (let panel = 0; panel < panels; panel++)
    for (let j = 0; j < PANEL_NODES; j++)
      visit(from + (panel + nodes[j]) * step, weights[j] * step);
}
