import os from 'node:os';
import type { Graph } from './graph.js';
import { Sandbox, type Step } from './sandbox.js';
import { UsageError } from './usage-error.js';

/** The tests of one package, among the versions that its graph gives. */
export interface Job {
  readonly name: string;
  readonly graph: Graph;
}

export interface JobResult extends Job {
  /** Up to the first that failed. */
  readonly steps: readonly Step[];
  readonly seconds: number;
}

async function* stepsOf(
  { name, graph }: Job,
  sandboxes: Map<string, Sandbox>,
): AsyncGenerator<Step> {
  const needed = await graph.closure(name);
  const swapped = needed.filter((used) => !graph.project.workspace.includes(used));
  const versions = swapped.map(
    (used) => `${used.name}: ${graph.sourceOf(used.name)?.text ?? used.folder}\n`,
  );
  yield { title: 'clone', ok: true, output: versions.join('') || 'Nothing is swapped.\n' };
  const key = versions.toSorted().join('');
  const sandbox = sandboxes.get(key) ?? new Sandbox(graph.project, swapped);
  sandboxes.set(key, sandbox);
  yield sandbox.installed;
  for (const used of needed) yield sandbox.build(used);
  yield sandbox.test(needed[needed.length - 1]);
}

async function runJob(job: Job, sandboxes: Map<string, Sandbox>): Promise<JobResult> {
  const start = performance.now();
  const steps: Step[] = [];
  try {
    for await (const step of stepsOf(job, sandboxes)) {
      steps.push(step);
      if (!step.ok) break;
    }
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    steps.push({ title: 'clone', ok: false, output: `${error.message}\n` });
  }
  return { ...job, steps, seconds: (performance.now() - start) / 1000 };
}

/** Runs all jobs, as many at once as there are cores, whether or not some fail. */
export async function runJobs(jobs: readonly Job[]): Promise<JobResult[]> {
  const sandboxes = new Map<string, Sandbox>();
  const results: JobResult[] = [];
  const queue = jobs.entries();
  const work = async (): Promise<void> => {
    for (const [i, job] of queue) {
      console.error(`Testing ${job.name} …`);
      results[i] = await runJob(job, sandboxes);
    }
  };
  await Promise.all(Array.from({ length: Math.max(2, os.availableParallelism()) }, work));
  return results;
}
