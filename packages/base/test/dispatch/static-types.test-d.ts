import { expectTypeOf, test } from 'vitest';
import {
  Any,
  defineMethod,
  type Dispatched,
  generic,
  mul,
  Nothing,
  refineMethod,
  rest,
  union,
} from '@qedjs/base';

class Quaternion {
  declare private readonly brand: never;
}
class UnitQuaternion extends Quaternion {
  declare private readonly unit: never;
}

declare module '@qedjs/base' {
  interface MulMethods {
    unitQuaternions: (a: UnitQuaternion, b: UnitQuaternion) => UnitQuaternion;
    quaternions: (a: Quaternion, b: Quaternion) => Quaternion;
  }
}

test('a downstream method has static types, and the most specific row wins', () => {
  const [q, unit] = [new Quaternion(), new UnitQuaternion()];
  expectTypeOf(mul(2, 3)).toEqualTypeOf<number>();
  expectTypeOf(mul(q, unit)).toEqualTypeOf<Quaternion>();
  expectTypeOf(mul(unit, unit)).toEqualTypeOf<UnitQuaternion>();
  // @ts-expect-error No row takes these arguments.
  mul(q, 'text');
  // @ts-expect-error The row promises a unit quaternion.
  defineMethod(mul, [UnitQuaternion, UnitQuaternion], () => q);
});

test('a method gets its argument types from its signature', () => {
  const f = generic('f');
  defineMethod(f, [union(Number, Nothing), Any, rest(Quaternion)], (...args) => {
    expectTypeOf(args).toEqualTypeOf<[number | null | undefined, unknown, ...Quaternion[]]>();
  });
});

test('a method must return what its function does', () => {
  const norm = generic<(q: Quaternion) => number>('norm');
  refineMethod(norm, [UnitQuaternion], (next, q) => next(q));
  // @ts-expect-error A norm is a number.
  defineMethod(norm, [Quaternion], () => 'one');
  const describe = generic<Dispatched<{ text: (s: string) => 'text' }>>('describe');
  expectTypeOf(describe('a')).toEqualTypeOf<'text'>();
});
