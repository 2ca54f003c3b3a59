// Which resonances an event lists. Each line that is near its pole splits the diagrams in two: those
// that have it, with the sum A, and the others, with the sum B. It is listed with the probability
// |A|²/(|A|² + |B|²), and the next line then splits the part that was chosen.
import {
  type BatchEvaluator,
  colourFlows,
  colourStates,
  incomingParticles,
  mass,
  modelOf,
  outgoingParticles,
} from '@qedjs/base';
import { onShellDot, squaresWithFactors } from '@qedjs/core/internal';
import { BATCH_SIZE } from '@qedjs/core/sampling';
import { among, openLines } from '../record/resonances.js';
import type { EventAmplitude, SubprocessEvents } from './event-amplitude.js';
import { type ResonantLine, WINDOW } from './resonant-lines.js';

/** With this factor on a line, the diagrams without it no longer count. With 0, they alone do. */
const DOMINANT = 1e6;

/** Whether two different lines with these products fit into one diagram. */
const fitTogether = (a: number, b: number): boolean =>
  a !== b && ((a & b) === 0 || (a & b) === a || (a & b) === b);

/** Whether some colour lines are those of the products of a particle with so many colours. */
function carries(colours: number, lines: readonly (readonly [number, number])[]): boolean {
  const [a, b] = openLines(lines).map(({ length }) => length);
  return colours === 8 ? a === 1 && b === 1 : a + b === (colours === 3 ? 1 : 0);
}

/** Chooses the resonances of the events of one amplitude. */
export class ResonanceSampler {
  /** The legs of each line, by their indices. */
  private readonly members: readonly number[][];
  private readonly squaredMasses: readonly number[];
  /** Whether a line or any of its products has colour. */
  private readonly isColoured: readonly boolean[];
  /** [slot][the momenta, and then a factor for each line] */
  private readonly points: Float64Array;
  /** The points that one line is to decide on, and their squares with and without it. */
  private readonly batch: Float64Array;
  private readonly squares = [0, 1].map(() => new Float64Array(BATCH_SIZE));
  /** Per slot: the uniform number that is left, and the products of the lines that were chosen. */
  private readonly uniforms = new Float64Array(BATCH_SIZE);
  /** Per slot: the invariant mass of the present line. */
  private readonly masses = new Float64Array(BATCH_SIZE);
  private readonly chosen = Array.from({ length: BATCH_SIZE }, (): number[] => []);
  private readonly stride: number;
  private evaluate?: BatchEvaluator;

  constructor(
    private readonly amplitude: EventAmplitude,
    readonly lines: readonly ResonantLine[],
  ) {
    const { process, like, places } = amplitude;
    const species = [...incomingParticles(process), ...outgoingParticles(process)];
    this.squaredMasses = species.map((one) => mass(one, modelOf(like)) ** 2);
    this.members = lines.map(({ products }) => among([...places.keys()], products));
    this.isColoured = lines.map(({ products }) =>
      among(species, products).some((one) => colourStates(one, modelOf(like)) > 1),
    );
    this.stride = 4 * places.length + lines.length;
    [this.points, this.batch] = [0, 1].map(() => new Float64Array(BATCH_SIZE * this.stride));
  }

  /** Calls `list` for each resonance of some events, with the number of its line and its invariant mass. */
  draw(chunk: SubprocessEvents, list: (event: number, line: number, mass: number) => void): void {
    const { amplitude, points, stride, lines } = this;
    for (let start = 0; start < chunk.events.length; start += BATCH_SIZE) {
      const events = chunk.events.slice(start, start + BATCH_SIZE);
      events.forEach((event, slot) => {
        amplitude.gather(chunk.momenta, chunk.firsts[event], points, slot * stride);
        for (let i = 1; i <= lines.length; i++) points[(slot + 1) * stride - i] = 1;
        this.uniforms[slot] = chunk.uniforms[event];
        while (this.chosen[slot].length > 0) this.chosen[slot].pop();
      });
      lines.forEach(({ products, isInAll }, line) => {
        const slots = this.candidates(line, events, chunk);
        for (const slot of isInAll ? slots : this.decide(line, slots)) {
          this.chosen[slot].push(products);
          list(events[slot], line, this.masses[slot]);
        }
      });
    }
  }

