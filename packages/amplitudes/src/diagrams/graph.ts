/** A line of a `FeynmanGraph`. */
export interface GraphLine {
  /** The node at which it starts: `i0`, `v0`, … */
  readonly from: string;
  /** The node at which it ends: `v0`, `o0`, … */
  readonly to: string;
  /** A particle's symbol, such as `e-`, `u_L~` or `gamma`, which the drawing typesets. */
  readonly label: string;
  /** Dashed for 0, solid for ½, wavy for 1, and double from 3/2 on. */
  readonly spin: number;
  /** Whether it has colour, which makes a wavy line curly. */
  readonly coloured?: boolean;
  /** The direction of its arrow, if it has one. */
  readonly arrow?: 'forward' | 'backward';
}

/**
 * What a drawing needs to know of a tree diagram, or of one vertex. Its nodes are named as in a
 * `Topology`: incoming ends `i0`…, vertices `v0`… and outgoing ends `o0`….
 */
export interface FeynmanGraph {
  /** The caption. */
  readonly title?: string;
  /** Its external and internal lines. */
  readonly lines: readonly GraphLine[];
}
