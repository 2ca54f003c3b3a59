// An interface lists the generic functions that a type must have, and those that it may have, with
// their defaults. `implement` adds a type's methods, all or none; laws say what their types cannot.
import { subjectsOf } from '../dispatch/call-cache.js';
import { methodAt, setMethod } from '../dispatch/changes.js';
import { tableOf } from '../dispatch/generic.js';
import type { Implementation } from '../dispatch/method.js';
import { defaults } from '../dispatch/method-table.js';
import { type Signature, typeAt } from '../dispatch/signature.js';
import type { GenericFunction } from '../dispatch/static-types.js';
import { type DispatchType, matches } from '../dispatch/type-patterns.js';
import { InvalidInputError } from '../errors.js';
import { refuseMisspeltKeys } from '../known-keys.js';
import { wrongResult } from '../wrong-result.js';
import type { HookTypes, InterfaceKey } from './hook-types.js';
import type { Law } from './laws.js';
import type { ResultCheck } from './results.js';

/** One function of an interface. */
export interface Hook {
  /** The generic function that gets the method. */
  readonly function: GenericFunction;
  /** The method's signature, from the implementing types. By default, the first type alone. */
  readonly signature?: (...types: DispatchType[]) => Signature;
  /** Whether it must be supplied. Of the hooks that share a string here, one is enough. */
  readonly required?: boolean | string;
  /** The method for types that supply none. */
  readonly default?: (...args: never) => unknown;
  /**
   * The functions that it is a shortcut for. When one of them gets a new method, the default
   * applies again for that signature, so that no shortcut to the old method stays in use.
   */
  readonly follows?: readonly GenericFunction[];
  /** Checks what a method returns, at its first call for each combination of types. */
  readonly returns?: ResultCheck;
  /** Why it may be supplied only when all of the interface's types are named. */
  readonly needsAllTypes?: string;
}

/** What `defineInterface` takes. */
export interface InterfaceDefinition {
  /** The supertypes of the implementing types. By default, the abstract class that keys the interface. */
  readonly roots?: readonly DispatchType[];
  /** How many types `implement` must be given; the others default to their roots. By default 1. */
  readonly minimumTypes?: number;
  /** Its functions, by name. */
  readonly hooks: Readonly<Record<string, Hook>>;
  /** Runs after each successful `implement`, for instance to admit the type to a trait. */
  readonly onImplement?: (...types: DispatchType[]) => void;
}

/** An interface, as the registry holds it. */
export interface InterfaceEntry extends InterfaceDefinition {
  /** What names it. */
  readonly key: InterfaceKey;
  /** The supertypes of the implementing types. */
  readonly roots: readonly DispatchType[];
  /** The types of each successful `implement`, in order. */
  readonly implementations: (readonly DispatchType[])[];
  /** What the conformance checks test; see `defineLaws`. */
  readonly laws: Law[];
}

const HOOK_KEYS = ['function', 'signature', 'required', 'default', 'follows', 'returns'];

const registry = new Map<InterfaceKey, InterfaceEntry>();

export function signatureOf(hook: Hook, types: readonly DispatchType[]): Signature {
  return hook.signature?.(...types) ?? [types[0]];
}

function installDefault(hook: Hook, roots: readonly DispatchType[]): void {
  const table = tableOf(hook.function);
  const general = signatureOf(hook, roots);
  if (hook.default) {
    defaults.add(hook.default);
    setMethod(table, general, hook.default as Implementation);
  }
  // Looked up at each call, since a later package may register the default.
  const toDefault: Implementation = (...args) => {
    const method = methodAt(table, general);
    if (method) return method.implementation(...args);
    throw new InvalidInputError(`${table.name} has no default yet: import @qedjs/core.`);
  };
  defaults.add(toDefault);
  for (const leader of hook.follows ?? [])
    tableOf(leader).followers.push({
      table,
      general,
      plain: (hook.default as Implementation) ?? toDefault,
    });
}

/** A function may serve several interfaces, so a check applies only to this one's arguments. */
function installCheck(hook: Hook, roots: readonly DispatchType[]): void {
  const general = signatureOf(hook, roots);
  const returns = hook.returns as (result: unknown, ...args: unknown[]) => string | undefined;
  tableOf(hook.function).resultChecks.push((method, args, result) => {
    const leading = subjectsOf(args.slice(0, general.length));
    const applies = leading.every((arg, i) => matches(typeAt(general, i), arg));
    const expected = applies && returns(result, ...args);
    if (expected) throw wrongResult(String(method), expected, result);
  });
}

/**
 * Registers an interface, with its defaults, and returns its key. Pass the abstract class of an
 * interface of one type, and a name that ends in `Interface` for one that spans several.
 */
export function defineInterface<H extends HookTypes>(
  key: InterfaceKey<H> | string,
  definition: InterfaceDefinition,
): InterfaceKey<H> {
  const named = typeof key === 'string' ? ({ name: key } as InterfaceKey<H>) : key;
  const roots = definition.roots ?? [named as unknown as DispatchType];
  refuseMisspeltKeys(definition, ['roots', 'minimumTypes', 'hooks', 'onImplement'], 'An interface');
  for (const hook of Object.values(definition.hooks)) {
    refuseMisspeltKeys(hook, HOOK_KEYS, 'A hook');
    installDefault(hook, roots);
    if (hook.returns) installCheck(hook, roots);
  }
  registry.set(named, { ...definition, key: named, roots, implementations: [], laws: [] });
  return named;
}

/** The interface that a key names. A subclass names that of its nearest ancestor with one. */
export function entryOf(key: InterfaceKey): InterfaceEntry {
  for (let ancestor = key; ancestor != null; ancestor = Object.getPrototypeOf(ancestor)) {
    const entry = registry.get(ancestor);
    if (entry) return entry;
  }
  throw new InvalidInputError(`${key?.name ?? String(key)} is not an interface.`);
}

/** All registered interfaces, with the types that implement them. */
export function interfaces(): readonly InterfaceEntry[] {
  return [...registry.values()];
}
