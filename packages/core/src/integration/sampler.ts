import type { RandomStream } from '../numerics/random-stream.js';
import { BATCH_SIZE, type Integrand, type Region, regionsByChannel } from './integrand.js';
import type { Lattice } from './lattice.js';
import type { Mixture } from './mixture.js';
import { BINS } from './vegas-grid.js';
import type { WeightTally } from './weight-tally.js';

/** Watches a sampler draw, in order to learn from it. */
export interface SamplingObserver {
  /** The channel's point in these bins failed the cuts. */
  missed(channel: number, bins: Uint8Array): void;
  /** The point in a slot lies in these bins of a region, and has the density g = Σ `terms`. */
  located(
    slot: number,
    region: Region,
    bins: Uint8Array,
    terms: Float64Array,
    density: number,
  ): void;
}

/** Each axis is cut into so many equal cells, which tell where to start looking for a bin. */
const CELLS = 256;

/** The index i with edges[i] ≤ x < edges[i + 1], or the nearest. */
function intervalOf(x: number, edges: Float64Array): number {
  let low = 0;
  for (let size = edges.length - 1; size > 1;) {
    const half = size >> 1;
    if (edges[low + half] <= x) low += half;
    size -= half;
  }
  return low;
}

/** Draws batches of points from a mixture g, and gives each the weight f/g in some unit. */
export class Sampler {
  /** The weights of the points that the last batch evaluated, by slot. */
  readonly weights = new Float64Array(BATCH_SIZE);
  /** The first coordinate of each block, and then the number of all. */
  readonly starts: Int32Array;
  /** If set, it gives the coordinates in place of independent draws. */
  lattice: Lattice | undefined;

  private readonly regions: readonly Region[];
  private readonly scale: number;
  private readonly edges: Float64Array;
  /** [coordinate][cell]: the bin in which the cell begins. */
  private readonly firstBins: Uint8Array;
  private readonly channelWeights: Float64Array;
  private readonly channelEdges: Float64Array;
  private readonly coordinates: Float64Array;
  private readonly bins: Uint8Array;
  private readonly blockDensities: Float64Array;
  private readonly terms: Float64Array;
  private readonly densities = new Float64Array(BATCH_SIZE);
  /** In a checked batch: how far the located coordinates of each point are from the drawn ones. */
  private drifts: Float64Array | undefined;

  constructor(
    readonly integrand: Integrand,
    { channelWeights, grids }: Mixture,
    unit: number,
  ) {
    this.regions = regionsByChannel(integrand);
    this.scale = 1 / unit;
    const { blocks, channels } = integrand;
    this.starts = new Int32Array(blocks.length + 1);
    blocks.forEach((size, i) => (this.starts[i + 1] = this.starts[i] + size));
    this.edges = new Float64Array(grids.length * (BINS + 1));
    grids.forEach((grid, i) => this.edges.set(grid, i * (BINS + 1)));
    this.firstBins = new Uint8Array(grids.length * CELLS);
    grids.forEach((grid, axis) => {
      for (let bin = 1; bin < BINS; bin++)
        this.firstBins.fill(
          bin,
          axis * CELLS + Math.ceil(grid[bin] * CELLS),
          axis * CELLS + Math.ceil(grid[bin + 1] * CELLS),
        );
    });
    this.channelWeights = Float64Array.from(channelWeights);
    this.channelEdges = new Float64Array(channels.length + 1);
    channelWeights.forEach(
      (weight, i) => (this.channelEdges[i + 1] = this.channelEdges[i] + weight),
    );
    this.coordinates = new Float64Array(grids.length);
    this.bins = new Uint8Array(grids.length);
    this.blockDensities = new Float64Array(blocks.length);
    this.terms = new Float64Array(channels.length);
  }

  /** Draws up to `BATCH_SIZE` points. Those that pass the cuts fill the first slots. */
  draw(random: RandomStream, points: number, observer?: SamplingObserver): WeightTally {
    const { integrand, coordinates, densities, drifts } = this;
    let slot = 0;
    for (let point = 0; point < points; point++) {
      const channel = this.drawCoordinates(random);
      if (integrand.place(slot, channel, coordinates, random)) {
        const drawn = drifts && coordinates.slice();
        const region = this.regions[channel];
        densities[slot] = this.density(region);
        if (drawn) drifts[slot] = this.drift(channel, drawn);
        observer?.located(slot, region, this.bins, this.terms, densities[slot]);
        slot++;
      } else observer?.missed(channel, this.bins);
    }
    if (slot > 0) integrand.evaluate(slot, this.weights);
    return this.weigh(points, slot);
  }

