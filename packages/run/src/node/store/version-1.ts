// Version 1 of shards and checkpoints had a fingerprint in place of an identity, stored the total
// in electron masses, and knew three arrays of events.
import type { IntegrationResult } from '@qedjs/core';
import type { RunHeader } from '@qedjs/events';
import type { RunIdentity } from '../../chunks/identity.js';
import { totalOf } from '../../setup/result.js';
import { describeRun, type RunDescription } from '../../spec/settings.js';

const RELEASE = '0.1.0 (format 1)';

interface OldRun {
  description: RunDescription;
  fingerprint: string;
  events?: { header: RunHeader; result: IntegrationResult };
}

interface OldChunk {
  index: number;
  events: { count: number; legs: number };
}

/** Whether an identity stands for a fingerprint, which no later release can compute. */
export const isOfVersion1 = ({ release }: RunIdentity): boolean => release === RELEASE;

function newRun({ description, fingerprint, events, ...rest }: OldRun): object {
  const isDecay = events?.header.beams.length === 1;
  return {
    ...rest,
    description: describeRun(description),
    identity: { release: RELEASE, files: [], sample: fingerprint },
    events: events && { ...events, total: totalOf(description, isDecay, events.result) },
  };
}

function newChunk({ events: { legs, ...events }, ...rest }: OldChunk, dataBytes: number): object {
  const [momenta, weights] = [4 * legs * events.count, events.count];
  const colours = (dataBytes - 8 * (momenta + weights)) / 4;
  const arrays = [
    ['momenta', 'Float64Array', momenta],
    ['weights', 'Float64Array', weights],
    ...(colours > 0 ? [['colours', 'Int32Array', colours]] : []),
  ];
  return { ...rest, events: { ...events, index: rest.index }, arrays };
}

/** A record's JSON as version 2 has it. A chunk's arrays follow from the size of its data. */
export function fromVersion1(json: unknown, dataBytes = 0): unknown {
  const { kind, fingerprint, events, arrays } = Object(json) as Record<string, unknown>;
  if (kind === 'run' && fingerprint) return newRun(json as OldRun);
  return kind === 'chunk' && events && !arrays ? newChunk(json as OldChunk, dataBytes) : json;
}
