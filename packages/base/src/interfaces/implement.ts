import { addMethod } from '../dispatch/changes.js';
import { tableOf } from '../dispatch/generic.js';
import type { Implementation } from '../dispatch/method.js';
import { defaults } from '../dispatch/method-table.js';
import { isCoveredBy } from '../dispatch/signature.js';
import type { KindOf, OfKind } from '../dispatch/static-signatures.js';
import { isSubtype } from '../dispatch/subtyping.js';
import { assertIsType, type DispatchType, nameOf } from '../dispatch/type-patterns.js';
import { didYouMean } from '../suggestion.js';
import { entryOf, type Hook, type InterfaceEntry, signatureOf } from './define-interface.js';
import type { HooksOf, HookTypes, InterfaceKey } from './hook-types.js';
import { RegistryError } from './registry-error.js';

/** The implementing type, or the list of them for an interface that spans several. */
export type ImplementingTypes = DispatchType | readonly DispatchType[];

function listed(types: ImplementingTypes, entry: InterfaceEntry): readonly DispatchType[] {
  const list: readonly DispatchType[] = Array.isArray(types) ? types : [types];
  for (const type of list) assertIsType(type, entry.key.name);
  return list;
}

const completed = (types: readonly DispatchType[], entry: InterfaceEntry): DispatchType[] =>
  entry.roots.map((root, i) => types[i] ?? root);

function isSupplied(hook: Hook, types: readonly DispatchType[]): boolean {
  const signature = signatureOf(hook, types);
  return tableOf(hook.function).methods.some(
    (method) => !defaults.has(method.implementation) && isCoveredBy(signature, method.signature),
  );
}

function findMissing(
  entry: InterfaceEntry,
  types: readonly DispatchType[],
  given: string[],
): string[] {
  const groups = new Map<string, string[]>();
  for (const [name, { required }] of Object.entries(entry.hooks)) {
    const group = required === true ? name : required;
    if (group) groups.set(group, [...(groups.get(group) ?? []), name]);
  }
  const isThere = (name: string): boolean =>
    given.includes(name) || isSupplied(entry.hooks[name], completed(types, entry));
  return [...groups.values()].filter((names) => !names.some(isThere)).map((n) => n.join(' or '));
}

function typeFaults(
  { roots, minimumTypes = 1 }: InterfaceEntry,
  types: readonly DispatchType[],
): string[] {
  if (types.length < minimumTypes || types.length > roots.length) {
    const wanted = roots.map((root, i) => nameOf(root) + (i < minimumTypes ? '' : '?'));
    return [`name the types as [${wanted.join(', ')}]`];
  }
  return types.flatMap((type, i) =>
    isSubtype(type, roots[i]) ? [] : [`${nameOf(type)} must extend ${nameOf(roots[i])}`],
  );
}

function hookFault(
  entry: InterfaceEntry,
  typeCount: number,
  name: string,
  code: unknown,
): string[] {
  if (!Object.hasOwn(entry.hooks, name)) {
    return [`the interface has no function ${name}${didYouMean(name, Object.keys(entry.hooks))}`];
  }
  if (typeof code !== 'function') return [`${name} must be a function`];
  const { needsAllTypes } = entry.hooks[name];
  return needsAllTypes && typeCount < entry.roots.length ? [`${name} ${needsAllTypes}`] : [];
}

/**
 * Makes types satisfy an interface, by adding a method for each function given.
 * @throws RegistryError naming every fault, in which case nothing is registered.
 */
export function implement<H extends HookTypes, const T extends ImplementingTypes>(
  key: InterfaceKey<H>,
  types: T & NoInfer<OfKind<KindOf<H>>>,
  functions: NoInfer<HooksOf<H, T>>,
): void {
  const entry = entryOf(key);
  const list = listed(types, entry);
  const given = Object.entries(functions ?? {}).filter(([, code]) => code !== undefined);
  const missing = findMissing(
    entry,
    list,
    given.map(([name]) => name),
  );
  const faults = [
    ...typeFaults(entry, list),
    ...given.flatMap(([name, code]) => hookFault(entry, list.length, name, code)),
  ];
  if (missing.length + faults.length > 0) {
    throw new RegistryError(entry.key.name, list.map(nameOf).join(' with '), missing, faults);
  }
  // Shortcuts come last, since a new method of the function that they follow resets them.
  const hooks = Object.entries(entry.hooks).toSorted(([, a], [, b]) => +!!a.follows - +!!b.follows);
  const codes = new Map(given as [string, Implementation][]);
  for (const [name, hook] of hooks) {
    const code = codes.get(name);
    if (code) addMethod(tableOf(hook.function), signatureOf(hook, completed(list, entry)), code);
  }
  entry.implementations.push(list);
  entry.onImplement?.(...list);
}

/** The required functions of an interface that the types lack. */
export function missingFunctions(key: InterfaceKey, types: ImplementingTypes): string[] {
  const entry = entryOf(key);
  return findMissing(entry, listed(types, entry), []);
}

/** Whether the types belong to an interface and have all its required functions. */
export function satisfies(key: InterfaceKey, types: ImplementingTypes): boolean {
  const entry = entryOf(key);
  const list = listed(types, entry);
  return typeFaults(entry, list).length + findMissing(entry, list, []).length === 0;
}
