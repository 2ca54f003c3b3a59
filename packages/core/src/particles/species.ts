import {
  AbstractParticle,
  type AbstractParticleType,
  type Class,
  defineMethod,
  generic,
  implement,
  union,
} from '@qedjs/base';
import { me, MeV } from '../units.js';
import { AntiFermion, Fermion, MajoranaBoson, MajoranaFermion } from './statistics.js';

/** The species `e-`. */
export class Electron extends Fermion {
  declare private readonly electronBrand: never;
}

/** The species `e+`. */
export class Positron extends AntiFermion {
  declare private readonly positronBrand: never;
}

/** The species `mu-`. */
export class Muon extends Fermion {
  declare private readonly muonBrand: never;
}

/** The species `mu+`. */
export class AntiMuon extends AntiFermion {
  declare private readonly antiMuonBrand: never;
}

/** The species `tau-`. */
export class Tau extends Fermion {
  declare private readonly tauBrand: never;
}

/** The species `tau+`. */
export class AntiTau extends AntiFermion {
  declare private readonly antiTauBrand: never;
}

/** The species `gamma`. */
export class Photon extends MajoranaBoson {
  declare private readonly photonBrand: never;
}

/** The instance of `Electron`. */
export const electron = new Electron();
/** The instance of `Positron`. */
export const positron = new Positron();
/** The instance of `Muon`. */
export const muon = new Muon();
/** The instance of `AntiMuon`. */
export const antiMuon = new AntiMuon();
/** The instance of `Tau`. */
export const tau = new Tau();
/** The instance of `AntiTau`. */
export const antiTau = new AntiTau();
/** The instance of `Photon`. */
export const photon = new Photon();

/** The species with the same mass and the opposite charges. */
export const antiParticle =
  generic<(species: AbstractParticleType) => AbstractParticleType>('antiParticle');

defineMethod(antiParticle, [union(MajoranaFermion, MajoranaBoson)], (species) => species);

// CODATA 2022.
const MUON_MASS = 105.6583755 * MeV;
const TAU_MASS = 1776.86 * MeV;

const table = [
  { species: electron, symbol: 'e-', code: 11, mass: me, charge: -1, anti: positron },
  { species: positron, symbol: 'e+', code: -11, mass: me, charge: 1, anti: electron },
  { species: muon, symbol: 'mu-', code: 13, mass: MUON_MASS, charge: -1, anti: antiMuon },
  { species: antiMuon, symbol: 'mu+', code: -13, mass: MUON_MASS, charge: 1, anti: muon },
  { species: tau, symbol: 'tau-', code: 15, mass: TAU_MASS, charge: -1, anti: antiTau },
  { species: antiTau, symbol: 'tau+', code: -15, mass: TAU_MASS, charge: 1, anti: tau },
  { species: photon, symbol: 'gamma', code: 22, mass: 0, charge: 0, anti: photon },
];

for (const { species, symbol, code, mass, charge, anti } of table) {
  const type: Class<AbstractParticleType> = species.constructor;
  const spin = species === photon ? 1 : 1 / 2;
  implement(AbstractParticle, type, {
    mass: () => mass,
    charge: () => charge,
    spin: () => spin,
    spinStates: () => 2,
    particleSymbol: () => symbol,
    pdgCode: () => code,
  });
  defineMethod(antiParticle, [type], () => anti);
}

/** The built-in species. */
export const builtInSpecies: readonly AbstractParticleType[] = table.map(({ species }) => species);
