// The total width of a particle from the Feynman rules of its model. This folder also holds the
// warnings about widths that were stated instead, and that do not fit the model or break its gauge invariance.
import {
  type AbstractModelDefinition,
  type AbstractParticleType,
  InvalidInputError,
  modelParameters,
  particleSymbol,
  pdgCode,
  withParameters,
} from '@qedjs/base';
import { refuseSurplus } from '@qedjs/base/internal';
import { GeV } from '@qedjs/core';
import { formatEnergy } from '@qedjs/core/internal';
import { catalogueOf, type Particle } from '../model/catalogue.js';
import type { FeynmanModel } from '../model/feynman-model.js';
import { liveVertices } from '../model/live-vertices.js';
import { feynmanModelOf } from '../model/feynman-rules.js';
import { type Channel, directChannels, threeBodyChannels } from './decay-channels.js';
import { roughThreeBodyWidth, threeBodyWidth, twoBodyWidth } from './partial-widths.js';

/** One way in which a particle decays. */
export interface DecayChannel {
  /** What it decays into. */
  readonly products: readonly AbstractParticleType[];
  /** The partial width, in electron masses. */
  readonly value: number;
  /** The error of its quadrature; 0 for two products. */
  readonly error: number;
  /** Its share of the total width. */
  readonly branchingRatio: number;
}

/** The decays of a particle at tree level. */
export interface DecayTable {
  /** The total width, in electron masses. */
  readonly value: number;
  /** The sum of the channels' errors. */
  readonly error: number;
  /** The open channels, the largest first. A stable particle has none. */
  readonly channels: readonly DecayChannel[];
  /** What makes the total doubtful. */
  readonly warnings: readonly string[];
}

/** Decays into three particles are left out if they add less than this part to those into two. */
const NEGLIGIBLE = 1e-4;
/** Within this many of its products' widths, a threshold is too smeared for them to count as stable. */
const THRESHOLD_WIDTHS = 2;
/** Below the first mass no hadron can be made, and below the second free quarks are a poor stand-in for them. */
const [PION_MASS, HADRONIC_MASS] = [0.135 * GeV, 2 * GeV];

type PartialWidth = Omit<DecayChannel, 'branchingRatio'>;

const sumOf = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
const totalOf = (widths: readonly PartialWidth[]): number => sumOf(widths.map((one) => one.value));
const productsOf = ({ products }: Channel): AbstractParticleType[] =>
  products.map(({ species }) => species);

const hasPartons = (products: readonly AbstractParticleType[]): boolean =>
  products.some((one) => [1, 2, 3, 4, 5, 6, 21].includes(Math.abs(pdgCode(one))));

/** Light quarks are massless in a model, and yet a muon cannot decay into them. */
const unconfined = (channels: Channel[], parent: Particle, model: FeynmanModel): Channel[] =>
  model.massOf(parent.species) < PION_MASS
    ? channels.filter((channel) => !hasPartons(productsOf(channel)))
    : channels;

function subjectOf(
  species: AbstractParticleType,
  model: AbstractModelDefinition,
): [Particle, FeynmanModel] {
  const engine = feynmanModelOf(model).plain;
  return [catalogueOf(engine.rules).get(species), engine];
}

const pairsOf = (parent: Particle, model: FeynmanModel): Channel[] =>
  unconfined(directChannels(parent, 2, model, liveVertices(model)), parent, model);

const twoBodyWidths = (parent: Particle, model: FeynmanModel): PartialWidth[] =>
  pairsOf(parent, model).map((channel) => ({
    products: productsOf(channel),
    value: twoBodyWidth(parent, channel, model),
    error: 0,
  }));

function threeBodyWidths(parent: Particle, model: FeynmanModel, others: number): PartialWidth[] {
  const channels = unconfined(threeBodyChannels(parent, model), parent, model);
  let rough = 0;
  const matters = (channel: Channel): boolean =>
    !((rough += roughThreeBodyWidth(parent, channel, model)) <= NEGLIGIBLE * others);
  if (!channels.some(matters)) return [];
  return channels.map((channel) => ({
    products: productsOf(channel),
    ...threeBodyWidth(parent, channel, model),
  }));
}