  private massAt(line: number, slot: number): number {
    const { points, squaredMasses: m2 } = this;
    const legs = this.members[line];
    const at = slot * this.stride;
    let square = 0;
    for (let i = 0; i < legs.length; i++) {
      square += m2[legs[i]];
      for (let j = 0; j < i; j++)
        square +=
          2 * onShellDot(points, at + 4 * legs[i], at + 4 * legs[j], m2[legs[i]], m2[legs[j]]);
    }
    return Math.sqrt(square);
  }

  /** The slots in which a line is near its pole, and fits both the earlier lines and the event's colours. */
  private candidates(line: number, events: readonly number[], chunk: SubprocessEvents): number[] {
    const { mass: pole, width, products, isRequired } = this.lines[line];
    const { colours, firsts } = chunk;
    const fits = (other: number): boolean => fitTogether(products, other);
    const slots: number[] = [];
    for (let slot = 0; slot < events.length; slot++) {
      this.masses[slot] = this.massAt(line, slot);
      if (!isRequired && !(Math.abs(this.masses[slot] - pole) < WINDOW * width)) continue;
      if (this.chosen[slot].length > 0 && !this.chosen[slot].every(fits)) continue;
      if (colours && this.isColoured[line]) {
        const tags = this.amplitude.places.map((place): [number, number] => {
          const at = 2 * (firsts[events[slot]] + place);
          return [colours[at], colours[at + 1]];
        });
        if (!this.fitsFlow(line, tags)) continue;
      }
      slots.push(slot);
    }
    return slots;
  }

  private fitsFlow(line: number, flow: readonly (readonly [number, number])[]): boolean {
    const { species, products } = this.lines[line];
    return carries(colourStates(species, modelOf(this.amplitude.like)), among(flow, products));
  }

  /** The probability that the colour flow, which was drawn first, has left room for a line. */
  private shareOfFittingFlows(line: number, slot: number): number {
    if (!this.isColoured[line]) return 1;
    let [fitting, all] = [0, 0];
    for (const flow of colourFlows(this.amplitude.pointAt(this.points, slot * this.stride))) {
      all += flow.weight;
      if (this.fitsFlow(line, flow.lines)) fitting += flow.weight;
    }
    return fitting / all || 1;
  }

  /** Those of the slots that get a line. */
  private decide(line: number, slots: readonly number[]): number[] {
    if (slots.length === 0) return [];
    const { points, batch, stride, squares, uniforms, lines } = this;
    const evaluate = (this.evaluate ??= this.amplitude.build((point) =>
      squaresWithFactors(point, lines),
    ));
    const factor = stride - lines.length + line;
    slots.forEach((slot, i) => {
      for (let k = 0; k < stride; k++) batch[i * stride + k] = points[slot * stride + k];
    });
    [DOMINANT, 0].forEach((value, part) => {
      for (let i = 0; i < slots.length; i++) batch[i * stride + factor] = value;
      evaluate(batch, squares[part], slots.length);
    });
    return slots.filter((slot, i) => {
      const share = 1 / (1 + (squares[1][i] / squares[0][i]) * DOMINANT ** 2) || 0;
      const probability = Math.min(1, share / this.shareOfFittingFlows(line, slot));
      const isChosen = uniforms[slot] < probability;
      // What is left of a uniform number after a decision is uniform again.
      if (isChosen) uniforms[slot] /= probability;
      else uniforms[slot] = (uniforms[slot] - probability) / (1 - probability);
      points[slot * stride + factor] = isChosen ? DOMINANT : 0;
      return isChosen;
    });
  }
}
