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
import type { RunLeg } from '../record/run-header.js';
import { BeamParticles, extrasPerEvent } from './beam-particles.js';
import { writeColourTags } from './colour-tags.js';

/** What the events of a subprocess need in a chunk. */
export interface EventShape {
  readonly legs: readonly RunLeg[];
  readonly isColoured: boolean;
}

/** The shape of each of a source's subprocesses, given their legs. */
export const shapesOf = (
  source: EventSource,
  model: AbstractModelDefinition,
  legs: readonly (readonly RunLeg[])[],
): EventShape[] =>
  source.subprocesses.map((process, i) => ({
    legs: legs[i],
    isColoured: [...incomingParticles(process), ...outgoingParticles(process)].some(
      (one) => colourStates(one, model) > 1,
    ),
  }));

/** The variables of a source that every event file holds. */
const RECORDED = ['scale', 'alphaS'];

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
  private readonly namedWeights?: Float64Array;
  private readonly beamParticles?: BeamParticles;
  private readonly columns: { valueAt: (slot: number) => number; values: Float64Array }[] = [];
  /** The particles of the events so far. */
  private particles = 0;

  constructor(
    private readonly points: WeightedPoints,
    private readonly shapes: readonly EventShape[],
    model: AbstractModelDefinition,
    count: number,
    variables: readonly string[],
  ) {
    const { beams, weightNames } = points.source;
    const extras = extrasPerEvent(beams);
    const room =
      count * (extras + shapes.reduce((most, { legs }) => Math.max(most, legs.length), 0));
    this.missing = count;
    this.momenta = new Float64Array(4 * room);
    this.weights = new Float64Array(count);
    if (shapes.some(({ isColoured }) => isColoured)) this.colours = new Int32Array(2 * room);
    if (shapes.length > 1) this.subprocesses = new Uint32Array(count);
    if (weightNames) this.namedWeights = new Float64Array(count * weightNames.length);
    if (extras > 0) this.beamParticles = new BeamParticles(beams, model);
    for (const [name, valueAt] of Object.entries(points.source.variables ?? {}))
      if (RECORDED.includes(name) || variables.includes(name))
        this.columns.push({ valueAt, values: (this.variables[name] = new Float64Array(count)) });
  }

  /** Makes the point in a slot of the latest batch the next event. */
  add(slot: number, weight: number, random: RandomStream): void {
    const { points, colours, subprocesses, namedWeights, columns, particles } = this;
    const { source } = points;
    const event = this.weights.length - this.missing--;
    let subprocess = 0;
    if (subprocesses)
      subprocesses[event] = subprocess = points.subprocessAt(slot, random.uniform());
    const { legs, isColoured } = this.shapes[subprocess];
    source.writeMomenta(slot, this.momenta, 4 * particles);
    this.weights[event] = weight;
    if (colours && isColoured) {
      const point = source.twinAt?.(slot, subprocess) ?? source.pointAt(slot, subprocess);
      writeColourTags(point, random.uniform(), colours, 2 * particles);
    }
    if (namedWeights) {
      const names = namedWeights.length / this.weights.length;
      source.writeWeightRatios?.(slot, subprocess, namedWeights, event * names);
      for (let i = 0; i < names; i++) namedWeights[event * names + i] *= weight;
    }
    for (let i = 0; i < columns.length; i++) columns[i].values[event] = columns[i].valueAt(slot);
    this.particles +=
      legs.length + (this.beamParticles?.add(slot, legs, this.momenta, 4 * particles) ?? 0);
  }

  /** The arrays of the chunk. */
  get arrays(): Omit<EventChunk, 'index' | 'firstEvent' | 'count'> {
    const { momenta, weights, colours, subprocesses, namedWeights, particles } = this;
    const isFull = momenta.length === 4 * particles;
    const { scale: scales, alphaS: strongCouplings } = this.variables;
    return {
      momenta: isFull ? momenta : momenta.slice(0, 4 * particles),
      weights,
      ...(colours && { colours: isFull ? colours : colours.slice(0, 2 * particles) }),
      ...(subprocesses && { subprocesses }),
      ...(scales && { scales }),
      ...(strongCouplings && { strongCouplings }),
      ...(namedWeights && { namedWeights }),
      ...this.beamParticles?.arrays,
    };
  }
}
