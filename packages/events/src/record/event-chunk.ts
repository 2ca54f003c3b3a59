/**
 * Consecutive events of a run in flat arrays, which pass between threads without copying.
 *
 * The particles of an event are the legs of its subprocess, incoming first, and then its extra
 * particles, such as radiation and beam particles. Arrays with an entry per particle hold one
 * event after the other, without gaps. An array that a run does not need is left out.
 */
export interface EventChunk {
  /** The chunk's place in the run, from 0. */
  readonly index: number;
  /** How many events of the run come before it. */
  readonly firstEvent: number;
  /** How many events it holds. */
  readonly count: number;
  /** [event][particle][E, px, py, pz], in electron masses. */
  readonly momenta: Float64Array;
  /** One per event, relative to the run's cross section: 1 for an unweighted event. */
  readonly weights: Float64Array;
  /** [event][particle][colour, anticolour]: tags from 501 that name colour lines, or 0. */
  readonly colours?: Int32Array;
  /** One per event: its index in the header's `subprocesses`, from 0. The default is 0. */
  readonly subprocesses?: Uint32Array;
  /** One per event: its scale in electron masses. The default is √ŝ. */
  readonly scales?: Float64Array;
  /** One per event: α_s at its scale. The default is the header's `alphaQcd`. */
  readonly strongCouplings?: Float64Array;
  /** [event][name in the header's `weightNames`], relative to the cross section like `weights`. */
  readonly namedWeights?: Float64Array;
  /** [event][particle]: −1, 0 or +1, or 9 if it is not known. The default is the leg's helicity. */
  readonly helicities?: Int8Array;
  /** [event][particle]: the distance cτ to its decay, in millimetres. The default is 0. */
  readonly lifetimes?: Float64Array;
  /**
   * [event][particle]: the number, from 1, of the resonance or beam particle that it came from.
   * The default, 0, gives incoming and beam particles no mother, and all others the incoming legs.
   */
  readonly mothers?: Uint8Array;
  /** One per event: how many extra particles follow its legs. The default is 0. */
  readonly extraCounts?: Uint8Array;
  /** [event][extra particle]: its number in the Particle Data Group's scheme. */
  readonly extraPdgIds?: Int32Array;
  /** [event][extra particle]: its `ParticleStatus`. */
  readonly extraStatuses?: Int8Array;
  /** [event][extra particle]: its mass in electron masses; for a resonance, its invariant mass. */
  readonly extraMasses?: Float64Array;
  /**
   * One per event: how many resonances decayed into its legs. They follow all its other particles and
   * take no room in the arrays above, since their momenta and colours are those of their products.
   */
  readonly resonanceCounts?: Uint8Array;
  /** [event][resonance], mothers first: its number in the Particle Data Group's scheme. */
  readonly resonancePdgIds?: Int32Array;
  /** [event][resonance]: the legs that it ends in, as bits. Bit 0 stands for the first incoming leg. */
  readonly resonanceProducts?: Int32Array;
  /** [event][resonance]: its invariant mass in electron masses. */
  readonly resonanceMasses?: Float64Array;
  /** [event][resonance]: the distance cτ to its decay, in millimetres. */
  readonly resonanceLifetimes?: Float64Array;
}
