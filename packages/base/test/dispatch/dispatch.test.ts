import { spawnSync } from 'node:child_process';
import { describe, expect, test, vi } from 'vitest';
import {
  AmbiguityError,
  Any,
  defineMethod,
  generic,
  hasMethod,
  InvalidInputError,
  listOf,
  MethodError,
  methods,
  Nothing,
  parametric,
  refineMethod,
  rest,
  Trait,
  union,
  which,
} from '@qedjs/base';

vi.spyOn(console, 'warn').mockImplementation(() => {}); // These tests replace methods.

abstract class Shape {}
class Circle extends Shape {}
class Square extends Shape {}
class Tile extends Square {}
class Box {
  constructor(readonly content) {}
}
const contentOf = (box) => box.content;
const boxOf = (type) => parametric(Box, [contentOf, type]);
const [circle, square, tile] = [new Circle(), new Square(), new Tile()];

function labelled(...signatures) {
  const f = generic('f');
  signatures.forEach((signature, i) => defineMethod(f, signature, () => i));
  return f;
}

/** Calls often enough to go through the generated code, and checks that it agrees. */
function hot(f, ...args) {
  const first = f(...args);
  for (let i = 0; i < 120; i++) if (f(...args) !== first) throw new Error('changed when hot');
  return first;
}

function thrown(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}

describe('choice of method', () => {
  test('takes the most specific over all arguments', () => {
    const f = labelled([Shape, Shape], [Square, Shape], [Square, Circle]);
    expect([hot(f, circle, tile), hot(f, tile, tile), hot(f, tile, circle)]).toEqual([0, 1, 2]);
  });

  test('tells primitives, objects and nothing apart', () => {
    const f = labelled(
      [Number],
      [String],
      [Boolean],
      [BigInt],
      [Nothing],
      [Object],
      [Array],
      [Function],
      [Any],
    );
    const values = [
      NaN,
      '',
      false,
      1n,
      null,
      undefined,
      {},
      Object.create(null),
      { constructor: 1 },
      [],
      f,
      Symbol(),
    ];
    expect(values.map((value) => hot(f, value))).toEqual([0, 1, 2, 3, 4, 4, 5, 5, 5, 6, 7, 8]);
  });

  test('ranks a trait below any class and above Any', () => {
    const round = new Trait('Round');
    const f = labelled([Shape], [round], [Any]);
    expect(hot(f, new Date())).toBe(2);
    round.admit(Date);
    round.admit(Circle);
    expect([hot(f, circle), hot(f, new Date()), hot(f, 1)]).toEqual([0, 1, 2]);
    expect(new Date() instanceof round).toBe(true);
  });

  test('reads type parameters from each instance', () => {
    const f = labelled([Box], [boxOf(Shape)], [boxOf(Square)], [boxOf(boxOf(Number))]);
    const contents = [1, circle, tile, new Box(1), new Box('')];
    expect(contents.map((content) => hot(f, new Box(content)))).toEqual([0, 1, 2, 3, 0]);
  });

  test('tells lists apart by their elements', () => {
    const f = labelled([listOf(Number)], [listOf(Shape)]);
    expect([hot(f, [1]), hot(f, [tile])]).toEqual([0, 1]);
  });

  test('takes variadic tails of any length, below fixed signatures', () => {
    const f = labelled([rest(Shape)], [Shape, Shape], [Square, rest(Shape)]);
    expect([hot(f), hot(f, circle, circle), hot(f, ...Array(9).fill(tile))]).toEqual([0, 1, 2]);
    expect(() => f(circle, 1)).toThrow(MethodError);
  });

  test('passes exactly the arguments that it was given', () => {
    const f = generic('f');
    defineMethod(f, [rest(Any)], (...args) => JSON.stringify(args));
    for (const args of [[], [undefined], [1, 2, 3, 4, 5], [1, 2, 3, 4, 5, 6]]) {
      expect(hot(f, ...args)).toBe(JSON.stringify(args));
    }
  });

  test('works as the callback of map', () => {
    expect([circle, square].map(labelled([Circle], [Square]))).toEqual([0, 1]);
  });

  test('sees methods that are added or replaced after it ran hot', () => {
    const f = labelled([Shape]);
    expect(hot(f, tile)).toBe(0);
    defineMethod(f, [Square], () => 'added');
    expect(hot(f, tile)).toBe('added');
    defineMethod(f, [Square], () => 'replaced');
    expect(hot(f, tile)).toBe('replaced');
    expect(methods(f).map(String)).toEqual(['f(Shape)', 'f(Square)']);
  });
});

