import { InvalidInputError } from '@qedjs/base';
import { parseInteger, parseNumber } from '@qedjs/base/internal';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatEnergy, parseAngle, parseEnergy } from '../dist/text/quantity.js';

const electronMassInMeV = 0.51099895069;

describe('an energy', () => {
  it.each([
    ['3me', 3 * electronMassInMeV],
    ['3 m_e', 3 * electronMassInMeV],
    ['500MeV', 500],
    [' 91.2 GeV ', 91200],
    ['91.2\u00a0gev', 91200],
    ['1e3keV', 1],
    ['1.0D+06 eV', 1],
    ['1eV', 1e-6],
    ['1e1eV', 1e-5],
    ['.5TeV', 5e5],
    ['2 GeV/c²', 2000],
  ])('reads %j', (text, inMeV) => {
    expect((parseEnergy(text) * electronMassInMeV) / inMeV).toBeCloseTo(1, 14);
  });

  it.each([
    ['3', /3GeV, or 3me for 3 electron masses \(1.532997 MeV\)/],
    ['3 GeW', /did you mean "GeV"/],
    ['3meV', /3e-3eV.*MeV/],
    ['1,5 GeV', /decimal point/],
    ['-1GeV', /negative/],
    ['1e999GeV', /too large/],
    ['1e308TeV', /too large/],
    ['GeV', /not a number with a unit/],
    ['3 constructor', /no unit/],
  ])('refuses %j', (text, message) => expect(() => parseEnergy(text)).toThrow(message));

  it('may have 100 characters and no more', () => {
    expect(parseEnergy('3me'.padStart(100, '0'))).toBe(3);
    expect(() => parseEnergy('3me'.padStart(101, '0'))).toThrow(/at most 100/);
  });

  it('prints in a unit that suits it', () => {
    const texts = ['91.2 GeV', '1 GeV', '13 TeV', '250 keV', '0.002 eV'];
    expect(texts.map((text) => formatEnergy(parseEnergy(text)))).toEqual(texts);
  });
});

it('reads angles, which need a unit too', () => {
  expect(['90deg', '90°', '0.5 rad', '500mrad'].map(parseAngle)).toEqual([
    Math.PI / 2,
    Math.PI / 2,
    0.5,
    0.5,
  ]);
  expect(() => parseAngle('10')).toThrow(/10deg or 10rad/);
  expect(() => parseAngle('181deg')).toThrow(/between 0 and 180/);
});

it('reads counts as people write them, and nothing that only JavaScript would', () => {
  expect(['1e6', '1_000_000', ' 1000000 '].map((text) => parseInteger(text))).toEqual([
    1e6, 1e6, 1e6,
  ]);
  for (const text of ['', '0x10', 'Infinity', 'NaN', '1.5', '-1', '1,000', '1e30'])
    expect(() => parseInteger(text), text).toThrow(InvalidInputError);
});

it.each([parseEnergy, parseAngle, parseNumber])(
  '%o gives a finite number or a clear error',
  (parse) => {
    const piece = fc.oneof(
      fc.constantFrom(...'0123456789.eEdD+-, ', 'GeV', 'me', 'deg', 'e308', '9'.repeat(45)),
      fc.string({ unit: 'binary', maxLength: 2 }),
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 6 }), (pieces) => {
        try {
          expect(Number.isFinite(parse(pieces.join('')))).toBe(true);
        } catch (error) {
          expect(error).toBeInstanceOf(InvalidInputError);
        }
      }),
      { seed: 3, numRuns: 2000 },
    );
  },
);
