import { type Atom, type FunctionName, powersOf } from './atom.js';
import { remembered } from './combinatorics.js';
import { type Wide, wideOperations } from './double-double.js';
import { factorsOf, inReadingOrder, termsInReadingOrder } from './factors.js';
import {
  applyToNumber,
  type Formula,
  imaginaryUnit,
  type SymbolValues,
  valueOfSymbol,
} from './formula.js';
import { Polynomial } from './polynomial.js';

/** One operation. Its operands are the results of earlier steps, by their positions. */
export type Step =
  | { readonly type: 'number'; readonly value: Wide }
  | { readonly type: 'symbol'; readonly name: string }
  | { readonly type: 'call'; readonly name: FunctionName; readonly a: number }
  | { readonly type: keyof typeof wideOperations; readonly a: number; readonly b: number };

/** The steps that give a real and an imaginary part; a part that is 0 has none. */
type Parts = readonly [re?: number, im?: number];

/**
 * The real part of a sum of formulas, as steps in double-double arithmetic. Squared diagrams grow as
 * (s/M²)ⁿ for n massive vectors while their sum does not, so doubles would leave it no digit at 100 M.
 */
export class WideProgram {
  readonly steps: Step[] = [];
  /** The step that gives the sum. */
  readonly result: number;
  private readonly positions = new Map<string, number>();
  private readonly atoms = new Map<Atom, number>();

  constructor(
    terms: readonly Formula[],
    private readonly abbreviations: Readonly<Record<string, Formula>>,
  ) {
    this.result = this.realPart(terms);
  }

  evaluate(values: SymbolValues): number {
    const results: Wide[] = [];
    for (const step of this.steps) {
      if (step.type === 'number') results.push(step.value);
      else if (step.type === 'symbol') results.push([valueOfSymbol(step.name, values), 0]);
      else if (step.type === 'call')
        results.push([applyToNumber(step.name, results[step.a][0]), 0]);
      else results.push(wideOperations[step.type](results[step.a], results[step.b]));
    }
    return results[this.result][0];
  }

  private realPart(terms: readonly Formula[]): number {
    return this.sum(terms.map((term) => this.formula(term)[0])) ?? this.whole(0n);
  }

  private formula({ isZero, fraction: { numerator, denominator } }: Formula): Parts {
    if (isZero) return [];
    const { number, atoms, rest = Polynomial.ONE } = factorsOf(numerator);
    const [above, below] = [number.numerator, number.denominator].map((n) => this.whole(n));
    const front = this.product(
      this.step({ type: 'div', a: above, b: below }),
      atoms.filter(([atom]) => atom !== imaginaryUnit),
    );
    let value = this.times(
      this.polynomial(rest),
      atoms.some(([atom]) => atom === imaginaryUnit) ? [undefined, front] : [front],
    );
    for (const { base, exponent } of denominator.values()) {
      const inverse = this.inverse(this.polynomial(base));
      for (let n = 0; n < exponent; n++) value = this.times(value, inverse);
    }
    return value;
  }

  private polynomial(polynomial: Polynomial): Parts {
    const [re, im] = polynomial.coefficientsIn(imaginaryUnit).map((part) =>
      this.sum(
        termsInReadingOrder(part).map(([monomial, { numerator, denominator }]) => {
          const term = this.product(this.whole(numerator), powersOf(monomial));
          return denominator === 1n
            ? term
            : this.step({ type: 'div', a: term, b: this.whole(denominator) });
        }),
      ),
    );
    return [re, im];
  }

  private times([a, b]: Parts, [c, d]: Parts): Parts {
    const minusBD = this.mul(this.mul(b, d), this.whole(-1n));
    return [this.sum([this.mul(a, c), minusBD]), this.sum([this.mul(a, d), this.mul(b, c)])];
  }

  private inverse([re, im]: Parts): Parts {
    const over = (b = this.whole(0n)): number => this.step({ type: 'div', a: this.whole(1n), b });
    if (im === undefined) return [over(re)];
    const norm = this.sum([this.mul(re, re), this.mul(im, im)]);
    return this.times([re, this.mul(im, this.whole(-1n))], [over(norm)]);
  }

  /** The number comes last, so that terms share the products of their first atoms. */
  private product(number: number, powers: [Atom, number][]): number {
    const factors = inReadingOrder(powers).map(([atom, n]) => this.power(this.atom(atom), n));
    return [...factors, number].reduce((a, b) =>
      b === this.whole(1n) ? a : this.step({ type: 'mul', a, b }),
    );
  }

  private power(base: number, n: number): number {
    return n === 1 ? base : this.step({ type: 'mul', a: this.power(base, n - 1), b: base });
  }

  private atom(atom: Atom): number {
    const { text, application, square } = atom;
    return remembered(this.atoms, atom, () => {
      if (Object.hasOwn(this.abbreviations, text)) return this.realPart([this.abbreviations[text]]);
      if (!application)
        return this.step(
          text === 'pi' ? { type: 'number', value: [Math.PI, 0] } : { type: 'symbol', name: text },
        );
      const rounded = this.step({
        type: 'call',
        name: application.name,
        a: this.realPart([application.argument]),
      });
      // The formulas have used cos² = 1 − sin² and (√x)² = x, which must hold to all digits.
      const a = square && this.polynomial(square)[0];
      return a === undefined ? rounded : this.step({ type: 'root', a, b: rounded });
    });
  }

  private mul(a?: number, b?: number): number | undefined {
    return a === undefined || b === undefined ? undefined : this.step({ type: 'mul', a, b });
  }

  private sum(summands: readonly (number | undefined)[]): number | undefined {
    const present = summands.filter((x) => x !== undefined);
    return present.length === 0
      ? undefined
      : present.reduce((a, b) => this.step({ type: 'add', a, b }));
  }

  private whole(n: bigint): number {
    const high = Number(n);
    return this.step({
      type: 'number',
      value: [high, Number.isFinite(high) ? Number(n - BigInt(high)) : 0],
    });
  }

  private step(step: Step): number {
    return remembered(this.positions, `${Object.values(step)}`, () => this.steps.push(step) - 1);
  }
}
