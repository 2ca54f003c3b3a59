/**
 * Cubic Hermite interpolation in the logarithm of a variable, as LHAPDF does it. The slope at a node is
 * the mean of the two adjacent difference quotients, or the single one at an end. The result is thus a
 * weighted sum of four neighbouring values, with weights that serve every function on the axis.
 *
 * A node that appears twice ends one piece and begins the next, as at a quark's threshold.
 */
export class CubicAxis {
  /** After `locate`: the four nodes. One that does not exist has the weight 0 and a valid number. */
  readonly nodes = new Int32Array(4);
  /** After `locate`: their weights. */
  readonly weights = new Float64Array(4);

  private readonly logs: Float64Array;

  /** @param values The nodes, in rising order. */
  constructor(readonly values: readonly number[]) {
    this.logs = Float64Array.from(values, Math.log);
  }

  /** Whether the interval that was located has no neighbour in its piece, so that it is linear. */
  get isLinear(): boolean {
    const { nodes } = this;
    return nodes[0] === nodes[1] && nodes[2] === nodes[3];
  }

  /** Finds the nodes and weights for a value between the first node and the last. */
  locate(value: number, linearly = false): void {
    const { logs, nodes, weights } = this;
    const log = Math.log(value);
    let low = 0;
    for (let high = logs.length - 1; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (logs[middle] <= log) low = middle;
      else high = middle;
    }
    const step = logs[low + 1] - logs[low];
    const t = (log - logs[low]) / step;
    const hasBefore = !linearly && low > 0 && logs[low - 1] < logs[low];
    const hasAfter = !linearly && low + 2 < logs.length && logs[low + 2] > logs[low + 1];
    // The Hermite polynomials that multiply the slopes at the lower and the upper node.
    const lower = t * (1 - t) * (1 - t) * (hasBefore ? 0.5 : 1);
    const upper = t * t * (t - 1) * (hasAfter ? 0.5 : 1);
    const before = hasBefore ? (lower * step) / (logs[low] - logs[low - 1]) : 0;
    const after = hasAfter ? (upper * step) / (logs[low + 2] - logs[low + 1]) : 0;
    const rise = t * t * (3 - 2 * t) + lower + upper;
    nodes[0] = hasBefore ? low - 1 : low;
    nodes[1] = low;
    nodes[2] = low + 1;
    nodes[3] = hasAfter ? low + 2 : low + 1;
    weights[0] = -before;
    weights[1] = 1 - rise + before;
    weights[2] = rise - after;
    weights[3] = after;
  }

  /** Interpolates a function that is given at the nodes. */
  interpolate(table: readonly number[], value: number): number {
    this.locate(value);
    let sum = 0;
    for (let k = 0; k < 4; k++) sum += this.weights[k] * table[this.nodes[k]];
    return sum;
  }
}
