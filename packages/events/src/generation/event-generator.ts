import {
  type AbstractPhaseSpacePoint,
  averagingNorm,
  implement,
  incidentFlux,
  incoming,
  isInPhaseSpace,
  modelOf,
  momenta,
  outgoing,
  phaseSpaceLayout,
  processOf,
  processString,
  squaredMatrixElement,
  symmetryFactor,
} from '@qedjs/base';
import { type IntegrationResult, passesCuts, type RandomStream } from '@qedjs/core';
import type { IntegrationState } from '@qedjs/core/internal';
import { phaseSpaceMeasure } from '../distributions/measure.js';
import { ScatteringProcessDistribution } from '../distributions/scattering-process.js';
import { eventsOf } from '../record/chunk-events.js';
import type { EventChunk } from '../record/event-chunk.js';
import type { EventRecord } from '../record/event-record.js';
import type { RunHeader } from '../record/run-header.js';
import { chunkCount, ChunkGenerator } from './chunk-generator.js';
import type { GeneratorOptions } from './generator-options.js';
import { type UnweightingStatistics, unweightingMonoid } from './statistics.js';

/** Events that are made as they are read, so they take no memory. Each reading gives the same ones. */
export interface GeneratedRun extends Iterable<EventRecord> {
  /** What a file says of them. */
  readonly header: RunHeader;
  /** The events in flat arrays, which is the fast way: `writeEvents(path, header, chunks)`. */
  readonly chunks: Iterable<EventChunk>;
  /** How the unweighting has gone in the latest reading. */
  readonly statistics: UnweightingStatistics;
}

/**
 * Unweighted events of any process that has a cross section or a width. As a distribution, its
 * weight is (dσ/dΦ)/σ; the density of drawn incoming particles is not part of it.
 */
export class EventGenerator extends ScatteringProcessDistribution {
  readonly #source: ChunkGenerator;
  #finished: IntegrationState | undefined;

  /** @throws InvalidInputError below threshold, and its subclass DivergenceError for want of a cut. */
  constructor(
    /** Gives the process, the model, the layout and the incoming momenta. */
    readonly point: AbstractPhaseSpacePoint,
    /** Cuts, precision, seed and beams. */
    readonly options: GeneratorOptions = {},
  ) {
    super();
    this.#source = new ChunkGenerator(point, options);
  }

  /** The cross section within the cuts in 1/me², or the width of a decay in me. Its first use integrates. */
  get total(): IntegrationResult {
    return this.#source.integrator.result(this.#state);
  }

  /** A run of so many events, which the seed fixes. */
  generate(events: number): GeneratedRun {
    const count = chunkCount(events);
    const [source, state] = [this.#source, this.#state];
    let statistics = unweightingMonoid.empty;
    function* chunks(): Generator<EventChunk> {
      statistics = unweightingMonoid.empty;
      for (let index = 0; index < count; index++) {
        const chunk = source.generateChunk(state, index, events);
        statistics = unweightingMonoid.concat(statistics, chunk.statistics);
        yield chunk;
      }
    }
    const header = source.header(state, events);
    return {
      header,
      chunks: { [Symbol.iterator]: chunks },
      get statistics() {
        return statistics;
      },
      *[Symbol.iterator]() {
        for (const chunk of chunks()) yield* eventsOf(header, chunk);
      },
    };
  }

  /** @internal What `rand` calls. */
  draw(random: RandomStream): AbstractPhaseSpacePoint {
    return this.#source.unweighter(this.#state).point(random);
  }

  /** Its name, with the process. */
  override toString(): string {
    return `EventGenerator(${processString(processOf(this.point))})`;
  }

  get #state(): IntegrationState {
    return (this.#finished ??= this.#source.integrator.run());
  }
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
