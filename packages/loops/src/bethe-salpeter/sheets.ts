import { InvalidInputError } from '@qedjs/base';
import { Complex } from '@qedjs/core';
import type { HadronChannel } from './channel.js';
import { finiteComplex } from './checks.js';

/** A channel's on-shell momentum has Im q ≥ 0 on the physical sheet, and Im q ≤ 0 on the second. */
export type RiemannSheet = 'physical' | 'second';

/** Where on the Riemann surface to look. */
export interface SheetChoice {
  /** One sheet per channel. By default each is physical below its threshold and second above. */
  readonly sheets?: readonly RiemannSheet[];
}

/** Whether two lists of sheets agree in every channel. */
export const areSame = (a: readonly RiemannSheet[], b: readonly RiemannSheet[]): boolean =>
  a.every((sheet, n) => sheet === b[n]);

/** The lowest Re W at which the equation holds: below m₂ − m₁, G has a second pole. */
export const lowestEnergy = (channels: readonly HadronChannel[]): number =>
  Math.max(...channels.map(({ light, heavy }) => heavy.mass - light.mass));

/** Whether the equation holds at W. Beyond |Im W| = Re W the off-shell factor would grow. */
export const isInDomain = (channels: readonly HadronChannel[], W: Complex): boolean =>
  W.re > lowestEnergy(channels) && Math.abs(W.im) < W.re;

/** A user's total energy, checked. */
export function checkedEnergy(
  channels: readonly HadronChannel[],
  energy: Complex | number,
): Complex {
  const W = finiteComplex(energy, () => 'The energy');
  if (isInDomain(channels, W)) return W;
  throw new InvalidInputError(
    `The equation holds for |Im W| < Re W and Re W above the largest m₂ − m₁, here ${lowestEnergy(channels)}, but W is ${energy}. Is it in the same unit as the masses?`,
  );
}

/** The sheets that were asked for, or the default ones at W. */
export function sheetsAt(
  channels: readonly HadronChannel[],
  W: Complex,
  { sheets }: SheetChoice,
): readonly RiemannSheet[] {
  if (sheets === undefined)
    return channels.map(({ threshold }) => (W.re > threshold ? 'second' : 'physical'));
  const isSheet = (sheet: string): boolean => sheet === 'physical' || sheet === 'second';
  if (Array.isArray(sheets) && sheets.length === channels.length && sheets.every(isSheet))
    return sheets;
  throw new InvalidInputError(
    `\`sheets\` must list "physical" or "second" for each of the ${channels.length} channels, not ${JSON.stringify(sheets)}.`,
  );
}

/** Each channel's on-shell momentum on its sheet. The real axis counts as W + i0. */
export function momentaOn(
  channels: readonly HadronChannel[],
  W: Complex,
  sheets: readonly RiemannSheet[],
): Complex[] {
  return channels.map((channel, n) =>
    channel.onShellMomentum(W).mul(sheets[n] === 'physical' ? 1 : -1),
  );
}
