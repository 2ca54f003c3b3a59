import { BATCH_SIZE, type Region } from './integrand.js';
import type { Training } from './mixture.js';
import type { Sampler, SamplingObserver } from './sampler.js';
import { BINS } from './vegas-grid.js';

/** Collects a `Training` from the batches of a sampler. */
export class Trainer implements SamplingObserver {
  private readonly channels: readonly (readonly number[])[];
  private readonly axes: number;
  private readonly channelSquares: Float64Array;
  private readonly binCounts: Float64Array;
  private readonly binSquares: Float64Array;
  /** [slot][coordinate] */
  private readonly bins: Uint8Array;
  /** [slot][channel]: αᵢgᵢ/g */
  private readonly shares: Float64Array;
  private readonly blockShares: Float64Array;
  /** Per slot. */
  private readonly regions: Region[] = [];

  constructor(private readonly sampler: Sampler) {
    const { blocks, channels } = sampler.integrand;
    this.channels = channels;
    this.axes = sampler.starts[blocks.length];
    this.channelSquares = new Float64Array(channels.length);
    this.binCounts = new Float64Array(this.axes * BINS);
    this.binSquares = new Float64Array(this.axes * BINS);
    this.bins = new Uint8Array(BATCH_SIZE * this.axes);
    this.shares = new Float64Array(BATCH_SIZE * channels.length);
    this.blockShares = new Float64Array(blocks.length);
  }

  missed(channel: number, bins: Uint8Array): void {
    const { starts } = this.sampler;
    for (const block of this.channels[channel])
      for (let axis = starts[block]; axis < starts[block + 1]; axis++)
        this.binCounts[axis * BINS + bins[axis]]++;
  }

  located(
    slot: number,
    region: Region,
    bins: Uint8Array,
    terms: Float64Array,
    density: number,
  ): void {
    const { starts } = this.sampler;
    this.regions[slot] = region;
    for (let axis = starts[region.firstBlock], end = starts[region.endBlock]; axis < end; axis++)
      this.bins[slot * bins.length + axis] = bins[axis];
    for (let i = region.firstChannel, end = region.endChannel; i < end; i++)
      this.shares[slot * terms.length + i] = terms[i] / density || 0;
  }

  /** Records the weight of a slot, once its batch is evaluated. */
  learn(slot: number): void {
    const { channels, blockShares } = this;
    const { starts, weights } = this.sampler;
    const { firstBlock, endBlock, firstChannel, endChannel } = this.regions[slot];
    const square = weights[slot] ** 2;
    for (let channel = firstChannel; channel < endChannel; channel++) {
      const share = this.shares[slot * channels.length + channel];
      const blocks = channels[channel];
      this.channelSquares[channel] += share * square;
      for (let i = 0; i < blocks.length; i++) blockShares[blocks[i]] += share;
    }
    for (let block = firstBlock; block < endBlock; block++) {
      for (let axis = starts[block]; axis < starts[block + 1]; axis++) {
        const cell = axis * BINS + this.bins[slot * this.axes + axis];
        this.binCounts[cell] += blockShares[block];
        this.binSquares[cell] += blockShares[block] * square;
      }
      blockShares[block] = 0;
    }
  }

  get training(): Training {
    return {
      channelSquares: Array.from(this.channelSquares),
      binCounts: Array.from(this.binCounts),
      binSquares: Array.from(this.binSquares),
    };
  }
}
