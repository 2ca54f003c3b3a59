import { InvalidInputError } from '@qedjs/base';
import * as t from 'io-ts';
import { decodeStored } from '../stored-format.js';
import type { EdgeBinning } from './axis.js';

export const HISTOGRAM_FORMAT = { format: 'qedjs-histogram', version: 1 } as const;
/** Version 2 adds the variations. A histogram without any is still stored as version 1. */
export const VERSION_WITH_VARIATIONS = 2;

const layout = {
  format: HISTOGRAM_FORMAT.format,
  version: VERSION_WITH_VARIATIONS,
  migrations: { 1: (json: object) => ({ ...json, version: VERSION_WITH_VARIATIONS }) },
};

export type StoredCells = Pick<StoredHistogram, 'sumOfWeights' | 'sumOfSquaredWeights'>;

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
  /** The same sums for each named weight. */
  readonly variations?: readonly {
    /** The name of the weight. */
    readonly name: string;
    /** Σw per cell. */
    readonly sumOfWeights: readonly number[];
    /** Σw² per cell. */
    readonly sumOfSquaredWeights: readonly number[];
  }[];
}

const caption = { label: t.string, unit: t.string };
const sums = { sumOfWeights: t.array(t.number), sumOfSquaredWeights: t.array(t.number) };
const axis = t.type({
  ...caption,
  edges: t.array(t.number),
  scale: t.keyof({ linear: 0, log: 0 }),
});
const codec = t.intersection([
  t.type({ ...caption, axes: t.array(axis), entries: t.number, ...sums }),
  t.partial({ variations: t.array(t.type({ name: t.string, ...sums })) }),
]);

/** The checked histogram, with the names of its variations. */
export function decodeHistogram(
  json: unknown,
  dimensions: number,
): StoredHistogram & { weightNames: string[] } {
  const stored = decodeStored(layout, codec, json);
  const { axes, variations = [] } = stored;
  if (axes.length !== dimensions)
    throw new InvalidInputError(`The histogram has ${axes.length} axes, not ${dimensions}.`);
  const cells = axes.reduce((count, { edges }) => count * (edges.length + 1), 1);
  for (const { sumOfWeights, sumOfSquaredWeights: squares } of [stored, ...variations]) {
    if (sumOfWeights.length !== cells || squares.length !== cells)
      throw new InvalidInputError(`The histogram's axes have ${cells} cells, but its sums do not.`);
    if (!sumOfWeights.every(Number.isFinite) || !squares.every((x) => x >= 0 && x < Infinity))
      throw new InvalidInputError("The histogram's sums must be finite, and its squares positive.");
  }
  return { ...HISTOGRAM_FORMAT, ...stored, weightNames: variations.map(({ name }) => name) };
}
