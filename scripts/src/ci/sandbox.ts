import fs from 'node:fs';
import path from 'node:path';
import { copyWorkingTree } from './git.js';
import { dependenciesOf, type Package, readPackage } from './manifest.js';
import type { Project } from './project.js';
import { execute, scratchFolder } from './scratch.js';

/** One command of a job, and how it went. */
export interface Step {
  readonly title: string;
  readonly ok: boolean;
  readonly output: string;
}

/** Points every dependency on a sibling at the copy beside it, whatever version it asks for. */
function linkSiblings(folder: string, siblings: readonly string[]): void {
  const copy = readPackage(folder);
  const { manifest } = copy;
  for (const name of dependenciesOf(copy).filter((name) => siblings.includes(name))) {
    for (const table of [manifest.dependencies, manifest.optionalDependencies]) {
      if (table?.[name]) table[name] = 'workspace:*';
    }
    manifest.devDependencies = { ...manifest.devDependencies, [name]: 'workspace:*' };
  }
  fs.rmSync(path.join(folder, 'package.json'));
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify(manifest, null, 2));
}

/** A scratch copy of the monorepo with some packages swapped. Jobs share its installation and builds. */
export class Sandbox {
  private readonly root = scratchFolder('sandbox');
  private readonly builds = new Map<string, Promise<Step>>();
  readonly installed: Promise<Step>;

  constructor(
    private readonly project: Project,
    swapped: readonly Package[],
  ) {
    this.installed = this.install(swapped);
  }

  build({ name, manifest }: Package): Promise<Step> {
    const build = (): Promise<Step> => {
      const title = `build ${name}`;
      if (manifest.scripts?.build) return this.script(title, name, 'build');
      if (!fs.existsSync(path.join(this.root, this.placeOf(name), 'tsconfig.json'))) {
        return Promise.resolve({
          title,
          ok: true,
          output: 'It has no tsconfig.json and no build script.\n',
        });
      }
      return this.run(title, ['tsc', '-b', this.placeOf(name)]);
    };
    const step = this.builds.get(name) ?? build();
    this.builds.set(name, step);
    return step;
  }

  test({ name, manifest }: Package): Promise<Step> {
    const title = `test ${name}`;
    if (manifest.scripts?.test) return this.script(title, name, 'test');
    const place = this.placeOf(name);
    // The type tests of other packages would fail, since those are not built.
    const typeTests = path.join(place, 'tsconfig.type-tests.json');
    const config = { extends: '../../tsconfig.type-tests.json', include: ['test/**/*.test-d.ts'] };
    fs.writeFileSync(path.join(this.root, typeTests), JSON.stringify(config));
    const only = `${path.join(this.root, place)}/`;
    return this.run(title, ['vitest', 'run', only, '--typecheck.tsconfig', typeTests]);
  }

  /** A package's folder in the monorepo; one from outside joins the downstream examples. */
  private placeOf(name: string): string {
    const own = this.project.workspace.find((candidate) => candidate.name === name);
    if (own) return path.relative(this.project.root.folder, own.folder);
    return path.join('integration', `external-${name.replace('/', '-')}`);
  }

  private async install(swapped: readonly Package[]): Promise<Step> {
    const { root, names } = this.project;
    await copyWorkingTree(root.folder, this.root);
    for (const { name, folder } of swapped) {
      const place = path.join(this.root, this.placeOf(name));
      fs.rmSync(place, { recursive: true, force: true });
      await copyWorkingTree(folder, place);
      linkSiblings(place, [...names, root.name]);
    }
    const pnpm = root.manifest.packageManager ?? 'pnpm';
    const flags = ['--no-frozen-lockfile', '--prefer-offline', '--ignore-scripts'];
    const installed = await this.run('install', ['npx', '-y', pnpm, 'install', ...flags]);
    if (!installed.ok) return installed;
    const linked = await this.run('install', ['npm', 'run', '--if-present', 'link-packages']);
    return { ...linked, output: installed.output + linked.output };
  }

  private script(title: string, name: string, script: string): Promise<Step> {
    return this.run(title, ['npm', 'run', script], this.placeOf(name));
  }

  private async run(title: string, command: string[], place = '.'): Promise<Step> {
    const PATH = [path.join(this.root, 'node_modules/.bin'), process.env.PATH].join(path.delimiter);
    const { ok, output } = await execute(command, path.join(this.root, place), { PATH });
    return { title, ok, output: `$ ${command.join(' ')}\n${output}` };
  }
}
