// A trace records what an ordinary function does, by running it once on stand-ins for its numbers.
// Each formula that the function calls becomes one step, and so does each operation on a single
// number. The plain numbers that take part become constants, which stay inputs of the program.
import { joining, slicing } from '../numbers/list-rules.js';
import { type Constant, directMachine, type Rule } from '../numbers/machine.js';
import * as real from '../numbers/operations.js';
import {
  type Operation,
  type Real,
  type Recorded,
  RecordedList,
  Tape,
  UnrecordableError,
  type Values,
} from '../numbers/tape.js';
import { replaySteps, type TracedCalculation, type TraceStep } from './traced-calculation.js';

const MAX_STEPS = 200_000;

type Arithmetic = Exclude<Operation, 'input' | 'constant' | 'call'> | 'neg';
type Call = (x: number) => number;

const arithmeticRules: Partial<Record<Arithmetic, Rule>> = {};
const callRules = new WeakMap<Call, Rule>();

/** The rule for one operation on single numbers. */
function ruleOf(operation: Operation | 'neg', f?: Call): Rule {
  if (f === undefined) {
    const name = operation as Arithmetic;
    const run: Rule['run'] = ([[a], b, c]) => [real[name](a, b?.[0], c?.[0])];
    return (arithmeticRules[name] ??= { run });
  }
  if (!callRules.has(f)) callRules.set(f, { run: ([[a]]) => [real.call(f, a)] });
  return callRules.get(f) as Rule;
}

const ruleNumbers = new WeakMap<Rule, number>();
let ruleCount = 0;

function numberOf(rule: Rule): number {
  if (!ruleNumbers.has(rule)) ruleNumbers.set(rule, ruleCount++);
  return ruleNumbers.get(rule) as number;
}

/** A tape that keeps the formulas which are applied to it whole. */
export class Trace extends Tape {
  /** Whether a single number was taken out of a list, so that the function may have tested it. */
  isOpened = false;
  /** Whether the function itself chose between values, or called a function of its own on one. */
  hasBranches = false;
  /** How many operations the function asked for, repeated ones included. It measures the time on numbers. */
  calls = 0;
  /** Why the function cannot be traced. It is kept here too, since the function may catch it. */
  failure?: UnrecordableError;

  private readonly steps: TraceStep[] = [];
  private readonly constants: Constant[] = [];
  private readonly names: string[] = [];
  private readonly stepsByKey = new Map<string, number>();
  private readonly stepsByValue = new Map<Values, number>();
  private values?: (readonly Real[])[];

  /** @param point - The inputs for which a stand-in that outlives the trace has its value. */
  constructor(private readonly point: readonly number[]) {
    super();
  }

  /** The stand-ins for `length` inputs, from position `start` on. */
  inputs(start: number, length: number): Values {
    return this.listAt(this.add(`input ${start} ${length}`, { start, length }), length);
  }

  /** The calculation of a result. */
  calculationOf(result: Values): TracedCalculation {
    const step = this.stepOf(result);
    const steps = [...this.steps];
    return {
      calculation: (machine) => [replaySteps(steps, machine, [])[step]],
      constants: [...this.constants],
      signature: `${this.names.join()} ${step}`,
    };
  }

  /** Ends the recording. A stand-in that the function has kept acts as a plain number from now on. */
  close(): void {
    this.values ??= [];
  }

  get isClosed(): boolean {
    return this.values !== undefined;
  }

  override apply(rule: Rule, inputs: readonly Values[], length: number): Values {
    if (this.isClosed) return rule.run(inputs.map((one) => this.numbersOf(one))) as number[];
    this.calls++;
    const steps = inputs.map((input) => this.stepOf(input));
    return this.listAt(this.applied(rule, steps), length);
  }

  override list(parts: readonly Real[]): Values {
    if (this.isClosed) return parts.map(Number);
    const steps = parts.map((part) => this.stepOfReal(part));
    return this.listAt(steps.length > 1 ? this.applied(joining, steps) : steps[0], parts.length);
  }

  override binary(operation: 'add' | 'sub' | 'mul' | 'div', a: Recorded, b: Recorded): Real {
    return this.operate(operation, [a, b]);
  }

  override signed(operation: Operation, operands: Recorded[], f?: Call): Real {
    if (operation !== 'sqrt') this.hasBranches = true;
    return this.operate(operation, operands, f);
  }

  override read(x: Recorded): number {
    if (!this.isClosed) this.fail('it needs the value of a number that depends on the momenta');
    const { operation, detail } = x.node;
    const value = operation === 'constant' ? detail : this.valuesAt(detail as number)[0];
    return x.negative ? 0 - (value as number) : (value as number);
  }

  private operate(operation: Operation, operands: Recorded[], f?: Call): Real {
    const rule = ruleOf(operation, f);
    if (this.isClosed) return rule.run(operands.map((x) => [Number(x)]))[0];
    this.calls++;
    const steps = operands.map((x) => this.stepOfReal(x));
    // A single number is an input node, whose index is its step.
    return this.input(this.applied(rule, steps));
  }

  private listAt(step: number, length: number): RecordedList {
    const list = new RecordedList(this, length, () => {
      if (this.isClosed) return this.valuesAt(step);
      this.isOpened = true;
      return Array.from({ length }, (_, i) => this.input(this.applied(slicing(i, 1), [step])));
    });
    this.stepsByValue.set(list, step);
    return list;
  }

  private stepOf(values: Values): number {
    let step = this.stepsByValue.get(values);
    if (step !== undefined) return step;
    if (values instanceof RecordedList) return this.stepOf(values.parts.map(Number));
    // Zeros and units are built into the code, where they cost nothing.
    const fixed = values.map((x) => x === 0 || Math.abs(x) === 1);
    const constant = { index: this.constants.length, values, fixed };
    const pattern = values.map((x, i) => (fixed[i] ? x : 'x')).join(' ');
    step = this.add(`constant ${values}`, { constant }, `constant ${pattern}`);
    this.stepsByValue.set(values, step);
    return step;
  }

  private stepOfReal(x: Real): number {
    if (typeof x === 'number' || x.tape !== this) return this.stepOf([Number(x)]);
    const detail = x.node.detail as number;
    if (x.node.operation === 'constant') return this.stepOf([x.negative ? -detail : detail]);
    return x.negative ? this.applied(ruleOf('neg'), [detail]) : detail;
  }

  private applied(rule: Rule, inputs: readonly number[]): number {
    return this.add(`${numberOf(rule)} ${inputs.join(' ')}`, { rule, inputs });
  }

  /** The number of a step. One that has been taken before is not repeated. */
  private add(key: string, step: TraceStep, name = key): number {
    const known = this.stepsByKey.get(key);
    if (known !== undefined) return known;
    if (this.steps.length === MAX_STEPS) this.fail(`it takes more than ${MAX_STEPS} steps`);
    if ('constant' in step) this.constants.push(step.constant);
    this.names.push(name);
    this.stepsByKey.set(key, this.steps.length);
    return this.steps.push(step) - 1;
  }

  private numbersOf(values: Values): readonly Real[] {
    return values instanceof RecordedList ? values.parts.map(Number) : values;
  }

  private valuesAt(step: number): readonly Real[] {
    const machine = directMachine(this.point, (index) => this.constants[index].values);
    return replaySteps(this.steps, machine, this.values as Real[][])[step];
  }

  private fail(reason: string): never {
    throw (this.failure ??= new UnrecordableError(reason));
  }
}
