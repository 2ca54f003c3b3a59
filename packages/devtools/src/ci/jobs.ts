import os from 'node:os';
import { type Package, specsOf } from '../manifest.js';
import { UsageError } from '../usage-error.js';
import { ExternalCopy } from './external-copy.js';
import { Graph } from './graph.js';
import { MonorepoCopy } from './monorepo-copy.js';
import type { Step } from './step.js';

/** The tests of one package, among the versions that its graph gives. */
export interface Job {
  readonly name: string;
  readonly graph: Graph;
}

/** How a job went. */
export interface JobResult extends Job {
  /** Up to the first that failed. */
  readonly steps: readonly Step[];
  readonly seconds: number;
}

/** A line for each of these packages that is not the monorepo's own version. */
const versionsOf = (packages: readonly Package[], graph: Graph): string =>
  packages
    .filter((used) => !graph.project.workspace.includes(used))
    .map((used) => `${used.name}: ${graph.sourceOf(used.name)?.text ?? used.folder}\n`)
    .toSorted()
    .join('');

function getOrAdd<T>(map: Map<string, T>, key: string, make: () => T): T {
  if (!map.has(key)) map.set(key, make());
  return map.get(key) as T;
}

/** Runs jobs. Those that need the same versions share their copies, also between the stages. */
export class JobRunner {
  private readonly monorepos = new Map<string, MonorepoCopy>();
  private readonly externals = new Map<string, ExternalCopy>();

  /** Runs all jobs, as many at once as there are cores, whether or not some fail. */
  async run(jobs: readonly Job[]): Promise<JobResult[]> {
    const results: JobResult[] = [];
    const queue = jobs.entries();
    const work = async (): Promise<void> => {
      for (const [i, job] of queue) {
        console.error(`Testing ${job.name} …`);
        results[i] = await this.runJob(job);
      }
    };
    await Promise.all(Array.from({ length: Math.max(2, os.availableParallelism()) }, work));
    return results;
  }

  private async runJob(job: Job): Promise<JobResult> {
    const start = performance.now();
    const steps: Step[] = [];
    try {
      for await (const step of this.stepsOf(job)) {
        steps.push(step);
        if (!step.ok) break;
      }
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      steps.push({ title: 'clone', ok: false, output: `${error.message}\n` });
    }
    return { ...job, steps, seconds: (performance.now() - start) / 1000 };
  }

  private async *stepsOf({ name, graph }: Job): AsyncGenerator<Step> {
    const needed = await graph.closure(name);
    yield {
      title: 'clone',
      ok: true,
      output: versionsOf(needed, graph) || 'Nothing is swapped.\n',
    };
    const { workspace } = graph.project;
    const parts = needed.filter((used) => workspace.some((own) => own.name === used.name));
    const monorepo = this.monorepoFor(parts, graph);
    if (monorepo) {
      yield monorepo.installed;
      for (const part of parts) yield monorepo.built(part.name);
    }
    const tested = needed[needed.length - 1];
    if (monorepo && parts.includes(tested)) yield monorepo.test(tested);
    else yield* this.externalSteps(needed, graph, monorepo);
  }

  /** A swap that a job does not need is left out, so that a bad one fails only its own users. */
  private monorepoFor(parts: readonly Package[], graph: Graph): MonorepoCopy | undefined {
    const { project, swaps } = graph;
    const { monorepo } = project;
    if (!monorepo) return undefined;
    const used = [...swaps].filter(([name]) => parts.some((part) => part.name === name));
    const make = (): MonorepoCopy => new MonorepoCopy(monorepo, new Graph(project, new Map(used)));
    return getOrAdd(this.monorepos, versionsOf(parts, graph), make);
  }

  /** Installs and builds each needed package from outside the monorepo, and tests the last. */
  private async *externalSteps(
    needed: readonly Package[],
    graph: Graph,
    monorepo: MonorepoCopy | undefined,
  ): AsyncGenerator<Step> {
    const copies = new Map<string, ExternalCopy>();
    for (const one of needed.filter(({ name }) => !monorepo?.folderOf(name))) {
      const closure = await graph.closure(one.name);
      const names = closure.slice(0, -1).map(({ name }) => name);
      if (monorepo && closure.some((used) => monorepo.name in specsOf(used))) {
        yield monorepo.built(monorepo.name);
        names.push(monorepo.name);
      }
      const folderOf = (name: string): string =>
        monorepo?.folderOf(name) ?? copies.get(name)?.folder ?? '';
      const siblings = new Map(names.map((name) => [name, folderOf(name)]));
      const key = [one.folder, ...siblings.values()].join('\n');
      const copy = getOrAdd(
        this.externals,
        key,
        () => new ExternalCopy(one, siblings, monorepo?.folder),
      );
      copies.set(one.name, copy);
      yield* await copy.prepared;
    }
    yield (copies.get(needed[needed.length - 1].name) as ExternalCopy).test();
  }
}
