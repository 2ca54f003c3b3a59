import {
  AbstractParticle,
  type AbstractParticleType,
  type Class,
  defineMethod,
  implement,
  InvalidInputError,
  union,
} from '@qedjs/base';
import { refuseMisspeltKeys } from '@qedjs/base/internal';
import { AntiBoson, AntiFermion, antiParticle, Boson, Fermion, MajoranaBoson } from '@qedjs/core';

/** The quantum numbers and names of a particle. */
export interface SpeciesDescription {
  /** Its spelling in a process string, such as `W+`. */
  readonly symbol: string;
  /** That of its antiparticle. By default it has `~` added, and a neutral boson is its own. */
  readonly antiSymbol?: string;
  /** Its name in words; by default the symbol. */
  readonly name?: string;
  /** That of its antiparticle; by default `anti ` and the name. */
  readonly antiName?: string;
  /** 0, 1/2, 1, … */
  readonly spin: number;
  /** In units of e; by default 0. */
  readonly charge?: number;
  /** In electron masses; by default 0. A model may give it another. */
  readonly mass?: number;
  /** Its width on the pole, in electron masses; by default 0. A model may give it another. */
  readonly width?: number;
  /** Its number of colours; by default 1. */
  readonly colours?: number;
  /** Its number of spin states; by default 2j + 1, and at most 2 if it is massless. */
  readonly spinStates?: number;
  /** Its intrinsic parity. An antifermion has the opposite one. */
  readonly parity?: 1 | -1;
  /** Its code in event files; the antiparticle has the negative. */
  readonly pdgCode?: number;
}

interface Properties extends Required<
  Omit<SpeciesDescription, 'antiSymbol' | 'antiName' | 'parity'>
> {
  readonly parity?: number;
  readonly anti: AbstractParticleType;
}

class DefinedFermion extends Fermion {}
class DefinedAntiFermion extends AntiFermion {}
class DefinedBoson extends Boson {}
class DefinedAntiBoson extends AntiBoson {}
class DefinedNeutralBoson extends MajoranaBoson {}

const properties = new WeakMap<AbstractParticle, Properties>();
const of = (species: AbstractParticle): Properties => properties.get(species) as Properties;

const defined = union<Class<AbstractParticleType>[]>(
  DefinedFermion,
  DefinedAntiFermion,
  DefinedBoson,
  DefinedAntiBoson,
  DefinedNeutralBoson,
);
implement(AbstractParticle, defined, {
  mass: (species) => of(species).mass,
  charge: (species) => of(species).charge,
  spinStates: (species) => of(species).spinStates,
  spin: (species) => of(species).spin,
  width: (species) => of(species).width,
  parity: (species) => of(species).parity,
  colourStates: (species) => of(species).colours,
  particleName: (species) => of(species).name,
  particleSymbol: (species) => of(species).symbol,
  pdgCode: (species) => of(species).pdgCode,
});
defineMethod(antiParticle, [defined], (species) => of(species).anti);
defineMethod(antiParticle, [DefinedNeutralBoson], (species) => species);

function check({ symbol, spin, charge = 0, mass = 0, colours = 1 }: SpeciesDescription): void {
  const faults = [
    [typeof symbol !== 'string' || !/^\S+$/.test(symbol), 'a symbol without spaces'],
    [!Number.isInteger(2 * spin) || spin < 0, `a spin of 0, 1/2, 1, …, not ${spin}`],
    [!Number.isFinite(charge), `a finite charge, not ${charge}`],
    [!Number.isFinite(mass) || mass < 0, `a finite mass of at least 0, not ${mass}`],
    [!Number.isInteger(colours) || colours < 1, `a whole number of colours, not ${colours}`],
  ];
  const fault = faults.find(([applies]) => applies);
  if (fault) throw new InvalidInputError(`The species "${symbol}" needs ${fault[1]}.`);
}

/** A new species and its antiparticle, which are the same object if the particle is its own. */
export function defineSpecies(
  description: SpeciesDescription,
): [particle: AbstractParticleType, antiparticle: AbstractParticleType] {
  refuseMisspeltKeys(
    description,
    [
      'symbol',
      'antiSymbol',
      'name',
      'antiName',
      'spin',
      'charge',
      'mass',
      'width',
      'colours',
      'spinStates',
      'parity',
      'pdgCode',
    ],
    'A species',
  );
  check(description);
  const {
    symbol,
    spin,
    name = symbol,
    charge = 0,
    mass = 0,
    width = 0,
    colours = 1,
    pdgCode = 0,
    parity,
  } = description;
  const { spinStates = mass > 0 ? 2 * spin + 1 : Math.min(2, 2 * spin + 1) } = description;
  const isFermion = !Number.isInteger(spin);
  const { antiSymbol = isFermion || charge !== 0 ? `${symbol}~` : symbol } = description;
  const { antiName = description.name === undefined ? antiSymbol : `anti ${name}` } = description;
  const own = { symbol, spin, name, charge, mass, width, colours, pdgCode, spinStates, parity };
  if (antiSymbol === symbol) {
    if (isFermion || charge !== 0)
      throw new InvalidInputError(
        `Only a neutral boson can be its own antiparticle; "${symbol}" is not one.`,
      );
    const boson = new DefinedNeutralBoson();
    properties.set(boson, { ...own, anti: boson });
    return [boson, boson];
  }
  const particle = isFermion ? new DefinedFermion() : new DefinedBoson();
  const anti = isFermion ? new DefinedAntiFermion() : new DefinedAntiBoson();
  const opposite = { symbol: antiSymbol, name: antiName, charge: 0 - charge, pdgCode: 0 - pdgCode };
  properties.set(particle, { ...own, anti });
  const antiParity = parity && (isFermion ? -parity : parity);
  properties.set(anti, { ...own, ...opposite, parity: antiParity, anti: particle });
  return [particle, anti];
}
