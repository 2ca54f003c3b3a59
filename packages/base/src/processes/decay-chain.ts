// A decay chain names some of a process's s-channel lines. Its legs are the particles that are left at
// the end, and its amplitude has only the diagrams with those lines.
import { defineMethod, generic } from '../dispatch/generic.js';
import { AbstractParticleType, particleSymbol } from '../particles/particle.js';
import { AbstractProcessDefinition } from './process.js';

/** A resonance, and what it decays into. */
export interface Decay {
  /** The particle that decays. */
  readonly parent: AbstractParticleType;
  /** Two or more particles, each of which may decay in turn. */
  readonly products: readonly DecayProduct[];
}

/** A particle that leaves as it is, or one that decays. */
export type DecayProduct = AbstractParticleType | Decay;

/** The resonances that a process names. */
export interface ChainDescription {
  /** What the process makes. Its `finalParticles` are the outgoing particles of the process, in their order. */
  readonly outgoing: readonly DecayProduct[];
  /** Particles that each diagram must have in some s channel before the decays. */
  readonly through: readonly AbstractParticleType[];
}

/** The resonances that a process names, if any. Its name, its symmetry factor and its diagrams follow them. */
export const decayChainOf =
  generic<(process: AbstractProcessDefinition) => ChainDescription | undefined>('decayChainOf');

defineMethod(decayChainOf, [AbstractProcessDefinition], () => undefined);

/** Whether a product decays. */
export const isDecay = (product: DecayProduct): product is Decay =>
  !(product instanceof AbstractParticleType);

/** The species of a product, whether it decays or not. */
export const speciesOfProduct = (product: DecayProduct): AbstractParticleType =>
  isDecay(product) ? product.parent : product;

/** The particles that are left when each that decays is replaced by its products. */
export const finalParticles = (products: readonly DecayProduct[]): AbstractParticleType[] =>
  products.flatMap((one) => (isDecay(one) ? finalParticles(one.products) : one));

/** A text that two products share if they differ only in the order of what they decay into. */
export const decayKey = (product: DecayProduct): string =>
  particleSymbol(speciesOfProduct(product)) +
  (isDecay(product) ? ` (${product.products.map(decayKey).sort().join(' ')})` : '');

/** Some stages joined by arrows, and then the decays of the last, as the command line writes them. */
export function chainString(stages: readonly (readonly DecayProduct[])[]): string {
  const names = stages.map((stage) => stage.map((one) => particleSymbol(speciesOfProduct(one))));
  const decays = stages[stages.length - 1].filter(isDecay).map(({ parent, products }) => {
    const text = chainString([[parent], products]);
    return products.some(isDecay) ? `(${text})` : text;
  });
  return [names.map((stage) => stage.join(' ')).join(' -> '), ...decays].join(', ');
}
