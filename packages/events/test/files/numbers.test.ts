import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AsciiBuffer } from '../../dist/formats/ascii-buffer.js';
import { Fields } from '../../dist/formats/fields.js';

const written = (write) => Buffer.from(write(new AsciiBuffer(8)).take()).toString();
const printf = (x) => x.toExponential(14).replace(/e([+-])(\d)$/, 'e$10$2');
const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
const seeded = { seed: 1, numRuns: 20_000 };

test('reals are rounded as toExponential rounds them', () => {
  const isRight = (x) => written((out) => out.real(x)) === printf(x);
  const nearTie = fc
    .tuple(fc.bigInt(10n ** 14n, 10n ** 15n - 1n), fc.integer({ min: -40, max: 20 }))
    .map(([digits, exponent]) => Number(`${digits}5e${exponent}`));
  fc.assert(fc.property(fc.oneof(finite, nearTie), isRight), seeded);
  const ulps = [-9, -5, -4, -1, 0, 1].map((n) => 1 + n * 2 ** -53);
  for (let k = -323; k <= 308; k++)
    expect(ulps.map((f) => f * Number(`1e${k}`)).filter((x) => !isRight(x))).toEqual([]);
  for (let k = -1074; k < 1024; k++) expect(isRight(2 ** k)).toBe(true);
});

test('integers fill their width', () => {
  const integers = fc.oneof(fc.integer(), fc.maxSafeInteger());
  fc.assert(
    fc.property(integers, (n) => written((out) => out.integer(n, 4)) === String(n).padStart(4)),
    { seed: 1, numRuns: 2000 },
  );
});

test('NaN and infinity never enter a file', () => {
  for (const x of [NaN, Infinity, -Infinity])
    expect(() => new AsciiBuffer().real(x)).toThrow(/holds the number/);
});

test('reading gives the nearest double', () => {
  const digits = fc.integer({ min: 0, max: 20 });
  const moderate = fc.tuple(fc.integer(), fc.integer({ min: -30, max: 30 }));
  fc.assert(
    fc.property(moderate, digits, ([n, k], places) => {
      const text = (n * Math.PI * 10 ** k).toExponential(places);
      return new Fields(text).real('x') === Number(text);
    }),
    seeded,
  );
});

test("Fortran's spellings are read", () => {
  const fields = new Fields(' 1.0D+02\t9. .5 +2 1.5-100 1.0E+00-2.0E+00');
  expect(Array.from({ length: 7 }, () => fields.real('x'))).toEqual([
    100, 9, 0.5, 2, 1.5e-100, 1, -2,
  ]);
});

test.each(['', 'NaN', '*****', '1,5', '1e', '.', '-', '1.2.3', '0x10', '1e999'])(
  '"%s" is refused',
  (text) => expect(() => new Fields(text).real('px')).toThrow(/Expected a number for px/),
);
