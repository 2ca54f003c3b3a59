import { defineMethod, generic } from '../dispatch/generic.js';
import { InvalidInputError } from '../errors.js';
import { definiteStates } from '../particles/definite-states.js';
import { incoming, outgoing } from '../particles/direction.js';
import { sameSpecies, spinStates } from '../particles/particle.js';
import {
  type AbstractSpinOrPolarization,
  Helicity,
  isIndefinite,
  isSynced,
} from '../particles/spin-pol.js';
import { decayChainOf, decayKey, type DecayProduct, isDecay } from './decay-chain.js';
import { AbstractProcessDefinition, allStatesOf, outgoingParticles } from './process.js';
import { processString, spinPols } from './sides.js';

type Setting = AbstractSpinOrPolarization;

/**
 * The product of 1/k! over each k final particles of equal species and spin setting. Totals and
 * event weights carry it; squared amplitudes and differential cross sections do not. In a decay chain
 * it counts the products of each stage apart, and equal decays as equal particles.
 *
 * @throws InvalidInputError if two identical particles have different settings with a state in
 * common. No factor is right then, since some final states would count twice and others once.
 */
export const symmetryFactor =
  generic<(process: AbstractProcessDefinition) => number>('symmetryFactor');

/** The outgoing settings, with "all" for each that leaves its particle free. */
function effectiveSettings(process: AbstractProcessDefinition): Setting[] {
  const species = outgoingParticles(process);
  const all = [...spinPols(process, incoming), ...spinPols(process, outgoing)].map(String);
  return spinPols(process, outgoing).map((setting, i) => {
    const isTied = isSynced(setting) && all.filter((one) => one === String(setting)).length > 1;
    const isFree = (isIndefinite(setting) && !isTied) || spinStates(species[i]) === 1;
    return isFree ? allStatesOf(species[i]) : setting;
  });
}

/**
 * Whether two different settings have no state in common. A sum overlaps with everything, and a
 * helicity with the states of another basis, except that helicity 0 is orthogonal to X and Y.
 */
function areOrthogonal(a: Setting, b: Setting): boolean {
  if (isIndefinite(a) || isIndefinite(b)) return false;
  const helicities = [a, b].filter((one) => one instanceof Helicity);
  return helicities.length !== 1 || helicities[0].value === 0;
}

function overlapError(process: AbstractProcessDefinition, i: number, j: number): Error {
  const species = outgoingParticles(process)[i];
  const settings = spinPols(process, outgoing);
  return new InvalidInputError(
    `The spin settings of ${processString(process)} are ambiguous. Outgoing particles ${i + 1} and ` +
      `${j + 1} are identical, and "${settings[i]}" overlaps with "${settings[j]}", so some final ` +
      'states would be counted twice. Give them the same setting, or each a definite state of one ' +
      `basis (${definiteStates(species).join(', ')}), and add the totals of the unordered ` +
      'combinations that you want.',
  );
}

/** A product, with the indices of the outgoing particles that it ends in. Equal products list them in one order. */
interface Placed {
  readonly product: DecayProduct;
  readonly legs: readonly number[];
}

const areAlike = (a: DecayProduct, b: DecayProduct): boolean =>
  isDecay(a) || isDecay(b) ? decayKey(a) === decayKey(b) : sameSpecies(a, b);

defineMethod(symmetryFactor, [AbstractProcessDefinition], (process) => {
  const settings = effectiveSettings(process);
  let [permutations, next] = [1, 0];

  function areIdentical(a: Placed, b: Placed): boolean {
    if (!areAlike(a.product, b.product)) return false;
    const pairs = a.legs.map((i, k) => [i, b.legs[k]]);
    const different = pairs.filter(([i, j]) => String(settings[i]) !== String(settings[j]));
    if (different.length === 0) return true;
    if (different.some(([i, j]) => areOrthogonal(settings[i], settings[j]))) return false;
    throw overlapError(process, different[0][0], different[0][1]);
  }

  function place(products: readonly DecayProduct[]): Placed[] {
    const placed = products.map((product): Placed => {
      if (!isDecay(product)) return { product, legs: [next++] };
      const inner = place(product.products).map(({ product: one, legs }) => ({
        key: decayKey(one),
        legs,
      }));
      inner.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key));
      return { product, legs: inner.flatMap(({ legs }) => legs) };
    });
    // The k-th of its kind contributes the factor k of k!.
    placed.forEach((one, j) => {
      permutations *= 1 + placed.slice(0, j).filter((other) => areIdentical(other, one)).length;
    });
    return placed;
  }

  place(decayChainOf(process)?.outgoing ?? outgoingParticles(process));
  return 1 / permutations;
});
