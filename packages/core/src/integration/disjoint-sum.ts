import type { RandomStream } from '../numerics/random-stream.js';
import { BATCH_SIZE, coordinateCount, type Integrand } from './integrand.js';

/** One integrand of a sum, with its place in the numbering of all and a batch of its own. */
interface Part<P> {
  readonly integrand: P;
  readonly firstBlock: number;
  readonly firstChannel: number;
  readonly firstAxis: number;
  readonly coordinates: Float64Array;
  readonly densities: Float64Array;
  /** The slot in the whole batch of each of its points. */
  readonly slots: Uint8Array;
  count: number;
}

/** The sum of integrands on separate domains. Adapting the channel weights shares out the points. */
export class DisjointSum<P extends Integrand> implements Integrand {
  readonly blocks: readonly number[];
  readonly channels: readonly (readonly number[])[];
  readonly regions: Integrand['regions'];
  readonly followsAllPeaks: boolean;
  readonly smoothCoordinates: number;
  /** Per slot: the slot of that point in the batch of its own integrand. */
  readonly ownSlots = new Uint8Array(BATCH_SIZE);

  private readonly partByChannel: readonly Part<P>[];
  private readonly partBySlot: Part<P>[] = [];
  /** The parts that have points in the batch. */
  private readonly filled: Part<P>[] = [];
  private readonly results = new Float64Array(BATCH_SIZE);
  private latest: Part<P>;

  constructor(integrands: readonly P[]) {
    let [firstBlock, firstChannel, firstAxis] = [0, 0, 0];
    const parts = integrands.map((integrand): Part<P> => {
      const coordinates = new Float64Array(coordinateCount(integrand));
      const densities = new Float64Array(integrand.blocks.length);
      const starts = { firstBlock, firstChannel, firstAxis };
      firstBlock += densities.length;
      firstChannel += integrand.channels.length;
      firstAxis += coordinates.length;
      const slots = new Uint8Array(BATCH_SIZE);
      return { integrand, ...starts, coordinates, densities, slots, count: 0 };
    });
    this.blocks = integrands.flatMap(({ blocks }) => blocks);
    this.channels = parts.flatMap(({ integrand, firstBlock }) =>
      integrand.channels.map((chain) => chain.map((block) => firstBlock + block)),
    );
    this.regions = integrands.map(({ blocks, channels }) => ({
      blocks: blocks.length,
      channels: channels.length,
    }));
    this.followsAllPeaks = integrands.every((one) => one.followsAllPeaks);
    this.smoothCoordinates = Math.min(...integrands.map((one) => one.smoothCoordinates ?? 0));
    this.partByChannel = parts.flatMap((part) => part.integrand.channels.map(() => part));
    this.latest = parts[0];
  }

  /** The integrand that the point in a slot belongs to. */
  integrandAt(slot: number): P {
    return this.partBySlot[slot].integrand;
  }

  place(slot: number, channel: number, coordinates: Float64Array, random: RandomStream): boolean {
    if (slot === 0) for (const part of this.filled.splice(0)) part.count = 0;
    const part = (this.latest = this.partByChannel[channel]);
    const own = part.coordinates;
    for (let i = 0; i < own.length; i++) own[i] = coordinates[part.firstAxis + i];
    if (!part.integrand.place(part.count, channel - part.firstChannel, own, random)) return false;
    if (part.count === 0) this.filled.push(part);
    this.partBySlot[slot] = part;
    this.ownSlots[slot] = part.count;
    part.slots[part.count++] = slot;
    return true;
  }

  locate(coordinates: Float64Array, densities: Float64Array): void {
    const part = this.latest;
    part.integrand.locate(part.coordinates, part.densities);
    coordinates.set(part.coordinates, part.firstAxis);
    densities.set(part.densities, part.firstBlock);
  }

  evaluate(_count: number, values: Float64Array): void {
    for (const part of this.filled) {
      part.integrand.evaluate(part.count, this.results);
      this.scatter(part, values);
    }
  }

  roundingErrors(_count: number, errors: Float64Array): void {
    for (const part of this.filled) {
      part.integrand.roundingErrors?.(part.count, this.results.fill(0));
      this.scatter(part, errors);
    }
  }

  forEachTerm(slot: number, visit: (term: number, fraction: number) => void): void {
    this.integrandAt(slot).forEachTerm?.(this.ownSlots[slot], visit);
  }

  isMarked(slot: number): boolean {
    return this.integrandAt(slot).isMarked?.(this.ownSlots[slot]) ?? false;
  }

  private scatter({ slots, count }: Part<P>, target: Float64Array): void {
    for (let i = 0; i < count; i++) target[slots[i]] = this.results[i];
  }
}
