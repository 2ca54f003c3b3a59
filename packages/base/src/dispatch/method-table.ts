import { CallCache } from './call-cache.js';
import { MethodError } from './errors.js';
import { accelerate } from './fast-path.js';
import { type Implementation, Method } from './method.js';
import { resolve } from './resolve.js';
import {
  assertIsSignature,
  isSameSignature,
  outranks,
  type Signature,
  takes,
} from './signature.js';

/** Whether these are the element, index and array that `map` and its kin pass to a callback. */
function isArrayCallback(args: readonly unknown[]): boolean {
  const [element, index, array] = args;
  return (
    args.length === 3 &&
    typeof index === 'number' &&
    Array.isArray(array) &&
    Object.is(array[index], element)
  );
}

/** The methods of one generic function. */
export class MethodTable {
  methods: readonly Method[] = [];
  /** Each is told the signature of every method that is added. */
  readonly observers: ((signature: Signature) => void)[] = [];
  private readonly caches: CallCache[] = [];

  constructor(readonly name: string) {}

  /** A function that dispatches over all methods, or over those that `below` outranks. */
  dispatcher(below?: Signature): Implementation {
    const eligible = (count: number): readonly Method[] =>
      below && takes(below, count)
        ? this.methods.filter(
            ({ signature }) => takes(signature, count) && outranks(below, signature, count),
          )
        : this.methods;
    const cache = new CallCache(
      (args) => resolve(this.name, eligible(args.length), args).implementation,
    );
    this.caches.push(cache);
    const find = (args: unknown[]): Implementation => {
      try {
        return cache.find(args);
      } catch (error) {
        if (!(error instanceof MethodError && isArrayCallback(args))) throw error;
        args.length = 1;
        return cache.find(args);
      }
    };
    return accelerate(cache, (...args) => {
      const implementation = find(args);
      return implementation(...args);
    });
  }

  methodAt(signature: Signature): Method | undefined {
    return this.methods.find((method) => isSameSignature(method.signature, signature));
  }

  /** Adds a method, in place of any with the same signature. */
  define(signature: Signature, implementation: Implementation): void {
    assertIsSignature(signature, this.name);
    const replaced = this.methodAt(signature);
    this.methods = [
      ...this.methods.filter((method) => method !== replaced),
      new Method(this.name, [...signature], implementation),
    ];
    for (const cache of this.caches) cache.clear();
    for (const observer of this.observers) observer(signature);
  }
}
