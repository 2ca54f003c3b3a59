import {
  type AbstractModelDefinition,
  colourStates,
  incomingParticles,
  outgoingParticles,
} from '@qedjs/base';
import type { RandomStream } from '@qedjs/core';
import type { WeightedPoints } from '@qedjs/core/internal';
import type { EventSource } from '@qedjs/core/sampling';
import type { EventChunk } from '../record/event-chunk.js';
import { writeColourTags } from './colour-tags.js';

/** What the events of a subprocess need in a chunk. */
export interface EventShape {
  /** The number of its particles. */
  readonly legs: number;
  readonly isColoured: boolean;
}

/** The shape of each of a source's subprocesses. */
export function shapesOf(source: EventSource, model: AbstractModelDefinition): EventShape[] {
  return source.subprocesses.map((process) => {
    const species = [...incomingParticles(process), ...outgoingParticles(process)];
    return {
      legs: species.length + (source.background ? 1 : 0),
      isColoured: species.some((one) => colourStates(one, model) > 1),
    };
  });
}

/** Copies accepted points into the flat arrays of a chunk, and draws their subprocess and colour flow. */
export class EventCollector {
  /** The number of events still to come. */
  missing: number;
  /** The requested variables of the source, with a value for each event. */
  readonly variables: Record<string, Float64Array> = {};

  private readonly momenta: Float64Array;
  private readonly weights: Float64Array;
  private readonly colours?: Int32Array;
  private readonly subprocesses?: Uint32Array;
  private readonly columns: { valueAt: (slot: number) => number; values: Float64Array }[] = [];
  /** The particles of the events so far. */
  private particles = 0;

  constructor(
    private readonly points: WeightedPoints,
    private readonly shapes: readonly EventShape[],
    count: number,
    variables: readonly string[],
  ) {
    const room = count * shapes.reduce((most, { legs }) => Math.max(most, legs), 0);
    this.missing = count;
    this.momenta = new Float64Array(4 * room);
    this.weights = new Float64Array(count);
    if (shapes.some(({ isColoured }) => isColoured)) this.colours = new Int32Array(2 * room);
    if (shapes.length > 1) this.subprocesses = new Uint32Array(count);
    for (const [name, valueAt] of Object.entries(points.source.variables ?? {}))
      if (name === 'scale' || variables.includes(name))
        this.columns.push({ valueAt, values: (this.variables[name] = new Float64Array(count)) });
  }

  /** Makes the point in a slot of the latest batch the next event. */
  add(slot: number, weight: number, random: RandomStream): void {
    const { points, colours, subprocesses, columns, particles } = this;
    const event = this.weights.length - this.missing--;
    let subprocess = 0;
    if (subprocesses)
      subprocesses[event] = subprocess = points.subprocessAt(slot, random.uniform());
    const { legs, isColoured } = this.shapes[subprocess];
    points.source.writeMomenta(slot, this.momenta, 4 * particles);
    this.weights[event] = weight;
    if (colours && isColoured)
      writeColourTags(
        points.source.pointAt(slot, subprocess),
        random.uniform(),
        colours,
        2 * particles,
      );
    for (let i = 0; i < columns.length; i++) columns[i].values[event] = columns[i].valueAt(slot);
    this.particles += legs;
  }

  /** The arrays of the chunk. */
  get arrays(): Omit<EventChunk, 'index' | 'firstEvent' | 'count'> {
    const { momenta, weights, colours, subprocesses, particles } = this;
    const isFull = momenta.length === 4 * particles;
    const { scale: scales } = this.variables;
    return {
      momenta: isFull ? momenta : momenta.slice(0, 4 * particles),
      weights,
      ...(colours && { colours: isFull ? colours : colours.slice(0, 2 * particles) }),
      ...(subprocesses && { subprocesses }),
      ...(scales && { scales }),
    };
  }
}
