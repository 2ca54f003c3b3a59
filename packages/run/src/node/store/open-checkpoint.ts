import { InvalidInputError } from '@qedjs/base';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { identityConflict, identityOf, withoutPaths } from '../../chunks/identity.js';
import type { Run } from '../../setup/run.js';
import type { Execution, RunDescription } from '../../spec/settings.js';
import { Checkpoint, recordFilesIn } from './checkpoint.js';
import { recordsIn, type RunRecord } from './records.js';
import { isOfVersion1 } from './version-1.js';

const textOf = (description: RunDescription): string => JSON.stringify(withoutPaths(description));

/** The runs that the files of a checkpoint name. There are two once one of version 1 has resumed. */
function runsIn(folder: string): RunRecord[] {
  return recordFilesIn(folder).flatMap((file) => {
    try {
      const [[first] = []] = recordsIn(file);
      return first?.kind === 'run' ? [first] : [];
    } catch (error) {
      if (error instanceof InvalidInputError) return [];
      throw error;
    }
  });
}

/** The checkpoints in `around` that have this description, and end in the name of this shard. */
function* namesakes(
  around: string,
  ending: string,
  description: RunDescription,
): Generator<[string, RunRecord]> {
  const entries = fs.existsSync(around) ? fs.readdirSync(around, { withFileTypes: true }) : [];
  for (const entry of entries) {
    if (!entry.isDirectory() || entry.name.replace(/^[\da-f]{16}/, '') !== ending) continue;
    const folder = path.join(around, entry.name);
    const runs = runsIn(folder);
    const latest = runs.find((run) => !isOfVersion1(run.identity)) ?? runs.at(0);
    if (latest && textOf(latest.description) === textOf(description)) yield [folder, latest];
  }
}

/**
 * The checkpoint of a run: a folder within `checkpoint`, or beside the output, that is named after
 * the run's description and identity. One of version 1 is found by its description, and renamed.
 */
export function openCheckpoint(
  run: Run,
  { checkpoint, out, shard }: Execution,
  warn: (message: string) => void,
): Checkpoint {
  const [{ description }, identity] = [run, identityOf(run)];
  const hash = createHash('sha256').update(textOf(description) + JSON.stringify(identity));
  const ending = shard ? `-${shard.replace(/\D+/, '-of-')}` : '';
  const around = checkpoint ?? `${out ?? 'qed'}.checkpoint`;
  const folder = path.join(around, hash.digest('hex').slice(0, 16) + ending);
  const others = fs.existsSync(folder) ? [] : [...namesakes(around, ending, description)];
  const old = others.filter(([, record]) => isOfVersion1(record.identity));
  if (old.length === 1) {
    fs.renameSync(old[0][0], folder);
    if (run.plugins.modules.length > 0)
      warn(
        `The checkpoint ${folder} is of format 1, which did not record the content of plugins. ` +
          'If they have changed since, stop the run and delete it.',
      );
  } else if (others.length > 0) {
    const [other, record] = others[0];
    warn(`This run does not resume from ${other}: ${identityConflict(record.identity, identity)}.`);
  }
  return new Checkpoint(folder, { kind: 'run', description, identity });
}
