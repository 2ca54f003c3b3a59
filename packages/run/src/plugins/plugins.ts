import {
  AbstractModelDefinition,
  AbstractParticleType,
  AbstractProcessDefinition,
  InvalidInputError,
  satisfies,
  type InterfaceKey,
} from '@qedjs/base';
import { quoted, orChoose } from '@qedjs/base/internal';

type Root<T> = (abstract new () => T) & InterfaceKey;

/** What a module exports, by name. */
export type ModuleExports = Readonly<Record<string, unknown>>;

/** The means to run users' modules. */
export interface PluginLoader {
  /** Runs the module of this name or path. */
  load(module: string): Promise<ModuleExports>;
  /** Digests of the files that these loaded modules have read so far, their own code included. */
  digests(modules: readonly string[]): string[];
  /** The means to read parton densities from files, where there are files. */
  pdfReader?(): Promise<typeof import('@qedjs/beams/node')>;
}

/** What users' modules export, by name. */
export class Plugins {
  private constructor(
    readonly exports: ReadonlyMap<string, unknown>,
    readonly modules: readonly string[],
    readonly loader: PluginLoader,
  ) {}

  /** Runs the modules in order. The `objects` of a spec count as exports too. */
  static async load(
    modules: readonly string[],
    loader: PluginLoader,
    objects: ModuleExports = {},
  ): Promise<Plugins> {
    const exports = new Map(Object.entries(objects));
    for (const module of modules) {
      for (const [name, value] of Object.entries(await loader.load(module))) {
        const isTaken = exports.has(name) && exports.get(name) !== value;
        exports.set(isTaken ? `${module}:${name}` : name, value);
      }
    }
    return new Plugins(exports, modules, loader);
  }

  /** The exported models. */
  get models(): Map<string, AbstractModelDefinition> {
    return this.instancesOf(AbstractModelDefinition);
  }

  /** The exported processes. */
  get processes(): Map<string, AbstractProcessDefinition> {
    return this.instancesOf(AbstractProcessDefinition);
  }

  /** The exported species. */
  get species(): Map<string, AbstractParticleType> {
    return this.instancesOf(AbstractParticleType);
  }

  /** The export of this name, which must be of the kind that `fits` tests and `what` names. */
  named<T>(name: string, what: string, fits: (value: unknown) => value is T): T {
    const value = this.exports.get(name);
    if (fits(value)) return value;
    const known = [...this.exports].filter(([, other]) => fits(other)).map(([key]) => key);
    throw new InvalidInputError(
      `No plugin exports a ${what} ${quoted(name)}${orChoose(name, known)}`,
    );
  }

  /** A class counts if it takes no arguments; it stands for its exported instance, if it has one. */
  private instancesOf<T extends object>(root: Root<T>): Map<string, T> {
    const instances = [...this.exports.values()].filter(
      (value): value is T => value instanceof root,
    );
    const found = new Map<string, T>();
    for (const [name, value] of this.exports) {
      if (value instanceof root) found.set(name, value);
      if (typeof value !== 'function' || !(value.prototype instanceof root)) continue;
      const type = value as new () => T;
      const instance = instances.find((known) => known.constructor === type);
      if (instance) found.set(name, instance);
      else if (type.length === 0 && satisfies(root, type)) found.set(name, new type());
    }
    return found;
  }
}
