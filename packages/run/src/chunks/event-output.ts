import { parseInUnit } from '@qedjs/core/internal';
import {
  eventsOf,
  Histogram,
  Histogram2D,
  parseObservable,
  type Binning,
  type EventChunk,
  type Observable,
  type RunHeader,
  type StoredHistogram,
} from '@qedjs/events';
import type { EncodedChunk, EventFormat } from '@qedjs/events/node/internal';
import { atSetting } from '../spec/codecs.js';
import type { HistogramSettings } from '../spec/histogram-settings.js';

/** What to make of a run's events. It is plain data, for any thread. */
export interface EventOutput {
  header: RunHeader;
  format?: EventFormat;
  histograms: HistogramSettings[];
}

/** A chunk's share of the event file and of each histogram. */
export interface Delivery {
  encoded?: EncodedChunk;
  histograms: StoredHistogram[];
  /** With named weights: the sum of the main weights, and then of each named one. */
  weightSums?: number[];
}

/** Turns a chunk into its part of an event file. */
export type EventEncoder = (
  format: EventFormat,
  header: RunHeader,
  chunk: EventChunk,
) => EncodedChunk;

function axesOf(settings: HistogramSettings, header: RunHeader): [Observable, Binning][] {
  return (['x', 'y'] as const).flatMap((key) => {
    const axis = settings[key];
    if (!axis) return [];
    const observable = parseObservable(axis.observable, header);
    const [min, max] = [axis.min, axis.max].map((end) => parseInUnit(end, observable.unit));
    const { label, unit } = observable;
    return [[observable, { bins: axis.bins, scale: axis.scale, min, max, label, unit }]];
  });
}

/** What the bins of a run's histograms hold. The events of a laser have the weight 1. */
function captionOf({ beams, crossSection }: RunHeader): { label: string; unit: string } {
  if (!crossSection) return { label: 'share of events', unit: '' };
  return beams.length === 1 ? { label: 'Γ', unit: 'GeV' } : { label: 'σ', unit: 'pb' };
}

/** The histograms that a card asks for, still empty. */
export function emptyHistograms(
  histograms: HistogramSettings[],
  header: RunHeader,
): (Histogram | Histogram2D)[] {
  const content = { ...captionOf(header), weightNames: header.weightNames };
  return histograms.map((settings, i) =>
    atSetting(['histograms', String(i), 'x'], () => {
      const [x, y] = axesOf(settings, header).map(([, binning]) => binning);
      return y ? new Histogram2D(x, y, content) : new Histogram(x, content);
    }),
  );
}

function weightSumsOf({ count, weights, namedWeights }: EventChunk): number[] | undefined {
  if (!namedWeights) return undefined;
  const sums = new Array<number>(namedWeights.length / count).fill(0);
  namedWeights.forEach((weight, i) => (sums[i % sums.length] += weight));
  return [weights.reduce((a, b) => a + b), ...sums];
}

/** Encodes a chunk of events, and bins it so that all chunks add up to the cross section. */
export function deliver(
  { header, format, histograms }: EventOutput,
  chunk: EventChunk,
  encode?: EventEncoder,
): Delivery {
  const encoded = format && encode?.(format, header, chunk);
  const weightSums = weightSumsOf(chunk);
  if (histograms.length === 0) return { encoded, weightSums, histograms: [] };
  const filled = emptyHistograms(histograms, header);
  const observables = histograms.map((settings) => axesOf(settings, header).map(([one]) => one));
  const { events = chunk.count } = header;
  for (const event of eventsOf(header, chunk)) {
    const weight = event.weight / events;
    const namedWeights = event.namedWeights?.map((named) => named / events);
    filled.forEach((histogram, i) => {
      const [x, y = 0] = observables[i].map((one) => (one.evaluate(event) ?? NaN) / one.unitSize);
      if (Number.isNaN(x) || Number.isNaN(y)) return;
      if (histogram instanceof Histogram) histogram.fill(x, weight, namedWeights);
      else histogram.fill(x, y, weight, namedWeights);
    });
  }
  return { encoded, weightSums, histograms: filled.map((histogram) => histogram.toJSON()) };
}

/** The sums with one more chunk's share. */
export function withShares(
  sums: (Histogram | Histogram2D)[],
  shares: StoredHistogram[],
): (Histogram | Histogram2D)[] {
  return sums.map((sum, i) =>
    sum instanceof Histogram
      ? sum.merge(Histogram.fromJSON(shares[i]))
      : sum.merge(Histogram2D.fromJSON(shares[i])),
  );
}
