import { type Class, classOf } from './classes.js';
import type { Implementation } from './method.js';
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

/** A trait has gained a member, so any call may now resolve otherwise. */
export function forgetAllCalls(): void {
  for (const cache of filled) cache.clear();
}

/** Remembers which method each combination of types resolved to. */
export class CallCache {
  /** A sparse list of trees by number of arguments. Their first levels probe those in order. */
  trees: (Decision | Implementation)[] = [];
  /** How many combinations it holds. */
  size = 0;
  /** Called when it is emptied. */
  onClear?: () => void;

  constructor(private readonly resolve: (args: readonly Subject[]) => Implementation) {}

  find(args: readonly unknown[]): Implementation {
    return decide(this.trees[args.length], args) ?? this.add(args);
  }

  clear(): void {
    this.trees = [];
    this.size = 0;
    filled.delete(this);
    this.onClear?.();
  }

  private add(args: readonly unknown[]): Implementation {
    const trace: Trace = [];
    const implementation = this.resolve(subjectsOf(args, trace));
    const insert = (node: Decision | Implementation | undefined, depth: number) => {
      if (depth === trace.length) return implementation;
      const decision: Decision =
        typeof node === 'object' ? node : { probe: trace[depth], branches: new Map() };
      const key = classOf(trace[depth](args));
      decision.branches.set(key, insert(decision.branches.get(key), depth + 1));
      return decision;
    };
    this.trees[args.length] = insert(this.trees[args.length], 0);
    this.size++;
    filled.add(this);
    return implementation;
  }
}
