// A phase-space map is one more channel for the outgoing momenta. The integrator mixes it with the
// channels that the process offers, so a map may cover only the peak that it was written for, and a
// poor map costs time but not correctness. The mixture needs the density of every channel at every
// point, whichever channel drew it: that is what `locate` is for.
import {
  type AbstractFourMomentum,
  AbstractModelDefinition,
  type AbstractOutPhaseSpaceLayout,
  AbstractProcessDefinition,
  Any,
  defineInterface,
  generic,
  type HookTypes,
  Printable,
} from '@qedjs/base';
import type { RandomStream } from '../../numerics/random-stream.js';

/** The final state that a map is asked to cover. */
export interface FinalStateSetting {
  /** The process, or one of the subprocesses that share these masses. */
  readonly process: AbstractProcessDefinition;
  /** The model. */
  readonly model: AbstractModelDefinition;
  /** The masses of the incoming particles. */
  readonly incoming: readonly number[];
  /** The masses of the outgoing particles. */
  readonly outgoing: readonly number[];
  /** Typical incoming momenta in the laboratory. With beams, √s differs from one point to the next. */
  readonly momenta: readonly AbstractFourMomentum[];
}

/**
 * A map between coordinates in [0, 1] and outgoing momenta, given as [particle][E, px, py, pz] in the
 * centre-of-momentum frame with the first incoming particle along +z.
 */
export interface FinalStateMap {
  /** 3n − 4 for n particles, or 0 for a map that draws from the random stream and is not adapted. */
  readonly dimension: number;
  /** Writes the momenta at some coordinates, or returns false if there is no such point. */
  place(
    coordinates: Float64Array,
    sqrtS: number,
    momenta: Float64Array,
    random: RandomStream,
  ): boolean;
  /**
   * The inverse of `place`, for any point of phase space. It writes the coordinates, and returns the
   * density of the map's points in dΦ = (2π)⁴δ⁴(P − Σpᵢ) Π d³pᵢ/((2π)³2Eᵢ); 0 where it has none.
   */
  locate(momenta: Float64Array, sqrtS: number, coordinates: Float64Array): number;
}

/** The functions that describe a phase-space map. */
export interface PhaseSpaceMapHooks<M> {
  /** Its functions for one final state, or `undefined` if it does not serve that one. */
  finalStateMap: (map: M, setting: FinalStateSetting) => FinalStateMap | undefined;
}

/** The static types of the interface of phase-space maps. */
export interface PhaseSpaceMapHookTypes extends HookTypes {
  /** The functions, for the implementing type. */
  readonly hooks: this['types'] extends [infer M] ? PhaseSpaceMapHooks<M> : unknown;
}

/** A channel for sampling outgoing momenta. Its interface is `PhaseSpaceMapHooks`. */
export abstract class AbstractPhaseSpaceMap extends Printable {
  /** The static types of its interface. */
  declare static readonly hookTypes: PhaseSpaceMapHookTypes;
  declare private readonly mapBrand: never;
}

/** The functions of a phase-space map or an out-layout for one final state, if it serves that one. */
export const finalStateMap =
  generic<
    (
      map: AbstractPhaseSpaceMap | AbstractOutPhaseSpaceLayout,
      setting: FinalStateSetting,
    ) => FinalStateMap | undefined
  >('finalStateMap');

defineInterface(AbstractPhaseSpaceMap, {
  // The laws use a process and a model that are checked together with the map.
  roots: [AbstractPhaseSpaceMap, AbstractProcessDefinition, AbstractModelDefinition],
  hooks: {
    finalStateMap: { function: finalStateMap, signature: (map) => [map, Any], required: true },
  },
});