  /** As `draw`, and tallies the rounding errors of the weights, from the maps or from the function. */
  drawChecked(
    random: RandomStream,
    points: number,
    observer?: SamplingObserver,
  ): [batch: WeightTally, rounding: WeightTally] {
    const drifts = (this.drifts = new Float64Array(points));
    const batch = this.draw(random, points, observer);
    this.drifts = undefined;
    const errors = new Float64Array(batch.evaluated);
    if (batch.evaluated > 0) this.integrand.roundingErrors?.(batch.evaluated, errors);
    const sum = errors.reduce(
      (all, error, slot) => all + Math.max(error, drifts[slot]) * Math.abs(this.weights[slot]),
      0,
    );
    return [batch, { ...batch, mean: sum / points, scatter: 0 }];
  }

  private drift(channel: number, drawn: Float64Array): number {
    const { starts, coordinates } = this;
    let drift = 0;
    for (const block of this.integrand.channels[channel])
      for (let axis = starts[block]; axis < starts[block + 1]; axis++)
        drift = Math.max(drift, Math.abs(coordinates[axis] - drawn[axis]));
    return drift < 1 ? drift : 1;
  }

  /** Picks a channel, and draws its coordinates from their grids. */
  private drawCoordinates(random: RandomStream): number {
    const { edges, starts, coordinates, bins, lattice } = this;
    const { channels } = this.integrand;
    const channel = channels.length === 1 ? 0 : intervalOf(random.uniform(), this.channelEdges);
    const blocks = channels[channel];
    for (let i = 0, drawn = 0; i < blocks.length; i++) {
      for (let axis = starts[blocks[i]]; axis < starts[blocks[i] + 1]; axis++) {
        const position = (lattice ? lattice.next(drawn++) : random.uniform()) * BINS;
        const bin = position | 0;
        const at = axis * (BINS + 1) + bin;
        coordinates[axis] = edges[at] + (position - bin) * (edges[at + 1] - edges[at]);
        bins[axis] = bin;
      }
    }
    return channel;
  }

  /** g at the point just placed. */
  private density({ firstBlock, endBlock, firstChannel, endChannel }: Region): number {
    const { edges, firstBins, starts, coordinates, bins, blockDensities, terms } = this;
    const { channels } = this.integrand;
    this.integrand.locate(coordinates, blockDensities);
    for (let block = firstBlock; block < endBlock; block++) {
      let volume = 1;
      for (let axis = starts[block]; axis < starts[block + 1]; axis++) {
        const offset = axis * (BINS + 1);
        const x = coordinates[axis];
        let bin = firstBins[axis * CELLS + (x > 0 ? (x < 1 ? (x * CELLS) | 0 : CELLS - 1) : 0)];
        while (bin < BINS - 1 && edges[offset + bin + 1] <= x) bin++;
        volume *= BINS * (edges[offset + bin + 1] - edges[offset + bin]);
        bins[axis] = bin;
      }
      blockDensities[block] /= volume;
    }
    let sum = 0;
    for (let channel = firstChannel; channel < endChannel; channel++) {
      const blocks = channels[channel];
      let term = this.channelWeights[channel];
      for (let i = 0; i < blocks.length; i++) term *= blockDensities[blocks[i]];
      sum += terms[channel] = term;
    }
    return sum;
  }

  /** Divides the values by g, and tallies them. */
  private weigh(points: number, evaluated: number): WeightTally {
    const { weights, densities, scale } = this;
    let invalid = 0;
    let sum = 0;
    for (let slot = 0; slot < evaluated; slot++) {
      const weight = (weights[slot] * scale) / densities[slot];
      if (Number.isFinite(weight)) sum += weights[slot] = weight;
      else {
        weights[slot] = 0;
        invalid++;
      }
    }
    const mean = sum / points;
    let scatter = (points - evaluated) * mean * mean;
    for (let slot = 0; slot < evaluated; slot++) scatter += (weights[slot] - mean) ** 2;
    return { points, evaluated, invalid, mean, scatter };
  }
}
