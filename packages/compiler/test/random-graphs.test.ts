import { UnrecordableError } from '@qedjs/compiler';
import {
  type Backend,
  type Calculation,
  type Constant,
  formula,
  interpreterBackend,
  javascriptBackend,
  type Machine,
  real,
  type Real,
  type Rule,
  wasmBackend,
} from '@qedjs/compiler/internal';
import { describe, expect, it } from 'vitest';

/** The operations of a graph, for any kind of number. */
interface Arithmetic<T> {
  add(a: T, b: T): T;
  sub(a: T, b: T): T;
  mul(a: T, b: T): T;
  div(a: T, b: T): T;
  neg(a: T): T;
  sqrt(a: T): T;
  select(x: T, a: T, b: T): T;
  call(f: (x: number) => number, a: T): T;
}

/** The reference, which shares no code with the compiler. */
const plain: Arithmetic<number> = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  neg: (a) => -a,
  sqrt: Math.sqrt,
  select: (x, a, b) => (x > 0 ? a : b),
  call: (f, a) => f(a),
};

/** Park and Miller's generator, as a function that picks a whole number below `n`. */
function picker(seed: number): (n: number) => number {
  let state = 7919 * seed + 1;
  return (n) => (state = (state * 48271) % 2147483647) % n;
}

const WIDTH = 3;

/** Straight-line code from lists of three numbers to one such list. All values stay finite. */
function randomFormula(pick: (n: number) => number, inputs: number) {
  const literals = [0, 1, -1, 0.5, -2.25];
  const known = WIDTH * inputs + literals.length;
  const steps = Array.from({ length: 1 + pick(14) }, (_, i) => [
    pick(8),
    ...[0, 1, 2].map(() => pick(known + i)),
  ]);
  const outputs = Array.from({ length: WIDTH }, () => known + steps.length - 1 - pick(6));
  return <T>(on: Arithmetic<T | number>, lists: readonly (readonly T[])[]): (T | number)[] => {
    const values = [...literals, ...lists.flat()];
    for (const [operation, ...operands] of steps) {
      const [a, b, c] = operands.map((i) => values[i]);
      const positive = (): T | number => on.add(on.mul(b, b), 1);
      const choices = [
        () => on.add(a, b),
        () => on.sub(a, b),
        () => on.div(on.mul(a, b), positive()),
        () => on.mul(a, c),
        () => on.neg(a),
        () => on.sqrt(positive()),
        () => on.select(a, b, c),
        () => on.call(Math.sin, a),
      ];
      values.push(choices[operation]());
    }
    return outputs.map((i) => values[i]);
  };
}

/** A few formulas, applied many times to two blocks of inputs, a constant and each other's results. */
function randomGraph(seed: number) {
  const pick = picker(seed);
  const formulas = [1, 2, 2, 3].map((arity) => ({ arity, run: randomFormula(pick, arity) }));
  const steps = Array.from({ length: 1 + pick(30) }, (_, i) => {
    const which = pick(formulas.length);
    return { which, reads: Array.from({ length: formulas[which].arity }, () => pick(3 + i)) };
  });
  const outputs = [steps.length + 2, pick(steps.length + 3)];
  const evaluate = <V>(sources: V[], apply: (which: number, inputs: V[]) => V): V[] => {
    const values = [...sources];
    for (const { which, reads } of steps)
      values.push(
        apply(
          which,
          reads.map((i) => values[i]),
        ),
      );
    return outputs.map((i) => values[i]);
  };
  const rules = formulas.map(({ run }, which): Rule => {
    return { run: (inputs) => run<Real>(real, inputs), picksState: which === 0 };
  });
  const constant = (values: number[]): Constant => ({
    index: 0,
    values,
    fixed: [false, true, false],
  });
  const calculation: Calculation = <V>(machine: Machine<V>) =>
    evaluate<V>(
      [machine.input(0, WIDTH), machine.input(WIDTH, WIDTH), machine.constant(constant([0, 2, 0]))],
      (which, inputs) => machine.apply(rules[which], inputs),
    );
  const expected = (point: number[], values: number[]): number[] =>
    evaluate([point.slice(0, WIDTH), point.slice(WIDTH), values], (which, inputs) =>
      formulas[which].run(plain, inputs),
    ).flat();
  return { pick, calculation, constant, expected };
}

const backends: [string, Backend][] = [
  ['WebAssembly', wasmBackend],
  ['JavaScript', javascriptBackend],
  ['interpreting', interpreterBackend],
];

describe.each(backends)('the %s back end', (_, backend) => {
  it('gives the bits of plain evaluation on random graphs, for each value of the constants', () => {
    for (let seed = 1; seed <= 150; seed++) {
      const { pick, calculation, constant, expected } = randomGraph(seed);
      const zeros = seed % 3 === 0 ? [1, 5] : [];
      const program = backend(calculation, { inputs: 2 * WIDTH, results: 2 * WIDTH, zeros });
      const draw = (): number => pick(2001) / 1000 - 1;
      // One count is odd, and one exceeds what passes through the module's memory at a time.
      for (const count of [3, seed % 10 === 0 ? 131 : 8]) {
        const values = [draw(), 2, draw()];
        const points = Array.from({ length: count }, () =>
          Array.from({ length: 2 * WIDTH }, (_, i) => (zeros.includes(i) ? 0 : draw())),
        );
        const results = new Float64Array(2 * WIDTH * count);
        program.evaluate([constant(values)], Float64Array.from(points.flat()), results, count);
        const wanted = points.flatMap((point) => expected(point, values));
        // Adding 0 turns −0 into 0: the recorder does not keep the sign of a zero.
        expect(
          Array.from(results, (x) => x + 0),
          `seed ${seed}`,
        ).toEqual(wanted.map((x) => x + 0));
      }
    }
  });
});

it('prints a formula as JavaScript with the bits of plain evaluation', () => {
  for (let seed = 1; seed <= 150; seed++) {
    const pick = picker(seed);
    const run = randomFormula(pick, 2);
    const [a, b] = [0, 1].map(() => Array.from({ length: WIDTH }, () => pick(2001) / 1000 - 1));
    const printed = formula([WIDTH, WIDTH], (x, y) => run<Real>(real, [x, y]));
    expect(printed(a, b), `seed ${seed}`).toEqual(run(plain, [a, b]).map((x) => x + 0));
  }
});

describe('recording', () => {
  const single =
    (run: Rule['run']): Calculation =>
    (machine) => [machine.apply({ run }, [machine.input(0, 2)])];
  const shape = { inputs: 2, results: 1 };

  it('computes a repeated subexpression once, and a product with a known zero never', () => {
    const square = single(([[x, y]]) => [real.mul(real.add(x, y), real.add(y, x))]);
    expect(wasmBackend(square, shape).operations).toBe(2);
    expect(wasmBackend(square, { ...shape, zeros: [1] }).operations).toBe(1);
  });

  it('refuses a rule that reads a value, which the JavaScript back end runs', () => {
    const larger = single(([[x, y]]) => [Math.max(x as number, y as number)]);
    expect(() => wasmBackend(larger, shape)).toThrow(UnrecordableError);
    const results = new Float64Array(1);
    javascriptBackend(larger, shape).evaluate([], Float64Array.of(2, 5), results, 1);
    expect(results[0]).toBe(5);
  });
});
