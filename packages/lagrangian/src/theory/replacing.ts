import { InvalidInputError } from '@qedjs/base';
import { exact, type Formula, I, ONE } from '../algebra/formula.js';
import { sqrt } from '../algebra/functions.js';
import { addEntry } from '../algebra/sparse-vector.js';
import { groupText } from '../groups/representation.js';

import type { FormulaLike } from '../text/read-formula.js';
import {
  assertAlike,
  type Component,
  createField,
  type Field,
  isFermionField,
  type Leg,
  legText,
} from './field.js';
import { expand } from './field-products.js';
import {
  exchangeFields,
  fieldNamed,
  groupNamed,
  isParameter,
  parseWithFields,
  readCoefficient,
  type TheoryState,
} from './state.js';
import { type Combination, substituteComponents } from './terms.js';

/** Σ coefficient × field; without a field, a constant. */
type FieldSum = readonly { coefficient: Formula; leg?: Leg }[];

const plain = (field: Field): Leg => ({ field, isConjugate: false });

export function fieldLike(original: Field, name: string, isComplex = original.isComplex): Field {
  if (isFermionField(original) && !isComplex)
    throw new InvalidInputError(`${name} cannot be real: Majorana fermions are not supported.`);
  return createField({
    name,
    kind: original.kind,
    isComplex,
    representations: original.representations,
  });
}

function assertReplaceable(state: TheoryState, field: Field, sum: FieldSum): void {
  const action = `Replacing ${field.name}`;
  const [charge] = field.representations.keys();
  const unbroken =
    field.gauges ?? (sum.some((x) => !x.leg && !x.coefficient.isZero) ? charge : undefined);
  if (unbroken)
    throw new InvalidInputError(
      `${action} breaks ${groupText(groupNamed(state, unbroken))}; break the group first.`,
    );
  for (const { leg, coefficient } of sum) {
    if (leg ? leg.field.kind !== field.kind : field.kind !== 'scalar' && !coefficient.isZero)
      throw new InvalidInputError(
        `${field.name} is a ${field.kind} field, and ${leg ? legText(leg) : 'a constant'} is not.`,
      );
    if (leg?.isConjugate && isFermionField(field))
      throw new InvalidInputError(
        `${action} by ${legText(leg)} would mix fermions with antifermions.`,
      );
    if (leg) assertAlike(plain(field), leg, state.groups, action);
  }
}

function isSelfConjugate(combination: Combination): boolean {
  const difference = new Map<Component | undefined, Formula>();
  for (const { coefficient, component } of combination) {
    addEntry(difference, component, coefficient);
    addEntry(difference, component?.conjugate, coefficient.conj().neg());
  }
  return difference.size === 0;
}

/** The terms with whole multiplets replaced at once, component by component. */
function substituteFields(
  state: TheoryState,
  replacements: readonly [Field, FieldSum][],
): TheoryState {
  const entries = replacements.flatMap(([field, sum]) => {
    assertReplaceable(state, field, sum);
    return field.parts.flatMap((part, p) =>
      part.map((component, k) => {
        const combination = sum.map(({ coefficient, leg }) => {
          const x = leg?.field.parts[p][k];
          return { coefficient, component: leg?.isConjugate ? x?.conjugate : x };
        });
        if (!field.isComplex && !isSelfConjugate(combination))
          throw new InvalidInputError(`${field.name} is real, and what replaces it is not.`);
        return [component, combination] as const;
      }),
    );
  });
  return { ...state, terms: substituteComponents(state.terms, new Map(entries)) };
}

export function replaceField(state: TheoryState, name: string, text: string): TheoryState {
  const field = fieldNamed(state, name);

  const products = expand(parseWithFields(state, text), {
    state,
    isField: (other) =>
      state.fields.some(
        (x) => x.name === other && (x.kind === field.kind || !isParameter(state, other)),
      ),
    close: (product) => [product],
  });
  const sum = products.map(({ coefficient, fields, tensors, projector }) => {
    if (
      fields.length > 1 ||
      tensors.length > 0 ||
      projector ||
      fields[0]?.indices.some((x) => x !== undefined)
    )
      throw new InvalidInputError(`${text} is not a linear combination of whole fields.`);
    return { coefficient, leg: fields.at(0) };
  });
  const replaced = substituteFields(state, [[field, sum]]);
  return sum.some(({ leg }) => leg?.field === field)
    ? replaced
    : exchangeFields(replaced, [field], []);
}

/** oldᵢ = Σⱼ matrixᵢⱼ newⱼ. */
export function rotateFields(
  state: TheoryState,
  from: readonly string[],
  to: readonly string[],
  matrix: readonly (readonly FormulaLike[])[],
): TheoryState {
  const n = new Set(from).size;
  if (
    n === 0 ||
    [from, to, matrix, ...matrix].some((list) => !Array.isArray(list) || list.length !== n)
  )
    throw new InvalidInputError(
      'A rotation takes n different fields, n new names and an n × n matrix.',
    );
  const old = from.map((name) => fieldNamed(state, name));
  const fresh = to.map((name, k) => fieldLike(old[k], name));
  const sums = old.map((field, i): [Field, FieldSum] => [
    field,
    fresh.map((x, j) => ({ coefficient: readCoefficient(state, matrix[i][j]), leg: plain(x) })),
  ]);
  return exchangeFields(substituteFields(state, sums), old, fresh);
}

/** φ → value + φ for a real scalar, and φ → value + (re + i·im)/√2 for a complex one. */
export function shiftScalar(
  state: TheoryState,
  name: string,
  value: Formula,
  names?: readonly string[],
): TheoryState {
  const field = fieldNamed(state, name);
  if (field.kind !== 'scalar')
    throw new InvalidInputError(`Only a scalar has a vacuum value, and ${name} is none.`);
  assertReplaceable(state, field, [{ coefficient: value }]);
  const weights = field.isComplex ? [ONE, I].map((x) => x.div(sqrt(exact(2)))) : [ONE];
  names ??= field.isComplex ? [`${name}_re`, `${name}_im`] : [name];
  if (!Array.isArray(names) || names.length !== weights.length)
    throw new InvalidInputError(
      `${name} becomes ${weights.length} real scalar(s); give a list of as many names.`,
    );
  const fresh = names.map((each) => fieldLike(field, each, false));
  const sum = fresh.map((x, k) => ({ coefficient: weights[k], leg: plain(x) }));
  return exchangeFields(
    substituteFields(state, [[field, [{ coefficient: value }, ...sum]]]),
    [field],
    fresh,
  );
}
