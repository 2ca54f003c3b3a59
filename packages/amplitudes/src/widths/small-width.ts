// On its peak a resonance contributes in proportion to Γ_partial/Γ. If the stated Γ is below what the
// couplings give for a channel of the process, that branching ratio exceeds 1.
import { particleSymbol } from '@qedjs/base';
import { formatEnergy } from '@qedjs/core/internal';
import { currentsIn, membersOf } from '../currents/current.js';
import type { Leg } from '../currents/legs.js';
import { catalogueOf, type Particle } from '../model/catalogue.js';
import type { FeynmanModel } from '../model/feynman-model.js';
import { vertexKey } from '../own-models/vertex-description.js';
import type { TreeAmplitude } from '../tree-amplitude.js';
import { twoBodyWidthOrZero } from './partial-widths.js';
import { percent, type Reweighting, WIDTH_TOLERANCE } from './reweighting.js';

/** A decay into two particles whose partial width exceeds the stated total. */
export interface Excess {
  readonly parent: Particle;
  readonly products: readonly Particle[];
  readonly ratio: number;
}

const partialWidths = new WeakMap<FeynmanModel, Map<string, number>>();

function partialWidth(parent: Particle, products: Particle[], model: FeynmanModel): number {
  const known = partialWidths.get(model) ?? new Map<string, number>();
  const key = `${parent.id} ${vertexKey(products)}`;
  const value = known.get(key) ?? twoBodyWidthOrZero(parent, { products }, model);
  partialWidths.set(model, known.set(key, value));
  return value;
}

/** For each particle, the largest excess among the vertices at which the amplitude makes it or lets it decay. */
export function excessesIn({ current, model }: TreeAmplitude, legs: readonly Leg[]): Excess[] {
  const all = 2 ** legs.length - 1;
  const isOneSided = (set: number): boolean =>
    new Set(membersOf(set).map((leg) => legs[leg].incoming)).size === 1;
  const largest = new Map<Particle['entry'], Excess>();
  for (const { legs: behind, branches } of currentsIn(current))
    for (const { vertex, edges } of branches.filter((branch) => branch.edges.length === 3)) {
      const particles = vertex.particles.map((species) => catalogueOf(model.rules).get(species));
      particles.forEach((parent, edge) => {
        const [beyond, width] = [edges[edge]?.legs ?? all - behind, model.widthOf(parent.species)];
        if (!(width > 0) || membersOf(beyond).length === 1 || !isOneSided(all - beyond)) return;
        const products = particles.toSpliced(edge, 1).map(({ anti }) => anti);
        const ratio = partialWidth(parent, products, model.plain) / width;
        if (ratio > (largest.get(parent.entry)?.ratio ?? 1 + WIDTH_TOLERANCE))
          largest.set(parent.entry, { parent, products, ratio });
      });
    }
  return [...largest.values()];
}

/** A warning if the run comes so near to the pole that the missing width matters. */
export function smallWidth(
  run: Reweighting,
  { parent, products, ratio }: Excess,
  nearness: readonly number[],
  precision: number,
): string[] {
  if (!nearness.some((x) => (ratio * x) ** 2 > precision)) return [];
  const width = run.amplitude.model.widthOf(parent.species);
  const [symbol, ...pair] = [parent, ...products].map(({ species }) => particleSymbol(species));
  return [
    `The width of ${symbol} is below a partial width that this run uses: it is ${formatEnergy(width)}, and ` +
      `${symbol} -> ${pair.join(' ')} alone gives ${formatEnergy(ratio * width)}, a branching ratio of ${percent(ratio, 3)}. ` +
      run.adviceOnWidth(parent.entry),
  ];
}
