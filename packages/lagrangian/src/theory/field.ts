import { InvalidInputError } from '@qedjs/base';
import { range, sizeOf, unflatten } from '../algebra/combinatorics.js';
import type { Formula } from '../algebra/formula.js';
import { type Group, groupText, isReal, type Representation } from '../groups/representation.js';

/** The handedness of a Weyl fermion. */
export type Chirality = 'left' | 'right';

/** What a field is under the Lorentz group. */
export type FieldKind = Chirality | 'dirac' | 'scalar' | 'vector';

/** One gauge component of a boson or of a Weyl fermion: what terms are products of. */
export interface Component {
  readonly id: number;
  readonly chirality?: Chirality;
  /** φ* or ψ̄. That of a real boson is itself. */
  readonly conjugate: Component;
}

/** A multiplet of the unbroken groups. Renaming and splitting it leaves its components alone. */
export interface Field {
  readonly name: string;
  readonly kind: FieldKind;
  readonly isComplex: boolean;
  /** By name of the group, in the order of the groups; none where it is a singlet. */
  readonly representations: ReadonlyMap<string, Representation>;
  /** The components, the last group's index running fastest: two lists for a Dirac field. */
  readonly parts: readonly (readonly Component[])[];
  /** The group whose gauge boson it is. */
  readonly gauges?: string;
}

/** A field or its conjugate. */
export interface Leg {
  readonly field: Field;
  readonly isConjugate: boolean;
}

/** Where a component belongs. */
export interface Place extends Leg {
  readonly index: number;
}

let created = 0;

function createComponent(isComplex: boolean, chirality?: Chirality): Component {
  const component = { id: created++, chirality };
  const conjugate = isComplex ? { id: created++, chirality, conjugate: component } : component;
  return Object.assign(component, { conjugate }) as Component;
}

export const dimensionsOf = ({ representations }: Pick<Field, 'representations'>): number[] =>
  [...representations.values()].map(({ dimension }) => dimension);

export const isFermionField = ({ kind }: Field): boolean => kind !== 'scalar' && kind !== 'vector';

/** A field with components of its own. */
export function createField(description: Omit<Field, 'parts'>): Field {
  const { name, kind, isComplex, representations } = description;
  const complexUnder = [...representations].find(([, representation]) => !isReal(representation));
  if (!isComplex && complexUnder)
    throw new InvalidInputError(
      `${name} cannot be real: it is ${complexUnder[1].text} under ${complexUnder[0]}.`,
    );
  const chiralities =
    kind === 'dirac'
      ? (['left', 'right'] as const)
      : [kind === 'left' || kind === 'right' ? kind : undefined];
  const parts = chiralities.map((chirality) =>
    range(sizeOf(dimensionsOf(description))).map(() => createComponent(isComplex, chirality)),
  );
  return { ...description, parts };
}

export function representationOf(
  { field, isConjugate }: Leg,
  group: string,
): Representation | undefined {
  const representation = field.representations.get(group);
  return isConjugate ? representation?.conjugate : representation;
}

/** The distance between two components whose index under one group differs by 1. */
export const strideOf = (field: Field, group: string): number =>
  sizeOf(dimensionsOf(field).slice([...field.representations.keys()].indexOf(group) + 1));

/** The index under one group of the component at a position. */
export const indexUnder = (field: Field, group: string, position: number): number =>
  unflatten(position, dimensionsOf(field))[[...field.representations.keys()].indexOf(group)];

/** (Tᵃφ)ᵢ = Σ value·φⱼ for the component i at `position`, as pairs [j, value]. */
export function generatorRow(
  field: Field,
  group: string,
  a: number,
  position: number,
): [number, Formula][] {
  const generator = field.representations.get(group)?.generators[a] ?? [];
  const [index, stride] = [indexUnder(field, group, position), strideOf(field, group)];
  return generator
    .filter(([row]) => row === index)
    .map(([row, column, value]) => [position + (column - row) * stride, value]);
}

/** A function that finds the field of a component. */
export function locator(fields: readonly Field[]): (component: Component) => Place {
  const places = new Map<Component, Place>();
  for (const field of fields)
    for (const part of field.parts)
      part.forEach((component, index) => {
        places.set(component.conjugate, { field, index, isConjugate: true });
        places.set(component, { field, index, isConjugate: false });
      });
  return (component) => {
    const place = places.get(component);
    if (!place) throw new Error('A term holds a component of no field.');
    return place;
  };
}

export const legText = ({ field, isConjugate }: Leg): string =>
  isConjugate ? `${isFermionField(field) ? 'bar' : 'conj'}(${field.name})` : field.name;

/** A charge, or the dimension of a representation. */
export const quantumNumber = (leg: Leg, group: Group): string =>
  representationOf(leg, group.name)?.text ?? (group.degree === 1 ? '0' : '1');

/** Refuses two fields that an unbroken group tells apart. */
export function assertAlike(a: Leg, b: Leg, groups: readonly Group[], action: string): void {
  const group = groups.find(({ name }) => representationOf(a, name) !== representationOf(b, name));
  if (group)
    throw new InvalidInputError(
      `${action} breaks ${groupText(group)}, under which ${legText(a)} is ` +
        `${quantumNumber(a, group)} and ${legText(b)} is ${quantumNumber(b, group)}.`,
    );
}
