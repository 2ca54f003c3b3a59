import { type BatchEvaluator, modelOf } from '@qedjs/base';
import { helicitySquares, helicityTable } from '@qedjs/core/internal';
import { BATCH_SIZE } from '@qedjs/core/sampling';
import { UNKNOWN_HELICITY } from '../record/event-record.js';
import type { EventAmplitude, SubprocessEvents } from './event-amplitude.js';

/** Draws the helicities of all legs together, each combination by its share of Σ|M|² in the laboratory. */
export class HelicitySampler {
  private readonly batch: Float64Array;
  private readonly squares: Float64Array;
  /** [combination][particle of the event]: the sign of the helicity, as files hold it. */
  private readonly signs: Int8Array;
  private readonly combinations: number;

  /** The sampler of an amplitude, if `helicitySquares` has a function for it. */
  static of(amplitude: EventAmplitude, needed: boolean): HelicitySampler | undefined {
    const evaluate = amplitude.build((point) => helicitySquares(point, needed));
    return evaluate && new HelicitySampler(amplitude, evaluate);
  }

  private constructor(
    private readonly amplitude: EventAmplitude,
    private readonly evaluate: BatchEvaluator,
  ) {
    const { process, like, places } = amplitude;
    const table = helicityTable(process, modelOf(like));
    this.combinations = table.length;
    this.batch = new Float64Array(BATCH_SIZE * 4 * places.length);
    this.squares = new Float64Array(BATCH_SIZE * table.length);
    this.signs = Int8Array.from(
      table.flatMap((row) => places.map((_, place) => row[places.indexOf(place)])),
      (helicity) => (helicity === undefined ? UNKNOWN_HELICITY : Math.sign(helicity)),
    );
  }

  /** Writes the helicities of some events into the array of their chunk. */
  draw({ events, firsts, uniforms, momenta }: SubprocessEvents, helicities: Int8Array): void {
    const { amplitude, batch, signs } = this;
    const legs = amplitude.places.length;
    for (let start = 0; start < events.length; start += BATCH_SIZE) {
      const count = Math.min(BATCH_SIZE, events.length - start);
      for (let slot = 0; slot < count; slot++)
        amplitude.gather(momenta, firsts[events[start + slot]], batch, 4 * legs * slot);
      this.evaluate(batch, this.squares, count);
      for (let slot = 0; slot < count; slot++) {
        const event = events[start + slot];
        const row = this.choose(slot, uniforms[event]);
        if (row < 0) continue;
        for (let leg = 0; leg < legs; leg++)
          helicities[firsts[event] + leg] = signs[row * legs + leg];
      }
    }
  }

  /** A combination, or −1 if the squares are no numbers. */
  private choose(slot: number, uniform: number): number {
    const { squares, combinations } = this;
    const at = slot * combinations;
    let left = 0;
    for (let row = 0; row < combinations; row++) left += squares[at + row];
    left *= uniform;
    for (let row = 0; row < combinations; row++) if ((left -= squares[at + row]) < 0) return row;
    return -1;
  }
}
