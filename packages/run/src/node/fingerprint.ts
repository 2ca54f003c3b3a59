import { InvalidInputError } from '@qedjs/base';
import { createHash } from 'node:crypto';
import type { Run } from '../setup/run.js';
import { version } from '../version.js';
import type { RunRecord } from './records.js';

/**
 * Tells runs apart by their settings and by the numbers of their first chunk, which also change
 * with a plugin's code. Where the plugins lie does not matter.
 */
export function fingerprintOf({ description, integrator }: Run): string {
  const firstChunk = integrator.runChunk(integrator.start(), 0);
  const identity = JSON.stringify([version, { ...description, plugin: undefined }, firstChunk]);
  return createHash('sha256').update(identity).digest('hex').slice(0, 16);
}

/** Refuses to carry on with work that other code began. */
export function checkFingerprint(run: Run, record: RunRecord): void {
  if (fingerprintOf(run) === record.fingerprint) return;
  throw new InvalidInputError(
    'This run gives other numbers here than where it began: a plugin, qedjs or Node differs.',
  );
}
