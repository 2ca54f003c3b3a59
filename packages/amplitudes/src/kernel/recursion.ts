import { Complex } from '@qedjs/core';
import type { ColourAlgebra } from '../colour/colour-basis.js';
import type { ColourTensor } from '../colour/colour-tensor.js';
import { type Branch, childrenOf, type Current, membersOf } from '../currents/current.js';
import type { Leg } from '../currents/legs.js';
import { isWholeSum } from '../currents/process-current.js';
import type { Catalogue, Particle } from '../model/catalogue.js';
import type { VertexTerm } from '../model/table.js';
import type { LorentzStructure } from '../vertices/edge.js';

/** An external or internal line: what all spin states and colours of a current share. */
export interface Line {
  readonly particle: Particle;
  readonly legs: number;
  readonly members: readonly number[];
  /** Whether the process names it as a resonance. */
  readonly isRequired?: boolean;
}

/** The coefficient of one colour tensor in a current. */
export interface Component {
  readonly line: Line;
  readonly terms: Term[];
}

/** A Lorentz structure with components on all edges but one. Several terms may share it. */
export interface Product {
  readonly lorentz: LorentzStructure;
  readonly edges: readonly (Component | undefined)[];
}

/** A product, times Σ factor × coupling. The factors hold colour and the sign of fermion exchange. */
export interface Term {
  readonly product: Product;
  readonly factors: [factor: Complex, coupling: VertexTerm['coupling']][];
}

/** The recursion of an amplitude, free of parameters and spin states. */
export interface Recursion<E = unknown> {
  readonly legs: readonly Leg[];
  /** The leg that closes it. */
  readonly root: number;
  /** Whether it has all the diagrams of a gauge-invariant set. */
  readonly isWholeSum: boolean;
  /** Each after those that it is made of. */
  readonly components: readonly Component[];
  /** The components of the last current; with the root's wave function they are amplitudes. */
  readonly closing: readonly Component[];
  /** Their colour tensors. */
  readonly colours: readonly E[];
}

const NO_COLOUR: ColourTensor = {
  entries: [[[], Complex.ONE]],
  routings: [{ coefficient: Complex.ONE, lines: [] }],
};

/** The sign of the permutation that sorts the fermions of these sets of legs. */
export function fermionSign(sets: readonly number[], legs: readonly Leg[]): number {
  const order = sets.flatMap(membersOf).filter((leg) => legs[leg].particle.isFermion);
  const inversions = order.flatMap((leg, i) => order.slice(i).filter((later) => later < leg));
  return inversions.length % 2 === 0 ? 1 : -1;
}

/**
 * Branches that add least to a line of the same species come first. Their colour tensors become the
 * basis, in which a commutator has two terms.
 */
function naturalOrder({ branches, species }: Current): Branch[] {
  const spineLength = (branch: Branch): number => {
    const alike = childrenOf(branch).filter((child) => child.species === species);
    const [spine] = alike.sort((a, b) => (a.legs & -a.legs) - (b.legs & -b.legs));
    return spine ? membersOf(spine.legs).length : 0;
  };
  return branches
    .map((branch) => ({ branch, rank: spineLength(branch) }))
    .sort((a, b) => b.rank - a.rank)
    .map(({ branch }) => branch);
}

function combinations<T>(lists: readonly (readonly T[])[]): T[][] {
  return lists.reduce<T[][]>(
    (rows, list) => rows.flatMap((row) => list.map((x) => [...row, x])),
    [[]],
  );
}

/** Splits each current of the graph by colour, and gives each term its factor. */
export function buildRecursion<E>(
  last: Current,
  legs: readonly Leg[],
  catalogue: Catalogue,
  algebra: ColourAlgebra<E>,
): Recursion<E> {
  type Coloured = { component: Component; colour: E };
  const components: Component[] = [];
  const known = new Map<Current, Coloured[]>();

  const split = (current: Current): Coloured[] => {
    const particle = catalogue.get(current.species);
    const { legs: behind, isRequired } = current;
    const line = { particle, legs: behind, members: membersOf(behind), isRequired };
    const register = (colour: E, terms: Term[]): Coloured => {
      const component = { line, terms };
      components.push(component);
      return { component, colour };
    };
    if (current.branches.length === 0) return [register(algebra.external(line.members[0]), [])];

    const basis = algebra.basis(particle.colours);
    const termsOf: Map<Product, Term>[] = [];
    for (const branch of naturalOrder(current)) {
      const sign = fermionSign(
        childrenOf(branch).map((child) => child.legs),
        legs,
      );
      for (const chosen of combinations(
        branch.edges.map((edge) => (edge ? visit(edge) : [undefined])),
      )) {
        const products = new Map<LorentzStructure, Product>();
        for (const { lorentz, coupling, colour = NO_COLOUR } of branch.vertex.terms) {
          const product = products.get(lorentz) ?? {
            lorentz,
            edges: chosen.map((c) => c?.component),
          };
          products.set(lorentz, product);
          for (const [element, factor] of basis.expand({
            tensor: colour,
            edges: chosen.map((c) => c?.colour),
          })) {
            const terms = (termsOf[element] ??= new Map());
            if (!terms.has(product)) terms.set(product, { product, factors: [] });
            terms.get(product)?.factors.push([factor.mul(sign), coupling]);
          }
        }
      }
    }
    return termsOf.map((terms, element) => register(basis.elements[element], [...terms.values()]));
  };
  const visit = (current: Current): Coloured[] => {
    if (!known.has(current)) known.set(current, split(current));
    return known.get(current) as Coloured[];
  };

  const closing = visit(last);
  return {
    legs,
    root: membersOf(2 ** legs.length - 1 - last.legs)[0],
    isWholeSum: isWholeSum(last),
    components,
    closing: closing.map(({ component }) => component),
    colours: closing.map(({ colour }) => colour),
  };
}
