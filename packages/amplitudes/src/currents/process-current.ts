import {
  type AbstractParticleType,
  type AbstractProcessDefinition,
  charge,
  InvalidInputError,
  particleSymbol,
  processString,
} from '@qedjs/base';
import { Complex } from '@qedjs/core';
import { RecentCache } from '../kernel/recent-cache.js';
import { type Catalogue, catalogueOf } from '../model/catalogue.js';
import type { FeynmanModel } from '../model/feynman-model.js';
import type { VertexEntry } from '../model/table.js';
import { brokenLaw } from './conservation.js';
import type { Current } from './current.js';
import { generateCurrent } from './generate.js';
import { type Leg, legsOf } from './legs.js';

const MAX_LEGS = 12;

const caches = new WeakMap<Catalogue, RecentCache<Current | undefined>>();

const wholeSums = new WeakSet<Current>();

/** Whether a current lacks none of the diagrams that the photon's Ward identity needs. */
export function isWholeSum(current: Current): boolean {
  return wholeSums.has(current);
}

function whyNoDiagram(legs: readonly Leg[], model: FeynmanModel, live: VertexEntry[]): string {
  const catalogue = catalogueOf(model.rules);
  const law = brokenLaw(legs, catalogue);
  if (law) return law;
  const lack = `has no tree diagram in ${model}`;
  if (generateCurrent(legs, catalogue, live, {})) {
    const { maxOrders = {}, excluded = [] } = model.restrictions;
    const restrictions = [
      ...Object.entries(maxOrders).map(([name, order]) => `with ${name} order at most ${order}`),
      ...excluded.map((species) => `without ${particleSymbol(species)}`),
    ];
    return `${lack} ${restrictions.join(' and ')}`;
  }
  if (generateCurrent(legs, catalogue, model.rules.vertices, {}))
    return `${lack}, because a coupling that it needs is 0 with these parameters`;
  return `${lack}; if it occurs at all, it is through loops`;
}

/**
 * All tree diagrams of a process, as the current of every particle but one. It throws an
 * `InvalidInputError` that says why if there are none.
 */
export function treeCurrent(process: AbstractProcessDefinition, model: FeynmanModel): Current {
  const legs = legsOf(process, model);
  if (legs.length < 3 || legs.length > MAX_LEGS) {
    throw new InvalidInputError(
      `A tree amplitude has from 3 to ${MAX_LEGS} external particles, not ${legs.length}.`,
    );
  }
  const { rules, parameters, restrictions } = model;
  const catalogue = catalogueOf(rules);
  const isLive = rules.vertices.map(({ terms }) =>
    terms.some(({ coupling }) => Complex.from(coupling(parameters)).abs2() !== 0),
  );
  const live = rules.vertices.filter((_, i) => isLive[i]);
  const key = JSON.stringify([
    legs.map(({ particle, incoming }) => [particle.id, incoming]),
    isLive,
    restrictions.maxOrders,
    restrictions.excluded?.map((species) => catalogue.get(species).id),
  ]);
  if (!caches.has(catalogue)) caches.set(catalogue, new RecentCache(64));
  const current = caches
    .get(catalogue)
    ?.get(key, () => generateCurrent(legs, catalogue, live, restrictions));
  if (!current)
    throw new InvalidInputError(`${processString(process)} ${whyNoDiagram(legs, model, live)}.`);
  const cutsChargedLine = (species: AbstractParticleType): boolean =>
    charge(species) !== 0 &&
    legs.some(({ particle }) => particle.entry === catalogue.get(species).entry);
  if (!restrictions.excluded?.some(cutsChargedLine)) wholeSums.add(current);
  return current;
}
