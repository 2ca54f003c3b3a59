// Event generation. A point's event source is integrated first, which adapts the sampling and finds
// the largest weights. The unweighter then accepts points by hit or miss, and a collector writes them
// into chunks. A chunk depends only on the final state of the integration, the seed and its number.
import {
  type AbstractPhaseSpacePoint,
  incomingParticles,
  InvalidInputError,
  modelOf,
  outgoingParticles,
  processOf,
} from '@qedjs/base';
import {
  checkArguments,
  type IntegrationState,
  PhaseSpaceIntegrator,
  streamOf,
} from '@qedjs/core/internal';
import { AbstractBeam, naturalBeam, subprocesses } from '@qedjs/core/sampling';
import type { EventChunk } from '../record/event-chunk.js';
import type { RunHeader } from '../record/run-header.js';
import { describeRun, describeSubprocess } from './describe-run.js';
import { EventCollector, type EventShape, shapesOf } from './event-collector.js';
import { EventCompleter } from './event-completer.js';
import { checkEventOptions, EVENT_OPTIONS, type GeneratorOptions } from './generator-options.js';
import type { UnweightingStatistics } from './statistics.js';
import { Unweighter } from './unweighter.js';

/** The number of events in every chunk of a run but the last. */
export const EVENTS_PER_CHUNK = 2000;

/** A chunk of events, and how its unweighting went. */
export interface GeneratedChunk extends EventChunk {
  readonly statistics: UnweightingStatistics;
  /** The variables of the source that were asked for, with a value for each event. */
  readonly variables?: Readonly<Record<string, Float64Array>>;
}

/** Large weights are rarer than those that make the error, so events take a longer adaptation. */
function surveyPoints(point: AbstractPhaseSpacePoint, { incoming = [] }: GeneratorOptions): number {
  const terms = subprocesses(processOf(point), modelOf(point));
  if (!terms.every((term) => term.process && outgoingParticles(term.process).length <= 2))
    return 2e5;
  const beams = [
    incoming,
    incomingParticles(processOf(point)).map((species) => naturalBeam(species)),
  ];
  return beams.flat().some((beam) => beam instanceof AbstractBeam) ? 6e4 : 6e3;
}

/** The number of chunks in a run of `events` events. */
export function chunkCount(events: number): number {
  if (Number.isSafeInteger(events) && events >= 0) return Math.ceil(events / EVENTS_PER_CHUNK);
  throw new InvalidInputError(`The number of events is 0, 1, 2, …, not ${events}.`);
}

/** Makes any chunk of a run from the state of its finished integration, on any thread or machine. */
export class ChunkGenerator {
  /** The integration that finds the total and the largest weights. */
  readonly integrator: PhaseSpaceIntegrator;

  private readonly shapes: readonly EventShape[];
  private readonly completer: EventCompleter;
  private latest: { state: IntegrationState; unweighter: Unweighter } | undefined;

  /** @throws InvalidInputError below threshold, and its subclass DivergenceError for want of a cut. */
  constructor(
    private readonly point: AbstractPhaseSpacePoint,
    private readonly options: GeneratorOptions = {},
  ) {
    checkArguments(point, options, Object.keys(EVENT_OPTIONS));
    checkEventOptions(options);
    const { minPoints = surveyPoints(point, options) } = options;
    this.integrator = new PhaseSpaceIntegrator(point, { ...options, minPoints });
    const { source } = this.integrator;
    const legs = source.subprocesses.map(
      (process) => describeSubprocess(process, point, source).legs,
    );
    this.shapes = shapesOf(source, modelOf(point), legs);
    this.completer = new EventCompleter(point, source, this.shapes, options);
  }

  /** Chunk `index`, from 0, of a run of `events` events, with the source's variables of these names. */
  generateChunk(
    state: IntegrationState,
    index: number,
    events: number,
    variables?: readonly string[],
  ): GeneratedChunk {
    if (!(Number.isInteger(index) && index >= 0 && index < chunkCount(events)))
      throw new InvalidInputError(`A run of ${events} events has no chunk ${index}.`);
    const firstEvent = index * EVENTS_PER_CHUNK;
    const count = Math.min(EVENTS_PER_CHUNK, events - firstEvent);
    const unweighter = this.unweighter(state);
    const collector = new EventCollector(
      unweighter.points,
      this.shapes,
      modelOf(this.point),
      count,
      variables ?? [],
    );
    const statistics = unweighter.fill(collector, streamOf(this.integrator.seed, 'events', index));
    const chunk = { index, firstEvent, count, ...collector.arrays, statistics };
    Object.assign(chunk, this.completer.arraysFor(chunk, this.integrator.seed));
    return variables ? { ...chunk, variables: collector.variables } : chunk;
  }

  /** What an event file says of a run of `events` events. */
  header(state: IntegrationState, events: number): RunHeader {
    const { source, seed } = this.integrator;
    const total = this.integrator.result(state);
    return describeRun(
      this.point,
      source,
      { ...this.options, seed },
      events,
      total,
      this.completer.species,
    );
  }

  /** The unweighter of a finished integration. */
  unweighter(state: IntegrationState): Unweighter {
    if (this.latest?.state !== state)
      this.latest = {
        state,
        unweighter: new Unweighter(this.integrator, state, this.options.equalWeights),
      };
    return this.latest.unweighter;
  }
}
