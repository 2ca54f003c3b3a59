import type { Rule } from './machine.js';

/** Thrown when a rule needs the value of a number that is only being recorded. */
export class UnrecordableError extends Error {
  constructor(
    message = 'a rule reads the value of a number, as a comparison or a Math function does',
  ) {
    super(message);
    this.name = 'UnrecordableError';
  }
}

/** A real number, plain or being recorded. */
export type Real = number | Recorded;

/** What a node computes. `select` is (x > 0 ? a : b); `call` applies a JavaScript function. */
export type Operation =
  'input' | 'constant' | 'add' | 'sub' | 'mul' | 'div' | 'sqrt' | 'select' | 'call';

/** One operation of a recorded expression graph. */
export interface Node {
  readonly id: number;
  readonly operation: Operation;
  readonly operands: readonly Recorded[];
  /** The number of an input, the value of a constant or the function of a call. */
  readonly detail?: number | ((x: number) => number);
}

/** A real number that is being recorded: ± a node. Signs cost no operation. */
export class Recorded {
  /** The same node with the other sign. */
  readonly negated: Recorded;

  constructor(
    readonly tape: Tape,
    readonly node: Node,
    positive?: Recorded,
    readonly negative = positive !== undefined,
  ) {
    this.negated = positive ?? new Recorded(tape, node, this);
  }

  /** The node with a plus sign. */
  get unsigned(): Recorded {
    return this.negative ? this.negated : this;
  }

  [Symbol.toPrimitive](): number {
    return this.tape.read(this);
  }
}

// Printing a number reads its value too.
Object.defineProperty(Recorded.prototype, Symbol.for('nodejs.util.inspect.custom'), {
  value(this: Recorded): number {
    return this.tape.read(this);
  },
});

/** A list of real numbers that is being recorded as a whole. */
export class RecordedList {
  private known?: readonly Real[];

  constructor(
    readonly tape: Tape,
    readonly length: number,
    private readonly open: () => readonly Real[],
  ) {}

  /** Its numbers. They are made when they are first asked for. */
  get parts(): readonly Real[] {
    return (this.known ??= this.open());
  }
}

/** The numbers of a vector, a spinor or a matrix: all plain, or being recorded. */
export type Values = readonly number[] | RecordedList;

export function partsOf(values: Values): readonly Real[] {
  return values instanceof RecordedList ? values.parts : values;
}

/** Real numbers as `Values`. */
export function valuesOf(parts: readonly Real[]): Values {
  for (const part of parts) if (typeof part !== 'number') return part.tape.list(parts);
  return parts as readonly number[];
}

const BINARY_CODES = { add: 0, sub: 1, mul: 2, div: 3 };
const MAX_NODES = 2 ** 24;

/** An expression graph in which equal subexpressions are one node. */
export class Tape {
  private size = 0;
  private readonly known = new Map<number | string, Recorded>();
  private readonly functions: unknown[] = [];

  input(index: number): Recorded {
    return this.intern(`input ${index}`, 'input', [], index);
  }

  /** A number as a node of this tape. */
  lift(x: number | Recorded): Recorded {
    if (typeof x !== 'number') return x;
    return x < 0 ? this.lift(-x).negated : this.intern(`constant ${x}`, 'constant', [], x);
  }

  /** Numbers of which some are on this tape, as one list. */
  list(parts: readonly Real[]): Values {
    return new RecordedList(this, parts.length, () => parts);
  }

  /** The results of a rule, of which there are `_length`. A tape records each of its operations. */
  apply(rule: Rule, inputs: readonly Values[], _length: number): Values {
    return valuesOf(rule.run(inputs.map(partsOf)));
  }

  /** The value of a number, which is unknown while it is being recorded. */
  read(_x: Recorded): number {
    throw new UnrecordableError();
  }

  /** An operation on two unsigned operands. */
  binary(operation: keyof typeof BINARY_CODES, a: Recorded, b: Recorded): Real {
    const key = (a.node.id * MAX_NODES + b.node.id) * 4 + BINARY_CODES[operation];
    return this.intern(key, operation, [a, b]);
  }

  /** An operation whose operands keep their signs. */
  signed(operation: Operation, operands: Recorded[], f?: (x: number) => number): Real {
    if (f && !this.functions.includes(f)) this.functions.push(f);
    const names = operands.map((x) => (x.negative ? '-' : '+') + x.node.id).join('');
    return this.intern(operation + names + ' ' + this.functions.indexOf(f), operation, operands, f);
  }

  private intern(
    key: number | string,
    operation: Operation,
    operands: Recorded[],
    detail?: Node['detail'],
  ): Recorded {
    let result = this.known.get(key);
    if (result === undefined) {
      result = new Recorded(this, { id: this.size++, operation, operands, detail });
      this.known.set(key, result);
    }
    return result;
  }
}
