import { plainText, spellingsOf, standardSet } from '@qedjs/base/internal';
import { type RunHeader, type RunLeg, subprocessesOf } from '../record/run-header.js';

/** What a run says of its particles. */
export type RunParticles = Pick<RunHeader, 'legs' | 'subprocesses' | 'extras' | 'sets'>;
type Named = Pick<RunLeg, 'name' | 'pdgId'>;

/** The particles to which a run gives names. */
export const namedIn = (run: RunParticles): Named[] => [
  ...subprocessesOf(run).flatMap(({ legs }) => legs),
  ...(run.extras ?? []),
];

/** The code, name and symbol of the particles that other generators' files hold. */
const standard: [pdgId: number, name: string, symbol: string][] = [
  [11, 'e-', 'e⁻'],
  [-11, 'e+', 'e⁺'],
  [13, 'mu-', 'μ⁻'],
  [-13, 'mu+', 'μ⁺'],
  [15, 'tau-', 'τ⁻'],
  [-15, 'tau+', 'τ⁺'],
  [12, 'nu_e', 'ν_e'],
  [-12, 'nu_e~', 'ν̄_e'],
  [14, 'nu_mu', 'ν_μ'],
  [-14, 'nu_mu~', 'ν̄_μ'],
  [16, 'nu_tau', 'ν_τ'],
  [-16, 'nu_tau~', 'ν̄_τ'],
  ...[...'duscbt'].flatMap((quark, i): [number, string, string][] => [
    [i + 1, quark, quark],
    [-i - 1, `${quark}~`, `${quark}\u0304`],
  ]),
  [21, 'g', 'g'],
  [22, 'gamma', 'γ'],
  [23, 'Z', 'Z'],
  [24, 'W+', 'W⁺'],
  [-24, 'W-', 'W⁻'],
  [25, 'H', 'H'],
  [111, 'pi0', 'π⁰'],
  [211, 'pi+', 'π⁺'],
  [-211, 'pi-', 'π⁻'],
  [321, 'K+', 'K⁺'],
  [-321, 'K-', 'K⁻'],
  [2112, 'n', 'n'],
  [2212, 'p', 'p'],
  [-2212, 'p~', 'p\u0304'],
];

const entryOf = (pdgId: number): (typeof standard)[number] | undefined =>
  standard.find(([code]) => code === pdgId);

/** The name by which observables know the particle with this code, such as `mu-` or `pdg:1023`. */
export function nameOfPdgId(pdgId: number, legs: readonly Named[] = []): string {
  return legs.find((leg) => leg.pdgId === pdgId)?.name ?? entryOf(pdgId)?.[1] ?? `pdg:${pdgId}`;
}

/** A particle's name as a plot writes it: `μ⁻` for `mu-`. Unknown names stay as they are. */
export function typesetName(name: string): string {
  return standard.find((entry) => entry[1] === name)?.[2] ?? name;
}

/** A species, or a set of several. */
export interface Kind {
  readonly name: string;
  readonly pdgIds: readonly number[];
}

/** The species or the set that a name stands for. A particle of the run keeps its name. */
export function kindNamed(name: string, run: RunParticles): Kind | undefined {
  const named = namedIn(run);
  const defined = run.sets && Object.hasOwn(run.sets, name) ? run.sets[name] : undefined;
  if (defined) return { name, pdgIds: defined };
  const pdgId = pdgIdOfName(name, named);
  if (pdgId !== undefined) return { name: nameOfPdgId(pdgId, named), pdgIds: [pdgId] };
  const members = standardSet(name)?.members;
  return members && { name, pdgIds: members.filter((member) => typeof member === 'number') };
}

/** The code that a plain name stands for. The run's own names come first. */
export function pdgIdOfName(name: string, legs: readonly Named[]): number | undefined {
  const code = /^pdg:([+-]?\d{1,10})$/i.exec(name);
  if (code) return Number(code[1]);
  const same = (other: string): boolean => plainText(other).toLowerCase() === name.toLowerCase();
  const leg =
    legs.find((one) => plainText(one.name) === name) ?? legs.find((one) => same(one.name));
  return (
    leg?.pdgId ?? standard.find(([, own, symbol]) => [symbol, ...spellingsOf(own)].some(same))?.[0]
  );
}
