import {
  type AbstractOutPhaseSpaceLayout,
  type AbstractParticleType,
  type AbstractPhaseSpacePoint,
  type AbstractProcessDefinition,
  type Cut,
  generic,
} from '@qedjs/base';
import type { Integrand } from '../integration/integrand.js';
import type { IntegrationOptions, IntegrationResult } from '../integration/integration-state.js';
import type { PhaseSpacePoint } from '../phase-space/phase-space-point.js';
import type { IncomingBeams } from './beams/beam.js';
import type { AbstractPhaseSpaceMap } from './maps/phase-space-map.js';
import type { Scale, Variation } from './scale.js';

/** The parts of an integrand that a point does not hold. */
export interface SamplingOptions {
  /** The conditions that a point must meet; by default none. */
  readonly cuts?: readonly Cut[];
  /** The beams of the incoming particles, over which the total is then averaged. */
  readonly incoming?: IncomingBeams;
  /** Further channels for the outgoing momenta, beside those that the process offers. */
  readonly maps?: readonly (AbstractPhaseSpaceMap | AbstractOutPhaseSpaceLayout)[];
  /** The scale of parton densities, of α_s and of the events. By default `ht/2` with a hadron beam, and else √ŝ. */
  readonly scale?: Scale;
  /** α_s at a scale. By default it is that of a hadron beam, and without one it stays the model's. */
  readonly alphaS?: (scale: number) => number;
  /** Further weights for each event. */
  readonly variations?: readonly Variation[];
}

export const SAMPLING_KEYS = ['cuts', 'incoming', 'maps', 'scale', 'alphaS', 'variations'];

/** A beam, as the header of an event file states it. */
export interface SourceBeam {
  /** The accelerated particle. */
  readonly species: AbstractParticleType;
  /** Its nominal energy. */
  readonly energy: number;
  /** The LHAPDF number of its parton densities. */
  readonly pdfId?: number;
  /** The `lossRatio` of its map for a slot, if events list the beam particle beside its parton. */
  lossRatioAt?(slot: number): number;
  /** The `remnant` of its map. */
  readonly remnant?: AbstractParticleType;
}

/**
 * An integrand whose points can become events. The one integrator, unweighter and runner serve every
 * source, so a new kind of process gets threads, shards and event files by supplying one.
 */
export interface EventSource {
  /** The function whose integral is the total. It keeps the points of its latest batch. */
  readonly integrand: Integrand;
  /** What the total is. A probability is per beam particle, and files state no cross section for it. */
  readonly quantity: 'cross section' | 'width' | 'probability';
  /** The processes of its events, in the order of the integrand's terms. */
  readonly subprocesses: readonly AbstractProcessDefinition[];
  /** One for each incoming particle. */
  readonly beams: readonly SourceBeam[];
  /** A field that events list as one more incoming particle, with the momentum that it gave up. */
  readonly background?: SourceBeam & {
    /** Its name in the words for the process. */
    readonly name: string;
  };
  /** Writes the momenta of a slot's event from `at` on: incoming, background, outgoing. */
  writeMomenta(slot: number, momenta: Float64Array, at: number): void;
  /** The point in a slot, as one of the subprocess of this number, from 0. */
  pointAt(slot: number, subprocess: number): PhaseSpacePoint;
  /** A point with the same colour flows as that of `pointAt`, if there is one that is cheaper. */
  twinAt?(slot: number, subprocess: number): PhaseSpacePoint;
  /** The names of the further weights of its events. */
  readonly weightNames?: readonly string[];
  /** Writes the further weights of a slot's event over its main one, from `at` on. */
  writeWeightRatios?(slot: number, subprocess: number, ratios: Float64Array, at: number): void;
  /** Further numbers of a slot's event, by name. Those called `scale` and `alphaS` go into event files. */
  readonly variables?: Readonly<Record<string, (slot: number) => number>>;
  /** Whether all events get the same weight. A point above the maximum weight is then repeated. */
  readonly equalWeights?: boolean;
  /** Its defaults for the options of the integration. */
  readonly defaults?: Pick<IntegrationOptions, 'precision' | 'maxPoints'>;
  /** The number of points that it needs to be sure of its peaks, whatever the options say. */
  readonly minPoints?: number;
  /** The electromagnetic coupling of its events, if the model has no parameter `alphaInverse`. */
  readonly alphaQed?: number;
  /**
   * Called now and then during the adaptation, and may throw. Each call of `next` puts a point of the
   * adapted density into slot 0, until it returns false.
   */
  probe?(next: () => boolean): void;
  /** A sentence on why no point passed the cuts, or why rounding spoilt the total, if it knows. */
  explain?(failure: 'cuts' | 'rounding'): string | undefined;
  /** A sentence on the points that its integrand marks, given their fraction of the total. */
  warnOfMarked?(fraction: number): string;
  /** Called once with the final result, on the thread that steers the integration. */
  conclude?(total: IntegrationResult): void;
}

/** The source of totals and events for a point's process, model and incoming momenta. */
export const eventSource =
  generic<(point: AbstractPhaseSpacePoint, options: SamplingOptions) => EventSource>('eventSource');
