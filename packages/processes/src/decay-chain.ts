import {
  AbstractParticleType,
  type AbstractSpinOrPolarization,
  type ChainDescription,
  type Decay,
  decayChainOf,
  type DecayProduct,
  defineMethod,
  finalParticles,
  InvalidInputError,
  isDecay,
  particleSymbol,
  processString,
  sameSpecies,
} from '@qedjs/base';
import { refuseSurplus, refuseUnknownKeys } from '@qedjs/base/checks';
import { ScatteringProcess } from './scattering-process.js';

/** More decays within decays than this cannot fit into the legs of a tree amplitude. */
const MAX_DEPTH = 10;

/** What a `DecayChain` is made of, beside its particles. */
export interface DecayChainOptions {
  /** Particles that each diagram must have in some s channel before the decays. */
  readonly through?: readonly AbstractParticleType[];
  /** One setting per incoming particle; by default all states are summed. */
  readonly incomingSpinPols?: readonly AbstractSpinOrPolarization[];
  /** One setting per particle that is left after the decays. */
  readonly outgoingSpinPols?: readonly AbstractSpinOrPolarization[];
}

function checkedDecay(decay: Decay, depth: number): Decay {
  if (!(decay?.parent instanceof AbstractParticleType) || depth > MAX_DEPTH)
    throw new InvalidInputError(
      `A product is a species, or a decay { parent, products } at most ${MAX_DEPTH} deep, not ${decay}.`,
    );
  const { parent, products } = decay;
  refuseUnknownKeys(decay, ['parent', 'products'], 'A decay');
  if (products?.length >= 2) return { parent, products: checkedProducts(products, depth + 1) };
  throw new InvalidInputError(`A decay of ${particleSymbol(parent)} needs two or more products.`);
}

/** A copy of some products, which is checked. */
function checkedProducts(products: readonly DecayProduct[], depth = 0): DecayProduct[] {
  if (!Array.isArray(products))
    throw new InvalidInputError(`The products are a list of species and decays, not ${products}.`);
  const checked = products.map((one) => (isDecay(one) ? checkedDecay(one, depth) : one));
  const mixed = checked
    .filter(isDecay)
    .find(({ parent }) => checked.some((one) => !isDecay(one) && sameSpecies(one, parent)));
  if (!mixed) return checked;
  throw new InvalidInputError(
    `One ${particleSymbol(mixed.parent)} decays and an identical one does not, which would count events twice. Let all decay, or none.`,
  );
}

/**
 * A process with named resonances. Its amplitude is the sum of the diagrams that have them, with all
 * spin correlations and at any invariant mass. Its outgoing particles are those left after the decays.
 */
export class DecayChain extends ScatteringProcess {
  /** Its resonances. */
  readonly chain: ChainDescription;

  /** @param outgoing - What is made, as in `[zBoson, { parent: higgs, products: [tau, antiTau] }]`. */
  constructor(
    incoming: readonly AbstractParticleType[],
    outgoing: readonly DecayProduct[],
    options: DecayChainOptions = {},
  ) {
    const products = checkedProducts(outgoing);
    super(incoming, finalParticles(products), options.incomingSpinPols, options.outgoingSpinPols);
    refuseSurplus('new DecayChain', arguments, 3);
    refuseUnknownKeys(
      options,
      ['through', 'incomingSpinPols', 'outgoingSpinPols'],
      'A decay chain',
    );
    const { through = [] } = options;
    if (!Array.isArray(through) || !through.every((one) => one instanceof AbstractParticleType))
      throw new InvalidInputError(`The option through is a list of species, not ${through}.`);
    this.chain = { outgoing: products, through: [...through] };
    if (incoming.length + products.length < 3)
      throw new InvalidInputError(
        `In ${processString(this)}, one particle cannot become just one.`,
      );
  }

  /** As in `decay chain "e+ e- -> Z H, H -> b b~"`. */
  override toString(): string {
    return `decay chain "${processString(this)}"`;
  }
}

defineMethod(decayChainOf, [DecayChain], ({ chain }) => chain);
