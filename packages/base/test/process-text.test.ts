import { InvalidInputError } from '@qedjs/base';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ParticleNames } from '../dist/text/particle-names.js';
import { parseProcess } from '../dist/text/process-text.js';

const species = [
  ...'e- e+ mu- mu+ tau- tau+ gamma g Z W+ W- H u u~ d d~ t t~ b b~'.split(' '),
  ...'nu_e nu_e~ nu_mu nu_mu~ nu_tau nu_tau~ Delta(1232)++ pi0'.split(' '),
];
const read = (text, list = species) => {
  const { incoming, outgoing } = parseProcess(text, new ParticleNames(list, (name) => name));
  return `${incoming.join(' ')} -> ${outgoing.join(' ')}`;
};

describe('a process', () => {
  it.each(
    Object.entries({
      'e- gamma -> e- gamma': [
        'e- a > e- a',
        'e-γ→e-γ',
        'e⁻ γ → e⁻ γ',
        'e− + γ => e− + γ',
        'e-+gamma->e-+gamma',
        '  E-\tGAMMA  -->  e-  Gamma\n',
        'e - gamma -> e - gamma',
        'electron, photon -> electron, photon',
      ],
      'e+ e- -> mu+ mu-': [
        'e+e->mu+mu-',
        'e+e-->mu+mu-',
        'e+ e- > mu+ mu-',
        'e⁺e⁻→μ⁺µ⁻',
        'e+ + e- -> mu+ + mu-',
        'e + e - -> mu + mu -',
        'e++e- -> mu++mu-',
      ],
      'e- e+ -> tau+ tau-': ['e-e+->ta+ta-', 'e- e + -> τ+τ-'],
      'g g -> t t~ g': ['gg>tt~g', 'g + g -> t tbar g', 'g+g -> t t̄ G', 'g g -> t t ~ g'],
      'mu- -> e- nu_e~ nu_mu': ['mu- > e- ve~ vm', 'μ⁻ → e⁻ ν̄_e ν_μ', 'mu->e- nuebar numu'],
      'H -> W+ W- Z': ['h > w+ w- z'],
      'gamma gamma -> Delta(1232)++ pi0': ['aa -> delta(1232)++ π0'],
    }).flatMap(([meaning, texts]) => [meaning, ...texts].map((text) => [text, meaning])),
  )('reads %j', (text, meaning) => expect(read(text)).toBe(meaning));

  it.each([
    ['e- gama -> e- gamma', /"gama".*did you mean "gamma"\?/],
    ['e+ e- -> tau tau', /Give its charge: tau- or tau\+/],
    ['e- e -> e- e-', /Give its charge: e- or e\+/],
    ['e- gamma', /no arrow/],
    ['e+ e- > z > mu+ mu-', /several arrows/],
    ['e+ e- > mu+ mu- / z', /--exclude/],
    ['e- gamma ->', /both sides/],
    ['e- proton -> e- proton', /no particle "proton"/],
  ])('refuses %j', (text, message) => expect(() => read(text)).toThrow(message));

  it('prefers a model’s own name, and refuses letter case that could mean two', () => {
    expect(read('a A -> gamma', ['A', 'a', 'gamma'])).toBe('a A -> gamma');
    expect(() => read('PHI -> phi', ['phi', 'Phi'])).toThrow(/ambiguous: write "phi" or "Phi"/);
  });

  it('may have 1000 characters and no more', () => {
    expect(read('g g -> g g'.padEnd(1000))).toBe('g g -> g g');
    expect(() => read('g g -> g g'.padEnd(1001))).toThrow(/at most 1000/);
  });

  it('is read back from any spacing', () => {
    const side = fc.array(fc.constantFrom(...species), { minLength: 1, maxLength: 6 });
    const gap = fc.constantFrom(' ', '  ', '\t', ', ', ' + ', '\u00a0');
    fc.assert(
      fc.property(side, side, gap, fc.constantFrom(' -> ', ' > ', '→'), (a, b, gap, arrow) => {
        expect(read(a.join(gap) + arrow + b.join(gap))).toBe(`${a.join(' ')} -> ${b.join(' ')}`);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it('gives particles or a clear error for any text', () => {
    const names = new ParticleNames(species, (name) => name);
    const piece = fc.oneof(
      fc.constantFrom(
        ...species,
        ...'+-~> ,→',
        '->',
        '__proto__',
        'g'.repeat(300),
        '-'.repeat(300),
      ),
      fc.string({ unit: 'binary', maxLength: 2 }),
    );
    fc.assert(
      fc.property(fc.array(piece), fc.array(piece), (before, after) => {
        try {
          const { incoming, outgoing } = parseProcess([...before, '>', ...after].join(''), names);
          expect(species).toEqual(expect.arrayContaining([...incoming, ...outgoing]));
        } catch (error) {
          expect(error).toBeInstanceOf(InvalidInputError);
        }
      }),
      { seed: 2, numRuns: 1000 },
    );
  });
});
