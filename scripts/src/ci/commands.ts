import { changedPackages } from './changes.js';
import { childPipeline } from './child-pipeline.js';
import { Graph } from './graph.js';
import { type Job, runJobs } from './jobs.js';
import type { Overrides } from './overrides.js';
import { resolveName } from './package-names.js';
import type { Project } from './project.js';
import { report } from './report.js';
import type { Source } from './source.js';
import { UsageError } from './usage-error.js';

export interface Run {
  readonly project: Project;
  readonly overrides: Overrides;
  readonly env: NodeJS.ProcessEnv;
  readonly options: { json?: boolean; only?: string; since?: string; logs?: string };
}

async function modifiedPackages({ project, env, options }: Run): Promise<string[]> {
  const variable = ['CI_DEPENDENCY_NAME', 'CI_DEV_PKG_NAME'].find((name) => env[name]?.trim());
  if (!variable) return changedPackages(project, env, options.since);
  const line = `${variable}=${env[variable]}`;
  const names = String(env[variable])
    .split(',')
    .map((name) => resolveName(name, project.names, line));
  const absent = project.single && names.find((name) => name !== project.single?.name);
  if (absent)
    throw new UsageError(`${project.folder} holds ${project.single?.name}, and not ${absent}.`);
  return [...new Set(names)];
}

/** The project with the overrides swapped in, except for the packages under test. */
function graphWith(
  project: Project,
  swaps: Iterable<[string, Source]>,
  kept: readonly string[],
): Graph {
  return new Graph(project, new Map([...swaps].filter(([name]) => !kept.includes(name))));
}

/** Every job gets every fix, since a user of a broken user needs that one's fix too. */
async function integrationJobs(
  { project, overrides, options }: Run,
  modified: string[],
): Promise<Job[]> {
  const graph = graphWith(project, [...overrides.UNIT, ...overrides.INTG], modified);
  const users = await new Graph(project).usersOf(modified);
  for (const [name, { origin }] of overrides.INTG) {
    if (!users.includes(name))
      console.error(`Note: ${name} gets no job, so ${origin} may have no effect.`);
  }
  if (options.only === undefined) return users.map((name) => ({ name, graph }));
  const name = resolveName(options.only, project.names, `--only ${options.only}`);
  if (users.includes(name)) return [{ name, graph }];
  throw new UsageError(`${name} does not use ${modified.join(' or ') || 'a changed package'}.`);
}

async function runStage(stage: string, jobs: Job[], { options }: Run): Promise<boolean> {
  if (jobs.length > 0) return report(stage, await runJobs(jobs), options.logs);
  console.log(`There are no ${stage} tests to run: no package is affected.`);
  return true;
}

async function unit(run: Run): Promise<boolean> {
  const { project, overrides } = run;
  const modified = await modifiedPackages(run);
  const jobs = modified.map((name) => ({
    name,
    graph: graphWith(project, overrides.UNIT, [name]),
  }));
  // A wrong URL or ref is bad input, and is reported before any work.
  for (const { name, graph } of jobs) await graph.closure(name);
  return runStage('unit', jobs, run);
}

async function generate(run: Run): Promise<boolean> {
  const modified = await modifiedPackages(run);
  const jobs = await integrationJobs(run, modified);
  if (run.options.json) {
    const listed = jobs.map(({ name, graph }) => ({
      package: name,
      url: graph.sourceOf(name)?.text ?? null,
    }));
    console.log(JSON.stringify({ jobs: listed }, null, 2));
  } else {
    process.stdout.write(
      childPipeline(
        modified,
        jobs.map(({ name }) => name),
        run.overrides,
      ),
    );
  }
  return true;
}

async function integration(run: Run): Promise<boolean> {
  return runStage('integration', await integrationJobs(run, await modifiedPackages(run)), run);
}

async function verify({ overrides }: Run): Promise<boolean> {
  if (overrides.UNIT.size === 0) {
    console.log('No unit test depends on an override.');
    return true;
  }
  const lines = [...overrides.UNIT.values()].map(({ origin }) => `  ${origin}\n`).join('');
  console.error(
    `This change is tested against code that is not merged:\n${lines}` +
      'Merged now, it would break the development version. Merge that code first, then remove the override.',
  );
  return false;
}

async function pipeline(run: Run): Promise<boolean> {
  const tested = (await unit(run)) && (await integration(run));
  return (await verify(run)) && tested;
}

/** Each tells whether it passed. */
export const commands: Record<string, (run: Run) => Promise<boolean>> = {
  unit,
  generate,
  integration,
  verify,
  pipeline,
};
