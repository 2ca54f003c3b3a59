import {
  type AbstractPhaseSpacePoint,
  type AbstractProcessDefinition,
  modelOf,
  numberIncomingParticles,
  numberOutgoingParticles,
  phaseSpaceLayout,
} from '@qedjs/base';
import { PhaseSpacePoint, withoutTracing } from '@qedjs/core';
import { mayTrace, unpackMomenta } from '@qedjs/core/internal';
import { ReorderedProcess, trialBatch } from '@qedjs/core/sampling';

/** The process that computes the amplitude of some subprocesses, and where their events hold its particles. */
export class EventAmplitude {
  readonly process: AbstractProcessDefinition;
  /** For each of its particles, the index in an event. */
  readonly places: readonly number[];

  private readonly isTraced: boolean;

  /** @param like - A point of the run, for its model and layout. */
  constructor(
    process: AbstractProcessDefinition,
    readonly like: AbstractPhaseSpacePoint,
  ) {
    const length = numberIncomingParticles(process) + numberOutgoingParticles(process);
    let places = Array.from({ length }, (_, leg) => leg);
    for (; process instanceof ReorderedProcess; process = process.original)
      places = process.places.map((place) => places[place]);
    [this.process, this.places, this.isTraced] = [process, places, mayTrace(process)];
  }

  /** Makes an evaluator from a trial point. It is traced only if that was allowed when the run was set up. */
  build<T>(evaluatorAt: (point: PhaseSpacePoint) => T): T {
    const trial = trialBatch(this.process, modelOf(this.like));
    const point = this.pointAt(trial.momenta, 0);
    return this.isTraced ? evaluatorAt(point) : withoutTracing(() => evaluatorAt(point));
  }

  /** The point whose momenta start at `at` in a batch. */
  pointAt(batch: Float64Array, at: number): PhaseSpacePoint {
    const { process, like, places } = this;
    const all = unpackMomenta(batch, at, places.length);
    return new PhaseSpacePoint(process, modelOf(like), phaseSpaceLayout(like), all);
  }

  /** Copies the momenta of the event that starts with particle `first` of a chunk into a batch. */
  gather(chunk: Float64Array, first: number, batch: Float64Array, at: number): void {
    const { places } = this;
    for (let leg = 0; leg < places.length; leg++, at += 4) {
      const from = 4 * (first + places[leg]);
      batch[at] = chunk[from];
      batch[at + 1] = chunk[from + 1];
      batch[at + 2] = chunk[from + 2];
      batch[at + 3] = chunk[from + 3];
    }
  }
}

/** The events of a chunk that belong to one subprocess. */
export interface SubprocessEvents {
  /** Their numbers in the chunk, from 0. */
  readonly events: readonly number[];
  /** For each event of the chunk, the index of its first particle. */
  readonly firsts: Int32Array;
  /** For each event of the chunk, a uniform number. */
  readonly uniforms: Float64Array;
  readonly momenta: Float64Array;
  readonly colours?: Int32Array;
}