describe('refineMethod', () => {
  test('calls the next less specific method, also one that comes later', () => {
    const f = generic('f');
    defineMethod(f, [Shape], () => 'shape');
    refineMethod(f, [Tile], (next, shape) => `tile ${next(shape)}`);
    expect(hot(f, tile)).toBe('tile shape');
    refineMethod(f, [Square], (next, shape) => `square ${next(shape)}`);
    expect(hot(f, tile)).toBe('tile square shape');
  });

  test('wraps the method that it replaces', () => {
    const f = labelled([Shape]);
    refineMethod(f, [Shape], (next, shape) => `around ${next(shape)}`);
    expect(f(tile)).toBe('around 0');
  });
});

describe('reflection', () => {
  const f = labelled([Shape, Number], [Square, union(Number, String)], [Square, Number]);

  test('hasMethod asks about types', () => {
    expect(hasMethod(f, [Tile, String])).toBe(true);
    expect(hasMethod(f, [Shape, String])).toBe(false);
    expect(hasMethod(f, [Tile])).toBe(false);
  });

  test('which asks about values', () => {
    expect(String(which(f, tile, 'a'))).toBe('f(Square, Number | String)');
  });
});

describe('errors', () => {
  test('no match lists the closest methods first', () => {
    const error = thrown(() => labelled([String], [Square, String], [Circle, String])(circle, 1));
    expect(error).toBeInstanceOf(MethodError);
    expect(error.message).toBe(
      'No method matches f(Circle, Number). The closest are:\n  f(Circle, String)\n  f(Square, String)\n  f(String)',
    );
  });

  test('no match shows the parameters that mattered', () => {
    expect(() => labelled([boxOf(Circle)])(new Box(tile))).toThrow('f(Box{contentOf: Tile})');
  });

  test('a tie names the signature that settles it', () => {
    const f = labelled([Square, Shape], [Shape, Circle]);
    const error = thrown(() => f(tile, circle));
    expect(error).toBeInstanceOf(AmbiguityError);
    expect(error.message).toContain('Define f(Square, Circle) to settle it.');
  });

  test('a definition with something else than types is refused', () => {
    expect(() => labelled([circle])).toThrow('got an instance of Circle');
    expect(() => labelled([rest(Any), Shape])).toThrow('may only end in rest');
    expect(() => defineMethod(Math.abs, [Number], () => 0)).toThrow(InvalidInputError);
  });
});

describe('in a process of its own', () => {
  const entry = new URL('../../dist/index.js', import.meta.url);
  const run = (flags, code) =>
    spawnSync(process.execPath, [...flags, '--input-type=module', '-e', code], {
      encoding: 'utf8',
    });

  test('dispatch works where code generation is forbidden', () => {
    const { stdout } = run(
      ['--disallow-code-generation-from-strings'],
      `import { add } from '${entry}';
       let sum = 0;
       for (let i = 1; i <= 200; i++) sum = add(sum, i);
       console.log(String(sum));`,
    );
    expect(stdout).toBe('20100\n');
  });

  test('a second copy is reported with both locations', () => {
    const guard = new URL('dispatch/single-copy.js', entry);
    const { stderr } = run([], `import '${entry}'; import '${guard}?second';`);
    expect(stderr).toContain(`${guard}\n  ${guard}?second`);
  });

  test('one file that is loaded twice is blamed on the module type', () => {
    const guard = new URL('dispatch/single-copy.js', entry);
    const earlier = `globalThis[Symbol.for('qedjs.base.location')] = '${guard}';`;
    expect(run([], `${earlier} await import('${entry}');`).stderr).toContain('"type": "module"');
  });
});
