/** Thrown when a rule needs the value of a number that is only being recorded. */
export class UnrecordableError extends Error {
  constructor() {
    super('a rule reads the value of a number, as a comparison or a Math function does');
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

  [Symbol.toPrimitive](): never {
    throw new UnrecordableError();
  }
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

  /** An operation on two unsigned operands. */
  binary(operation: keyof typeof BINARY_CODES, a: Recorded, b: Recorded): Recorded {
    const key = (a.node.id * MAX_NODES + b.node.id) * 4 + BINARY_CODES[operation];
    return this.intern(key, operation, [a, b]);
  }

  /** An operation whose operands keep their signs. */
  signed(operation: Operation, operands: Recorded[], f?: (x: number) => number): Recorded {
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
