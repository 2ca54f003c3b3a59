// Adding a method to a table, and taking it out again with all that it caused.
import { type Implementation, Method } from './method.js';
import type { MethodTable } from './method-table.js';
import { assertIsSignature, isSameSignature, type Signature } from './signature.js';

/** What it takes to remove a method again. */
interface Origin {
  /** The method of the same signature that it replaced. */
  readonly replaced?: Method;
  /** The methods that it caused in other functions. */
  readonly consequences: (readonly [MethodTable, Method])[];
  /** Whether it was added only because another function got a method. */
  readonly isAutomatic: boolean;
}

const origins = new WeakMap<Method, Origin>();

/** The origins of the methods that are being added, the latest last. */
const pending: Origin[] = [];

/** The last search in each table. Defining a method asks several times, and searching is a good part of start-up. */
const searches = new WeakMap<
  MethodTable,
  { methods: readonly Method[]; signature: Signature; found?: Method }
>();

/** The method that has exactly this signature. */
export function methodAt(table: MethodTable, signature: Signature): Method | undefined {
  const [last, { methods }] = [searches.get(table), table];
  const isRepeated =
    last?.methods === methods &&
    last.signature.length === signature.length &&
    last.signature.every((type, i) => type === signature[i]);
  if (isRepeated) return last.found;
  const found = methods.find((method) => isSameSignature(method.signature, signature));
  searches.set(table, { methods, signature: [...signature], found });
  return found;
}

/** The method of this signature, unless there is none or it was added automatically. */
export function writtenMethod(table: MethodTable, signature: Signature): Method | undefined {
  const method = methodAt(table, signature);
  return method && !origins.get(method)?.isAutomatic ? method : undefined;
}

function add(
  table: MethodTable,
  method: Method,
  isAutomatic: boolean,
  isReplacement: boolean,
): void {
  const { signature } = method;
  const origin: Origin = { replaced: methodAt(table, signature), consequences: [], isAutomatic };
  origins.set(method, origin);
  if (isAutomatic) pending.at(-1)?.consequences.push([table, method]);
  table.exchange(origin.replaced, method);
  pending.push(origin);
  try {
    resetFollowers(table, signature, isReplacement);
    for (const observer of table.observers) observer(signature);
  } finally {
    pending.pop();
  }
}

/** A shortcut that is inherited, or was written for the replaced method, is stale. */
function resetFollowers(table: MethodTable, signature: Signature, isReplacement: boolean): void {
  for (const { table: follower, general, plain } of table.followers) {
    if (isSameSignature(signature, general)) continue;
    if (methodAt(follower, signature) && !isReplacement) continue;
    add(follower, new Method(follower.name, signature, plain), true, isReplacement);
  }
}

/** Adds a method, in place of any with the same signature. */
export function setMethod(table: MethodTable, signature: Signature, code: Implementation): void {
  assertIsSignature(signature, table.name);
  for (const check of table.signatureChecks) check(signature);
  const isReplacement = writtenMethod(table, signature) !== undefined;
  add(table, new Method(table.name, [...signature], code), false, isReplacement);
}

/** Adds a method on a type's behalf, unless it has one. The type may replace it without a warning. */
export function offerMethod(table: MethodTable, signature: Signature, code: Implementation): void {
  if (!methodAt(table, signature)) add(table, new Method(table.name, signature, code), true, false);
}

/** As `setMethod`, with a warning if that replaces a method which somebody wrote. */
export function addMethod(table: MethodTable, signature: Signature, code: Implementation): void {
  assertIsSignature(signature, table.name);
  const replaced = writtenMethod(table, signature);
  setMethod(table, signature, code);
  if (replaced === undefined || replaced.implementation === code) return;
  console.warn(
    `The method ${replaced} is replaced, for every part of the program. ` +
      'To replace it on purpose, use refineMethod; removeMethod brings it back.',
  );
}

/** Removes a method, if it is still there, and brings back what it replaced. */
export function undoMethod(table: MethodTable, method: Method): void {
  if (!table.methods.includes(method)) return;
  const origin = origins.get(method);
  table.exchange(method, origin?.replaced);
  for (const [follower, reset] of origin?.consequences ?? []) undoMethod(follower, reset);
}
