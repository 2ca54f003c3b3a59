// A process says which species go in and out, and with which spin settings. It holds no dynamics:
// amplitudes belong to a process together with a model (cross-sections/hooks.ts).
import { Definition } from '../definition.js';
import { generic } from '../dispatch/generic.js';
import type { kind } from '../dispatch/static-signatures.js';
import { defineInterface } from '../interfaces/define-interface.js';
import { fixSignatures } from '../interfaces/fixed-signatures.js';
import type { HookTypes } from '../interfaces/hook-types.js';
import { aListOf } from '../interfaces/results.js';
import { AbstractParticleType, isFermion } from '../particles/particle.js';
import { AbstractSpinOrPolarization, allPols, allSpins } from '../particles/spin-pol.js';

/** The functions that describe a process. */
export interface ProcessHooks<P> {
  /** The species that enter, in order. */
  incomingParticles: (process: P) => readonly AbstractParticleType[];
  /** The species that leave, in order. */
  outgoingParticles: (process: P) => readonly AbstractParticleType[];
  /** One setting per incoming particle. By default all states are summed. */
  incomingSpinPols?: (process: P) => readonly AbstractSpinOrPolarization[];
  /** One setting per outgoing particle. By default all states are summed. */
  outgoingSpinPols?: (process: P) => readonly AbstractSpinOrPolarization[];
}

/** The static types of the process interface. */
export interface ProcessHookTypes extends HookTypes {
  /** @internal */
  readonly [kind]: 'process';
  /** The functions, for the implementing type. */
  readonly hooks: this['types'] extends [infer P] ? ProcessHooks<P> : unknown;
}

/** Which particles go in and out, and with which spins. Its interface is `ProcessHooks`. */
export abstract class AbstractProcessDefinition extends Definition {
  /** The static types of its interface. */
  declare static readonly hookTypes: ProcessHookTypes;
  declare private readonly processBrand: never;
  /** @internal */
  declare static readonly [kind]: 'process';
  /** @internal */
  declare readonly [kind]: 'process';
}

/** The static types of `incomingParticles` and `outgoingParticles`; a package may add overloads. */
export interface SideMethods {
  /** The species of a process. */
  (process: AbstractProcessDefinition): readonly AbstractParticleType[];
}

/** The incoming species of a process, or particles of a point. */
export const incomingParticles = generic<SideMethods>('incomingParticles');
/** The outgoing species of a process, or particles of a point. */
export const outgoingParticles = generic<SideMethods>('outgoingParticles');
/** The spin settings of the incoming particles. */
export const incomingSpinPols =
  generic<(process: AbstractProcessDefinition) => readonly AbstractSpinOrPolarization[]>(
    'incomingSpinPols',
  );
/** The spin settings of the outgoing particles. */
export const outgoingSpinPols =
  generic<(process: AbstractProcessDefinition) => readonly AbstractSpinOrPolarization[]>(
    'outgoingSpinPols',
  );

/** The setting that sums over all states of a species. */
export function allStatesOf(species: AbstractParticleType): AbstractSpinOrPolarization {
  return isFermion(species) ? allSpins : allPols;
}

const speciesList = aListOf(AbstractParticleType, 'species');
const settingList = aListOf(AbstractSpinOrPolarization, 'spin settings');

defineInterface(AbstractProcessDefinition, {
  hooks: {
    incomingParticles: { function: incomingParticles, returns: speciesList, required: true },
    outgoingParticles: { function: outgoingParticles, returns: speciesList, required: true },
    incomingSpinPols: {
      function: incomingSpinPols,
      returns: settingList,
      default: (process: AbstractProcessDefinition) => incomingParticles(process).map(allStatesOf),
    },
    outgoingSpinPols: {
      function: outgoingSpinPols,
      returns: settingList,
      default: (process: AbstractProcessDefinition) => outgoingParticles(process).map(allStatesOf),
    },
  },
});

fixSignatures([incomingSpinPols, outgoingSpinPols], [AbstractProcessDefinition]);
