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
  squaredMatrixElement,
  symmetryFactor,
} from '@qedjs/base';
import { refuseSurplus } from '@qedjs/base/internal';
import type { IntegrationResult, RandomStream } from '@qedjs/core';
import {
  type IntegrationState,
  nameOf,
  passesCutsAmong,
  reportWarnings,
} from '@qedjs/core/internal';
import { subprocesses } from '@qedjs/core/sampling';
import { phaseSpaceMeasure } from '../distributions/measure.js';
import {
  assertIsPoint,
  ScatteringProcessDistribution,
} from '../distributions/scattering-process.js';
import { eventsOf } from '../record/chunk-events.js';
import type { EventChunk } from '../record/event-chunk.js';
import type { EventRecord } from '../record/event-record.js';
import type { RunHeader } from '../record/run-header.js';
import { chunkCount, ChunkGenerator, type GeneratedChunk } from './chunk-generator.js';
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
 * Unweighted events of any process that has a cross section, a width or a probability. As a distribution, its
 * weight is (dσ/dΦ)/σ; the density of drawn incoming particles is not part of it.
 */
export class EventGenerator extends ScatteringProcessDistribution {
  readonly #source: ChunkGenerator;
  #finished: { state: IntegrationState; total: IntegrationResult } | undefined;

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

  /**
   * The cross section within the cuts in 1/me², the width of a decay in me, or the probability of a
   * process in a laser. Its first use integrates.
   */
  get total(): IntegrationResult {
    return this.#integrated().total;
  }

  /** A run of so many events, which the seed fixes. */
  generate(events: number): GeneratedRun {
    refuseSurplus(
      'generator.generate',
      arguments,
      1,
      'The seed and the cuts are options of the generator.',
    );
    const all = this.chunksWith(events);
    let statistics = unweightingMonoid.empty;
    function* chunks(): Generator<EventChunk> {
      statistics = unweightingMonoid.empty;
      for (const chunk of all) {
        statistics = unweightingMonoid.concat(statistics, chunk.statistics);
        yield chunk;
      }
    }
    const header = this.#source.header(this.#state, events);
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

  /** @internal The chunks of a run, with the source's variables of these names. */
  chunksWith(events: number, variables?: readonly string[]): Iterable<GeneratedChunk> {
    const count = chunkCount(events);
    const [source, state] = [this.#source, this.#state];
    return {
      *[Symbol.iterator]() {
        for (let index = 0; index < count; index++)
          yield source.generateChunk(state, index, events, variables);
      },
    };
  }

  /** @internal What `rand` calls. */
  draw(random: RandomStream): AbstractPhaseSpacePoint {
    return this.#source.unweighter(this.#state).point(random);
  }

  /** @internal Whether the total is a probability, which has no flux. */
  get isProbability(): boolean {
    return this.#source.integrator.source.quantity === 'probability';
  }

  /** Its name, with the process. */
  override toString(): string {
    return `EventGenerator(${nameOf(processOf(this.point))})`;
  }

  get #state(): IntegrationState {
    return this.#integrated().state;
  }

  #integrated(): { state: IntegrationState; total: IntegrationResult } {
    if (this.#finished) return this.#finished;
    const state = this.#source.integrator.run();
    this.#finished = { state, total: this.#source.integrator.finalResult(state) };
    reportWarnings(this.#finished.total.warnings, this.options.onWarning);
    return this.#finished;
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
  assertValidInputType(generator, sample) {
    const terms = subprocesses(processOf(generator), modelOf(generator));
    assertIsPoint(
      generator,
      sample,
      terms.map(({ process }) => process),
    );
  },
  unsafeWeight({ point: start, options: { cuts = [] }, total, isProbability }, point) {
    const siblings = subprocesses(processOf(start), modelOf(start)).map(({ process }) => process);
    if (!isInPhaseSpace(point) || (cuts.length > 0 && !passesCutsAmong(point, cuts, siblings)))
      return 0;
    const flux = isProbability ? 1 : 4 * incidentFlux(point);
    const norm = averagingNorm(processOf(point), modelOf(point)) * symmetryFactor(processOf(point));
    return (norm * squaredMatrixElement(point)) / (flux * total.value);
  },
});
