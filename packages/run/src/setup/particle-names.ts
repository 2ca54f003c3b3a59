// The names that the settings of a run may use: those of particles, and those of sets of them.
import {
  type AbstractModelDefinition,
  type AbstractParticleType,
  type AbstractProcessDefinition,
  incomingParticles,
  InvalidInputError,
  modelParticles,
  outgoingParticles,
  particleSymbol,
  pdgCode,
  SpeciesSet,
} from '@qedjs/base';
import { ParticleNames, parseParticles, quoted } from '@qedjs/base/internal';
import { antiParticle } from '@qedjs/core';
import type { Plugins } from '../plugins/plugins.js';
import { atSetting } from '../spec/codecs.js';
import { parseDefinition } from '../spec/collider-settings.js';

type Species = AbstractParticleType;

export const speciesOf = (process: AbstractProcessDefinition): Species[] => [
  ...incomingParticles(process),
  ...outgoingParticles(process),
];

/** The species that a model and some plugins know, one for each symbol. */
export function knownSpecies(model: AbstractModelDefinition, plugins: Plugins): Species[] {
  const ofProcesses = [...plugins.processes.values()].flatMap(speciesOf);
  const all = [...plugins.species.values(), ...ofProcesses, ...modelParticles(model)];
  return [...new Map(all.map((species) => [particleSymbol(species), species])).values()];
}

/** The name for the antiparticles of a set: `q~` for `q`, and `l-` for `l+`. */
const conjugateName = (name: string): string =>
  /[+-]$/.test(name)
    ? name.slice(0, -1) + (name.endsWith('+') ? '-' : '+')
    : name.endsWith('~')
      ? name.slice(0, -1)
      : `${name}~`;

/** The members of a definition: particles, earlier sets, and PDG codes. */
const membersIn = (text: string, names: ParticleNames<Species>): (Species | number)[] =>
  text
    .split(',')
    .flatMap((item): (Species | number)[] =>
      /^\s*-?\d+\s*$/.test(item) ? [Number(item)] : parseParticles(item, names),
    );

/**
 * The names of some species, of the standard sets that have members among them, and of the defined sets.
 * A set's antiparticles get a name too, unless that is defined as well.
 */
export function namesOf(
  species: readonly Species[],
  definitions: readonly string[] = [],
): ParticleNames<Species> {
  const own = new ParticleNames(species, particleSymbol);
  const isFree = (name: string): boolean => own.meanings(name).length === 0;
  const { j } = SpeciesSet.standard;
  const standard = [
    ...Object.values(SpeciesSet.standard),
    new SpeciesSet('p', [j]),
    new SpeciesSet('p~', [j]),
  ];
  const sets = new Map(
    standard
      .filter((set) => isFree(set.name) && set.among(species).length > 0)
      .map((set) => [set.name, set]),
  );
  const names = (): ParticleNames<Species> =>
    new ParticleNames([...species, ...sets.values()], particleSymbol);
  const parsed = definitions.map(parseDefinition);
  for (const { name, members } of parsed)
    atSetting('define', () => {
      if (own.meanings(name).some((one) => particleSymbol(one) === name))
        throw new InvalidInputError(
          `${quoted(name)} is a particle already. Give the set another name.`,
        );
      const set = new SpeciesSet(name, membersIn(members, names()));
      const other = conjugateName(name);
      sets.set(name, set);
      if (
        isFree(other) &&
        !parsed.some((one) => one.name === other) &&
        set.among(species).length > 0
      )
        sets.set(
          other,
          new SpeciesSet(
            other,
            set.among(species).map((one) => antiParticle(one)),
          ),
        );
    });
  return names();
}

/** The PDG codes of the members of each set among some names. */
export function definedSets({
  names,
}: {
  names: ParticleNames<Species>;
}): Record<string, number[]> {
  const particles = names.species.filter((one) => !(one instanceof SpeciesSet));
  const sets = names.species.filter((one) => one instanceof SpeciesSet);
  return Object.fromEntries(
    sets.map((set) => [set.name, set.among(particles).map((one) => pdgCode(one))]),
  );
}
