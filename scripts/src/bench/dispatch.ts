import { defineMethod, generic } from '@qedjs/base';
import { defmulti } from '@thi.ng/defmulti';
import typed from 'typed-function';
import { printTable } from './table.js';
import { timeInterleaved, type Workload } from './timing.js';

type Call = (...args: unknown[]) => number;

interface Thing {
  readonly id: number;
}

const TYPES = 8;
let serial = 0;

/** Every loop and body has a source text of its own, so that none shares V8's type feedback. */
function compile<T>(source: string, bindings: Record<string, unknown> = {}): T {
  const factory = new Function(...Object.keys(bindings), `/* ${serial++} */ return ${source}`);
  return factory(...Object.values(bindings));
}

const classes = Array.from({ length: TYPES }, (_, id) =>
  compile<new () => Thing>(`class Type${id} { id = ${id}; method() { return ${id + 1}; } }`),
);
const body = (id: number): Call => compile(`() => ${id + 1}`);

function ours(arity: number): Call {
  const f = generic<Call>('f');
  classes.forEach((type, id) => defineMethod(f, Array(arity).fill(type), body(id)));
  return f;
}

const typedInstance = typed.create();
for (const type of classes) {
  typedInstance.addType({ name: type.name, test: compile('(x) => x instanceof type', { type }) });
}

function typedFunction(arity: number): Call {
  const signatures = classes.map(({ name }, id) => [Array(arity).fill(name).join(), body(id)]);
  return typedInstance(Object.fromEntries(signatures)) as Call;
}

function thingMulti(arity: number): Call {
  const key = ['a.id', 'b.id * 8', 'c.id * 64'].slice(0, arity).join(' + ');
  const keyOf = compile<Call>(`(a, b, c) => ${key}`);
  const f = defmulti<unknown, number>(keyOf);
  classes.forEach((Type, id) => f.add(keyOf(new Type(), new Type(), new Type()), body(id)));
  return f as Call;
}

function loop(call: string, f: Call | undefined, types: number): Workload {
  const things = Array.from({ length: 64 }, (_, i) => new classes[i % types]());
  return compile(
    `(count) => {
      let sum = 0;
      for (let i = 0; i < count; i++) {
        const a = things[i & 63], b = things[(i + 8) & 63], c = things[(i + 16) & 63];
        sum = (sum + ${call}) | 0;
      }
      return sum;
    }`,
    { f, things },
  );
}

/** Dispatch beside a native method and two libraries. */
export function run(): void {
  const contenders = [ours, typedFunction, thingMulti];
  // A program has many generic functions; a lone one would flatter closures.
  for (let i = 0; i < 12; i++) {
    for (const make of contenders) loop('f(a, b)', make(2), TYPES)(20_000);
  }
  const rows = [1, TYPES].flatMap((types) =>
    [1, 2, 3].map((arity) => {
      const args = ['a', 'b', 'c'].slice(0, arity);
      const times = timeInterleaved([
        loop(`a.method(${args.slice(1)})`, undefined, types),
        ...contenders.map((make) => loop(`f(${args})`, make(arity), types)),
      ]);
      return [types, arity, ...times, times[1] / times[0]];
    }),
  );
  printTable(
    'Nanoseconds per call of a function with eight trivial methods',
    ['types', 'arguments', 'native', 'qedjs', 'typed-function', 'defmulti', 'qedjs / native'],
    rows,
  );
}
