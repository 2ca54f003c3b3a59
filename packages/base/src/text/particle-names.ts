import { InvalidInputError } from '../errors.js';
import { orChoose } from '../suggestion.js';
import { quoted } from './quoted.js';

/** Other spellings, among them MadGraph's, as rewritings of a particle's own name. */
const respellings: [own: RegExp, other: string][] = [
  [/^gamma$/, 'a'],
  [/^gamma$/, 'photon'],
  [/^gamma$/, 'γ'],
  [/^g$/, 'gluon'],
  [/^H$/, 'higgs'],
  [/^Z$/, 'Z0'],
  [/^e-$/, 'electron'],
  [/^e\+$/, 'positron'],
  [/^mu-$/, 'muon'],
  [/^mu\+$/, 'antimuon'],
  [/^j$/, 'jet'],
  [/^p$/, 'proton'],
  [/^p~$/, 'antiproton'],
  [/^n$/, 'neutron'],
  [/^mu(?=[+-]$)/, 'μ'],
  [/^tau(?=[+-]$)/, 'τ'],
  [/^tau(?=[+-]$)/, 'ta'],
  [/^pi(?=[+\-0]$)/, 'π'],
  [/^nu_(e|m|t)(?:u|au)?/, 'v$1'],
  [/^nu_/, 'nu'],
  [/^nu_/, 'ν_'],
  [/^nu_/, 'ν'],
  [/(?<=^ν_?)mu/, 'μ'],
  [/(?<=^ν_?)tau/, 'τ'],
  [/~$/, 'bar'],
  [/^(.)(.*)~$/, '$1\u0304$2'],
];

/** Text as typed or pasted, with superscripts, dashes and the micro sign made plain. */
export function plainText(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[−‐–]/g, '-')
    .replace(/[\u200b\ufeff]/g, '');
}

/** A particle's own name, followed by every other way to write it. */
export function spellingsOf(name: string): string[] {
  const spellings = new Set([name]);
  for (const [own, other] of respellings)
    for (const spelling of [...spellings]) spellings.add(spelling.replace(own, other));
  return [...spellings];
}

/** Finds species by name: their own first, then other spellings, then any letter case. */
export class ParticleNames<Species> {
  /** The length of the longest spelling. */
  readonly longest: number;
  private readonly exact = new Map<string, Species>();
  private readonly caseless = new Map<string, Set<Species>>();

  constructor(
    readonly species: readonly Species[],
    readonly nameOf: (species: Species) => string,
    /** A second name, which yields to every own name. */
    aliasOf: (species: Species) => string = nameOf,
  ) {
    for (const one of species) this.exact.set(plainText(nameOf(one)), one);
    for (const one of species) {
      const alias = plainText(aliasOf(one));
      if (!this.exact.has(alias)) this.exact.set(alias, one);
    }
    for (const [name, one] of [...this.exact]) {
      for (const spelling of spellingsOf(name)) {
        if (!this.exact.has(spelling)) this.exact.set(spelling, one);
        const key = spelling.toLowerCase();
        this.caseless.set(key, (this.caseless.get(key) ?? new Set<Species>()).add(one));
      }
    }
    this.longest = Math.max(0, ...[...this.exact.keys()].map((name) => name.length));
  }

  /** The species that the plain `word` may mean: none, one, or several that differ in case. */
  meanings(word: string): Species[] {
    const exact = this.exact.get(word);
    return exact === undefined ? [...(this.caseless.get(word.toLowerCase()) ?? [])] : [exact];
  }

  /** The error for a word that names no particle. */
  unknown(word: string): UnknownParticleError {
    const charged = ['-', '+'].flatMap((sign) => this.meanings(word + sign)).map(this.nameOf);
    const hint =
      charged.length > 0
        ? `. Give its charge: ${charged.join(' or ')}.`
        : orChoose(word, this.species.map(this.nameOf));
    return new UnknownParticleError(`There is no particle ${quoted(word)} in this model${hint}`);
  }
}

/** A word of a process that names no particle of the model. */
export class UnknownParticleError extends InvalidInputError {}
