import { type Class, classOf } from './classes.js';
import type { Implementation, Method } from './method.js';
import type { Accessor, Subject } from './type-patterns.js';

/** Reads one value, an argument or a parameter of one, from a call. */
type Probe = (args: readonly unknown[]) => unknown;

/** A decision tree: the class of each probed value picks a branch, down to a method's code. */
export interface Decision {
  readonly probe: Probe;
  readonly branches: Map<Class, Decision | Implementation>;
}

/** The values that a resolution looked at, in order. Equal classes lead to the same method. */
type Trace = Probe[];

function traced(args: readonly unknown[], probe: Probe, trace: Trace): Subject {
  trace.push(probe);
  const parameters = new Map<Accessor, Subject>();
  return {
    value: probe(args),
    parameter(read) {
      const subject = parameters.get(read) ?? traced(args, (a) => read(probe(a) as never), trace);
      parameters.set(read, subject);
      return subject;
    },
  };
}

/** The arguments of a call, ready for matching. */
export function subjectsOf(args: readonly unknown[], trace: Trace = []): Subject[] {
  return args.map((_, i) => traced(args, (a) => a[i], trace));
}

export function decide(
  start: Decision | Implementation | undefined,
  args: readonly unknown[],
): Implementation | undefined {
  let node = start;
  while (typeof node === 'object') node = node.branches.get(classOf(node.probe(args)));
  return node;
}

const filled = new Set<CallCache>();

/** Empties every cache. When a trait gains a member, any call may resolve to another method. */
export function forgetAllCalls(): void {
  for (const cache of filled) cache.clear();
}

/** Remembers which method each combination of types resolved to. */
export class CallCache {
  /** One tree for each number of arguments. The first levels of a tree test the arguments in order. */
  trees: (Decision | Implementation)[] = [];
  /** How many combinations it holds. */
  size = 0;
  /** Called when it is emptied. */
  onClear?: () => void;

  constructor(private readonly choose: (args: readonly Subject[]) => Method) {}

  find(args: readonly unknown[]): Implementation | undefined {
    return decide(this.trees[args.length], args);
  }

  /** The method of a call that `find` does not know, and a function that makes it known. */
  resolve(args: readonly unknown[]): { method: Method; remember: () => void } {
    const trace: Trace = [];
    const method = this.choose(subjectsOf(args, trace));
    const keys = trace.map((probe) => classOf(probe(args)));
    const insert = (node: Decision | Implementation | undefined, depth: number) => {
      if (depth === trace.length) return method.implementation;
      const decision: Decision =
        typeof node === 'object' ? node : { probe: trace[depth], branches: new Map() };
      decision.branches.set(keys[depth], insert(decision.branches.get(keys[depth]), depth + 1));
      return decision;
    };
    // If the cache is cleared in the meantime, the entry goes to the trees that it has dropped.
    const { trees } = this;
    filled.add(this);
    const remember = (): void => {
      trees[args.length] = insert(trees[args.length], 0);
      if (trees === this.trees) this.size++;
    };
    return { method, remember };
  }

  clear(): void {
    this.trees = [];
    this.size = 0;
    filled.delete(this);
    this.onClear?.();
  }
}
