import { InvalidInputError } from '@qedjs/base';
import { type Atom, type FunctionName, internAtom } from './atom.js';
import { factorsOf, termsInReadingOrder } from './factors.js';
import {
  asRational,
  exact,
  Formula,
  fromAtom,
  fromPolynomial,
  fromRational,
  I,
  ONE,
  PI,
  ZERO,
} from './formula.js';
import { Polynomial } from './polynomial.js';
import { Rational } from './rational.js';

/** Multiple angles up to this are expanded, so that sin 2θ is 2 sin θ cos θ. */
const LARGEST_MULTIPLE = 8n;
const LARGEST_TRIAL_DIVISOR = 100_000n;

function applied(name: FunctionName, argument: Formula, square?: Polynomial): Formula {
  if (!argument.equals(argument.conj()))
    throw new InvalidInputError(`${name} takes a real argument, and ${argument} is complex.`);
  const kind = square && asRational(argument) && name === 'sqrt' ? 'number' : 'function';
  const application = { name, argument, apply: functions[name] };
  return fromAtom(internAtom(`${name}(${argument})`, () => ({ kind, application, square })));
}

const rootAtom = (square: Polynomial): Formula => applied('sqrt', fromPolynomial(square), square);

/** √n as a whole number times roots of primes. */
function rootOfInteger(n: bigint): Formula {
  let root = ONE;
  for (let prime = 2n; prime * prime <= n && prime < LARGEST_TRIAL_DIVISOR; prime++)
    for (; n % prime === 0n; n /= prime) root = root.mul(rootAtom(Polynomial.integer(prime)));
  return n === 1n ? root : root.mul(rootAtom(Polynomial.integer(n)));
}

/** The root of a polynomial of which only the squares of atoms are known to be positive. */
function rootOfPolynomial(polynomial: Polynomial): Formula {
  const { number, atoms, rest = Polynomial.ONE } = factorsOf(polynomial);
  const { numerator, denominator } = number.abs();
  const inside = atoms
    .reduce((product, [{ code }, n]) => product.mul(Polynomial.term(code.repeat(n % 2))), rest)
    .scale(Rational.of(number.isNegative ? -1n : 1n));
  const sign = asRational(fromPolynomial(inside));
  return atoms
    .reduce((product, [atom, n]) => product.mul(magnitude(atom).pow(n >> 1)), ONE)
    .mul(rootOfInteger(numerator * denominator).div(fromRational(Rational.of(denominator))))
    .mul(sign ? (sign.isNegative ? I : ONE) : rootAtom(inside));
}

/** |x|. Symbols and their sines and cosines count as positive; a logarithm, say, does not. */
function magnitude(atom: Atom): Formula {
  const signed = ['asin', 'atan', 'log'].includes(atom.application?.name ?? '');
  return signed ? rootAtom(Polynomial.term(atom.code.repeat(2))) : fromAtom(atom);
}

/** The square root. Symbols that leave it count as positive: √(M²) = M. */
export function sqrt(x: Formula): Formula {
  if (x.isZero) return x;
  let [inside, outside] = [x.fraction.numerator, ONE];
  for (const { base, exponent } of x.fraction.denominator.values()) {
    if (base.terms.size === 1)
      outside = outside
        .div(magnitude(base.atoms[0]).pow(exponent >> 1))
        .div(exponent % 2 ? rootAtom(base) : ONE);
    else {
      // A sum may have either sign, and √(1/bⁿ) = √(bⁿ mod 2)/|b|^⌈n/2⌉.
      inside = inside.mul(base.pow(exponent % 2));
      outside = outside.div(rootAtom(base.pow(2)).pow(Math.ceil(exponent / 2)));
    }
  }
  return rootOfPolynomial(inside).mul(outside);
}

/** [cos x, sin x]. */
type Direction = readonly [Formula, Formula];

const turn = ([c, s]: Direction, [cb, sb]: Direction): Direction => [
  c.mul(cb).sub(s.mul(sb)),
  s.mul(cb).add(c.mul(sb)),
];

function repeated([c, s]: Direction, times: bigint): Direction {
  if (times < 0n) return repeated([c, s.neg()], -times);
  return times === 0n ? [ONE, ZERO] : turn([c, s], repeated([c, s], times - 1n));
}

function directionOfTerm(angle: Formula, multiple: Rational): Direction {
  const twelfths = asRational(angle.div(PI).mul(12));
  if (twelfths?.isInteger) {
    const [root2, root6] = [sqrt(exact(2)), sqrt(exact(6))];
    return repeated([root6.add(root2).div(4), root6.sub(root2).div(4)], twelfths.numerator % 24n);
  }
  const size = multiple.abs().numerator;
  const times = (size > LARGEST_MULTIPLE ? 1n : size) * (multiple.isNegative ? -1n : 1n);
  const unit = angle.div(Number(times));
  const sine = applied('sin', unit);
  return repeated([applied('cos', unit, ONE.sub(sine.pow(2)).fraction.numerator), sine], times);
}

/** Cosine and sine by the addition theorems, down to single terms. */
function direction({ fraction: { numerator, denominator } }: Formula): Direction {
  return termsInReadingOrder(numerator)
    .map(([monomial, multiple]) => {
      const term = new Formula({ numerator: Polynomial.term(monomial, multiple), denominator });
      return directionOfTerm(term.mul(ONE), multiple);
    })
    .reduce(turn, [ONE, ZERO]);
}

function exp(x: Formula): Formula {
  const real = x.add(x.conj()).div(2);
  const [cosine, sine] = direction(x.sub(real).div(I));
  return cosine.add(I.mul(sine)).mul(real.isZero ? ONE : applied('exp', real));
}

/** The functions that formulas may call, by name. */
export const functions: Readonly<Record<FunctionName | 'tan', (x: Formula) => Formula>> = {
  sqrt,
  cos: (x) => direction(x)[0],
  sin: (x) => direction(x)[1],
  tan: (x) => direction(x)[1].div(direction(x)[0]),
  asin: (x) => (x.isZero ? ZERO : applied('asin', x)),
  acos: (x) => (x.equals(1) ? ZERO : applied('acos', x)),
  atan: (x) => (x.isZero ? ZERO : applied('atan', x)),
  exp,
  log: (x) => (x.equals(1) ? ZERO : applied('log', x)),
  step: (x) => (x.symbols.length === 0 ? exact(Number(x.evaluate().re > 0)) : applied('step', x)),
};
