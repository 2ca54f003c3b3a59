import fs from 'node:fs';
import path from 'node:path';
import { type Package, readPackage, specsOf, writeJson } from '../manifest.js';
import { buildPackage } from './build-package.js';
import { copyWorkingTree } from './git.js';
import type { Graph } from './graph.js';
import { scratchFolder } from './scratch.js';
import { runStep, type Step } from './step.js';

/** Points every dependency on a sibling at the copy beside it, whatever version it asks for. */
function linkSiblings(folder: string, siblings: readonly string[]): void {
  const copy = readPackage(folder);
  const { manifest } = copy;
  for (const [name, spec] of Object.entries(specsOf(copy))) {
    if (!siblings.includes(name) || spec.startsWith('workspace:')) continue;
    for (const table of [manifest.dependencies, manifest.optionalDependencies]) {
      if (table?.[name]) table[name] = 'workspace:*';
    }
    manifest.devDependencies = { ...manifest.devDependencies, [name]: 'workspace:*' };
    writeJson(path.join(folder, 'package.json'), manifest);
  }
}

/**
 * A scratch copy of the monorepo, with the versions of its packages that a graph gives. All jobs
 * that need these versions share its one installation and build.
 */
export class MonorepoCopy {
  readonly folder = scratchFolder('sandbox');
  /** The name of the all-in-one package. */
  readonly name: string;
  readonly installed: Promise<Step>;
  private builds: Promise<Map<string, Step>> | undefined;

  constructor(
    private readonly monorepo: Package,
    private readonly graph: Graph,
  ) {
    this.name = monorepo.name;
    this.installed = this.install();
  }

  /** The folder of a package in this copy; undefined for one from outside the monorepo. */
  folderOf(name: string): string | undefined {
    const own = [this.monorepo, ...this.graph.project.workspace].find((one) => one.name === name);
    return own && path.join(this.folder, path.relative(this.monorepo.folder, own.folder));
  }

  /** How the build of a package went. That of the all-in-one package makes the command. */
  async built(name: string): Promise<Step> {
    return (await (this.builds ??= this.buildAll())).get(name) as Step;
  }

  /** Runs a package's `test` script, or else vitest on its folder. */
  async test(tested: Package): Promise<Step> {
    const [command, step] = [await this.built(this.name), await this.runTests(tested)];
    // Few tests need the command, so its failure to build is shown only with a test that fails.
    if (step.ok || command.ok) return step;
    return { ...step, output: `${step.output}\nThe command did not build:\n${command.output}` };
  }

  private runTests({ name, manifest }: Package): Promise<Step> {
    const [title, folder] = [`test ${name}`, this.folderOf(name) as string];
    const options = { toolsOf: [this.folder] };
    if (manifest.scripts?.test) return runStep(title, ['npm', 'test'], folder, options);
    // The type tests of other packages are no part of this job.
    const typeTests = path.join(folder, 'tsconfig.type-tests.json');
    const config = { extends: '../../tsconfig.type-tests.json', include: ['test/**/*.test-d.ts'] };
    fs.writeFileSync(typeTests, JSON.stringify(config));
    const only = `${folder.replaceAll(path.sep, '/')}/`;
    const command = ['vitest', 'run', only, '--typecheck.tsconfig', typeTests];
    return runStep(title, command, this.folder, options);
  }

  private async install(): Promise<Step> {
    const { workspace } = this.graph.project;
    await copyWorkingTree(this.monorepo.folder, this.folder);
    const siblings = [this.monorepo, ...workspace].map(({ name }) => name);
    for (const own of workspace) {
      const [used, folder] = [await this.graph.find(own.name), this.folderOf(own.name) as string];
      if (used === own) continue;
      fs.rmSync(folder, { recursive: true, force: true });
      await copyWorkingTree(used.folder, folder);
      linkSiblings(folder, siblings);
    }
    const pnpm = this.monorepo.manifest.packageManager ?? 'pnpm';
    const flags = ['--no-frozen-lockfile', '--prod=false', '--prefer-offline', '--ignore-scripts'];
    return runStep('install', ['npx', '-y', pnpm, 'install', ...flags], this.folder);
  }

  /** Builds everything before any test starts, so that no test sees a build under way. */
  private async buildAll(): Promise<Map<string, Step>> {
    const { graph, monorepo, folder } = this;
    const options = { toolsOf: [folder] };
    const steps = new Map<string, Step>();
    for (const one of await graph.closure(...graph.project.workspace.map(({ name }) => name))) {
      const copy = this.folderOf(one.name);
      const failed = graph
        .siblingsOf(one)
        .map((name) => steps.get(name))
        .find((step) => step?.ok === false);
      if (copy) steps.set(one.name, failed ?? (await buildPackage(one, copy, options)));
    }
    const link = ['npm', 'run', '--if-present', 'link-packages'];
    return steps.set(monorepo.name, await runStep(`build ${monorepo.name}`, link, folder));
  }
}
