import { childPipeline } from './child-pipeline.js';
import { executeWithOverrides } from './exec.js';
import type { Job, JobRunner } from './jobs.js';
import type { Overrides } from './overrides.js';
import type { Plan } from './plan.js';
import { report } from './report.js';

/** What each command works with. */
export interface Run {
  readonly overrides: Overrides;
  /** Makes the plan when it is first needed, since that may clone the external users. */
  plan(): Promise<Plan>;
  readonly runner: JobRunner;
  readonly options: { json?: boolean; only?: string; logs?: string };
  /** The program and arguments of `exec`. */
  readonly program: readonly string[];
}

const print = (text: string): unknown => process.stdout.write(`${text}\n`);

async function runStage(stage: string, jobs: Job[], { runner, options }: Run): Promise<boolean> {
  if (jobs.length > 0) return report(stage, await runner.run(jobs), options.logs);
  print(`There are no ${stage} tests to run: no package is affected.`);
  return true;
}

async function unit(run: Run): Promise<boolean> {
  const jobs = (await run.plan()).unitJobs();
  // A wrong URL or ref is bad input, and is reported before any work.
  for (const { name, graph } of jobs) await graph.closure(name);
  return runStage('unit', jobs, run);
}

async function generate({ plan, options, overrides }: Run): Promise<boolean> {
  const { modified } = await plan();
  const jobs = (await plan()).integrationJobs(options.only);
  const listed = jobs.map(({ name, graph }) => ({
    package: name,
    url: graph.sourceOf(name)?.text ?? null,
  }));
  const users = jobs.map(({ name }) => name);
  print(
    options.json
      ? JSON.stringify({ jobs: listed }, null, 2)
      : childPipeline(modified, users, overrides).trimEnd(),
  );
  return true;
}

async function integration(run: Run): Promise<boolean> {
  return runStage('integration', (await run.plan()).integrationJobs(run.options.only), run);
}

async function verify({ overrides }: Run): Promise<boolean> {
  if (overrides.UNIT.size === 0) {
    print('No unit test depends on an override.');
    return true;
  }
  const lines = [...overrides.UNIT.values()].map(({ origin }) => `  ${origin}\n`).join('');
  console.error(
    `This change is tested against code that is not merged:\n${lines}` +
      'Merged now, it would break the development version. Merge that code first, then remove the override.',
  );
  return false;
}

const test = async (run: Run): Promise<boolean> => (await unit(run)) && integration(run);

async function pipeline(run: Run): Promise<boolean> {
  const tested = await test(run);
  return (await verify(run)) && tested;
}

async function exec({ program, plan }: Run): Promise<boolean> {
  return executeWithOverrides(program, (await plan()).mended);
}

/** Each command with its line of help. It tells whether it passed. */
export const commands: Record<string, [summary: string, action: (run: Run) => Promise<boolean>]> = {
  unit: ['test the modified package against the development version of its siblings', unit],
  generate: ['print a GitLab child pipeline with a job for each of its users', generate],
  integration: ['run those jobs here', integration],
  verify: ['fail while a CI_UNIT_PKG_URL_ override is present', verify],
  test: ['unit, then integration if that passed', test],
  pipeline: ['test, then verify', pipeline],
  exec: ['run PROGRAM in the monorepo, with all overrides swapped in', exec],
};
