import { InvalidInputError } from '@qedjs/base';
import {
  asRational,
  exact,
  Formula,
  fromRational,
  I,
  ONE,
  PI,
  symbol,
} from '../algebra/formula.js';
import { functions, sqrt } from '../algebra/functions.js';
import { Rational } from '../algebra/rational.js';
import { parse, type Syntax } from './syntax.js';

/** A formula, its text, or a number that is a short decimal or a simple fraction. */
export type FormulaLike = Formula | string | number;

/** What a name stands for; it throws for an unknown one. */
export type Scope = (name: string) => Formula;

const HIGHEST_POWER = 32;
const HIGHEST_DEGREE = 128;
const MAX_FACTORS = 1000;

/** The value of an exponent, which is whole or half a whole number. */
export function readExponent(syntax: Syntax): number {
  const exponent = interpret(syntax, symbol);
  const value = asRational(exponent)?.toNumber() ?? NaN;
  if (!Number.isInteger(2 * value) || Math.abs(value) > HIGHEST_POWER)
    throw new InvalidInputError(
      `An exponent is a whole or half-whole number up to ${HIGHEST_POWER}, not ${exponent}.`,
    );
  return value;
}

export const callable = { ...functions, conj: (x: Formula): Formula => x.conj() };

function call(name: string, operands: Formula[]): Formula {
  if (!Object.hasOwn(callable, name))
    throw new InvalidInputError(
      `There is no function ${name}; there are ${Object.keys(callable).join(', ')}. ` +
        `For a product, ${name} must be a parameter, or be followed by "*".`,
    );
  if (operands.length !== 1) throw new InvalidInputError(`${name} takes one argument.`);
  return callable[name as keyof typeof callable](operands[0]);
}

/** Keeps powers of powers from growing without end. */
function bounded(power: Formula): Formula {
  const { numerator, denominator } = power.fraction;
  const isHuge = ([monomial, number]: [string, Rational]): boolean =>
    monomial.length > HIGHEST_DEGREE ||
    !Number.isFinite(Number(number.numerator * number.denominator));
  if (
    [...numerator.terms].some(isHuge) ||
    [...denominator.values()].some((x) => x.exponent > HIGHEST_DEGREE)
  )
    throw new InvalidInputError(
      `A power is past the limits of degree ${HIGHEST_DEGREE} and of 308 digits.`,
    );
  return power;
}

/** The work of a product grows with the square of its length. */
function factorsOf({ operands }: { operands: readonly Syntax[] }): readonly Syntax[] {
  if (operands.length <= MAX_FACTORS) return operands;
  throw new InvalidInputError(
    `A product has at most ${MAX_FACTORS} factors, not ${operands.length}.`,
  );
}

/** 1/x, factor by factor, so that a denominator stays as it was written. */
function inverse(syntax: Syntax, scope: Scope): Formula {
  if (syntax.type === 'brackets') return inverse(syntax.operand, scope);
  if (syntax.type === 'product')
    return factorsOf(syntax).reduce((product, factor) => product.mul(inverse(factor, scope)), ONE);
  if (syntax.type === 'power')
    return interpret(
      { ...syntax, exponent: { type: 'negative', operand: syntax.exponent } },
      scope,
    );
  return ONE.div(interpret(syntax, scope));
}

/** The formula that an expression without fields stands for. */
export function interpret(syntax: Syntax, scope: Scope): Formula {
  const read = (operand: Syntax): Formula => interpret(operand, scope);
  switch (syntax.type) {
    case 'number':
      return fromRational(Rational.fromDecimal(syntax.digits));
    case 'name':
      if (syntax.indices) throw new InvalidInputError(`${syntax.name} takes no indices here.`);
      return syntax.name === 'i' ? I : syntax.name === 'pi' ? PI : scope(syntax.name);
    case 'call':
      return call(syntax.name, syntax.operands.map(read));
    case 'sum':
      return Formula.sum(syntax.operands.map(read));
    case 'product':
      return factorsOf(syntax)
        .map(read)
        .reduce((product, factor) => product.mul(factor));
    case 'negative':
      return read(syntax.operand).neg();
    case 'inverse':
      return inverse(syntax.operand, scope);
    case 'brackets':
      return read(syntax.operand);
    case 'power': {
      const [base, exponent] = [read(syntax.operand), readExponent(syntax.exponent)];
      return bounded(
        Number.isInteger(exponent) ? base.pow(exponent) : sqrt(base).pow(2 * exponent),
      );
    }
    case 'h.c.':
      throw new InvalidInputError('"+ h.c." belongs at the end of a term of the Lagrangian.');
  }
}

export function readFormula(
  source: FormulaLike,
  scope: Scope,
  isValue: (name: string) => boolean,
): Formula {
  if (typeof source === 'number') return exact(source);
  if (!(source instanceof Formula)) return interpret(parse(source, isValue), scope);
  return source.substitute(Object.fromEntries(source.symbols.map((name) => [name, scope(name)])));
}

/**
 * Reads an exact formula such as `'e / (sqrt(2) sin(thetaW))'`. Every name other than `i`, `pi`
 * and the functions is a real symbol.
 */
export const formula = (source: FormulaLike): Formula =>
  readFormula(
    source,
    symbol,
    (name) => !Object.hasOwn(callable, name) && !touchesBracket(`${source}`, name),
  );

/** Without declarations `e (x)` is a product, while `sinh(x)` must not pass for one. */
const touchesBracket = (text: string, name: string): boolean =>
  new RegExp(`(?<![\\p{L}_])${name}\\(`, 'u').test(text);
