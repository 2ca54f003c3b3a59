import { CallCache } from './call-cache.js';
import { MethodError } from './errors.js';
import { accelerate } from './fast-path.js';
import type { Implementation, Method } from './method.js';
import { resolve } from './resolve.js';
import { outranks, type Signature, takes } from './signature.js';

/** Whether these are the element, index and array that `map` and its kin pass to a callback. */
export function isArrayCallback(args: ArrayLike<unknown>): boolean {
  const [index, array] = [args[1], args[2]];
  return (
    args.length === 3 &&
    typeof index === 'number' &&
    Array.isArray(array) &&
    Object.is(array[index], args[0])
  );
}

/** The implementations that stand for "not supplied": the defaults of interfaces. */
export const defaults = new WeakSet<object>();

/** A function that is a shortcut for another one. */
interface Follower {
  readonly table: MethodTable;
  /** The signature of its default method, which holds whatever the other function does. */
  readonly general: Signature;
  /** The implementation that takes no shortcut. */
  readonly plain: Implementation;
}

/** The methods of one generic function. */
export class MethodTable {
  methods: readonly Method[] = [];
  /** Each may throw at the signature of a method that is about to be added. */
  readonly signatureChecks: ((signature: Signature) => void)[] = [];
  /** Each may throw at what a method has returned. */
  readonly resultChecks: ((method: Method, args: unknown[], result: unknown) => void)[] = [];
  readonly followers: Follower[] = [];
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
    const cache = new CallCache((args) => resolve(this.name, eligible(args.length), args));
    this.caches.push(cache);
    const call = (...args: unknown[]): unknown => (cache.find(args) ?? firstCall)(...args);
    const firstCall = (...args: unknown[]): unknown => {
      let found;
      try {
        found = cache.resolve(args);
      } catch (error) {
        if (error instanceof MethodError && isArrayCallback(args)) return call(args[0]);
        throw error;
      }
      // A combination of types is remembered only once its result has passed the checks, so
      // later calls pay nothing for them.
      const { method, remember } = found;
      const { implementation } = method;
      if (this.resultChecks.length === 0) remember();
      const result = implementation(...args);
      for (const check of this.resultChecks) check(method, args, result);
      if (this.resultChecks.length > 0) remember();
      return result;
    };
    return accelerate(cache, call);
  }

  /** Takes one method out and puts another in. Either may be absent. */
  exchange(leaving: Method | undefined, coming: Method | undefined): void {
    const others = this.methods.filter((method) => method !== leaving);
    this.methods = coming ? [...others, coming] : others;
    for (const cache of this.caches) cache.clear();
  }
}
