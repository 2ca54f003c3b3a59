/** Something to time: it does its work `count` times. */
export type Workload = (count: number) => unknown;

/** The wall time of one call, in nanoseconds. */
export function elapsed(work: () => unknown): number {
  const start = process.hrtime.bigint();
  work();
  return Number(process.hrtime.bigint() - start);
}

/** The processor time of one call, in nanoseconds. Other programs on the machine hardly disturb it. */
export function processorTime(work: () => unknown): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return 1e3 * (user + system);
}

type Clock = typeof elapsed;

/** The count that fills a round; finding it also warms the code up. */
function calibrate(workload: Workload, roundNanoseconds: number, clock: Clock): number {
  for (let count = 1; ; count *= 2) {
    if (clock(() => workload(count)) > roundNanoseconds / 2) {
      if (clock(() => workload(count)) > roundNanoseconds / 2) return count;
    }
  }
}

/** Nanoseconds per unit of each workload: the best of several interleaved rounds. */
export function timeInterleaved(
  workloads: Workload[],
  rounds = 7,
  roundSeconds = 0.05,
  clock: Clock = elapsed,
): number[] {
  const counts = workloads.map((workload) => calibrate(workload, roundSeconds * 1e9, clock));
  const best = workloads.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    workloads.forEach((workload, i) => {
      best[i] = Math.min(best[i], clock(() => workload(counts[i])) / counts[i]);
    });
  }
  return best;
}
