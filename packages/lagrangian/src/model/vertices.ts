import { flatten, groupBy, permutations, range, remembered } from '../algebra/combinatorics.js';
import { type Formula, I, ONE, symbolAtom } from '../algebra/formula.js';
import { addEntry, addMultiple, type SparseVector } from '../algebra/sparse-vector.js';
import { type Colour, colourDecomposer, componentCounts } from '../theory/colour.js';
import { isFermionField, type Leg, locator } from '../theory/field.js';
import { compareLists, legRank } from '../theory/operators.js';
import type { TheoryState } from '../theory/state.js';
import type { Term } from '../theory/terms.js';
import { LORENTZ, type LorentzName } from './lorentz.js';

/** coupling × colour × Lorentz structure. The coupling holds the i of iℒ. */
export interface VertexTerm {
  readonly coupling: Formula;
  readonly colour: Colour;
  readonly lorentz: LorentzName;
}

/** A vertex. A field absorbs its particle and a conjugate field the antiparticle. */
export interface DerivedVertex {
  readonly legs: readonly Leg[];
  readonly terms: readonly VertexTerm[];
}

/** The lowest power of a parameter that multiplies a term of a vertex. */
export function orderIn({ terms }: DerivedVertex, parameter: string): number {
  const { code } = symbolAtom(parameter);
  const monomials = terms.flatMap(({ coupling }) => [...coupling.fraction.numerator.terms.keys()]);
  return monomials.reduce((lowest, x) => Math.min(lowest, x.split(code).length - 1), Infinity);
}

/** By the leg that shares a metric with the first. */
const QUARTIC: readonly LorentzName[] = ['g12 g34', 'g13 g24', 'g14 g23'];

/**
 * What i × a term gives when its factor k is on the leg `legOf[k]`, with ∂ → −ip. Structures with
 * a momentum are antisymmetric by gauge invariance, so one of their summands fixes the coupling.
 */
function contribution(
  { shape, factors }: Term,
  legOf: readonly number[],
): [LorentzName, Formula] | undefined {
  const projector = factors[1].chirality === 'left' ? 'P_L' : 'P_R';
  switch (shape) {
    case 'bilinear':
      return [projector, I];
    case 'current':
      return [`gamma ${projector}`, I];
    case 'vectorPair':
      return ['g12', I];
    case 'scalarCurrent':
      return legOf[1] === 1 ? ['p2-p3', ONE] : undefined;
    case 'tripleGauge':
      return legOf.every((leg, k) => leg === k) ? ['yangMills', ONE.neg()] : undefined;
    case 'quarticGauge':
      return [QUARTIC[legOf[legOf.indexOf(0) ^ 1] - 1], I];
    default:
      return ['1', I];
  }
}

/** Writes c P_L + c P_R as c. */
function mergeChiralities(tensors: Map<LorentzName, SparseVector>): void {
  for (const [both, left, right] of [
    ['1', 'P_L', 'P_R'],
    ['gamma', 'gamma P_L', 'gamma P_R'],
  ] as const) {
    const [onLeft, onRight] = [tensors.get(left), tensors.get(right)];
    if (!onLeft || !onRight) continue;
    const difference = new Map(onLeft);
    addMultiple(difference, ONE.neg(), onRight);
    if (difference.size > 0) continue;
    tensors.set(both, onLeft).delete(left);
    tensors.delete(right);
  }
}

/** The Feynman rules: i times the derivative of the Lagrangian by three or more fields. */
export function deriveVertices({ terms, fields, groups }: TheoryState): DerivedVertex[] {
  const locate = locator(fields);
  const rank = (leg: Leg): number => {
    const kind = isFermionField(leg.field)
      ? Number(!leg.isConjugate)
      : leg.field.kind === 'vector'
        ? 2
        : 3;
    return kind * 2 * fields.length + legRank(fields, leg);
  };
  const interactions = terms
    .filter(({ factors }) => factors.length > 2)
    .map((term) => {
      const places = term.factors.map(locate);
      return {
        term,
        places,
        ranks: places.map(rank),
        sorted: places.map(rank).sort((a, b) => a - b),
      };
    })
    .sort((a, b) => compareLists(a.sorted, b.sorted));
  const orders = new Map<number, number[][]>();

  return [...groupBy(interactions, ({ sorted }) => `${sorted}`).values()].map((like) => {
    const legs = like[0].places.toSorted((a, b) => rank(a) - rank(b));
    const counts = componentCounts(legs);
    const tensors = new Map<LorentzName, SparseVector>();
    for (const { term, places, ranks, sorted } of like)
      for (const legOf of remembered(orders, legs.length, () => permutations(range(legs.length)))) {
        const found =
          legOf.every((leg, k) => sorted[leg] === ranks[k]) && contribution(term, legOf);
        if (!found) continue;
        const indices = legs.map((_, leg) => places[legOf.indexOf(leg)].index);
        const tensor = remembered(tensors, found[0], (): SparseVector => new Map());
        addEntry(tensor, flatten(indices, counts), term.coefficient.mul(found[1]));
      }
    mergeChiralities(tensors);
    const decompose = colourDecomposer(legs, groups);
    const structures = Object.keys(LORENTZ) as LorentzName[];
    return {
      legs,
      terms: structures.flatMap((lorentz) => {
        const tensor = tensors.get(lorentz);
        return tensor?.size
          ? decompose(tensor, Math.max(1, QUARTIC.indexOf(lorentz) + 1)).map(
              ([coupling, colour]) => ({
                coupling,
                colour,
                lorentz,
              }),
            )
          : [];
      }),
    };
  });
}
