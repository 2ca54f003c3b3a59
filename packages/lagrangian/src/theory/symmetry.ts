import { InvalidInputError } from '@qedjs/base';
import { range } from '../algebra/combinatorics.js';
import { Formula } from '../algebra/formula.js';
import { chargeOf, type Group, groupText } from '../groups/representation.js';
import {
  type Field,
  generatorRow,
  type Leg,
  legText,
  locator,
  quantumNumber,
  representationOf,
} from './field.js';
import { collectTerms, scaleTerms, type Term } from './terms.js';

/** The refusal of a product of fields, with each one's charge or representation. */
export function violation(legs: readonly Leg[], group: Group, reason: string): InvalidInputError {
  const numbers = legs.map((leg) => `${legText(leg)} is ${quantumNumber(leg, group)}`);
  return new InvalidInputError(
    `The term ${legs.map(legText).join(' ')} breaks ${groupText(group)}: ${reason} (${numbers.join(', ')}).`,
  );
}

export function assertNeutral(legs: readonly Leg[], groups: readonly Group[]): void {
  for (const group of groups.filter(({ degree }) => degree === 1)) {
    const total = Formula.sum(legs.map((leg) => chargeOf(representationOf(leg, group.name))));
    if (!total.isZero)
      throw violation(legs, group, `its charges under ${group.name} add up to ${total}, not 0`);
  }
}

/** Refuses terms whose sum changes under a generator of one of the groups. */
export function assertInvariant(
  terms: readonly Term[],
  fields: readonly Field[],
  groups: readonly Group[],
): void {
  const locate = locator(fields);
  for (const { factors } of terms) assertNeutral(factors.map(locate), groups);
  for (const group of groups.filter(({ degree }) => degree > 1))
    for (const a of range(group.degree ** 2 - 1)) {
      const change = terms.flatMap((term) =>
        term.factors.flatMap((component, k) => {
          const { field, index, isConjugate } = locate(component);
          const part = field.parts.find(([x]) => x.chirality === component.chirality) ?? [];
          return generatorRow(field, group.name, a, index).map(([j, t]) => ({
            shape: term.shape,
            factors: term.factors.with(k, isConjugate ? part[j].conjugate : part[j]),
            coefficient: term.coefficient.mul(isConjugate ? t.conj().neg() : t),
          }));
        }),
      );
      const [left] = collectTerms(change);
      if (left) throw violation(left.factors.map(locate), group, `it changes under T^${a + 1}`);
    }
}

/** Refuses mass, Yukawa and potential terms whose sum is not its own conjugate. */
export function assertHermitian(terms: readonly Term[], fields: readonly Field[]): void {
  const conjugates = terms.map(({ shape, factors, coefficient }) => {
    const [a, b, ...rest] = factors.map(({ conjugate }) => conjugate);
    const swapped = shape === 'bilinear' ? [b, a, ...rest] : factors.map((x) => x.conjugate);
    return { shape, factors: swapped, coefficient: coefficient.conj() };
  });
  const [left] = collectTerms([...terms, ...scaleTerms(conjugates, -1)]);
  if (left)
    throw new InvalidInputError(
      `The term ${left.factors.map(locator(fields)).map(legText).join(' ')} lacks its Hermitian ` +
        'conjugate; end the text with "+ h.c.".',
    );
}
