// A sum of processes is itself a process, so it goes into a point, a total or a generator like any
// other. Its own incoming particles are those of the beams, such as protons, and set the nominal
// momenta. Amplitudes, cuts and events belong to its subprocesses.
import {
  AbstractModelDefinition,
  type AbstractParticleType,
  AbstractProcessDefinition,
  CrossSectionInterface,
  defineInterface,
  defineMethod,
  generic,
  type HookTypes,
  implement,
  incomingParticles,
  InvalidInputError,
  mass,
  outgoingParticles,
  type ProcessHookTypes,
  processString,
} from '@qedjs/base';
import { exemptFromLaws } from '@qedjs/base/internal';

const MAX_SUBPROCESSES = 10_000;

/** One term of a sum of processes. */
export interface Subprocess {
  /** Its particles, spins, channels and colour flows. */
  readonly process: AbstractProcessDefinition;
  /**
   * A process with the same Σ|M|², channels and colour flows, which is computed in its place.
   * Subprocesses with the same twin, masses and cuts share one evaluation at each point.
   */
  readonly twin?: AbstractProcessDefinition;
}

/** The functions that describe a sum `S` of processes in a model `M`. */
export interface ProcessSumHooks<S, M> {
  /** The particles of the beams. */
  incomingParticles: (sum: S) => readonly AbstractParticleType[];
  /** The final state that names the sum. Its masses should be the lowest threshold of any term. */
  outgoingParticles: (sum: S) => readonly AbstractParticleType[];
  /** Its terms, each with as many incoming particles as the sum. */
  subprocesses: (sum: S, model: M) => readonly Subprocess[];
}

/** The static types of the interface of sums. */
export interface ProcessSumHookTypes extends HookTypes, Omit<ProcessHookTypes, keyof HookTypes> {
  /** The functions, for the implementing types. */
  readonly hooks: this['types'] extends [infer S, ...infer Rest]
    ? ProcessSumHooks<S, Rest extends [infer M] ? M : AbstractModelDefinition>
    : unknown;
}

/** Several processes that one run integrates and generates together. Its interface is `ProcessSumHooks`. */
export abstract class AbstractProcessSum extends AbstractProcessDefinition {
  /** The static types of its interface. */
  declare static readonly hookTypes: ProcessSumHookTypes;
  declare private readonly sumBrand: never;
}

/** The terms of a sum of processes. Any other process is its own single term. */
export const subprocesses =
  generic<
    (process: AbstractProcessDefinition, model: AbstractModelDefinition) => readonly Subprocess[]
  >('subprocesses');

defineInterface(AbstractProcessSum, {
  roots: [AbstractProcessSum, AbstractModelDefinition],
  hooks: {
    incomingParticles: { function: incomingParticles, required: true },
    outgoingParticles: { function: outgoingParticles, required: true },
    subprocesses: {
      function: subprocesses,
      signature: (sum, model) => [sum, model],
      required: true,
    },
  },
});

// Charges and amplitudes belong to the terms of a sum.
exemptFromLaws(AbstractProcessDefinition, AbstractProcessSum);
exemptFromLaws(CrossSectionInterface, AbstractProcessSum);

/** The terms of a process, checked so that their sum means something. */
export function termsOf(
  sum: AbstractProcessDefinition,
  model: AbstractModelDefinition,
): readonly Subprocess[] {
  const terms = subprocesses(sum, model);
  if (!Array.isArray(terms) || terms.length === 0)
    throw new InvalidInputError(`${sum} has no subprocess in ${model}.`);
  if (terms.length > MAX_SUBPROCESSES)
    throw new InvalidInputError(
      `A sum has at most ${MAX_SUBPROCESSES} terms, not ${terms.length}.`,
    );
  const seen = new Set<object>();
  for (const { process } of terms) {
    if (!(process instanceof AbstractProcessDefinition) || process instanceof AbstractProcessSum)
      throw new InvalidInputError(
        `A subprocess is { process } with a single process, not ${process}.`,
      );
    if (incomingParticles(process).length !== incomingParticles(sum).length)
      throw new InvalidInputError(
        `${processString(process)} has another number of incoming particles than the rest of its sum.`,
      );
    if (seen.has(process))
      throw new InvalidInputError(`${processString(process)} would be counted twice in its sum.`);
    seen.add(process);
  }
  return terms;
}

/** The sum of some given processes. The first gives it its incoming particles. */
export class ProcessSum extends AbstractProcessSum {
  constructor(
    /** Its terms. They may differ in their species, their masses and their number of outgoing particles. */
    readonly processes: readonly AbstractProcessDefinition[],
  ) {
    super();
    const isList = Array.isArray(processes) && processes.length > 0;
    if (!isList || !processes.every((one) => one instanceof AbstractProcessDefinition))
      throw new InvalidInputError(
        `A ProcessSum takes a list of one or more processes, not ${processes}.`,
      );
  }

  /** Its terms in words. */
  override toString(): string {
    return this.processes.map(nameOf).join('; ');
  }
}

/** A process in words. A sum has its own, since no one list of particles describes it. */
export const nameOf = (process: AbstractProcessDefinition): string =>
  process instanceof AbstractProcessSum ? String(process) : processString(process);

const weightOf = (side: readonly AbstractParticleType[]): number =>
  side.reduce((sum, species) => sum + mass(species), 0);

implement(AbstractProcessSum, ProcessSum, {
  incomingParticles: ({ processes }) => incomingParticles(processes[0]),
  outgoingParticles: ({ processes }) =>
    processes
      .map((process) => outgoingParticles(process))
      .reduce((lightest, side) => (weightOf(side) < weightOf(lightest) ? side : lightest)),
  subprocesses: ({ processes }, model) => processes.flatMap((one) => subprocesses(one, model)),
});

defineMethod(subprocesses, [AbstractProcessDefinition, AbstractModelDefinition], (process) => [
  { process },
]);