/** A warning for each threshold of unstable products that lies within their widths of a particle's mass. */
export function thresholdWarnings(
  species: AbstractParticleType,
  given: AbstractModelDefinition,
): string[] {
  const [parent, model] = subjectOf(species, given);
  return pairsOf(parent, model)
    .filter(({ products }) => products.every(({ entry }) => entry !== parent.entry))
    .map(productsOf)
    .flatMap((products) => {
      const gap = Math.abs(model.massOf(species) - sumOf(products.map((one) => model.massOf(one))));
      const spread = sumOf(products.map((one) => model.widthOf(one)));
      if (!(gap < THRESHOLD_WIDTHS * spread)) return [];
      return (
        `${particleSymbol(species)} lies ${formatEnergy(gap)} from the threshold of ` +
        `${products.map((one) => particleSymbol(one)).join(' ')}, whose widths add up to ${formatEnergy(spread)}. ` +
        'A width that takes one or both as stable can be off by a factor of 2 there; compute the decay into their products.'
      );
    });
}

/**
 * The total width and the branching ratios of a particle, in any model with Feynman rules. It sums
 * the decays into two particles, and those into three through a contact vertex or through a decay into
 * two that is closed. A model's restrictions and its width scheme do not enter.
 */
export function decayTable(
  species: AbstractParticleType,
  model: AbstractModelDefinition,
): DecayTable {
  refuseSurplus('decayTable', arguments, 2);
  const [parent, engine] = subjectOf(species, model);
  const pairs = twoBodyWidths(parent, engine);
  const all = [...pairs, ...threeBodyWidths(parent, engine, totalOf(pairs))];
  const value = totalOf(all);
  if (!Number.isFinite(value))
    throw new InvalidInputError(`A decay of ${particleSymbol(species)} has no finite amplitude.`);
  const channels = all.filter((one) => one.value > 0).sort((a, b) => b.value - a.value);
  const warnings = thresholdWarnings(species, model);
  if (engine.massOf(species) < HADRONIC_MASS && channels.some((one) => hasPartons(one.products)))
    warnings.push(
      `${particleSymbol(species)} is so light that decays into free quarks and gluons, with the model's masses, describe those into hadrons only roughly.`,
    );
  return {
    value,
    error: sumOf(all.map(({ error }) => error)),
    channels: channels.map((one) => ({ ...one, branchingRatio: one.value / value })),
    warnings,
  };
}

/**
 * A copy of a model in which these particles have the widths of their `decayTable`, as with
 * `--set width.X=auto`. The widths are numbers from then on, so change other parameters first.
 */
export function withAutoWidths<M extends AbstractModelDefinition>(
  model: M,
  particles: readonly AbstractParticleType[],
): M {
  refuseSurplus('withAutoWidths', arguments, 2, 'The particles go in one list.');
  if (!Array.isArray(particles))
    throw new InvalidInputError('withAutoWidths takes a list of particles, such as [higgs].');
  const names = particles.map((species) => {
    const { width = '' } = subjectOf(species, model)[0].entry;
    if (Object.hasOwn(modelParameters(model), width)) return width;
    throw new InvalidInputError(
      `The width of ${particleSymbol(species)} is no parameter of ${model}, so it cannot be set.`,
    );
  });
  const withWidths = (widthOf: (species: AbstractParticleType) => number): M =>
    withParameters(
      model,
      Object.fromEntries(names.map((name, i) => [name, widthOf(particles[i])])),
    );
  // Widths enter decays into three particles alone, where those of the decays into two serve.
  const first = withWidths((species) => totalOf(twoBodyWidths(...subjectOf(species, model))));
  return withWidths((species) => decayTable(species, first).value);
}
