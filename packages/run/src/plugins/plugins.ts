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

/** What users' modules export, by name. */
export class Plugins {
  private constructor(
    readonly exports: ReadonlyMap<string, unknown>,
    /** The absolute paths of all files that loading the modules read, other than those of qedjs. */
    readonly files: readonly string[],
  ) {}

  /** Runs the modules in order. Without any, nothing of the machinery for them is loaded. */
  static async load(modules: readonly string[]): Promise<Plugins> {
    const exports = new Map<string, unknown>();
    const files: string[] = [];
    for (const module of modules) {
      const { importPlugin } = await import('../node/plugins/import-plugin.js');
      const plugin = await importPlugin(module);
      files.push(...plugin.files);
      for (const [name, value] of Object.entries(plugin.exports)) {
        const isTaken = exports.has(name) && exports.get(name) !== value;
        exports.set(isTaken ? `${module}:${name}` : name, value);
      }
    }
    return new Plugins(exports, [...new Set(files)].sort());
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
