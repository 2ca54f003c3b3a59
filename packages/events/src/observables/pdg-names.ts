import type { RunLeg } from '../record/run-header.js';

/** Code, name, symbol and other spellings of the particles that other generators' files hold. */
const standard: [pdgId: number, name: string, symbol: string, ...spellings: string[]][] = [
  [11, 'e-', 'e⁻', 'electron'],
  [-11, 'e+', 'e⁺', 'positron'],
  [13, 'mu-', 'μ⁻', 'muon'],
  [-13, 'mu+', 'μ⁺', 'antimuon'],
  [15, 'tau-', 'τ⁻', 'ta-'],
  [-15, 'tau+', 'τ⁺', 'ta+'],
  [12, 'nu_e', 'ν_e', 've'],
  [-12, 'nu_e~', 'ν̄_e', 've~'],
  [14, 'nu_mu', 'ν_μ', 'vm'],
  [-14, 'nu_mu~', 'ν̄_μ', 'vm~'],
  [16, 'nu_tau', 'ν_τ', 'vt'],
  [-16, 'nu_tau~', 'ν̄_τ', 'vt~'],
  ...[...'duscbt'].flatMap((quark, i): [number, string, string][] => [
    [i + 1, quark, quark],
    [-i - 1, `${quark}~`, `${quark}\u0304`],
  ]),
  [21, 'g', 'g', 'gluon'],
  [22, 'gamma', 'γ', 'a', 'photon'],
  [23, 'Z', 'Z'],
  [24, 'W+', 'W⁺'],
  [-24, 'W-', 'W⁻'],
  [25, 'H', 'H', 'higgs'],
  [111, 'pi0', 'π⁰'],
  [211, 'pi+', 'π⁺'],
  [-211, 'pi-', 'π⁻'],
  [321, 'K+', 'K⁺'],
  [-321, 'K-', 'K⁻'],
  [2112, 'n', 'n', 'neutron'],
  [2212, 'p', 'p', 'proton'],
  [-2212, 'p~', 'p\u0304', 'antiproton'],
];

const entryOf = (pdgId: number): (typeof standard)[number] | undefined =>
  standard.find(([code]) => code === pdgId);

/** The name by which observables know the particle with this code, such as `mu-` or `pdg:1023`. */
export function nameOfPdgId(pdgId: number, legs: readonly RunLeg[] = []): string {
  return legs.find((leg) => leg.pdgId === pdgId)?.name ?? entryOf(pdgId)?.[1] ?? `pdg:${pdgId}`;
}

/** A particle's name as a plot writes it: `μ⁻` for `mu-`. Unknown names stay as they are. */
export function typesetName(name: string): string {
  return standard.find((entry) => entry[1] === name)?.[2] ?? name;
}

/** Text as typed or pasted, with superscripts, dashes and the micro sign made plain. */
export const plain = (text: string): string => text.normalize('NFKD').replace(/[−‐–]/g, '-');

/** The code that a plain name stands for. The run's own names come first. */
export function pdgIdOfName(name: string, legs: readonly RunLeg[]): number | undefined {
  const code = /^pdg:([+-]?\d{1,10})$/i.exec(name);
  if (code) return Number(code[1]);
  const same = (other: string): boolean => plain(other).toLowerCase() === name.toLowerCase();
  const leg = legs.find((one) => plain(one.name) === name) ?? legs.find((one) => same(one.name));
  return leg?.pdgId ?? standard.find(([, ...spellings]) => spellings.some(same))?.[0];
}
