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
  /** Whether qedjs chose its `pdgId`, because the model gave it none. */
  readonly hasMadeUpId?: boolean;
}

/** One of the colliding beams, or the decaying particle. */
export interface RunBeam {
  /** The particle's number in the Particle Data Group's scheme. */
  readonly pdgId: number;
  /** Its energy in electron masses; the mean, if it has a spread. */
  readonly energy: number;
  /** The LHAPDF number of its parton densities. */
  readonly pdfId?: number;
}

/** One of the processes whose events a run mixes. */
export interface RunSubprocess {
  /** The number by which events name it. A run of qedjs counts from 1. */
  readonly id: number;
  /** The subprocess in words, such as `u u~ -> e- e+`. */
  readonly process?: string;
  /** Its external particles, incoming first; empty for another generator's file. */
  readonly legs: readonly RunLeg[];
  /** Its part of the run's cross section or width, in the same units. */
  readonly crossSection?: RunHeader['crossSection'];
}

/** A particle that the next program may not know. Its antiparticle needs no entry of its own. */
export interface RunSpecies {
  /** Its name. */
  readonly name: string;
  /** The name of its antiparticle, unless it is its own. */
  readonly antiparticle?: string;
  /** Its number in the file. */
  readonly pdgId: number;
  /** Its mass, in electron masses. */
  readonly mass: number;
  /** Its width, in electron masses. */
  readonly width: number;
  /** Its charge, in units of the proton's. */
  readonly charge: number;
  /** Its spin: 0, 1/2, 1, … */
  readonly spin: number;
  /** The dimension of its colour representation, negative for a conjugate one: 1, 3, −3, 8, … */
  readonly colour: number;
}

/** What an event file says of all its events. It holds no date, so a seed fixes every byte. */
export interface RunHeader {
  /** The process in words, such as `e- gamma -> e- gamma`. */
  readonly process?: string;
  /** The legs of every event, incoming first; empty for several subprocesses or another generator. */
  readonly legs: readonly RunLeg[];
  /** The processes that the run mixes. A run with a single process needs only `legs`. */
  readonly subprocesses?: readonly RunSubprocess[];
  /** The kinds of resonances and radiation that may follow the legs, which observables can then name. */
  readonly extras?: readonly Pick<RunLeg, 'name' | 'pdgId'>[];
  /** The PDG codes of the sets that the run has defined, by their names, for observables such as `pt(q)`. */
  readonly sets?: Readonly<Record<string, readonly number[]>>;
  /** The run's particles from beyond the Standard Model, which a Les Houches file declares. */
  readonly species?: readonly RunSpecies[];
  /** The names of the further weights that every event has, such as those of other scales. */
  readonly weightNames?: readonly string[];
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
  /** The strong coupling of the events that have none of their own. */
  readonly alphaQcd?: number;
  /** What weights mean, as the Les Houches code IDWTUP; by default their mean is σ in pb. */
  readonly weightStrategy?: number;
  /** The run card that repeats the run. A laser's also has the `probability` that it found. */
  readonly settings?: JsonValue;
  /** The program that made the events, if it is not qedjs. */
  readonly generator?: string;
}

/** The subprocesses of a run. A run with a single process has one, with the id 1. */
export function subprocessesOf(run: Omit<RunHeader, 'beams'>): readonly RunSubprocess[] {
  const { subprocesses, process, legs, crossSection } = run;
  return subprocesses?.length ? subprocesses : [{ id: 1, process, legs, crossSection }];
}

/** Whether the header lists the legs of its events, as that of a run of qedjs does. */
export const hasLegs = (run: RunHeader): boolean => subprocessesOf(run)[0].legs.length > 0;
