// The oracle knows a type only as a set of values and a tier, and compares types by inclusion.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import {
  AmbiguityError,
  Any,
  defineMethod,
  generic,
  MethodError,
  parametric,
  rest,
  Trait,
  union,
} from '@qedjs/base';

vi.spyOn(console, 'warn').mockImplementation(() => {}); // These tests replace methods.

class Box {
  constructor(readonly content) {}
}
const contentOf = (box) => box.content;
const pick = (list, n) => list[n % list.length];

function buildWorld({ parents, admitted }) {
  const classes = [];
  parents.forEach((n) => classes.push(class extends pick([class {}, ...classes], n) {}));
  const plain = [...classes.map((C) => new C()), 1];
  const values = [...plain, ...plain.map((value) => new Box(value))];
  const where = (holds) => new Set(values.filter(holds));
  const ofClass = classes.map((C) => ({ type: C, tier: 2, set: where((v) => v instanceof C) }));
  // A trait and Any can gain members, which a token of their own stands for.
  const traits = admitted.map((members, i) => {
    const trait = new Trait(`T${i}`);
    members.forEach((n) => trait.admit(pick(classes, n)));
    const set = where((v) => members.some((n) => v instanceof pick(classes, n)));
    return { type: trait, tier: 1, set: set.add(trait) };
  });
  const unite = (a, b) => ({
    type: union(a.type, b.type),
    tier: Math.min(a.tier, b.tier),
    set: new Set([...a.set, ...b.set]),
  });
  const box = (inner) => ({
    type: parametric(Box, [contentOf, inner.type]),
    tier: 2,
    set: where((v) => v instanceof Box && inner.set.has(v.content)),
  });
  const simple = [...ofClass, ...traits];
  const typeOf = ([kind, a, b]) =>
    [
      pick(ofClass, a),
      pick(ofClass, a),
      pick(traits, a),
      unite(pick(simple, a), pick(simple, b)),
      box(pick(ofClass, a)),
      box(unite(pick(ofClass, a), pick(ofClass, b))),
      { type: Box, tier: 2, set: where((v) => v instanceof Box) },
      { type: Any, tier: 0, set: new Set([...values, ...traits.map((t) => t.type), Any]) },
    ][kind];
  return { values, typeOf };
}

const subset = (a, b) => [...a.set].every((value) => b.set.has(value));
const atLeast = (a, b) => (a.tier === b.tier ? subset(a, b) : a.tier > b.tier);
const at = (method, i) => method.types[Math.min(i, method.types.length - 1)];
const fixed = (method) => method.types.length - Number(method.variadic);

/** The first of these that tells two methods apart decides: types, arity, the unused tail. */
function beats(a, b, count) {
  const strictness = (method) => (method.variadic ? fixed(method) : Infinity);
  const orders = [
    (x, y) => Array.from({ length: count }).every((_, i) => atLeast(at(x, i), at(y, i))),
    (x, y) => strictness(x) >= strictness(y),
    (x, y) => atLeast(at(x, count), at(y, count)),
  ];
  return orders.find((order) => !(order(a, b) && order(b, a)))?.(a, b) ?? false;
}

function oracle(definitions, args) {
  const taking = definitions.filter(
    (m) =>
      (m.variadic ? args.length >= fixed(m) : args.length === fixed(m)) &&
      args.every((value, i) => at(m, i).set.has(value)),
  );
  if (taking.length === 0) return 'none';
  return taking.find((m) => taking.every((o) => o === m || beats(m, o, args.length)))?.id ?? 'tie';
}

function outcome(f, args) {
  try {
    return f(...args);
  } catch (error) {
    if (error instanceof AmbiguityError) return 'tie';
    if (error instanceof MethodError) return 'none';
    throw error;
  }
}

const same = (a, b) =>
  a.variadic === b.variadic &&
  a.types.length === b.types.length &&
  a.types.every((type, i) => subset(type, b.types[i]) && subset(b.types[i], type));

const signatureOf = ({ types, variadic }) =>
  types.map(({ type }, i) => (variadic && i === types.length - 1 ? rest(type) : type));

const n = fc.nat(99);
const scenario = fc.record({
  parents: fc.array(n, { minLength: 2, maxLength: 5 }),
  admitted: fc.array(fc.array(n, { maxLength: 2 }), { minLength: 1, maxLength: 2 }),
  recipes: fc.array(
    fc.record({
      types: fc.array(fc.tuple(fc.nat(7), n, n), { minLength: 1, maxLength: 3 }),
      variadic: fc.nat(4).map((k) => k === 0),
      position: n,
    }),
    { minLength: 4, maxLength: 25, size: 'max' },
  ),
  calls: fc.array(fc.array(n, { maxLength: 3 }), { minLength: 40, maxLength: 40 }),
});

test('dispatch agrees with a brute-force resolver, in any order of definition', () => {
  const seen = { none: 0, tie: 0, method: 0 };
  const property = fc.property(scenario, (s) => {
    const { values, typeOf } = buildWorld(s);
    const definitions = s.recipes
      .map((recipe, id) => ({ ...recipe, id, types: recipe.types.map(typeOf) }))
      .filter((method, i, all) => all.findIndex((other) => same(method, other)) === i);
    const calls = s.calls.map((call) => call.map((k) => pick(values, k)));
    const expected = calls.map((args) => oracle(definitions, args));
    for (const result of expected) seen[typeof result === 'number' ? 'method' : result]++;

    for (const order of [definitions, definitions.toSorted((a, b) => a.position - b.position)]) {
      const f = generic('f');
      for (const method of order) {
        defineMethod(f, signatureOf(method), () => method.id);
        outcome(f, pick(calls, method.id));
      }
      for (let round = 0; round < 3; round++) {
        expect(calls.map((args) => outcome(f, args))).toEqual(expected);
      }
    }
  });
  fc.assert(property, { seed: 1, numRuns: 80 });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(100);
});

test('the signature that a tie names does settle it', () => {
  const property = fc.property(scenario, (s) => {
    const { values, typeOf } = buildWorld(s);
    const f = generic('f');
    for (const recipe of s.recipes) {
      defineMethod(f, signatureOf({ ...recipe, types: recipe.types.map(typeOf) }), () => 'given');
    }
    for (const args of s.calls.map((call) => call.map((k) => pick(values, k)))) {
      try {
        f(...args);
      } catch (error) {
        if (!(error instanceof AmbiguityError)) continue;
        defineMethod(f, error.settlingSignature, () => 'settled');
        expect(f(...args)).toBe('settled');
      }
    }
  });
  fc.assert(property, { seed: 2, numRuns: 100 });
});
