// Multiple dispatch. A generic function holds a table of methods (method-table.ts), and a call runs
// the one whose signature is the most specific for all arguments (resolve.ts). The choice depends
// only on classes, so it is remembered (call-cache.ts) and, once it is hot, compiled (fast-path.ts).
import { InvalidInputError } from '../invalid-input.js';
import { subjectsOf } from './call-cache.js';
import { addMethod, methodAt, setMethod, undoMethod, writtenMethod } from './changes.js';
import type { Implementation, Method } from './method.js';
import { defaults, MethodTable } from './method-table.js';
import { named } from './named.js';
import { resolve } from './resolve.js';
import { assertIsSignature, formatSignature, isCoveredBy, type Signature } from './signature.js';
import './single-copy.js';
import type { FittingSignature, Taking } from './static-signatures.js';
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

/**
 * Adds a method to a generic function. If there is one of the same signature, it is replaced with a
 * warning. The type parameters after `S` are inferred, to check the signature against the function.
 */
export function defineMethod<
  F,
  const S extends Signature,
  P extends unknown[] = unknown[],
  Q extends unknown[] = P,
  Table = never,
>(
  f: GenericFunction & { readonly callType: F } & Taking<P, Q, Table>,
  signature: S & NoInfer<FittingSignature<P, Q, Table>>,
  implementation: (...args: ArgumentsOf<S>) => MethodResult<F, ArgumentsOf<S>>,
): void {
  const table = tableOf(f);
  assertIsCode(implementation, table.name);
  addMethod(table, signature, implementation);
}

/**
 * Adds a method that builds on another. Its first argument, `next`, calls the method that it
 * replaces or, if there is none, the next less specific one.
 */
export function refineMethod<
  F,
  const S extends Signature,
  P extends unknown[] = unknown[],
  Q extends unknown[] = P,
  Table = never,
>(
  f: GenericFunction & { readonly callType: F } & Taking<P, Q, Table>,
  signature: S & NoInfer<FittingSignature<P, Q, Table>>,
  implementation: (next: F, ...args: ArgumentsOf<S>) => MethodResult<F, ArgumentsOf<S>>,
): void {
  const table = tableOf(f);
  assertIsSignature(signature, table.name);
  assertIsCode(implementation, table.name);
  const next = methodAt(table, signature)?.implementation ?? table.dispatcher(signature);
  const refined: Implementation = implementation;
  setMethod(table, signature, (...args) => refined(next, ...args));
}

/**
 * Undoes the latest `defineMethod` or `refineMethod` for a signature: the method that it replaced,
 * if there was one, applies again.
 */
export function removeMethod(f: GenericFunction, signature: Signature): void {
  const table = tableOf(f);
  assertIsSignature(signature, table.name);
  const method = writtenMethod(table, signature);
  if (method) return undoMethod(table, method);
  throw new InvalidInputError(
    `There is no method ${formatSignature(table.name, signature)} to remove; methods(${table.name}) lists them.`,
  );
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

/** Whether `f(...args)` would run the default of an interface, and not a method of the types' own. */
export const usesDefault = (f: GenericFunction, ...args: unknown[]): boolean =>
  defaults.has(which(f, ...args).implementation);
