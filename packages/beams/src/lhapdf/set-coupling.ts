// α_s as a set's metadata describe it. Where a key is absent, LHAPDF's default holds.
import { GeV } from '@qedjs/core';
import { MAX_LOOPS } from '../coupling/beta-function.js';
import {
  activeFlavours,
  expandedCoupling,
  HEAVY_QUARK_MASSES,
  runningCoupling,
  type RunningOptions,
  type StrongCoupling,
  tabulatedCoupling,
  Z_MASS,
} from '../coupling/strong-coupling.js';
import type { Metadata } from './metadata.js';

const HEAVY_QUARKS = ['Charm', 'Bottom', 'Top'];

/** The key that is meant for α_s alone, if it is stated, or else the general one. */
const keyFor = (metadata: Metadata, key: string): string =>
  metadata.has(`AlphaS_${key}`) ? `AlphaS_${key}` : key;

function wholeNumber(
  metadata: Metadata,
  key: string,
  fallback: number,
  min: number,
  max: number,
): number {
  const number = metadata.number(key, fallback);
  if (Number.isInteger(number) && number >= min && number <= max) return number;
  throw metadata.fault(key, `must be a whole number from ${min} to ${max}`);
}

function runningOf(metadata: Metadata): Omit<RunningOptions, 'alphaS'> & { loops: number } {
  const energies = (prefix: string, defaults: readonly number[]): number[] =>
    HEAVY_QUARKS.map((quark, i) => {
      const key = keyFor(metadata, prefix + quark);
      return metadata.has(key) ? metadata.number(key) * GeV : defaults[i];
    });
  const masses = energies('M', HEAVY_QUARK_MASSES);
  const count = wholeNumber(metadata, keyFor(metadata, 'NumFlavors'), 5, 3, 6);
  const isFixed = metadata.word(keyFor(metadata, 'FlavorScheme'), 'variable') === 'fixed';
  return {
    loops: wholeNumber(metadata, 'AlphaS_OrderQCD', 4, 0, MAX_LOOPS),
    masses,
    thresholds: energies('Threshold', masses),
    flavours: [isFixed ? count : 3, count],
  };
}

function tableOf(metadata: Metadata): StrongCoupling {
  const [scales, values] = [metadata.numbers('AlphaS_Qs'), metadata.numbers('AlphaS_Vals')];
  if (values.length !== scales.length || !values.every((value) => value > 0))
    throw metadata.fault(
      'AlphaS_Vals',
      `must hold a positive number for each of the ${scales.length} AlphaS_Qs`,
    );
  if (!(scales[0] > 0 && scales[1] > scales[0]) || scales.some((scale, i) => scale < scales[i - 1]))
    throw metadata.fault('AlphaS_Qs', 'must be two or more positive numbers in rising order');
  return tabulatedCoupling(
    scales.map((scale) => scale * GeV),
    values,
  );
}

function solutionOf(metadata: Metadata): StrongCoupling {
  const [alphaS, scale] = metadata.has('AlphaS_Reference')
    ? [metadata.number('AlphaS_Reference'), metadata.number('AlphaS_MassReference') * GeV]
    : [metadata.number('AlphaS_MZ'), metadata.number('MZ', Z_MASS / GeV) * GeV];
  return runningCoupling({ ...runningOf(metadata), alphaS, scale });
}

function expansionOf(metadata: Metadata): StrongCoupling {
  const running = runningOf(metadata);
  if (running.loops === 0) return solutionOf(metadata);
  const stated = [3, 4, 5].filter((nf) => metadata.has(`AlphaS_Lambda${nf}`));
  if (stated.length === 0) throw metadata.fault('AlphaS_Lambda5', 'is missing');
  const lambdas = stated.map((nf) => metadata.number(`AlphaS_Lambda${nf}`) * GeV);
  return expandedCoupling(running.loops, (scale) => {
    const active = activeFlavours(scale, running);
    const flavours = Math.min(Math.max(active, stated[0]), stated[stated.length - 1]);
    return { flavours, lambda: lambdas[stated.findLastIndex((nf) => nf <= flavours)] };
  });
}

/** The α_s that the metadata describe, if they describe one. */
export function couplingOf(metadata: Metadata): StrongCoupling | undefined {
  const hasLambda = [3, 4, 5].some((nf) => metadata.has(`AlphaS_Lambda${nf}`));
  if (!metadata.has('AlphaS_Type') && !hasLambda) return undefined;
  const type = metadata.word('AlphaS_Type', 'analytic');
  if (type === 'ipol') return tableOf(metadata);
  if (type === 'ode') return solutionOf(metadata);
  if (type === 'analytic') return expansionOf(metadata);
  throw metadata.fault('AlphaS_Type', `must be ipol, ode or analytic, not ${type}`);
}
