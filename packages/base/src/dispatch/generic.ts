import { InvalidInputError } from '../errors.js';
import { subjectsOf } from './call-cache.js';
import { MethodTable } from './method-table.js';
import type { Implementation, Method } from './method.js';
import { named } from './named.js';
import { resolve } from './resolve.js';
import { assertIsSignature, isCoveredBy, type Signature } from './signature.js';
import './single-copy.js';
import type { ArgumentsOf, GenericFunction, MethodResult } from './static-types.js';

const tables = new WeakMap<object, MethodTable>();

export function tableOf(f: GenericFunction): MethodTable {
  const table = tables.get(f);
  if (table) return table;
  throw new InvalidInputError(
    `${f?.name || String(f)} is not a generic function, so it has no methods.`,
  );
}

function assertIsCode(
  implementation: unknown,
  name: string,
): asserts implementation is Implementation {
  if (typeof implementation === 'function') return;
  throw new InvalidInputError(`A method of ${name} must be a function.`);
}

/**
 * A new generic function without methods. `F` is its static type: a function type, an interface of
 * overloads, or `Dispatched<Table>`.
 */
export function generic<F = (...args: unknown[]) => unknown>(name: string): GenericFunction<F> {
  const table = new MethodTable(name);
  const f = named(name, table.dispatcher());
  tables.set(f, table);
  return f as GenericFunction<F>;
}

/** Adds a method to a generic function, in place of any with the same signature. */
export function defineMethod<F, const S extends Signature>(
  f: GenericFunction & { readonly callType: F },
  signature: S,
  implementation: (...args: ArgumentsOf<S>) => MethodResult<F, ArgumentsOf<S>>,
): void {
  const table = tableOf(f);
  assertIsCode(implementation, table.name);
  table.define(signature, implementation);
}

/**
 * Adds a method that builds on another. Its first argument, `next`, calls the method that it
 * replaces or, if there is none, the next less specific one.
 */
export function refineMethod<F, const S extends Signature>(
  f: GenericFunction & { readonly callType: F },
  signature: S,
  implementation: (next: F, ...args: ArgumentsOf<S>) => MethodResult<F, ArgumentsOf<S>>,
): void {
  const table = tableOf(f);
  assertIsSignature(signature, table.name);
  assertIsCode(implementation, table.name);
  const next = table.methodAt(signature)?.implementation ?? table.dispatcher(signature);
  const refined: Implementation = implementation;
  table.define(signature, (...args) => refined(next, ...args));
}

/** The methods of a generic function, in the order of their definition. */
export function methods(f: GenericFunction): readonly Method[] {
  return [...tableOf(f).methods];
}

/** Whether some method takes all arguments of these types. */
export function hasMethod(f: GenericFunction, signature: Signature): boolean {
  const table = tableOf(f);
  assertIsSignature(signature, table.name);
  return table.methods.some((method) => isCoveredBy(signature, method.signature));
}

/** The method that `f(...args)` would run. It throws what that call would if there is none. */
export function which(f: GenericFunction, ...args: unknown[]): Method {
  const table = tableOf(f);
  return resolve(table.name, table.methods, subjectsOf(args));
}
