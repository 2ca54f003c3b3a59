import { joinSum, type Notation } from '../algebra/notation.js';
import { printTerm } from '../algebra/print-formula.js';
import type { Group } from '../groups/representation.js';
import { printColour } from '../theory/colour.js';
import { projectorText } from '../theory/print-theory.js';
import type { Interaction } from './content.js';
import { type LegVector, LORENTZ, type LorentzName } from './lorentz.js';

/** A sum of external momenta, by the weight of each. */
export type Momentum = readonly number[];

/** Where a vertex stands: for each leg, the number on its indices and the momentum that enters. */
export interface VertexSetting {
  readonly labels: readonly number[];
  readonly momenta: readonly Momentum[];
}

export const momentumDifference = (a: Momentum, b: Momentum): Momentum => a.map((x, k) => x - b[k]);

export const numbered = (name: string, label: number, notation: Notation): string =>
  notation.name(name) + notation.choose(`${label}`, `_{${label}}`);

export function printMomentum(momentum: Momentum, notation: Notation): string {
  const summands = momentum.flatMap((weight, k) => {
    const factor = Math.abs(weight) === 1 ? `${weight}`.slice(0, -1) : `${weight} `;
    return weight === 0 ? [] : [factor + numbered('p', k + 1, notation)];
  });
  // A positive summand, if there is one, comes first.
  return joinSum(summands.toSorted((a, b) => Number(a[0] === '-') - Number(b[0] === '-')));
}

function printLorentz(
  structure: LorentzName,
  { labels, momenta }: VertexSetting,
  notation: Notation,
): string {
  const index = (leg: LegVector): string => numbered('mu', labels[Number(leg)], notation);
  const dot = ([a, b]: readonly [LegVector, LegVector]): string =>
    typeof a === 'number'
      ? notation.indexed('g', [index(a), index(b)])
      : notation.indexed(
          `(${printMomentum(momentumDifference(momenta[a[0]], momenta[a[1]]), notation)})`,
          [index(b)],
        );
  const products = LORENTZ[structure].map(({ dots = [], gamma, chirality }) =>
    [
      ...dots.map(dot),
      ...(gamma === undefined ? [] : [notation.indexed(notation.name('gamma'), [index(gamma)])]),
      ...(chirality ? [projectorText(chirality)] : []),
    ].join(' '),
  );
  return products.length === 1 ? products[0] : notation.brackets(joinSum(products));
}

/** The value of a vertex. */
export const printVertex = (
  { legs, terms }: Interaction,
  setting: VertexSetting,
  groups: readonly Group[],
  notation: Notation,
): string =>
  joinSum(
    terms.map(({ coupling, colour, lorentz }) =>
      printTerm(
        coupling,
        [
          ...printColour(colour, legs, setting.labels, groups, notation),
          printLorentz(lorentz, setting, notation),
        ],
        notation,
      ),
    ),
  );
