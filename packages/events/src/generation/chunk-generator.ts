import {
  type AbstractPhaseSpacePoint,
  colourStates,
  incomingParticles,
  InvalidInputError,
  modelOf,
  outgoingParticles,
  processOf,
} from '@qedjs/base';
import { RandomStream } from '@qedjs/core';
import { checkArguments, type IntegrationState, PhaseSpaceIntegrator } from '@qedjs/core/internal';
import type { EventChunk } from '../record/event-chunk.js';
import type { RunHeader } from '../record/run-header.js';
import { describeRun } from './describe-run.js';
import type { GeneratorOptions } from './generator-options.js';
import { incomingSampler } from './incoming.js';
import type { UnweightingStatistics } from './statistics.js';
import { Unweighter } from './unweighter.js';

/** The number of events in every chunk of a run but the last. */
export const EVENTS_PER_CHUNK = 2000;

/** The label that keeps the random streams of events apart from those of the integration's rounds. */
const EVENT_STREAMS = -1;

/** A chunk of events, and how its unweighting went. */
export interface GeneratedChunk extends EventChunk {
  readonly statistics: UnweightingStatistics;
}

/** Large weights are rarer than those that make the error, so events take a longer adaptation. */
const surveyPoints = (bodies: number): number => (bodies === 2 ? 6e3 : 2e5);

/** The number of chunks in a run of `events` events. */
export function chunkCount(events: number): number {
  if (Number.isSafeInteger(events) && events >= 0) return Math.ceil(events / EVENTS_PER_CHUNK);
  throw new InvalidInputError(`The number of events is 0, 1, 2, …, not ${events}.`);
}

/** Makes any chunk of a run from the state of its finished integration, on any thread or machine. */
export class ChunkGenerator {
  /** The integration that finds the total and the largest weights. */
  readonly integrator: PhaseSpaceIntegrator;

  private readonly legs: number;
  private readonly coloured: boolean;
  private latest: { state: IntegrationState; unweighter: Unweighter } | undefined;

  /** @throws InvalidInputError below threshold, and its subclass DivergenceError for want of a cut. */
  constructor(
    private readonly point: AbstractPhaseSpacePoint,
    private readonly options: GeneratorOptions = {},
  ) {
    checkArguments(point, options, ['incoming']);
    const [process, model] = [processOf(point), modelOf(point)];
    const species = [...incomingParticles(process), ...outgoingParticles(process)];
    this.legs = species.length;
    this.coloured = species.some((one) => colourStates(one, model) > 1);
    const {
      incoming,
      minPoints = surveyPoints(outgoingParticles(process).length),
      ...rest
    } = options;
    this.integrator = new PhaseSpaceIntegrator(
      point,
      { ...rest, minPoints },
      incoming && incomingSampler(incoming, process, model),
    );
  }

  /** Chunk `index`, from 0, of a run of `events` events. It depends on nothing but these and the seed. */
  generateChunk(state: IntegrationState, index: number, events: number): GeneratedChunk {
    if (!(Number.isInteger(index) && index >= 0 && index < chunkCount(events)))
      throw new InvalidInputError(`A run of ${events} events has no chunk ${index}.`);
    const firstEvent = index * EVENTS_PER_CHUNK;
    const count = Math.min(EVENTS_PER_CHUNK, events - firstEvent);
    const random = new RandomStream(this.integrator.seed, EVENT_STREAMS, index);
    const made = this.unweighter(state).events(random, count, this.legs, this.coloured);
    return { index, firstEvent, count, ...made };
  }

  /** What an event file says of a run of `events` events. */
  header(state: IntegrationState, events: number): RunHeader {
    const { value, error } = this.integrator.result(state);
    const { cuts = [], precision, minPoints, maxPoints, incoming } = this.options;
    const distributions = incoming && [incoming].flat().map((one) => (one ? String(one) : null));
    const settings = { seed: this.integrator.seed, precision, minPoints, maxPoints, distributions };
    return { ...describeRun(this.point, cuts, settings), crossSection: { value, error }, events };
  }

  unweighter(state: IntegrationState): Unweighter {
    if (this.latest?.state !== state)
      this.latest = { state, unweighter: new Unweighter(this.integrator, state) };
    return this.latest.unweighter;
  }
}
