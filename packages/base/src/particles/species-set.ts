import { InvalidInputError } from '../errors.js';
import { implement } from '../interfaces/implement.js';
import { AbstractParticle, AbstractParticleType, pdgCode, sameSpecies } from './particle.js';

/**
 * Any one of several species, such as a jet. It stands where a species does in a sum of processes, a
 * cut or an observable. A member that is given by its PDG code is found in whichever model has it.
 */
export class SpeciesSet extends AbstractParticleType {
  /** The sets that every model has, unless one of its particles has that name. */
  static readonly standard: Readonly<Record<'j' | 'l' | 'l+' | 'l-' | 'nu' | 'nu~', SpeciesSet>> = {
    j: new SpeciesSet('j', [21, 2, 1, 3, 4, -2, -1, -3, -4]),
    l: new SpeciesSet('l', [11, 13, -11, -13]),
    'l+': new SpeciesSet('l+', [-11, -13]),
    'l-': new SpeciesSet('l-', [11, 13]),
    nu: new SpeciesSet('nu', [12, 14, 16]),
    'nu~': new SpeciesSet('nu~', [-12, -14, -16]),
  };

  /** Its species and PDG codes. */
  readonly members: readonly (AbstractParticleType | number)[];

  /** @param members - Species, PDG codes, and other sets, whose members it takes. */
  constructor(
    /** Its spelling in a process. */
    readonly name: string,
    members: readonly (AbstractParticleType | number)[],
  ) {
    super();
    const isMember = (one: unknown): boolean =>
      one instanceof AbstractParticleType || (Number.isInteger(one) && one !== 0);
    if (
      typeof name !== 'string' ||
      !Array.isArray(members) ||
      !members.every(isMember) ||
      members.length === 0
    )
      throw new InvalidInputError(
        `A set has a name and a list of species or PDG codes, unlike ${name} with [${members}].`,
      );
    this.members = members.flatMap((one) => (one instanceof SpeciesSet ? one.members : one));
  }

  /** Those of some species that belong to it, each once and in the order of its members. */
  among(species: readonly AbstractParticleType[]): AbstractParticleType[] {
    const found = this.members.flatMap(
      (member) => species.find((one) => isOfKind(one, member)) ?? [],
    );
    return [...new Set(found)];
  }
}

/** Whether a species is another, belongs to a set, or has a PDG code. */
export function isOfKind(
  species: AbstractParticleType,
  kind: AbstractParticleType | number,
): boolean {
  if (typeof kind === 'number') return pdgCode(species) === kind;
  if (sameSpecies(species, kind)) return true;
  return kind instanceof SpeciesSet && kind.members.some((member) => isOfKind(species, member));
}

/** The standard set of this name, if there is one. */
export const standardSet = (name: string): SpeciesSet | undefined =>
  Object.values(SpeciesSet.standard).find((set) => set.name === name);

implement(AbstractParticle, SpeciesSet, {
  mass: () => 0,
  charge: () => 0,
  particleName: (set) => set.name,
});
