/** A value that survives `JSON.stringify`. */
export type JsonValue =
  | null
  | boolean
  | number
  | string
  | readonly JsonValue[]
  | { readonly [key: string]: JsonValue | undefined };

/** An external particle of the process that a run generates. */
export interface RunLeg {
  /** The name by which observables know it, such as `mu-`. */
  readonly name: string;
  /** Its number in the Particle Data Group's scheme. */
  readonly pdgId: number;
  /** Its mass, in electron masses. */
  readonly mass: number;
  /** Whether it belongs to the initial state. */
  readonly incoming: boolean;
  /** −1, 0 or +1 if the run fixes its helicity. */
  readonly helicity?: number;
}

/** One of the colliding beams, or the decaying particle. */
export interface RunBeam {
  /** The particle's number in the Particle Data Group's scheme. */
  readonly pdgId: number;
  /** Its energy, in electron masses. */
  readonly energy: number;
}

/** What an event file says of all its events. It holds no date, so a seed fixes every byte. */
export interface RunHeader {
  /** The process in words, such as `e- gamma -> e- gamma`. */
  readonly process?: string;
  /** The particles of every event, incoming first; empty for another generator's file. */
  readonly legs: readonly RunLeg[];
  /** Two beams, or one decaying particle. */
  readonly beams: readonly RunBeam[];
  /** The cross section in 1/me², or the width of a decay in me. */
  readonly crossSection?: {
    /** The estimate. */
    readonly value: number;
    /** One standard deviation. */
    readonly error: number;
  };
  /** How many events the run generated. */
  readonly events?: number;
  /** The electromagnetic coupling of every event. */
  readonly alphaQed?: number;
  /** The strong coupling of every event. */
  readonly alphaQcd?: number;
  /** What weights mean, as the Les Houches code IDWTUP; by default −4: their mean is σ in pb. */
  readonly weightStrategy?: number;
  /** All that is needed to repeat the run: model, parameters, cuts, seed. */
  readonly settings?: JsonValue;
  /** The program that made the events, if it is not qedjs. */
  readonly generator?: string;
}
