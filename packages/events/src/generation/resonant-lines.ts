import {
  type AbstractModelDefinition,
  type AbstractParticleType,
  type AbstractProcessDefinition,
  type ChannelPropagator,
  incomingParticles,
  mass,
  outgoingParticles,
  phaseSpaceChannels,
} from '@qedjs/base';
import { productsOf } from '@qedjs/core/internal';
import { among } from '../record/resonances.js';

/** A line resonates within so many widths of its mass, as in MadGraph. */
export const WINDOW = 15;

/** An s-channel line that events may list. */
export interface ResonantLine extends ChannelPropagator {
  readonly species: AbstractParticleType;
  /** The legs that it decays into; bit 0 stands for the first incoming one. */
  readonly products: number;
  /** Whether every channel has it. */
  readonly isInAll: boolean;
}

/** The lines of a process that can resonate, mothers before their daughters. `sqrtS` is given if the beams fix it. */
export function resonantLines(
  process: AbstractProcessDefinition,
  model: AbstractModelDefinition,
  sqrtS?: number,
): ResonantLine[] {
  const entering = incomingParticles(process);
  const masses = [...entering, ...outgoingParticles(process)].map((one) => mass(one, model));
  const final = 2 ** masses.length - 2 ** entering.length;
  const massOf = (set: number): number => among(masses, set).reduce((a, b) => a + b, 0);
  const channels = phaseSpaceChannels(process, model);
  const found: { line: Omit<ResonantLine, 'isInAll'>; channels: number }[] = [];
  for (const line of channels.flatMap(({ propagators }) => propagators)) {
    const { species, width } = line;
    if (!species || !(width > 0)) continue;
    const products = productsOf(line, masses.length);
    const known = found.find(
      (one) => one.line.products === products && one.line.species === species,
    );
    if (known) known.channels++;
    else found.push({ line: { ...line, species, products }, channels: 1 });
  }
  const isReached = ({ products, mass: m, width, isRequired }: ResonantLine): boolean => {
    const min = products === final && sqrtS !== undefined ? sqrtS : massOf(products);
    const max = (sqrtS ?? Infinity) - massOf(final - products);
    return isRequired || (m + WINDOW * width > min && m - WINDOW * width < max);
  };
  return found
    .map((one) => ({ ...one.line, isInAll: one.channels === channels.length }))
    .filter((line) => (line.products & ~final) === 0 && isReached(line))
    .sort((a, b) => b.products - a.products || a.width - b.width);
}
