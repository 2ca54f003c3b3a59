import {
  AbstractProcessDefinition,
  type AbstractSpinOrPolarization,
  defineMethod,
  incomingSpinPols,
  outgoingSpinPols,
} from '@qedjs/base';

type Spins = readonly AbstractSpinOrPolarization[];

const chosenSpins = new WeakMap<object, readonly Spins[]>();
const subclasses = new WeakMap<object, typeof AbstractProcessDefinition>();

/**
 * A copy of any process with other spin settings. It belongs to a subclass, and so has all the methods
 * of the process. Its amplitude follows the settings if it takes them from `spinPols` or `spinPolsIter`.
 */
export function withSpinPols(
  process: AbstractProcessDefinition,
  incoming: readonly AbstractSpinOrPolarization[],
  outgoing: readonly AbstractSpinOrPolarization[] = outgoingSpinPols(process),
): AbstractProcessDefinition {
  let Subclass = subclasses.get(process.constructor);
  if (!Subclass) {
    abstract class WithSpins extends (process.constructor as typeof AbstractProcessDefinition) {}
    defineMethod(incomingSpinPols, [WithSpins], (copy) => chosenSpins.get(copy)?.[0] as Spins);
    defineMethod(outgoingSpinPols, [WithSpins], (copy) => chosenSpins.get(copy)?.[1] as Spins);
    subclasses.set(process.constructor, (Subclass = WithSpins));
  }
  const copy: AbstractProcessDefinition = Object.create(
    Subclass.prototype,
    Object.getOwnPropertyDescriptors(process),
  );
  chosenSpins.set(copy, [incoming, outgoing]);
  return copy;
}
