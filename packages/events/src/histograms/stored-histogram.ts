import { InvalidInputError } from '@qedjs/base';
import * as t from 'io-ts';
import { decodeStored } from '../stored-format.js';
import type { EdgeBinning } from './axis.js';

export const HISTOGRAM_FORMAT = { format: 'qedjs-histogram', version: 1 } as const;

/** A histogram as plain data. */
export interface StoredHistogram {
  /** Always `qedjs-histogram`. */
  readonly format: string;
  /** The version of this layout. */
  readonly version: number;
  /** The name of what the bins hold. */
  readonly label: string;
  /** The unit of what the bins hold. */
  readonly unit: string;
  /** One axis or two. */
  readonly axes: readonly EdgeBinning[];
  /** How often it was filled. */
  readonly entries: number;
  /** Σw per cell. Each axis has underflow, its bins and overflow; the last runs fastest. */
  readonly sumOfWeights: readonly number[];
  /** Σw² per cell. */
  readonly sumOfSquaredWeights: readonly number[];
}

const caption = { label: t.string, unit: t.string };
const codec = t.type({
  ...caption,
  axes: t.array(
    t.type({ ...caption, edges: t.array(t.number), scale: t.keyof({ linear: 0, log: 0 }) }),
  ),
  entries: t.number,
  sumOfWeights: t.array(t.number),
  sumOfSquaredWeights: t.array(t.number),
});

export function decodeHistogram(json: unknown, dimensions: number): StoredHistogram {
  const stored = decodeStored(HISTOGRAM_FORMAT, codec, json);
  const { axes, sumOfWeights: sums, sumOfSquaredWeights: squares } = stored;
  if (axes.length !== dimensions)
    throw new InvalidInputError(`The histogram has ${axes.length} axes, not ${dimensions}.`);
  const cells = axes.reduce((count, axis) => count * (axis.edges.length + 1), 1);
  if (sums.length !== cells || squares.length !== cells)
    throw new InvalidInputError(`The histogram's axes have ${cells} cells, but its sums do not.`);
  if (!sums.every(Number.isFinite) || !squares.every((x) => x >= 0 && x < Infinity))
    throw new InvalidInputError("The histogram's sums must be finite, and its squares positive.");
  return { ...HISTOGRAM_FORMAT, ...stored };
}
