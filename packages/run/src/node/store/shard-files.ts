import { InvalidInputError } from '@qedjs/base';
import type { IntegrationState } from '@qedjs/core/internal';
import fs from 'node:fs';
import path from 'node:path';
import { identityConflict, withoutPaths } from '../../chunks/identity.js';
import type { Shard } from '../../spec/settings.js';
import { DamagedFileError, type RecordPlace } from './record-file.js';
import { recordsIn, type RunRecord } from './records.js';

const shardEnding = /\.\d+-of-\d+\.shard$/;

/** The file of a shard of the run that `out` names: `events.lhe` gives `events.lhe.2-of-4.shard`. */
export function shardPath(out: string, { number, count }: Shard): string {
  return out.endsWith('.shard') ? out : `${out}.${number}-of-${count}.shard`;
}

/** The `out` that the name of a shard's file was made from, if it was. */
export function outOfShardPath(file: string): string | undefined {
  return shardEnding.test(file) ? file.replace(shardEnding, '') : undefined;
}

/** The files that an argument of `qed merge` means: itself, or the shards that were named after it. */
export function expandShards(argument: string): string[] {
  const folder = path.dirname(argument);
  const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  const own = names.filter((name) => outOfShardPath(name) === path.basename(argument));
  return own.length > 0 ? own.sort().map((name) => path.join(folder, name)) : [argument];
}

/** One shard, or all of a run together. */
export interface ShardContent {
  run: RunRecord & { shard: NonNullable<RunRecord['shard']> };
  state: IntegrationState;
  /** Where the chunks lie, in their order. */
  places: RecordPlace[];
}

function readShard(file: string): ShardContent {
  const [first, second, ...rest] = recordsIn(file);
  if (first && (first[0].kind !== 'run' || !first[0].shard))
    throw new InvalidInputError(`${file} is a part of a checkpoint, not a shard.`);
  const cutShort = new DamagedFileError(file, fs.statSync(file).size);
  if (second?.[0].kind !== 'state') throw cutShort;
  const run = first[0] as ShardContent['run'];
  const { number, count, chunks } = run.shard;
  const inOrder = rest.every(
    ([record], i) => record.kind === 'chunk' && record.index === number - 1 + i * count,
  );
  if (!inOrder || rest.length !== Math.max(0, Math.ceil((chunks - number + 1) / count)))
    throw cutShort;
  return { run, state: second[0].state, places: rest.map(([, place]) => place) };
}

function difference(first: ShardContent, second: ShardContent): string | undefined {
  const [a, b] = [first.run, second.run];
  if (a.shard.count !== b.shard.count)
    return `it is one of ${b.shard.count} shards, not of ${a.shard.count}`;
  const [one, other] = [a, b].map((run) => ({
    ...withoutPaths(run.description),
    histograms: run.events?.histograms.map((h) => [h.x, h.y]),
  }));
  const shown = (settings: object, key: string): string =>
    JSON.stringify(Reflect.get(settings, key)) ?? 'not set';
  const key = Object.keys({ ...one, ...other }).find(
    (key) => shown(one, key) !== shown(other, key),
  );
  if (key) return `its ${key} is ${shown(other, key)}, not ${shown(one, key)}`;
  const isSameState = JSON.stringify(first.state) === JSON.stringify(second.state);
  return (
    identityConflict(a.identity, b.identity) ??
    (isSameState ? undefined : 'its integration gave other numbers')
  );
}

/** Reads the shards of one run, and refuses any that are missing, repeated, damaged or foreign. */
export function readShards(files: string[]): ShardContent {
  const shards = files.map(readShard);
  const byNumber = new Map<number, number>();
  shards.forEach((shard, i) => {
    const cause = difference(shards[0], shard);
    if (cause)
      throw new InvalidInputError(`${files[i]} is from another run than ${files[0]}: ${cause}.`);
    const { number } = shard.run.shard;
    const earlier = byNumber.get(number);
    if (earlier !== undefined)
      throw new InvalidInputError(
        `Shard ${number} is repeated: ${files[earlier]} and ${files[i]}.`,
      );
    byNumber.set(number, i);
  });
  const { count, chunks } = shards[0].run.shard;
  const missing = Array.from({ length: count }, (_, i) => i + 1).filter((n) => !byNumber.has(n));
  if (missing.length > 0) {
    const list = missing.slice(0, 20).join(', ') + (missing.length > 20 ? ', …' : '');
    throw new InvalidInputError(
      `Of ${count} shards, ${missing.length > 1 ? 'these are' : 'this is'} missing: ${list}.`,
    );
  }
  const ordered = shards.toSorted((a, b) => a.run.shard.number - b.run.shard.number);
  const places = Array.from(
    { length: chunks },
    (_, i) => ordered[i % count].places[Math.floor(i / count)],
  );
  return { ...ordered[0], places };
}
