// What may stand in an outgoing place of a sum: a member of a set, or one way for a member to decay.
import { hasDiagrams } from '@qedjs/amplitudes';
import {
  type AbstractModelDefinition,
  type AbstractParticleType,
  type Decay,
  type DecayProduct,
  isDecay,
  speciesOfProduct,
} from '@qedjs/base';
import { ScatteringProcess } from '@qedjs/processes';
import { chargeKey, unorderedChoices } from './flavour-choices.js';

type Species = AbstractParticleType;

/** Every species and set that some products name, those that decay included. */
export const namedAmong = (products: readonly DecayProduct[]): Species[] =>
  products.flatMap((one) => (isDecay(one) ? [one.parent, ...namedAmong(one.products)] : one));

/** Whether a model has a tree diagram for one stage of a chain. */
export function hasStage(
  before: readonly Species[],
  after: readonly DecayProduct[],
  model: AbstractModelDefinition,
): boolean {
  const species = after.map(speciesOfProduct);
  return (
    chargeKey(before) === chargeKey(species) &&
    hasDiagrams(new ScatteringProcess(before, species), model)
  );
}

/** The choices for a place. If none of its decays can happen, one is kept, so that its refusal tells why. */
export function productChoices(
  place: DecayProduct,
  membersOf: (place: Species) => Species[],
  model: AbstractModelDefinition,
): DecayProduct[] {
  if (!isDecay(place)) return membersOf(place);
  const lists = place.products.map((one) => productChoices(one, membersOf, model));
  const decays = membersOf(place.parent).flatMap((parent) =>
    unorderedChoices(lists).map((products): Decay => ({ parent, products })),
  );
  const possible = decays.filter(({ parent, products }) => hasStage([parent], products, model));
  return possible.length > 0 ? possible : decays.slice(0, 1);
}
