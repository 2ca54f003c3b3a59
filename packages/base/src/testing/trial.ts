import type { Law, Trial } from '../interfaces/laws.js';
import { WrongResultError } from '../wrong-result.js';
import type { LawResult } from './report.js';
import { shown } from './wording.js';

/** What all trials of a check share. */
export type TrialSettings = Pick<Trial, 'seed' | 'samples' | 'point' | 'inCoordinates'>;

type Outcome = Pick<LawResult, 'outcome' | 'reason' | 'input' | 'cause'>;

class Verdict extends Error {
  constructor(
    readonly outcome: 'failed' | 'skipped',
    reason: string,
  ) {
    super(reason);
  }
}

/** Knuth's 64-bit congruential generator, of which the top 52 bits are used. */
function uniformNumbers(seed: number): () => number {
  const step = (x: bigint): bigint =>
    BigInt.asUintN(64, x * 6364136223846793005n + 1442695040888963407n);
  let state = step(BigInt(seed));
  state = step(state ^ (state >> 32n));
  return () => (Number((state = step(state)) >> 12n) + 0.5) * 2 ** -52;
}

/** The same trial, for steps whose input a failure need not show. */
export const quiet = (trial: Trial): Trial => ({ ...trial, given: (_name, value) => value });

/** Tests one law. Each starts from the seed, so its input does not depend on the other laws. */
export function tryLaw(
  law: Law<readonly unknown[]>,
  subjects: readonly unknown[],
  settings: TrialSettings,
): Outcome | undefined {
  const next = uniformNumbers(settings.seed);
  const inputs = new Map<string, unknown>();
  const trial: Trial = {
    ...settings,
    uniform: (from = 0, to = 1) => from + (to - from) * next(),
    given(name, value) {
      inputs.set(name, value);
      return value;
    },
    fail(reason) {
      throw new Verdict('failed', reason);
    },
    skip(reason) {
      throw new Verdict('skipped', reason);
    },
  };
  try {
    if (law.appliesTo && !law.appliesTo(...subjects)) return undefined;
    for (let left = law.repeated ? settings.samples : 1; left > 0; left--) {
      inputs.clear();
      law.check(trial, ...subjects);
    }
    return { outcome: 'passed' };
  } catch (error) {
    if (error instanceof Verdict && error.outcome === 'skipped')
      return { outcome: 'skipped', reason: error.message };
    const input = Object.fromEntries([...inputs].map(([name, value]) => [name, shown(value)]));
    if (error instanceof Verdict || error instanceof WrongResultError)
      return { outcome: 'failed', reason: error.message, input };
    return { outcome: 'failed', reason: `It threw ${shown(error)}`, input, cause: error };
  }
}
