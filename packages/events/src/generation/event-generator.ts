import {
  type AbstractPhaseSpacePoint,
  averagingNorm,
  colourStates,
  implement,
  incidentFlux,
  incoming,
  incomingParticles,
  InvalidInputError,
  isInPhaseSpace,
  modelOf,
  momenta,
  outgoing,
  outgoingParticles,
  phaseSpaceLayout,
  processOf,
  processString,
  squaredMatrixElement,
  symmetryFactor,
} from '@qedjs/base';
import {
  type CrossSectionOptions,
  type IntegrationResult,
  type IntegrationState,
  passesCuts,
  PhaseSpaceIntegrator,
  RandomStream,
} from '@qedjs/core';
import { phaseSpaceMeasure } from '../distributions/measure.js';
import { ScatteringProcessDistribution } from '../distributions/scattering-process.js';
import type { EventChunk } from '../record/event-chunk.js';
import type { RunHeader } from '../record/run-header.js';
import { describeRun } from './describe-run.js';
import { incomingSampler } from './incoming.js';
import type { IncomingDistributions } from './generator-options.js';
import type { UnweightingStatistics } from './statistics.js';
import { Unweighter } from './unweighter.js';

/** The number of events in every chunk of a run but the last. */
export const EVENTS_PER_CHUNK = 2000;

/** The label that keeps the random streams of events apart from those of the integration's rounds. */
const EVENT_STREAMS = -1;

/** What to generate, and how well to know its total. */
export interface GeneratorOptions extends CrossSectionOptions {
  /** Distributions of the incoming particles, over which the total is then averaged. */
  readonly incoming?: IncomingDistributions;
}

/** A chunk of events, and how its unweighting went. */
export interface GeneratedChunk extends EventChunk {
  /** Merge those of a run with `unweightingMonoid`. */
  readonly statistics: UnweightingStatistics;
}

/** Large weights are rarer than those that make the error, so events take a longer adaptation. */
const surveyPoints = (bodies: number): number => (bodies === 2 ? 2e4 : 2e5);

/**
 * Unweighted events of any process that has a cross section or a width. As a distribution, its
 * weight is (dσ/dΦ)/σ; the density of drawn incoming particles is not part of it.
 */
export class EventGenerator extends ScatteringProcessDistribution {
  /** The integration that finds the total and the largest weights. */
  readonly integrator: PhaseSpaceIntegrator;

  readonly #legs: number;
  readonly #coloured: boolean;
  #state: IntegrationState | undefined;
  #unweighter: { state: IntegrationState; instance: Unweighter } | undefined;

  /** @throws InvalidInputError below threshold, and its subclass DivergenceError for want of a cut. */
  constructor(
    /** Gives the process, the model, the layout and the incoming momenta. */
    readonly point: AbstractPhaseSpacePoint,
    /** Cuts, precision, seed and beams. */
    readonly options: GeneratorOptions = {},
  ) {
    super();
    const [process, model] = [processOf(point), modelOf(point)];
    const species = [...incomingParticles(process), ...outgoingParticles(process)];
    this.#legs = species.length;
    this.#coloured = species.some((one) => colourStates(one, model) > 1);
    this.integrator = new PhaseSpaceIntegrator(
      point,
      {
        ...options,
        minPoints: options.minPoints ?? surveyPoints(outgoingParticles(process).length),
      },
      options.incoming && incomingSampler(options.incoming, process, model),
    );
  }

  /** The finished integration. It runs on first use, unless one has been assigned. */
  get state(): IntegrationState {
    return (this.#state ??= this.integrator.run());
  }

  set state(state: IntegrationState) {
    this.#state = state;
  }

  /** The cross section within the cuts in 1/me², or the width of a decay in me. */
  get total(): IntegrationResult {
    return this.integrator.result(this.state);
  }

  /** A run of `events` events, whose chunks are made as they are read, as in `writeEvents(path, header, chunks)`. */
  generate(events: number): { header: RunHeader; chunks: Iterable<GeneratedChunk> } {
    const count = chunkCount(events);
    const { state } = this;
    const chunk = (index: number): GeneratedChunk => this.generateChunk(state, index, events);
    return {
      header: this.header(state, events),
      chunks: {
        *[Symbol.iterator]() {
          for (let index = 0; index < count; index++) yield chunk(index);
        },
      },
    };
  }

  /** Chunk `index`, from 0, of a run of `events` events. It depends on nothing but these and the seed. */
  generateChunk(state: IntegrationState, index: number, events: number): GeneratedChunk {
    if (!(Number.isInteger(index) && index >= 0 && index < chunkCount(events)))
      throw new InvalidInputError(`A run of ${events} events has no chunk ${index}.`);
    const firstEvent = index * EVENTS_PER_CHUNK;
    const count = Math.min(EVENTS_PER_CHUNK, events - firstEvent);
    const random = new RandomStream(this.integrator.seed, EVENT_STREAMS, index);
    return {
      index,
      firstEvent,
      count,
      ...this.#unweighterOf(state).events(random, count, this.#legs, this.#coloured),
    };
  }

  /** What an event file says of a run of `events` events. */
  header(state: IntegrationState, events: number): RunHeader {
    const { value, error } = this.integrator.result(state);
    const { cuts = [], precision, minPoints, maxPoints, incoming: beams } = this.options;
    const distributions = beams && [beams].flat().map((one) => (one ? String(one) : null));
    const settings = { seed: this.integrator.seed, precision, minPoints, maxPoints, distributions };
    return { ...describeRun(this.point, cuts, settings), crossSection: { value, error }, events };
  }

  /** One event as a point, from your own random stream; `rand` does the same. */
  draw(random: RandomStream): AbstractPhaseSpacePoint {
    return this.#unweighterOf(this.state).point(random);
  }

  /** Its name, with the process. */
  override toString(): string {
    return `EventGenerator(${processString(processOf(this.point))})`;
  }

  #unweighterOf(state: IntegrationState): Unweighter {
    if (this.#unweighter?.state !== state)
      this.#unweighter = { state, instance: new Unweighter(this.integrator, state) };
    return this.#unweighter.instance;
  }
}

function chunkCount(events: number): number {
  if (Number.isSafeInteger(events) && events >= 0) return Math.ceil(events / EVENTS_PER_CHUNK);
  throw new InvalidInputError(`The number of events is 0, 1, 2, …, not ${events}.`);
}

implement(ScatteringProcessDistribution, EventGenerator, {
  processOf: ({ point }) => processOf(point),
  modelOf: ({ point }) => modelOf(point),
  phaseSpaceLayout: ({ point }) => phaseSpaceLayout(point),
  isExact: () => true,
  weightMeasure: () => phaseSpaceMeasure,
  rand: (random, generator) => generator.draw(random),
  randmom(random, generator) {
    const point = generator.draw(random);
    return [momenta(point, incoming), momenta(point, outgoing)];
  },
  unsafeWeight({ options, total }, point) {
    if (!isInPhaseSpace(point) || !passesCuts(point, options.cuts ?? [])) return 0;
    const norm = averagingNorm(processOf(point), modelOf(point)) * symmetryFactor(processOf(point));
    return (norm * squaredMatrixElement(point)) / (4 * incidentFlux(point) * total.value);
  },
});
