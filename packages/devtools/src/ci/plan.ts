import { UsageError } from '../usage-error.js';
import { findChanges } from './changes.js';
import { Graph } from './graph.js';
import type { Job } from './jobs.js';
import type { Overrides } from './overrides.js';
import { resolveName } from './package-names.js';
import type { Project } from './project.js';
import type { Source } from './source.js';

/** Which packages a change must be tested with, and in which versions. */
export class Plan {
  private constructor(
    private readonly project: Project,
    private readonly overrides: Overrides,
    /** The packages that get unit tests. */
    readonly modified: readonly string[],
    /** The packages that get integration tests. */
    private readonly users: readonly string[],
  ) {}

  /** The plan for the packages that the environment names, or else for those that git finds. */
  static async of(
    project: Project,
    overrides: Overrides,
    env: NodeJS.ProcessEnv,
    since?: string,
  ): Promise<Plan> {
    const named = namedPackages(project, env);
    const { edited, shared, registered } = named
      ? { edited: named, shared: false, registered: [] }
      : await findChanges(project, env, since);
    // A shared file modifies every package, but one that a fork mends stays a user.
    const all = project.workspace.map(({ name }) => name);
    const modified = shared
      ? all.filter((name) => edited.includes(name) || !overrides.INTG.has(name))
      : edited;
    const users = await new Graph(project).usersOf(modified);
    const others = [...(shared ? all : []), ...registered].filter((one) => !modified.includes(one));
    return new Plan(project, overrides, modified, [...new Set([...users, ...others])]);
  }

  /** A modified package that needs a user of another one gets that user's fix too. */
  unitJobs(): Job[] {
    const fixes = [...this.overrides.INTG].filter(([name]) => this.users.includes(name));
    return this.modified.map((name) => ({
      name,
      graph: this.graphWith([...fixes, ...this.overrides.UNIT], [name]),
    }));
  }

  /** The project with every override swapped in, except for the modified packages. */
  get mended(): Graph {
    return this.graphWith([...this.overrides.UNIT, ...this.overrides.INTG], this.modified);
  }

  /** Every job gets every fix, since a user of a broken user needs that one's fix too. */
  integrationJobs(only?: string): Job[] {
    const { project, modified, users, mended: graph } = this;
    for (const [name, { origin }] of this.overrides.INTG) {
      if (!users.includes(name))
        console.error(`Note: ${name} gets no job, so ${origin} may have no effect.`);
    }
    if (only === undefined) return users.map((name) => ({ name, graph }));
    const name = resolveName(only, project.names, `--only ${only}`);
    // A job of a child pipeline is told the modified packages, but not who was just registered.
    const isFixedOrExternal = this.overrides.INTG.has(name) || project.external.has(name);
    if (users.includes(name) || (isFixedOrExternal && !modified.includes(name)))
      return [{ name, graph }];
    throw new UsageError(`${name} does not use ${modified.join(' or ') || 'a changed package'}.`);
  }

  private graphWith(swaps: [string, Source][], kept: readonly string[]): Graph {
    return new Graph(this.project, new Map(swaps.filter(([name]) => !kept.includes(name))));
  }
}

function namedPackages(
  { folder, single, names }: Project,
  env: NodeJS.ProcessEnv,
): string[] | undefined {
  const variable = ['CI_DEPENDENCY_NAME', 'CI_DEV_PKG_NAME'].find((name) => env[name]?.trim());
  if (!variable) return undefined;
  const line = `${variable}=${env[variable]}`;
  const named = `${env[variable]}`.split(',').map((name) => resolveName(name, names, line));
  const absent = single && named.find((name) => name !== single.name);
  if (absent) throw new UsageError(`${folder} holds ${single.name}, and not ${absent}.`);
  return [...new Set(named)];
}
