import { defineSpecies } from '@qedjs/amplitudes/rules';
import { GeV } from '@qedjs/core';

type Pair = ReturnType<typeof defineSpecies>;

function quark(symbol: string, name: string, pdgCode: number, mass = 0): Pair {
  const charge = pdgCode % 2 === 0 ? 2 / 3 : -1 / 3;
  return defineSpecies({
    symbol,
    name: `${name} quark`,
    spin: 1 / 2,
    colours: 3,
    charge,
    mass,
    pdgCode,
  });
}

function neutrino(symbol: string, lepton: string, pdgCode: number): Pair {
  const [name, antiName] = [`${lepton} neutrino`, `${lepton} antineutrino`];
  return defineSpecies({ symbol, name, antiName, spin: 1 / 2, pdgCode });
}

/** The species `d`. `antiParticle` gives the antiquarks and antineutrinos. */
export const downQuark = quark('d', 'down', 1)[0];
/** The species `u`. */
export const upQuark = quark('u', 'up', 2)[0];
/** The species `s`. */
export const strangeQuark = quark('s', 'strange', 3)[0];
/** The species `c`. */
export const charmQuark = quark('c', 'charm', 4)[0];
/** The species `b`. */
export const bottomQuark = quark('b', 'bottom', 5, 4.7 * GeV)[0];
/** The species `t`. */
export const topQuark = quark('t', 'top', 6, 173 * GeV)[0];

/** The species `nu_e`. */
export const electronNeutrino = neutrino('nu_e', 'electron', 12)[0];
/** The species `nu_mu`. */
export const muonNeutrino = neutrino('nu_mu', 'muon', 14)[0];
/** The species `nu_tau`. */
export const tauNeutrino = neutrino('nu_tau', 'tau', 16)[0];

const wBosons = defineSpecies({
  ...{ symbol: 'W+', antiSymbol: 'W-', name: 'W+ boson', antiName: 'W- boson' },
  ...{ spin: 1, charge: 1, mass: 80.41900244575616 * GeV, pdgCode: 24 },
});

/** The species `W+`. */
export const wPlus = wBosons[0];
/** The species `W-`. */
export const wMinus = wBosons[1];
/** The species `Z`. */
export const zBoson = defineSpecies({
  symbol: 'Z',
  name: 'Z boson',
  spin: 1,
  mass: 91.188 * GeV,
  pdgCode: 23,
})[0];
/** The species `H`. */
export const higgs = defineSpecies({
  symbol: 'H',
  name: 'Higgs boson',
  spin: 0,
  mass: 125 * GeV,
  pdgCode: 25,
})[0];
/** The species `g`. */
export const gluon = defineSpecies({
  symbol: 'g',
  name: 'gluon',
  spin: 1,
  colours: 8,
  pdgCode: 21,
})[0];
