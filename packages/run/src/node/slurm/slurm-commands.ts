// sbatch, squeue and scancel, called so that neither the user's environment nor the site's defaults
// change what they answer. They block, so no signal is heard between a submission and its record.
import { InvalidInputError } from '@qedjs/base';
import { spawnSync, type SpawnSyncReturns } from 'node:child_process';

/** A job in the queue, which may be that of another cluster. */
export interface Job {
  id: string;
  cluster?: string;
}

/** Slurm does not take an array of so many tasks, or none at all. */
export class ArrayTooLargeError extends Error {}

/** These would filter or reformat an answer, or make a command wait. Partition and account stay. */
const DISTURBING = /^(SQUEUE_|SCANCEL_|SBATCH_(WAIT|ARRAY_INX|DEBUG)$|SLURM_ARRAY_)/;

const TOO_LARGE = /Invalid job array specification|MaxSubmitJob|job submit limit/i;

function call(program: string, args: string[], timeout?: number): SpawnSyncReturns<string> {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !DISTURBING.test(name)),
  );
  const answer = spawnSync(program, args, { env, timeout, encoding: 'utf8', maxBuffer: Infinity });
  if ((answer.error as NodeJS.ErrnoException | undefined)?.code === 'ENOENT')
    throw new InvalidInputError(`--slurm needs Slurm's ${program}, which is not on the PATH.`);
  return answer;
}

const complaintOf = ({ error, stderr }: SpawnSyncReturns<string>): string =>
  error?.message ?? stderr.trim();

const clusterOf = ({ cluster }: Job): string[] => (cluster ? [`--clusters=${cluster}`] : []);

/** Submits a job. */
export function sbatch(args: string[]): Job {
  const answer = call('sbatch', ['--parsable', ...args]);
  const [, id, cluster] = /^(\d+)(?:;(\S+))?\s*$/m.exec(answer.stdout ?? '') ?? [];
  if (id !== undefined) return { id, cluster };
  if (answer.status === 0)
    throw new InvalidInputError(
      'sbatch gave no job number. Leave out options such as --quiet and --test-only, and see with squeue whether a job was made.',
    );
  const complaint = complaintOf(answer);
  throw new (TOO_LARGE.test(complaint) ? ArrayTooLargeError : Error)(`sbatch failed: ${complaint}`);
}

/** The number of a job's tasks that wait or run. */
export function tasksInQueue(job: Job): number {
  const args = [
    '--noheader',
    '--all',
    '--array',
    '--format=%i',
    ...clusterOf(job),
    `--jobs=${job.id}`,
  ];
  const answer = call('squeue', args, 120_000);
  // With --clusters, a line that names the cluster comes first.
  if (answer.status === 0) return answer.stdout.match(/^\s*\d/gm)?.length ?? 0;
  if (/Invalid job id/.test(complaintOf(answer))) return 0; // Slurm has forgotten it.
  throw new Error(`squeue failed: ${complaintOf(answer)}`);
}

/** Cancels a job, as far as Slurm still answers. */
export function cancel(job: Job): void {
  try {
    call('scancel', [...clusterOf(job), job.id], 10_000);
  } catch {
    // The failure that led here is the one to report.
  }
}
