import { joining, slicing } from '../numbers/list-rules.js';
import type { Rule } from '../numbers/machine.js';
import { type Real, RecordedList, Tape, type Values } from '../numbers/tape.js';
import { inputAt, type Instruction, type Place, RoutineLibrary } from '../recording/routine.js';

/** A function from one or two lists of numbers to another. It records itself if either is recorded. */
export type Formula = (a: Values, b?: Values) => Values;

type Plain = (a: readonly number[], b?: readonly number[]) => number[];

const OPERATORS: Partial<Record<Instruction['operation'], string>> = {
  add: '+',
  sub: '-',
  mul: '*',
  div: '/',
};

/** The source of a function of `a` and `b`, whose calls go to the list `f`. It holds no user's text. */
function sourceOf(results: readonly Real[], functions: unknown[]): string {
  const { routine, arguments: taken } = new RoutineLibrary().extract(results);
  const expression = ({ operation, operands, place, value, f }: Instruction): string => {
    const [x, y, z] = operands.map((index) => `v${index}`);
    switch (operation) {
      case 'input':
        return `${'ab'[taken[(place as Place).argument]]}[${(place as Place).slot}]`;
      case 'constant':
        return String(value);
      case 'neg':
        return `-${x}`;
      case 'sqrt':
        return `Math.sqrt(${x})`;
      case 'select':
        return `${x} > 0 ? ${y} : ${z}`;
      case 'call':
        return `f[${functions.push(f) - 1}](${x})`;
      default:
        return `${x} ${OPERATORS[operation]} ${y}`;
    }
  };
  const lines = routine.instructions.map((one, i) => `const v${i} = ${expression(one)};`);
  return `${lines.join('\n')}\nreturn [${routine.outputs.map((i) => `v${i} + 0`)}];`;
}

let mayGenerate = true;

/** Adding 0 turns −0 into 0, so that both ways of running a rule give the same bits. */
function plainFunction(rule: Rule, results: readonly Real[]): Plain {
  if (mayGenerate) {
    const functions: unknown[] = [];
    const source = `'use strict'; return (a, b) => {${sourceOf(results, functions)}};`;
    try {
      return new Function('f', source)(functions);
    } catch {
      mayGenerate = false;
    }
  }
  return (a, b) => rule.run(b ? [a, b] : [a]).map((x) => (x as number) + 0);
}

/**
 * A formula from a function that is written for any kind of number, and takes lists of the given
 * lengths. At its first call it is recorded and printed as straight-line JavaScript, without loops,
 * temporary objects or products with known zeros. Where a policy forbids that, it runs as it is.
 */
export function formula(
  lengths: readonly [number, number?],
  run: (a: readonly Real[], b: readonly Real[]) => readonly Real[],
): Formula {
  const rule: Rule = { run: ([a, b]) => run(a, b) };
  let results: readonly Real[] | undefined;
  let plain: Plain | undefined;
  const recorded = (): readonly Real[] => {
    const tape = new Tape();
    const list = (length = 0, argument = 0): Real[] =>
      Array.from({ length }, (_, slot) => inputAt(tape, argument, slot));
    return (results ??= rule.run(lengths.map(list)));
  };
  const record = ({ tape }: RecordedList, a: Values, b?: Values): Values =>
    tape.apply(rule, b ? [a, b] : [a], (results ?? recorded()).length);
  return (a, b) => {
    if (!Array.isArray(a)) return record(a as RecordedList, a, b);
    if (b !== undefined && !Array.isArray(b)) return record(b as RecordedList, a, b);
    return (plain ??= plainFunction(rule, recorded()))(a, b);
  };
}

/** Lists, one after the other. */
export function joined(lists: readonly Values[]): Values {
  const recorded = lists.find((list) => list instanceof RecordedList);
  if (recorded === undefined) return ([] as number[]).concat(...(lists as number[][]));
  const length = lists.reduce((sum, list) => sum + list.length, 0);
  return recorded.tape.apply(joining, lists, length);
}

/** `length` numbers of a list, from position `start` on. */
export function sliced(values: Values, start: number, length: number): Values {
  if (!Array.isArray(values))
    return (values as RecordedList).tape.apply(slicing(start, length), [values], length);
  if (length !== 8) return values.slice(start, start + length);
  // A literal is several times faster than slice, and this is the length of a spinor.
  const x: readonly number[] = values;
  const i = start;
  return [x[i], x[i + 1], x[i + 2], x[i + 3], x[i + 4], x[i + 5], x[i + 6], x[i + 7]];
}
