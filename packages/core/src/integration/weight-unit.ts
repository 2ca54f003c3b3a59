// Errors and grids come from squared weights, which leave the range of doubles long before the
// weights do. Extreme weights are therefore kept in units of a power of two, which changes no digit.
import type { IntegrationChunk, IntegrationState } from './integration-state.js';
import type { WeightTally } from './weight-tally.js';

/** A mean weight within 2^±300 needs no unit: its square leaves ample room for the spread. */
const ORDINARY_EXPONENT = 300;
const MAX_EXPONENT = 1000;

/** The size of one unit of a state's weights. */
export const weightUnit = ({ exponent = 0 }: IntegrationState): number => 2 ** exponent;

/** The exponent of the unit that a sample's weights need. */
export function exponentFor({ mean }: WeightTally): number {
  if (!Number.isFinite(mean)) return MAX_EXPONENT;
  const exponent = mean === 0 ? 0 : Math.round(Math.log2(Math.abs(mean)));
  if (Math.abs(exponent) <= ORDINARY_EXPONENT) return 0;
  return Math.max(-MAX_EXPONENT, Math.min(exponent, MAX_EXPONENT));
}

/** Whether a sample held a weight other than 0. */
export const isNonZero = ({ mean, scatter }: WeightTally): boolean => mean !== 0 || scatter > 0;

const scaled = (tally: WeightTally, factor: number): WeightTally => ({
  ...tally,
  mean: tally.mean * factor,
  scatter: tally.scatter * factor * factor,
});

function scaledChunk(chunk: IntegrationChunk, factor: number): IntegrationChunk {
  if (factor === 1 || !chunk.training) return chunk;
  const { channelSquares, binCounts, binSquares } = chunk.training;
  const squares = (list: readonly number[]): number[] => list.map((sum) => sum * factor * factor);
  return {
    tally: scaled(chunk.tally, factor),
    rounding: scaled(chunk.rounding, factor),
    training: {
      channelSquares: squares(channelSquares),
      binCounts,
      binSquares: squares(binSquares),
    },
  };
}

/** A state and the chunks of its adapting iteration, all converted to the largest of their units. */
export function inCommonUnit(
  state: IntegrationState,
  chunks: readonly IntegrationChunk[],
): [IntegrationState, readonly IntegrationChunk[]] {
  const exponents = [{ tally: state.adapted, exponent: state.exponent }, ...chunks]
    .filter(({ tally }) => isNonZero(tally))
    .map(({ exponent = 0 }) => exponent);
  if (exponents.every((exponent) => exponent === 0)) return [state, chunks];
  const common = Math.max(...exponents);
  const factorOf = ({ exponent = 0 }): number => 2 ** Math.min(0, exponent - common);
  return [
    { ...state, exponent: common, adapted: scaled(state.adapted, factorOf(state)) },
    chunks.map((chunk) => scaledChunk(chunk, factorOf(chunk))),
  ];
}
