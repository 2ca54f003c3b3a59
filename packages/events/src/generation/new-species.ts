import {
  type AbstractModelDefinition,
  type AbstractParticleType,
  charge,
  colourStates,
  isAntiParticle,
  isParticle,
  mass,
  particleSymbol,
  pdgCode,
  spin,
  width,
} from '@qedjs/base';
import type { RunSpecies } from '../record/run-header.js';

/** The codes of the Standard Model, of hadrons and of nuclei, which shower programs know. 0 is no code. */
const isKnownCode = (code: number): boolean =>
  code <= 25 || (code > 100 && code < 1e6) || code >= 1e9;

/** Those of the species that an event file has to declare, each under its positive code. */
export function newSpeciesAmong(
  list: readonly AbstractParticleType[],
  model: AbstractModelDefinition,
): RunSpecies[] {
  const byCode = new Map(list.map((species) => [pdgCode(species), species]));
  const nameOf = (code: number): string | undefined => {
    const species = byCode.get(code);
    return species && particleSymbol(species);
  };
  return [...byCode].flatMap(([code, species]) => {
    const pdgId = Math.abs(code);
    if (isKnownCode(pdgId) || (code < 0 && byCode.has(pdgId))) return [];
    const name = nameOf(pdgId) ?? `${nameOf(code)}~`;
    const isOwnAntiparticle = isParticle(species) && isAntiParticle(species);
    const isNeutralBoson = charge(species) === 0 && Number.isInteger(spin(species, model));
    const hasAntiparticle = byCode.has(-pdgId) || !(isOwnAntiparticle || isNeutralBoson);
    return {
      name,
      ...(hasAntiparticle && { antiparticle: nameOf(-pdgId) ?? `${name}~` }),
      pdgId,
      mass: mass(species, model),
      width: width(species, model),
      charge: Math.sign(code) * charge(species),
      spin: spin(species, model),
      colour: colourStates(species, model),
    };
  });
}
