/** Consecutive events of a run in flat arrays, which pass between threads without copying. */
export interface EventChunk {
  /** The chunk's place in the run, from 0. */
  readonly index: number;
  /** How many events of the run come before it. */
  readonly firstEvent: number;
  /** How many events it holds. */
  readonly count: number;
  /** [event][leg, incoming first][E, px, py, pz], in electron masses. */
  readonly momenta: Float64Array;
  /** One per event, relative to the run's cross section: 1 for an unweighted event. */
  readonly weights: Float64Array;
  /** [event][leg][colour, anticolour]: tags from 501 that name colour lines, or 0. */
  readonly colours?: Int32Array;
}
