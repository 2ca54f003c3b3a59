import { formula } from '@qedjs/lagrangian';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test.each([
  ['cos(x)^2 + sin(x)^2', '1'],
  ['cos(x)/sin(x) + sin(x)/cos(x)', '1/(cos(x)*sin(x))'],
  ['(1 - sin(x)^2)/cos(x)', 'cos(x)'],
  ['sin(2 x) - 2 sin(x) cos(x) + sin(x - y) + sin(y - x)', '0'],
  ['sqrt(6) sqrt(2/3)', '2'],
  ['sqrt(8)/4', '1/sqrt(2)'],
  ['1/(1 + i)', '(1 - i)/2'],
  ['1/(sqrt(2) - 1)', '1 + sqrt(2)'],
  ['sqrt(-4)', '2*i'],
  ['sqrt(g^2 v^2/4)', 'g*v/2'],
  ['(g/sqrt(g^2 + h^2))^2 + (h/sqrt(g^2 + h^2))^2', '1'],
  ['(a^2 - b^2)/(a - b)', 'a + b'],
  ['exp(i x) conj(exp(i x))', '1'],
  ['cos(pi/3) + sin(-pi/2)', '-1/2'],
  ['0.1 + 0.2 − 3e-1', '0'],
  ['-x^2 + x² + 2^-1', '1/2'],
  ['1/2 m**2', 'm^2/2'],
  ['i(a) e (b)^2 cos (0)', 'i*a*b^2*e'],
])('%s is %s', (text, simplified) => {
  expect(`${formula(text)}`).toBe(simplified);
});

test('a number stands for the fraction that it rounds, or is refused', () => {
  expect([1 / 6, -2 / 3, 80.379, 1 - 2 / 3].map((x) => `${formula(x)}`)).toEqual([
    '1/6',
    '-2/3',
    '80379/1000',
    '1/3',
  ]);
  expect(() => formula(Math.SQRT1_2)).toThrow(/rounded number/);
});

test('arithmetic agrees with floating point, and the printed text reads back', () => {
  const values = { a: 0.7, b: 1.9 };
  const leaves = [
    'a',
    'b',
    '2',
    '3',
    'sin(a)',
    'cos(a)',
    'sqrt(2)',
    'sqrt(a + b)',
    'atan(b)',
    'cos(2*a - b)',
  ];
  const { text } = fc.letrec((tie) => ({
    text: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...leaves),
      fc
        .tuple(tie('text'), fc.constantFrom('+', '*', '-'), tie('text'))
        .map((x) => `(${x.join('')})`),
      fc
        .tuple(tie('text'), fc.constantFrom(...leaves), fc.constantFrom(...leaves))
        .map(([x, y, z]) => `${x}/(${y}+${z})`),
    ),
  }));
  const property = fc.property(text, (source) => {
    const expected = new Function(
      'a',
      'b',
      `const { sin, cos, sqrt, atan } = Math; return ${source};`,
    )(values.a, values.b);
    const exact = formula(source);
    expect(exact.evaluate(values).re).toBeCloseTo(expected, 7);
    expect(formula(`${exact}`).equals(exact)).toBe(true);
  });
  fc.assert(property, { seed: 7, numRuns: 150 });
});

test('substitution reaches into functions', () => {
  expect(`${formula('sin(x) sqrt(y)').substitute({ x: formula('pi/4'), y: 2 })}`).toBe('1');
});

test('LaTeX has Greek letters, subscripts and fractions', () => {
  expect(formula('-e M_W^2 / (sqrt(2) sin(thetaW)^2)').toLatex()).toBe(
    String.raw`-\frac{M_{W}^{2} e}{\sqrt{2} \sin^{2}\left(\theta_{W}\right)}`,
  );
});

test.each([
  ['1/(x - x)', /divides by zero/],
  ['2 +', /expected a number, a name or "\(" at the end/],
  ['(a', /expected "\)"/],
  ['a; b', /expected an operator at "; b"/],
  ['constructor(x)', /no function constructor/],
  ['x^y', /An exponent is/],
  ['sin(i)', /real argument/],
  ['('.repeat(500), /levels of nesting/],
  ['1e999', /limit/],
  ['(((2^32)^32)^32)^32', /limits/],
  ['sinh(x)', /no function sinh/],
])('%s is refused', (text, message) => {
  expect(() => formula(text)).toThrow(message);
});
