import { choices, groupBy, permutations, range, remembered } from '../algebra/combinatorics.js';
import { Formula } from '../algebra/formula.js';
import type { Component } from './field.js';

/**
 * The Lorentz structures of a Lagrangian, each by the orders of its slots that leave it the same.
 * Any number of scalars without a derivative may follow the slots.
 */
const SHAPES = {
  /** −¼ F₁·F₂, with F_μν = ∂_μV_ν − ∂_νV_μ. */
  vectorKinetic: ['01', '10'],
  /** ψ̄₁ i∂̸ ψ₂ */
  fermionKinetic: ['01'],
  /** ∂φ₁·∂φ₂ */
  scalarKinetic: ['01', '10'],
  /** ψ̄₁ ψ₂ */
  bilinear: ['01'],
  /** ψ̄₁ γ^μ ψ₂ V₃_μ */
  current: ['012'],
  /** V₁·V₂ */
  vectorPair: ['01', '10'],
  /** V₁·∂φ₂ */
  scalarCurrent: ['01'],
  /** (∂_μ V₁_ν) V₂^μ V₃^ν */
  tripleGauge: ['012'],
  /** (V₁·V₂)(V₃·V₄) */
  quarticGauge: ['0123', '1023', '0132', '1032', '2301', '3201', '2310', '3210'],
  /** Scalars alone. */
  potential: [''],
};

export type Shape = keyof typeof SHAPES;

export interface Term {
  readonly shape: Shape;
  readonly factors: readonly Component[];
  readonly coefficient: Formula;
}

/** Σ coefficient × component; without a component, a constant. */
export type Combination = readonly { coefficient: Formula; component?: Component }[];

export const shapeRank = (shape: Shape): number => Object.keys(SHAPES).indexOf(shape);

export const slotCount = (shape: Shape): number => SHAPES[shape][0].length;

const orders = new Map<string, number[][]>();

/** All orders of a term's factors that give the same term. */
export const symmetriesOf = (shape: Shape, length: number): number[][] =>
  remembered(orders, `${shape}${length}`, () =>
    SHAPES[shape].flatMap((slots) =>
      permutations(range(length).slice(slots.length)).map((rest) => [
        ...[...slots].map(Number),
        ...rest,
      ]),
    ),
  );

function inStandardOrder(term: Term): Term {
  const { shape, factors } = term;
  const slots = symmetriesOf(shape, slotCount(shape))
    .map((order) => order.map((k) => factors[k]))
    .reduce((best, next) => {
      const k = next.findIndex((component, n) => component !== best[n]);
      return k >= 0 && next[k].id < best[k].id ? next : best;
    });
  return {
    ...term,
    factors: [...slots, ...factors.slice(slots.length).sort((a, b) => a.id - b.id)],
  };
}

/** Adds up like terms, and drops those that vanish or hold no field. */
export function collectTerms(terms: readonly Term[]): Term[] {
  const alike = groupBy(
    terms.map(inStandardOrder),
    ({ shape, factors }) => `${shape} ${factors.map(({ id }) => id)}`,
  );
  return [...alike.values()]
    .map((like) => ({ ...like[0], coefficient: Formula.sum(like.map((term) => term.coefficient)) }))
    .filter(({ coefficient, factors }) => !coefficient.isZero && factors.length > 0);
}

/** The terms with components, and with them their conjugates, replaced all at once. */
export function substituteComponents(
  terms: readonly Term[],
  replacements: Map<Component, Combination>,
): Term[] {
  const all = new Map(replacements);
  for (const [{ conjugate }, combination] of replacements)
    all.set(
      conjugate,
      combination.map((x) => ({
        coefficient: x.coefficient.conj(),
        component: x.component?.conjugate,
      })),
    );
  const expanded = terms.flatMap((term) => {
    if (!term.factors.some((component) => all.has(component))) return [term];
    const options = term.factors.map((component, k): readonly Partial<Combination[number]>[] => {
      // Only a scalar has a constant part, and in a slot a scalar stands under a derivative.
      const inSlot = k < slotCount(term.shape);
      return all.get(component)?.filter((x) => x.component || !inSlot) ?? [{ component }];
    });
    return choices(options).map((chosen) => ({
      shape: term.shape,
      factors: chosen.flatMap(({ component }) => component ?? []),
      coefficient: chosen.reduce(
        (c, x) => (x.coefficient ? c.mul(x.coefficient) : c),
        term.coefficient,
      ),
    }));
  });
  return collectTerms(expanded);
}

export const scaleTerms = (terms: readonly Term[], factor: Formula | number): Term[] =>
  terms.map((term) => ({ ...term, coefficient: term.coefficient.mul(factor) }));
