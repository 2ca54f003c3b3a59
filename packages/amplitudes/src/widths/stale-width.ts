// A width is a parameter of its own, so it stays as it is when a mass or a coupling is changed. The
// decays into two particles show by how much it should have moved.
import { particleSymbol } from '@qedjs/base';
import { Complex } from '@qedjs/core';
import { formatEnergy } from '@qedjs/core/internal';
import { catalogueOf, type Particle } from '../model/catalogue.js';
import { FeynmanModel } from '../model/feynman-model.js';
import type { ParticleEntry } from '../model/table.js';
import { lorentzStructures } from '../vertices/lorentz-structures.js';
import { type DirectChannel, directChannels } from './decay-channels.js';
import { twoBodyWidthOrZero } from './partial-widths.js';
import { comparedToPresent, type Reweighting, WIDTH_TOLERANCE } from './reweighting.js';

/** A product that is lighter than this part of its parent counts as massless. */
const NEGLIGIBLE_MASS = 2e-3;

/** Whether a channel's masses and couplings are the same in two models. A user's rule may read any parameter. */
function isUnchanged(
  parent: Particle,
  channel: DirectChannel,
  a: FeynmanModel,
  b: FeynmanModel,
): boolean {
  const standard = Object.values(lorentzStructures);
  const isSameMass = (m1: number, m2: number): boolean =>
    m1 === m2 || Math.max(m1, m2) < NEGLIGIBLE_MASS * a.massOf(parent.species);
  return (
    [parent, ...channel.products].every(({ species }) =>
      isSameMass(a.massOf(species), b.massOf(species)),
    ) &&
    channel.vertices
      .flatMap(({ terms }) => terms)
      .every(
        ({ coupling, lorentz }) =>
          standard.includes(lorentz) &&
          Complex.from(coupling(a.parameters)).sub(coupling(b.parameters)).abs() === 0,
      )
  );
}

/** A particle whose width no longer fits, and the width that would. */
export interface Misfit {
  readonly entry: ParticleEntry;
  readonly fitting: number;
}

/** The misfit of a width that has kept its default while other parameters were changed, if there is one. */
export function misfitOf(entry: ParticleEntry, model: FeynmanModel): Misfit | undefined {
  const { rules, changes } = model;
  if (Object.keys(changes).length === 0 || Object.hasOwn(changes, entry.width ?? ''))
    return undefined;
  const [before, now] = [{}, changes].map((values) => new FeynmanModel(rules, values));
  const width = now.widthOf(entry.species);
  if (width !== before.widthOf(entry.species)) return undefined;
  const parent = catalogueOf(rules).get(entry.species);
  const channels = directChannels(parent, 2, model);
  const sum = (some: DirectChannel[], at: FeynmanModel): number =>
    some.reduce((total, channel) => total + twoBodyWidthOrZero(parent, channel, at), 0);
  const changed = channels.filter((channel) => !isUnchanged(parent, channel, before, now));
  const growth = sum(changed, now) - sum(changed, before);
  if (!(Math.abs(growth) > WIDTH_TOLERANCE * width)) return undefined;
  // The default may hold further decays, which stay. If it is less than these, it is scaled with them.
  const fitting = width + growth * Math.min(1, width / sum(channels, before));
  return Math.abs(fitting / width - 1) > WIDTH_TOLERANCE ? { entry, fitting } : undefined;
}

/** A warning if a particle's width has not followed the other parameters, and that changes the result. */
export function staleWidth(
  run: Reweighting,
  { entry, fitting }: Misfit,
  precision: number,
): string[] {
  const { model } = run.amplitude;
  const width = model.widthOf(entry.species);
  const widthFactors = new Map([[entry, Math.max(fitting / width, 1e-9)]]);
  const change = run.mean(run.changesBy({ widthFactors }));
  if (!(Math.abs(change.value) > precision)) return [];
  const symbol = particleSymbol(entry.species);
  const rounded = formatEnergy(fitting).replace(
    /^\S+/,
    (digits) => `${+Number(digits).toPrecision(3)}`,
  );
  return [
    `The width of ${symbol} is stale: it has kept its default, ${formatEnergy(width)}, while other ` +
      `parameters were changed. Its decays into two particles now give ${rounded}, with which ` +
      `the result is ${comparedToPresent(change)}. ${run.adviceOnWidth(entry)}`,
  ];
}
