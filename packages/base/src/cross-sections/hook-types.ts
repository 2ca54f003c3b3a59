import type { HookTypes, TypeAt } from '../interfaces/hook-types.js';
import type { AbstractModelDefinition } from '../particles/model.js';
import type { AbstractPhaseSpaceLayout, AbstractPhaseSpacePoint } from '../phase-space/point.js';
import type { AbstractProcessDefinition } from '../processes/process.js';
import type { ColourFlow, PhaseSpaceChannel } from './channels.js';

/** A real or complex amplitude. */
export type Amplitude = number | { readonly re: number; readonly im: number };

/**
 * Writes Σ|M|² of the first `count` points into `values`. `momenta` holds them as
 * [point][particle, incoming first][E, px, py, pz].
 */
export type BatchEvaluator = (momenta: Float64Array, values: Float64Array, count: number) => void;

/** The functions with which a process `P` in a model `M` gets cross sections at its `Point`s. */
export interface CrossSectionHooks<P, M, Point> {
  /** One amplitude per spin combination, in the order of `spinPolsIter`. */
  matrixElement?: (point: Point) => readonly Amplitude[];
  /** Σ|M|² over spins and colours, in place of `matrixElement` where a list makes no sense. */
  squaredMatrixElement?: (point: Point) => number;
  /** A faster way to Σ|M|² of many points. By default a loop over single points. */
  squaredMatrixElementBatch?: (point: Point) => BatchEvaluator;
  /** By default 1 over the number of incoming spin and colour states. */
  averagingNorm?: (process: P, model?: M) => number;
  /** By default √((p₁·p₂)² − m₁²m₂²), or M/2 for a decay. */
  incidentFlux?: (point: Point) => number;
  /** By default: all momenta are on shell, and their sum is conserved. */
  isInPhaseSpace?: (point: Point) => boolean;
  /** By default the numerical integral of the differential probability, times `symmetryFactor`. */
  totalProbability?: (point: Point) => number;
  /** The propagators that the integrator should follow. By default none. */
  phaseSpaceChannels?: (process: P, model: M) => readonly PhaseSpaceChannel[];
  /** The colour flows that an event may be given. By default none. */
  colourFlows?: (point: Point) => readonly ColourFlow[];
}

/** The static types of `CrossSectionInterface`. */
export interface CrossSectionHookTypes extends HookTypes {
  /** The functions, for the implementing types. */
  readonly hooks: this['types'] extends [
    infer P extends AbstractProcessDefinition,
    infer M extends AbstractModelDefinition,
    ...infer Rest,
  ]
    ? AbstractPhaseSpacePoint<P, M, TypeAt<Rest, 0, AbstractPhaseSpaceLayout>> extends infer Point
      ? CrossSectionHooks<P, M, Point> &
          ({ matrixElement: unknown } | { squaredMatrixElement: unknown }) &
          (Rest extends [] ? unknown : { phaseSpaceFactor?: (point: Point) => number })
      : never
    : this['types'] extends unknown[]
      ? 'CrossSectionInterface takes [Process, Model] or [Process, Model, Layout]'
      : unknown;
}
