// Tells whoever forgot to implement an interface which call is missing.
import { advisers } from '../dispatch/errors.js';
import { hasMethod } from '../dispatch/generic.js';
import { Rest, type Signature } from '../dispatch/signature.js';
import { isSubtype } from '../dispatch/subtyping.js';
import { type DispatchType, nameOf, Parametric, Trait } from '../dispatch/type-patterns.js';
import { type InterfaceEntry, interfaces, signatureOf } from './define-interface.js';
import { missingFunctions } from './implement.js';

/** Whether a type shows that it belongs to an interface. If the root is `Object`, only a trait can tell. */
export const namesItsMembers = ({ key, roots }: InterfaceEntry): boolean =>
  roots[0] !== Object || key instanceof Trait;

function sentence(entry: InterfaceEntry, types: readonly DispatchType[], lacks: string[]): string {
  const names = types.slice(0, entry.minimumTypes ?? 1).map(nameOf);
  const target = names.length > 1 ? `[${names.join(', ')}]` : names[0];
  const hooks = lacks.map((choice) => choice.split(' or ')[0]).join(', ');
  return (
    `${names.join(' with ')} lacks ${lacks.join(', ')}: ` +
    `call implement(${entry.key.name}, ${target}, { ${hooks} }).`
  );
}

/** If types lack required functions: which, and the call that supplies them. */
export function lackOf(entry: InterfaceEntry, types: readonly DispatchType[]): string | undefined {
  const missing = missingFunctions(entry.key, types);
  return missing.length > 0 ? sentence(entry, types, missing) : undefined;
}

/** The types in a call, those of a point's process, model and layout among them. */
const typesIn = (signature: Signature): DispatchType[] =>
  signature.flatMap((type) => {
    if (type instanceof Rest) return [];
    if (!(type instanceof Parametric)) return [type];
    return [type.base, ...typesIn(type.parameters.map(([, parameter]) => parameter))];
  });

function adviceOf(
  entry: InterfaceEntry,
  name: string,
  present: DispatchType[],
): string | undefined {
  const hook = Object.values(entry.hooks).find((one) => one.function.name === name);
  if (hook === undefined || hook.needsAllTypes || !namesItsMembers(entry)) return undefined;
  const found = entry.roots.map((root) => present.find((type) => isSubtype(type, root)));
  if (found.slice(0, entry.minimumTypes ?? 1).includes(undefined)) return undefined;
  const types = found.map((type, i) => type ?? entry.roots[i]);
  // With a method for these types, it is the other arguments that are wrong.
  if (hasMethod(hook.function, signatureOf(hook, types))) return undefined;
  return lackOf(entry, types) ?? sentence(entry, types, [name]);
}

advisers.push((name, signature) => {
  const present = typesIn(signature);
  if (present.includes(Function)) return 'Is a class given in place of an instance?';
  // An interface is defined after those that it narrows, so the latest gives the best advice.
  for (const entry of interfaces().toReversed()) {
    const advice = adviceOf(entry, name, present);
    if (advice) return advice;
  }
  return undefined;
});
