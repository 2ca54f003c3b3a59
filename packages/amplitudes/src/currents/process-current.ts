import {
  type AbstractModelDefinition,
  type AbstractParticleType,
  type AbstractProcessDefinition,
  type ChainDescription,
  charge,
  decayChainOf,
  incomingParticles,
  InvalidInputError,
  particleSymbol,
  processString,
} from '@qedjs/base';
import { RecentCache } from '@qedjs/core/internal';
import { type Catalogue, catalogueOf } from '../model/catalogue.js';
import type { FeynmanModel } from '../model/feynman-model.js';
import { feynmanModelOf } from '../model/feynman-rules.js';
import { liveVertices } from '../model/live-vertices.js';
import { brokenLaw } from './conservation.js';
import { closedDecay, stagesOf } from './chain-faults.js';
import type { Current } from './current.js';
import { generateCurrent } from './generate.js';
import { type Leg, legsOf } from './legs.js';
import { requiredLinesOf } from './required-lines.js';

const MAX_LEGS = 12;

const caches = new WeakMap<Catalogue, RecentCache<Current | undefined>>();

const wholeSums = new WeakSet<Current>();

/** Whether a current lacks none of the diagrams that the photon's Ward identity needs. */
export function isWholeSum(current: Current): boolean {
  return wholeSums.has(current);
}

/** The parameters that are 0, and of which any other value would give the process a diagram. */
function blockingZeros(legs: readonly Leg[], model: FeynmanModel): string[] {
  const blocks = (name: string): boolean => {
    try {
      const live = liveVertices(model.with({ [name]: 1 }));
      return generateCurrent(legs, catalogueOf(model.rules), live, {}) !== undefined;
    } catch (error) {
      if (error instanceof InvalidInputError) return false;
      throw error;
    }
  };
  return Object.keys(model.inputs).filter((name) => model.parameters[name] === 0 && blocks(name));
}

function whyNoDiagram(legs: readonly Leg[], model: FeynmanModel): string {
  const catalogue = catalogueOf(model.rules);
  const law = brokenLaw(legs, catalogue, model.rules.vertices);
  if (law) return law;
  const live = liveVertices(model);
  const lack = `has no tree diagram in ${model}`;
  if (generateCurrent(legs, catalogue, live, {})) {
    const { maxOrders = {}, excluded = [] } = model.restrictions;
    const restrictions = [
      ...Object.entries(maxOrders).map(([name, order]) => `with ${name} order at most ${order}`),
      ...excluded.map((species) => `without ${particleSymbol(species)}`),
    ];
    return `${lack} ${restrictions.join(' and ')}`;
  }
  if (!generateCurrent(legs, catalogue, model.rules.vertices, {}))
    return brokenLaw(legs, catalogue, live) ?? `${lack}; if it occurs at all, it is through loops`;
  const zeros = blockingZeros(legs, model);
  const advice =
    zeros.length > 0 ? `: set ${zeros.join(' or ')}, which is 0 now` : ' with these parameters';
  return `${lack}, because a coupling that it needs is 0${advice}`;
}

function whyNoChain(
  process: AbstractProcessDefinition,
  chain: ChainDescription,
  model: FeynmanModel,
): string {
  const stage = stagesOf(incomingParticles(process), chain).find((one) => !currentOf(one, model));
  const cause = stage
    ? `${processString(stage)} ${whyNoDiagram(legsOf(stage, model), model)}`
    : closedDecay(chain, model);
  const isLimited = Object.keys(model.restrictions.maxOrders ?? {}).length > 0;
  const orders = isLimited ? '. The maximum orders hold for whole diagrams, with their decays' : '';
  if (cause) return `cannot happen: ${cause}${orders}`;
  const through = chain.through.map((species) => particleSymbol(species)).join(' and ');
  return `has no tree diagram in ${model}${through && ` with ${through} in an s channel`}${orders}`;
}

function currentOf(process: AbstractProcessDefinition, model: FeynmanModel): Current | undefined {
  const [legs, chain] = [legsOf(process, model), decayChainOf(process)];
  if (legs.length < 3 || legs.length > MAX_LEGS) {
    throw new InvalidInputError(
      `A tree amplitude has from 3 to ${MAX_LEGS} external particles, not ${legs.length}.`,
    );
  }
  const { rules, restrictions } = model;
  const catalogue = catalogueOf(rules);
  const live = liveVertices(model);
  const isLive = new Set(live);
  const required = requiredLinesOf(process, catalogue);
  if (chain && closedDecay(chain, model)) return undefined;
  const key = JSON.stringify([
    legs.map(({ particle, incoming }) => [particle.id, incoming]),
    rules.vertices.map((vertex) => isLive.has(vertex)),
    restrictions.maxOrders,
    restrictions.excluded?.map((species) => catalogue.get(species).id),
    required.decays.map(({ particle, products }) => [particle.id, products]),
    required.through.map(({ id }) => id),
  ]);
  if (!caches.has(catalogue)) caches.set(catalogue, new RecentCache(64));
  return caches
    .get(catalogue)
    ?.get(key, () => generateCurrent(legs, catalogue, live, restrictions, required));
}

/** Whether a model with Feynman rules gives a process any tree diagram, within its restrictions. */
export function hasDiagrams(
  process: AbstractProcessDefinition,
  model: AbstractModelDefinition,
): boolean {
  return currentOf(process, feynmanModelOf(model)) !== undefined;
}

/**
 * All tree diagrams of a process, as the current of every particle but one. It throws an
 * `InvalidInputError` that says why if there are none.
 */
export function treeCurrent(process: AbstractProcessDefinition, model: FeynmanModel): Current {
  const legs = legsOf(process, model);
  const { rules, restrictions } = model;
  const catalogue = catalogueOf(rules);
  const [current, chain] = [currentOf(process, model), decayChainOf(process)];
  if (!current)
    throw new InvalidInputError(
      `${processString(process)} ${chain ? whyNoChain(process, chain, model) : whyNoDiagram(legs, model)}.`,
    );
  const cutsChargedLine = (species: AbstractParticleType): boolean =>
    charge(species) !== 0 &&
    legs.some(({ particle }) => particle.entry === catalogue.get(species).entry);
  if (!chain && !restrictions.excluded?.some(cutsChargedLine)) wholeSums.add(current);
  return current;
}
