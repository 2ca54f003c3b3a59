import { exact, type Formula, I, ONE } from '../algebra/formula.js';
import { doubleStructureEntries, structureEntries } from '../groups/named-tensors.js';
import type { Group } from '../groups/representation.js';
import { type Component, type Field, generatorRow, isFermionField } from './field.js';
import type { Shape, Term } from './terms.js';

// Signs follow D_μ = ∂_μ − i g Aᵃ_μ Tᵃ and Fᵃ_μν = ∂_μAᵃ_ν − ∂_νAᵃ_μ + g fᵃᵇᶜ Aᵇ_μ Aᶜ_ν.

/** A group with the components of its gauge boson. */
export interface Gauge extends Group {
  readonly bosons: readonly Component[];
}

const term = (shape: Shape, coefficient: Formula, ...factors: Component[]): Term => ({
  shape,
  factors,
  coefficient,
});

/** ψ̄ i∂̸ ψ, ∂φ*·∂φ or −½ F*·F, halved for a real field. */
export function kineticTerms(field: Field): Term[] {
  const { kind, isComplex, parts } = field;
  return parts.flat().map((x) => {
    if (isFermionField(field)) return term('fermionKinetic', ONE, x.conjugate, x);
    if (kind === 'scalar') return term('scalarKinetic', exact(isComplex ? 1 : 0.5), x.conjugate, x);
    return term('vectorKinetic', exact(isComplex ? 2 : 1), x.conjugate, x);
  });
}

/** −m ψ̄ψ, −m² φ*φ or m² V*·V, halved for a real field. */
export function massTerms(field: Field, mass: Formula): Term[] {
  const [first, second] = field.parts;
  if (field.kind === 'dirac')
    return first.flatMap((left, k) => [
      term('bilinear', mass.neg(), left.conjugate, second[k]),
      term('bilinear', mass.conj().neg(), second[k].conjugate, left),
    ]);
  const square = mass.pow(2).div(field.isComplex ? 1 : 2);
  return first.map((x) =>
    field.kind === 'scalar'
      ? term('potential', square.neg(), x.conjugate, x)
      : term('vectorPair', square, x.conjugate, x),
  );
}

/** The cubic and quartic parts of −¼ Fᵃ·Fᵃ. */
export function selfCouplings({ degree, coupling: g, bosons: A }: Gauge): Term[] {
  if (degree === 1) return [];
  const [cubic, quartic] = [g.neg(), g.pow(2).div(-4)];
  return [
    ...structureEntries(degree, 'f').map(({ indices: [a, b, c], value }) =>
      term('tripleGauge', cubic.mul(value), A[a], A[b], A[c]),
    ),
    ...doubleStructureEntries(degree).map(({ indices: [a, b, c, d], value }) =>
      term('quarticGauge', quartic.mul(value), A[a], A[c], A[b], A[d]),
    ),
  ];
}

/** What ψ̄ iD̸ ψ or |Dφ|² holds beyond the kinetic term. */
export function gaugeCouplings(field: Field, gauges: readonly Gauge[]): Term[] {
  return field.parts.flatMap((part) =>
    part.flatMap((x, position) => {
      // The row g Aᵃ (Tᵃφ)ᵢ of the connection.
      const row = gauges.flatMap(({ name, coupling, bosons }) =>
        bosons.flatMap((A, a) =>
          generatorRow(field, name, a, position).map(([j, t]) => ({
            A,
            y: part[j],
            g: coupling.mul(t),
          })),
        ),
      );
      if (isFermionField(field))
        return row.map(({ A, y, g }) => term('current', g, x.conjugate, y, A));
      const weight = exact(field.isComplex ? 1 : 0.5);
      return row.flatMap(({ A, y, g }) => [
        term('scalarCurrent', weight.mul(I).mul(g.conj()), A, x, y.conjugate),
        term('scalarCurrent', weight.mul(I).mul(g).neg(), A, x.conjugate, y),
        ...row.map((other) =>
          term('vectorPair', weight.mul(g.conj()).mul(other.g), A, other.A, y.conjugate, other.y),
        ),
      ]);
    }),
  );
}
