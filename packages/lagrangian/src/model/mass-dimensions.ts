import { type Atom, type Monomial, powersOf } from '../algebra/atom.js';
import { atomsIn, type Formula } from '../algebra/formula.js';
import type { Polynomial } from '../algebra/polynomial.js';
import { isFermionField, type Leg } from '../theory/field.js';
import type { ModelContent } from './content.js';
import { LORENTZ, type LorentzName } from './lorentz.js';

/** Σ weight × (dimension of a symbol), as pairs of name and weight. */
type Form = readonly (readonly [string, number])[];

/** The mass dimension of a coupling: 4, less those of its fields and momenta. */
export function couplingDimension(legs: readonly Leg[], lorentz: LorentzName): number {
  const momenta = (LORENTZ[lorentz][0].dots ?? []).filter(([a]) => typeof a !== 'number').length;
  return legs.reduce((left, { field }) => left - (isFermionField(field) ? 1.5 : 1), 4 - momenta);
}

const times = (form: Form, factor: number): Form => form.map(([name, n]) => [name, n * factor]);

function formOfAtom({ kind, text, application }: Atom): Form {
  if (kind === 'symbol') return [[text, 1]];
  return application?.name === 'sqrt' ? times(formsOf(application.argument)[0], 0.5) : [];
}

const formOfMonomial = (monomial: Monomial): Form =>
  powersOf(monomial).flatMap(([atom, n]) => times(formOfAtom(atom), n));

const formsOfSum = ({ terms }: Polynomial): Form[] => [...terms.keys()].map(formOfMonomial);

/** The dimension of a formula, as each of its terms has it. */
function formsOf({ fraction: { numerator, denominator } }: Formula): Form[] {
  const below = [...denominator.values()].flatMap(({ base, exponent }) =>
    times(formsOfSum(base)[0], -exponent),
  );
  return formsOfSum(numerator).map((form) => [...form, ...below]);
}

/** The forms that vanish if all terms of each sum are alike, and functions take pure numbers. */
function innerConstraints(formula: Formula): Form[] {
  const sums = [
    formula.fraction.numerator,
    ...[...formula.fraction.denominator.values()].map((x) => x.base),
  ];
  return [
    ...sums
      .map(formsOfSum)
      .flatMap(([first, ...rest]) => rest.map((form) => [...form, ...times(first, -1)])),
    ...atomsIn(formula).flatMap(({ application }) => {
      if (!application) return [];
      const { name, argument } = application;
      return [...(name === 'sqrt' ? [] : formsOf(argument)), ...innerConstraints(argument)];
    }),
  ];
}

/**
 * The mass dimension of each parameter that the model uses, from those of its couplings and masses.
 * Pure numbers come first, since a number in a mass may stand for GeV. What stays open is 0.
 */
export function massDimensions({ vertices, quanta }: ModelContent): Map<string, number> {
  const known = [
    ...vertices.flatMap(({ legs, terms }) =>
      terms.map((x) => [x.coupling, couplingDimension(legs, x.lorentz)] as const),
    ),
    ...quanta.flatMap(({ mass, width }) => [[mass, 1] as const, [width, 1] as const]),
  ].sort(([, a], [, b]) => Math.abs(a) - Math.abs(b));
  const equations = known.flatMap(([formula, dimension]) => [
    ...formsOf(formula).map((form) => ({ form, total: dimension })),
    ...innerConstraints(formula).map((form) => ({ form, total: 0 })),
  ]);
  const dimensions = new Map<string, number>();
  const solve = ({ form, total }: (typeof equations)[number]): boolean => {
    const weights = new Map<string, number>();
    for (const [name, n] of form) weights.set(name, (weights.get(name) ?? 0) + n);
    const open = [...weights].filter(([name, n]) => n !== 0 && !dimensions.has(name));
    const rest = [...weights].reduce(
      (left, [name, n]) => left - n * (dimensions.get(name) ?? 0),
      total,
    );
    if (open.length !== 1 || !Number.isInteger(rest / open[0][1])) return false;
    dimensions.set(open[0][0], rest / open[0][1] + 0);
    return true;
  };
  for (const name of new Set(known.flatMap(([{ symbols }]) => symbols))) {
    while (!dimensions.has(name) && equations.some(solve));
    if (!dimensions.has(name)) dimensions.set(name, 0);
  }
  return dimensions;
}
