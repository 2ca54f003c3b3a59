// A subclass that fixes spins may inherit a `squaredMatrixElement` that sums over all of them. Unlike
// a list of amplitudes, that number does not show what it counts, so it is compared with the parent's.
import {
  type AbstractModelDefinition,
  AbstractProcessDefinition,
  multiplicity,
  squaredMatrixElement,
} from '@qedjs/base';
import { CenterOfMomentumSystem } from '../phase-space/collider-systems.js';
import { PhaseSpacePoint } from '../phase-space/phase-space-point.js';
import { unpackMomenta } from '../sampling/packed-momenta.js';

/** The same process as an instance of its nearest ancestor that has more spin combinations. */
function asParent(
  process: AbstractProcessDefinition,
  model: AbstractModelDefinition,
): AbstractProcessDefinition | undefined {
  let prototype = Object.getPrototypeOf(process.constructor.prototype);
  for (
    ;
    prototype instanceof AbstractProcessDefinition;
    prototype = Object.getPrototypeOf(prototype)
  ) {
    const parent = Object.assign(Object.create(prototype), process);
    if (multiplicity(parent, model) > multiplicity(process, model)) return parent;
  }
  return undefined;
}

/** A warning, if the spins that a process fixes leave its Σ|M|² as it is for its parent class. */
export function ignoredSpins(
  process: AbstractProcessDefinition,
  model: AbstractModelDefinition,
  sample: () => { readonly momenta: Float64Array; readonly weights: readonly number[] },
): string[] {
  try {
    const parent = asParent(process, model);
    if (parent === undefined) return [];
    const { momenta, weights } = sample();
    const first = unpackMomenta(momenta, 0, momenta.length / 4 / weights.length);
    const [own, inherited] = [process, parent].map((one) =>
      squaredMatrixElement(new PhaseSpacePoint(one, model, new CenterOfMomentumSystem(), first)),
    );
    if (own !== inherited) return [];
    return [
      `${process} has ${multiplicity(process, model)} spin combinations, but the same Σ|M|² as ` +
        `${parent.constructor.name}, which has ${multiplicity(parent, model)}. Unless the others ` +
        'vanish, the total is too large: give it a squaredMatrixElement of its own.',
    ];
  } catch {
    return []; // The parent is abstract, or cannot be evaluated without its constructor.
  }
}
