import { defineLaws, type Law, type Trial } from '../../interfaces/laws.js';
import {
  AbstractParticle,
  AbstractParticleType,
  charge,
  colourStates,
  isAntiParticle,
  isBoson,
  isFermion,
  isParticle,
  mass,
  particleSymbol,
  pdgCode,
  spin,
  spinStates,
  width,
} from '../../particles/particle.js';
import { membershipsOf, whatIsMissing } from '../membership.js';
import { shown } from '../wording.js';

/** Fails unless the function named `source` gave a list of species that are ready for use. */
export function requireSpecies(trial: Trial, source: string, list: readonly object[]): void {
  for (const species of list) {
    if (!(species instanceof AbstractParticleType))
      trial.fail(`${source} lists ${shown(species)}, which is not a species.`);
    const missing = membershipsOf([species]).map(whatIsMissing).find(Boolean);
    if (missing) trial.fail(missing);
  }
}

export const isMass = (m: number): boolean => Number.isFinite(m) && m >= 0;

const isSpecies = (particle: AbstractParticle): boolean => particle instanceof AbstractParticleType;

const speciesLaws: Law<[AbstractParticleType]>[] = [
  {
    name: 'has a finite charge and a mass of 0 or more',
    essential: true,
    check(trial, species) {
      if (!isMass(mass(species))) trial.fail(`mass gives ${shown(mass(species))}.`);
      if (!Number.isFinite(charge(species))) trial.fail(`charge gives ${shown(charge(species))}.`);
    },
  },
  {
    name: 'has a width of 0 or more',
    check(trial, species) {
      if (!isMass(width(species))) trial.fail(`width gives ${shown(width(species))}.`);
    },
  },
  {
    name: 'has a whole number of spin states and of colours',
    essential: true,
    check(trial, species) {
      for (const count of [spinStates, colourStates]) {
        if (!(Number.isInteger(count(species)) && count(species) >= 1))
          trial.fail(`${count.name} gives ${shown(count(species))}.`);
      }
    },
  },
  {
    name: 'has the statistics of its spin',
    check(trial, species) {
      if (isFermion(species) && isBoson(species)) trial.fail('It is a fermion and a boson.');
      const count = spinStates(species);
      if (mass(species) > 0 && isFermion(species) !== (count % 2 === 0)) {
        trial.fail(
          isFermion(species)
            ? `A massive fermion has an even number 2j + 1 of states, but spinStates gives ${count}.`
            : `It is massive and no fermion, but spinStates gives ${count}. Supply 1 for a scalar and 3 for a vector.`,
        );
      }
      const j = spin(species);
      if (!(Number.isInteger(2 * j) && j >= 0)) trial.fail(`spin gives ${shown(j)}.`);
      if (isFermion(species) === Number.isInteger(j))
        trial.fail(`spin gives ${j}, but isFermion gives ${isFermion(species)}.`);
      if (count > 2 * j + 1) trial.fail(`Spin ${j} has at most ${2 * j + 1} states, not ${count}.`);
    },
  },
  {
    name: 'is a particle or an antiparticle, and neutral if it is both',
    check(trial, species) {
      if (!isParticle(species) && !isAntiParticle(species)) trial.fail('It is neither.');
      if (isParticle(species) && isAntiParticle(species) && charge(species) !== 0)
        trial.fail(`It is its own antiparticle, but has the charge ${charge(species)}.`);
    },
  },
  {
    name: 'can be named in a process string and in an event file',
    check(trial, species) {
      const symbol = particleSymbol(species);
      if (typeof symbol !== 'string' || !/^[^\s>→]+$/.test(symbol))
        trial.fail(`particleSymbol gives ${shown(symbol)}, not one word without an arrow.`);
      if (!Number.isInteger(pdgCode(species)))
        trial.fail(`pdgCode gives ${shown(pdgCode(species))}, not a whole number.`);
    },
  },
];

defineLaws(
  AbstractParticle,
  speciesLaws.map((law) => ({ ...law, appliesTo: isSpecies })),
);
