// Why a decay chain cannot happen.
import {
  type AbstractParticleType,
  type ChainDescription,
  type Decay,
  type DecayProduct,
  finalParticles,
  isDecay,
  particleSymbol,
  processString,
  speciesOfProduct,
} from '@qedjs/base';
import { formatEnergy } from '@qedjs/core/internal';
import type { FeynmanModel } from '../model/feynman-model.js';
import { SummedProcess } from '../summed-process.js';

const decaysIn = (products: readonly DecayProduct[]): Decay[] =>
  products.filter(isDecay).flatMap((decay) => [decay, ...decaysIn(decay.products)]);

const stageOf = (
  before: readonly AbstractParticleType[],
  after: readonly DecayProduct[],
): SummedProcess => new SummedProcess(before, after.map(speciesOfProduct));

/** The production and each decay of a chain, as processes of their own. */
export const stagesOf = (
  incoming: readonly AbstractParticleType[],
  { outgoing }: ChainDescription,
): SummedProcess[] => [
  stageOf(incoming, outgoing),
  ...decaysIn(outgoing).map(({ parent, products }) => stageOf([parent], products)),
];

/** A sentence on a resonance that is too light for the particles that it ends in, if there is one. */
export function closedDecay(
  { outgoing }: ChainDescription,
  model: FeynmanModel,
): string | undefined {
  for (const { parent, products } of decaysIn(outgoing)) {
    const final = finalParticles(products);
    const [mass, threshold] = [[parent], final].map((side) =>
      side.reduce((sum, species) => sum + model.massOf(species), 0),
    );
    if (mass > threshold) continue;
    return (
      `${processString(stageOf([parent], final))} is closed, since ${particleSymbol(parent)} has a mass of ` +
      `${formatEnergy(mass)} and these particles have ${formatEnergy(threshold)}`
    );
  }
  return undefined;
}
