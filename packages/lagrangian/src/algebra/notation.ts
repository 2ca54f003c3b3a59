import { GREEK_LETTERS } from '@qedjs/base/internal';

/** A way to write mathematics down. Every printer is written once, against this. */
export interface Notation {
  /** A parameter or an index. */
  name(name: string): string;
  /** A field, or with `bar` its Dirac adjoint and with `star` its conjugate. */
  field(name: string, mark?: 'bar' | 'star'): string;
  call(name: string, argument: string): string;
  power(base: string, exponent: number): string;
  /** A coefficient's factors. */
  product(factors: readonly string[]): string;
  fraction(numerator: string, denominator: readonly string[]): string;
  brackets(content: string): string;
  /** A symbol with upper and lower indices. */
  indexed(symbol: string, upper: readonly string[], lower?: readonly string[]): string;
  slashed(vector: string): string;
  /** Whichever of the two spellings belongs to this notation. */
  choose(text: string, latex: string): string;
}

function script(mark: string, indices: readonly string[]): string {
  if (indices.length === 0) return '';
  return indices.length === 1 ? mark + indices[0] : `${mark}{${indices.join(' ')}}`;
}

export const plainText: Notation = {
  name: (name) => name,
  field: (name, mark) => (mark ? `${mark === 'bar' ? 'bar' : 'conj'}(${name})` : name),
  call: (name, argument) => `${name}(${argument})`,
  power: (base, exponent) => (exponent === 1 ? base : `${base}^${exponent}`),
  product: (factors) => factors.join('*'),
  fraction: (numerator, below) =>
    `${numerator}/${below.length === 1 ? below[0] : `(${below.join('*')})`}`,
  brackets: (content) => `(${content})`,
  indexed: (symbol, upper, lower = []) => symbol + script('^', upper) + script('_', lower),
  slashed: (vector) => `slash(${vector})`,
  choose: (text) => text,
};

/** The name of each Greek letter. */
const GREEK = new Map([...GREEK_LETTERS].map(([name, letter]) => [letter, name]));

function latexWord(word: string): string {
  if ([...GREEK.values()].includes(word)) return `\\${word}`;
  const spelled = [...word].map((c) => (GREEK.has(c) ? `{\\${GREEK.get(c)}}` : c)).join('');
  return /^(.|\d+|\p{Lu}\d*|\p{L}\d+)$/u.test(word) ? spelled : `\\mathrm{${spelled}}`;
}

/** `thetaW` is θ with a subscript W, `Q_L_1` is Q with subscripts L, 1, and `μ2` is μ₂. */
function subscripted(name: string, spell: (word: string) => string): string {
  const [first, ...rest] = name.split('_').filter((part) => part !== '');
  const [, head, tail] = /^(\p{L}\p{Ll}*)(.*)$/u.exec(first) ?? ['', first, ''];
  const lower = [tail, ...rest].filter((part) => part !== '').map(spell);
  return spell(head) + (lower.length > 0 ? `_{${lower.join(',')}}` : '');
}

const latexName = (name: string): string => subscripted(name, latexWord);

const greekLetter = (word: string): string =>
  [...GREEK].find(([, name]) => name === word)?.[0] ?? word;

/** For the captions of drawings: Greek letters, and scripts in braces. */
export const caption: Notation = {
  ...plainText,
  name: (name) => subscripted(name, greekLetter),
  call: (name, argument) =>
    `${name === 'sqrt' ? '√' : name}${/^[^ /]+$/.test(argument) ? argument : `(${argument})`}`,
  power: (base, exponent) =>
    exponent === 1 ? base : base.replace(/^(sin|cos)|$/, `$1^{${exponent}}`),
  product: (factors) => factors.join(' '),
  fraction: (numerator, below) =>
    `${numerator}/${below.length === 1 ? below[0] : `(${below.join(' ')})`}`,
  indexed: (symbol, upper, lower = []) =>
    symbol +
    (upper.length > 0 ? `^{${upper.join('')}}` : '') +
    (lower.length > 0 ? `_{${lower.join('')}}` : ''),
};

export const latex: Notation = {
  name: latexName,
  field: (name, mark) =>
    mark === 'bar'
      ? `\\overline{${latexName(name)}}`
      : mark === 'star'
        ? `{${latexName(name)}}^{*}`
        : latexName(name),
  call(name, argument) {
    if (name === 'sqrt') return `\\sqrt{${argument}}`;
    return `\\${name === 'step' ? 'Theta' : name.replace(/^a/, 'arc')}\\left(${argument}\\right)`;
  },
  power(base, exponent) {
    if (exponent === 1) return base;
    const call = /^(\\[a-z]+)(\\left\(.*)$/.exec(base);
    return call ? `${call[1]}^{${exponent}}${call[2]}` : `${base}^{${exponent}}`;
  },
  product: (factors) => factors.join(' '),
  fraction: (numerator, below) => `\\frac{${numerator}}{${below.join(' ')}}`,
  brackets: (content) => `\\left(${content}\\right)`,
  indexed: (symbol, upper, lower = []) =>
    (/[_^]/.test(symbol) ? `{${symbol}}` : symbol) +
    (upper.length > 0 ? `^{${upper.join(' ')}}` : '') +
    (lower.length > 0 ? `_{${lower.join(' ')}}` : ''),
  slashed: (vector) => (vector.includes(' ') ? `\\gamma\\cdot(${vector})` : `\\not{${vector}}`),
  choose: (_, spelling) => spelling,
};

/** Joins summands, of which some may start with a minus. */
export const joinSum = (summands: readonly string[], gap = ' '): string =>
  summands.length === 0
    ? '0'
    : summands.reduce((sum, next) =>
        next.startsWith('-') ? `${sum}${gap}- ${next.slice(1)}` : `${sum}${gap}+ ${next}`,
      );
