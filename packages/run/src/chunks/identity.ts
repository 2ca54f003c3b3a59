import { InvalidInputError } from '@qedjs/base';
import type { Run } from '../setup/run.js';
import type { RunDescription } from '../spec/settings.js';
import { version } from '../version.js';

const SAMPLE_POINTS = 1024;

/** What must agree wherever and whenever chunks of one run are computed. It is plain data. */
export interface RunIdentity {
  /** The release of qedjs. */
  release: string;
  /** Digests of the content of the files that the plugins have read, and of parton densities. Their paths do not matter. */
  files: string[];
  /** The sums over some points, which show what no file does, such as another rounding of `Math`. */
  sample: string;
}

const identities = new WeakMap<Run, RunIdentity>();

/** What identifies a run, beside its description. */
export function identityOf(run: Run): RunIdentity {
  const known = identities.get(run);
  if (known) return known;
  const { integrator, plugins } = run;
  // The sample comes first, since a plugin may read its data only when it is called.
  const { tally } = integrator.runChunk({ ...integrator.start(), roundPoints: SAMPLE_POINTS }, 0);
  const files = [...plugins.loader.digests(plugins.modules), ...(run.fingerprints ?? [])];
  const identity = { release: version, files, sample: JSON.stringify(tally) };
  identities.set(run, identity);
  return identity;
}

/** Why work that was done under one identity cannot be joined with that of another, if it cannot. */
export function identityConflict(first: RunIdentity, other: RunIdentity): string | undefined {
  if (first.release !== other.release)
    return `it is computed by qedjs ${other.release}, not ${first.release}`;
  if (String(first.files) !== String(other.files))
    return 'a plugin, a model or a file that they read has changed, or the parton densities have';
  return first.sample === other.sample
    ? undefined
    : 'it gives other numbers, so Node or the behaviour of some code differs';
}

/** Refuses to carry on with work that other code began. */
export function checkIdentity(run: Run, expected: RunIdentity): void {
  const conflict = identityConflict(expected, identityOf(run));
  if (conflict) throw new InvalidInputError(`This is not the run that was begun: ${conflict}.`);
}

/** A description without the paths of its plugins and its parton densities, which may move. */
export const withoutPaths = (description: RunDescription): RunDescription => ({
  ...description,
  plugin: undefined,
  pdf: undefined,
});
