import type { UnweightingStatistics } from '@qedjs/events';
import { unweightingMonoid } from '@qedjs/events/internal';
import type { EncodedChunk } from '@qedjs/events/node/internal';
import { emptyHistograms, type EventOutput, withShares } from '../chunks/event-output.js';
import { free, type ChunkResult } from '../chunks/task.js';
import type { ExecuteOptions } from './options.js';
import { type RunResult, variedTotals, withEvents } from '../setup/result.js';

/** Writes an event file from its encoded chunks. */
export type EventWriter = (body: AsyncIterable<EncodedChunk>) => Promise<void>;

/** Streams a run's chunks, in order, into its histograms, its event file and the caller's hands. */
export async function collectEvents(
  total: RunResult,
  { header, histograms: wanted }: EventOutput,
  results: AsyncIterable<ChunkResult>,
  { onEvents, onProgress }: ExecuteOptions,
  write?: EventWriter,
): Promise<RunResult> {
  let statistics: UnweightingStatistics = unweightingMonoid.empty;
  let histograms = emptyHistograms(wanted, header);
  let weightSums: number[] = [];
  const report = (): void =>
    onProgress?.({
      stage: 'generating',
      fraction: statistics.events / (header.events ?? 1),
      total: { value: total.value, error: total.error },
      histograms,
    });
  async function* body(): AsyncGenerator<EncodedChunk> {
    for await (const result of results) {
      statistics = unweightingMonoid.concat(
        statistics,
        result.statistics ?? unweightingMonoid.empty,
      );
      histograms = withShares(histograms, result.histograms ?? []);
      weightSums = result.weightSums?.map((sum, i) => sum + (weightSums[i] ?? 0)) ?? weightSums;
      if (result.events) await onEvents?.(result.events, header);
      if (result.encoded) yield result.encoded;
      free(onEvents ? { encoded: result.encoded } : result);
      report();
    }
  }
  report();
  // Without a file nothing is yielded, so the first step goes through all chunks.
  await (write ? write(body()) : body().next());
  return {
    ...withEvents(total, statistics),
    ...variedTotals(total, header.weightNames, weightSums),
    files: [],
    ...(wanted.length > 0 && { histograms }),
  };
}
