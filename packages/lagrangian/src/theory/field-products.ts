import { InvalidInputError } from '@qedjs/base';
import { exact, type Formula, ONE, ZERO } from '../algebra/formula.js';
import { interpret, readExponent } from '../text/read-formula.js';
import type { Syntax } from '../text/syntax.js';
import { type Chirality, isFermionField, type Leg } from './field.js';
import { fieldNamed, parameterNamed, type TheoryState } from './state.js';

/** A component's number counted from 0, a letter to be summed over, or left open. */
export type Index = number | string | undefined;

/** A field in a product, with one index for each group under which it has several components. */
export interface FieldFactor extends Leg {
  readonly indices: readonly Index[];
}

/** `T(a, i, j)`, `eps(i, j)`, `f(a, b, c)` or `d(a, b, c)` in a product. */
export interface TensorFactor {
  readonly name: string;
  readonly indices: readonly string[];
  readonly isConjugate: boolean;
  /** If given, the tensor has one index and is 1 at this value, else 0. */
  readonly value?: number;
}

/** One summand of a typed expression in fields. */
export interface Product {
  readonly coefficient: Formula;
  readonly fields: readonly FieldFactor[];
  readonly tensors: readonly TensorFactor[];
  /** The weights of P_L and P_R between its fermions, if it has P_L, P_R or γ₅. */
  readonly projector?: Readonly<Record<Chirality, Formula>>;
}

const MOST_FIELDS = 6;
const MOST_PRODUCTS = 200_000;
const TENSORS = ['T', 'eps', 'f', 'd'];
const PROJECTORS = new Map([
  ['P_L', { left: ONE, right: ZERO }],
  ['P_R', { left: ZERO, right: ONE }],
  ['gamma5', { left: exact(-1), right: ONE }],
]);
const UNIT: Product = { coefficient: ONE, fields: [], tensors: [] };

/** The groups that give a field an index. */
export const indexedGroups = ({ field }: Leg): string[] =>
  [...field.representations].filter(([, { dimension }]) => dimension > 1).map(([name]) => name);

function multiply(a: readonly Product[], b: readonly Product[]): Product[] {
  if (a.length * b.length > MOST_PRODUCTS)
    throw new InvalidInputError(
      `A term expands to more than the limit of ${MOST_PRODUCTS} products.`,
    );
  return a.flatMap((x) =>
    b.map((y) => {
      if (x.fields.length + y.fields.length > MOST_FIELDS)
        throw new InvalidInputError(`A term has more than the limit of ${MOST_FIELDS} fields.`);
      const [p, q] = [x.projector, y.projector];
      return {
        coefficient: x.coefficient.mul(y.coefficient),
        fields: [...x.fields, ...y.fields],
        tensors: [...x.tensors, ...y.tensors],
        projector: p && q ? { left: p.left.mul(q.left), right: p.right.mul(q.right) } : (p ?? q),
      };
    }),
  );
}

const conjugate = ({ coefficient, fields, tensors, projector }: Product): Product => ({
  coefficient: coefficient.conj(),
  fields: fields.map((x) => ({ ...x, isConjugate: x.field.isComplex && !x.isConjugate })),
  tensors: tensors.map((x) => ({ ...x, isConjugate: !x.isConjugate })),
  projector: projector && { left: projector.right, right: projector.left },
});

function fieldFactor(state: TheoryState, name: string, written?: readonly string[]): FieldFactor {
  const leg = { field: fieldNamed(state, name), isConjugate: false };
  const groups = indexedGroups(leg);
  if (written && written.length !== groups.length)
    throw new InvalidInputError(
      `${name} has ${groups.length} indices (${groups}), not ${written.length}.`,
    );
  const indices = groups.map((group, k): Index => {
    if (!/^\d/.test(written?.[k] ?? '')) return written?.[k];
    const [number, size = 1] = [
      Number(written?.[k]),
      leg.field.representations.get(group)?.dimension,
    ];
    if (number >= 1 && number <= size) return number - 1;
    throw new InvalidInputError(
      `The ${group} index of ${name} runs from 1 to ${size}, not to ${number}.`,
    );
  });
  return { ...leg, indices };
}

/** How an expression is read. */
export interface Reading {
  readonly state: TheoryState;
  /** Whether a name is that of a field here, since it may be a parameter's as well. */
  readonly isField: (name: string) => boolean;
  /** What becomes of a product that stands in brackets or is a power. */
  readonly close: (product: Product) => Product[];
}

/** Multiplies an expression out. */
export function expand(syntax: Syntax, reading: Reading): Product[] {
  const { state, isField, close } = reading;
  const read = (operand: Syntax): Product[] => expand(operand, reading);
  const holdsField = (node: Syntax): boolean =>
    node.type === 'h.c.' ||
    (node.type === 'name' && (isField(node.name) || PROJECTORS.has(node.name))) ||
    (node.type === 'call' && [...TENSORS, 'bar'].includes(node.name)) ||
    ('operands' in node
      ? node.operands.some(holdsField)
      : 'operand' in node && holdsField(node.operand));
  if (!holdsField(syntax))
    return [{ ...UNIT, coefficient: interpret(syntax, (name) => parameterNamed(state, name)) }];

  switch (syntax.type) {
    case 'name':
      if (PROJECTORS.has(syntax.name)) return [{ ...UNIT, projector: PROJECTORS.get(syntax.name) }];
      return [{ ...UNIT, fields: [fieldFactor(state, syntax.name, syntax.indices)] }];
    case 'sum':
      return syntax.operands.reduce<Product[]>(
        (sum, next) => [
          ...sum,
          ...(next.type === 'h.c.' ? sum.flatMap(close).map(conjugate) : read(next)),
        ],
        [],
      );
    case 'product':
      return syntax.operands.map(read).reduce(multiply);
    case 'negative':
      return multiply([{ ...UNIT, coefficient: exact(-1) }], read(syntax.operand));
    case 'brackets':
      return read(syntax.operand).flatMap(close);
    case 'power': {
      const [base, exponent] = [read(syntax.operand), readExponent(syntax.exponent)];
      if (!Number.isInteger(exponent) || exponent < 0) break;
      return Array<Product[]>(exponent).fill(base).reduce(multiply, [UNIT]).flatMap(close);
    }
    case 'call':
      return call(syntax.name, syntax.operands, reading);
  }
  throw new InvalidInputError('Fields may only be added and multiplied, and "+ h.c." ends a sum.');
}

function call(name: string, operands: readonly Syntax[], reading: Reading): Product[] {
  if (TENSORS.includes(name)) {
    const indices = operands.map((operand) => {
      if (operand.type === 'name') return operand.name;
      throw new InvalidInputError(`The indices of ${name}(…) are letters.`);
    });
    return [{ ...UNIT, tensors: [{ name, indices, isConjugate: false }] }];
  }
  if ((name !== 'conj' && name !== 'bar') || operands.length !== 1)
    throw new InvalidInputError(
      `${name}(…) cannot take fields: there are conj(boson) and bar(fermion). ` +
        `For a product, ${name} must be a parameter.`,
    );
  const products = expand(operands[0], reading).flatMap(reading.close);
  const isSpinor = ({ fields }: Product): boolean =>
    fields.filter(({ field }) => isFermionField(field)).length % 2 === 1;
  if (products.some((product) => isSpinor(product) !== (name === 'bar')))
    throw new InvalidInputError('Write bar(…) for a fermion and conj(…) for a boson.');
  return products.map(conjugate);
}
