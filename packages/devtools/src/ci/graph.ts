import { type Package, specsOf } from '../manifest.js';
import type { Project } from './project.js';
import type { Source } from './source.js';
import { UsageError } from '../usage-error.js';
import { fetchPackage } from './workspace.js';

/** The packages of a project, with some of them replaced by other versions. */
export class Graph {
  constructor(
    readonly project: Project,
    readonly swaps: ReadonlyMap<string, Source> = new Map(),
  ) {}

  /** Where a package is cloned from; undefined for the project's own. */
  sourceOf(name: string): Source | undefined {
    if (name === this.project.single?.name) return undefined;
    return this.swaps.get(name) ?? this.project.external.get(name);
  }

  /** The version of a package that this graph uses. */
  async find(name: string): Promise<Package> {
    const source = this.sourceOf(name);
    if (source) return fetchPackage(name, source);
    const { single, workspace } = this.project;
    return [single, ...workspace].find((candidate) => candidate?.name === name) as Package;
  }

  /** The known packages that one depends on directly. The all-in-one package stands for its parts. */
  siblingsOf(dependent: Package): string[] {
    const { monorepo, workspace, names } = this.project;
    const parts = workspace.filter(({ manifest }) => !manifest.private).map(({ name }) => name);
    return Object.keys(specsOf(dependent))
      .flatMap((name) => (name === monorepo?.name ? parts : [name]))
      .filter((name) => names.includes(name));
  }

  /** Some packages and all that they need, each after its own dependencies. */
  async closure(...names: string[]): Promise<Package[]> {
    const seen = new Set<string>();
    const ordered: Package[] = [];
    const visit = async (next: string): Promise<void> => {
      if (seen.has(next)) return;
      seen.add(next);
      const found = await this.find(next);
      for (const sibling of this.siblingsOf(found)) await visit(sibling);
      ordered.push(found);
    };
    for (const name of names) await visit(name);
    return ordered;
  }

  /** The direct and indirect users of any of these packages, other than themselves. */
  async usersOf(modified: readonly string[]): Promise<string[]> {
    const candidates = this.project.names.filter((name) => !modified.includes(name));
    const uses = await Promise.all(candidates.map((name) => this.uses(name, modified)));
    return candidates.filter((_, i) => uses[i]);
  }

  private async uses(user: string, modified: readonly string[]): Promise<boolean> {
    try {
      return (await this.closure(user)).some(({ name }) => modified.includes(name));
    } catch (error) {
      // A user that cannot be cloned gets its job, which then fails and says why.
      if (error instanceof UsageError) return true;
      throw error;
    }
  }
}
