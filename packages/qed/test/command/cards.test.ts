import { InvalidInputError } from '@qedjs/base';
import { Histogram, Histogram2D } from '@qedjs/events';
import { settingsCodec, decode, SettingError } from '@qedjs/run/internal';
import { parseCard } from '@qedjs/run/node/internal';
import fc from 'fast-check';
import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import {
  compton,
  expectSameBytes,
  expectWithinErrors,
  fixture,
  inRepository,
  json,
  readJson,
  refusal,
  useScratchFolder,
} from './support.js';

useScratchFolder();

const head = 'process = "e- gamma -> e- gamma"\nsqrt-s = "3me"\nprecision = 0.02\n';

function card(content, name = 'card.toml') {
  fs.writeFileSync(name, content);
  return ['run', name];
}

describe('a card', () => {
  it('says what flags say, and so does an event file of each format', async () => {
    await json(
      'generate',
      ...compton,
      '--precision=2%',
      '--events=100',
      '--seed=7',
      '--set=mass.e=0.5MeV',
      '--min-pt=gamma:1keV',
      '--max-abs-cos-theta=0.9',
      '--out=flags.lhe',
    );
    await json(
      'run',
      fixture('card-1.toml'),
      '--seed=7',
      '--max-abs-cos-theta=0.9',
      '--out=card.lhe',
    );
    expectSameBytes('flags.lhe', 'card.lhe');
    for (const format of ['hepmc.gz', 'csv', 'parquet']) {
      await json('run', 'flags.lhe', `--out=other.${format}`);
      await json('run', `other.${format}`, '--out=again.lhe', '--force');
      expectSameBytes('flags.lhe', 'again.lhe');
    }
  });

  it.each([
    ['with a BOM and CRLF', `\ufeff${head.replaceAll('\n', '\r\n')}`],
    ['in UTF-16', Buffer.from(`\ufeff${head}`, 'utf16le')],
    ['with pasted spaces', head.replaceAll(' = ', '\u00a0=\u00a0')],
    ['gzipped', gzipSync(head)],
    ['with a Fortran exponent', head.replace('0.02', '2.0D-02')],
    ['of the largest size', head.padEnd(2 ** 18, '#')],
    ['in JSON', '// note\n{"process": "e- a > e- a", "sqrt-s": "3me", "precision": "2e-2",}'],
  ])('is read %s', async (_, content) => {
    expect(await json(...card(content))).toEqual(
      await json('xsec', ...compton, '--precision=0.02'),
    );
  });

  const axis = (fields) =>
    `${head}events = 9\n[[histograms]]\nout = "a.csv"\nx = { bins = 2, ${fields} }`;
  it.each([
    [
      `${head}# sede\n  sede = 3`,
      /card.toml:5:3: There is no key "sede" \(did you mean "seed"\?\)/,
    ],
    [`${head}[cuts]\nmin_pt = "1 keV"`, /card.toml:5:1: .*did you mean "min-pt"/],
    [`${head}min-pt = "1 keV"`, /card.toml:4:1: .*under \[cuts\]/],
    [`${head}min-pt = "1 keV"`, /card.toml:4:1: .*cuts belong under \[cuts\]\.$/],
    [`${head}[cuts]\nseed = 3`, /card.toml:5:1: .*above the first \[table\]/],
    [`${head}[cuts]\nmin-pt = ["1 keV", 3]`, /card.toml:5:1: cuts.min-pt: .*3GeV, or 3me/],
    [`${head}[set]\nmass.x = "1 keV"`, /card.toml:5:6: set.mass.x: The model has no parameter/],
    [`${head}beam1 = 3 GeV`, /card.toml:4:\d+: .*need quotes: "3 GeV"/],
    [`${head}precision = 0.1`, /card.toml:4:1: /],
    [`${head}version = 2`, /version 1, not 2/],
    [`${head}force = "yes"`, /true or false/],
    [`${head}events = 10`, /card.toml: out: Name the file/],
    [`${head}plugin = [${'"a",'.repeat(101)}]`, /At most 100/],
    [head.replace('gamma"', 'gama"'), /card.toml:1:1: process: There is no particle "gama"/],
    ['sqrt-s = "3me"', /card.toml: The key "process" is missing/],
    ['{"process": "a",\n "seed": 1, "seed": 2}', /card.toml:2:13: "seed" is given twice/],
    ['{"process": "a",\n "evnts": 1}', /card.toml:2:3: .*did you mean "events"/],
    [head.padEnd(2 ** 18 + 1, '#'), /larger than the limit/],
    [`a = ${'['.repeat(1e5)}`, /not valid TOML/],
    [axis('observable = "pt(mu-)", min = 0, max = "1 MeV"'), /card.toml:7:1: histograms.x: /],
    [axis('observable = "pt(e-)", min = 0, max = 1'), /needs a unit/],
    [
      `${axis('observable = "pt(e-)", min = 0, max = 1')}\n[[histograms]]\nout = "b.csv"\nx = { bin = 2 }`,
      /card.toml:10:7: .*"bins"/,
    ],
    [`${head}[scan]\nfrom = "1me"\nto = "2me"\npoints = 1001`, /scan.points: .*from 2 to 1000/],
    [`${head}[scan]\nvalues = ["0.1me"]`, /No point of the scan is possible/],
    [
      `${head}[cuts]\nmin-pt = "1GeV"\n[scan]\nvalues = ["3me"]`,
      /No point of the scan.*passed the cuts/,
    ],
  ])('is refused with the place and the cause, case %#', async (content, message) => {
    expect(await refusal(...card(content))).toMatch(message);
    expect(fs.readdirSync('.')).toEqual(['card.toml']);
  });

  it('fills histograms that add up to the cross section, in pb', async () => {
    const result = await json(
      ...card(`process = "e+ e- -> mu+ mu-"\nsqrt-s = "100 GeV"\nevents = 20000
      [[histograms]]
      x = { observable = "pt(mu-)", bins = 2, min = "30 GeV", max = "0.05 TeV" }
      out = "pt.json"
      [[histograms]]
      x = { observable = "cosTheta(3)", bins = 2, min = -1, max = 1 }
      y = { observable = "phi(3)", bins = 2, min = "-180 deg", max = "180 deg" }
      out = "angles.json"`),
    );
    const pt = Histogram.fromJSON(readJson('pt.json'));
    expect(pt.total / result.value).toBeCloseTo(1, 2);
    // pT > 40 GeV is |cos θ| < 0.6, of a distribution 1 + cos²θ.
    expectWithinErrors({ value: pt.values[1], error: pt.errors[1] }, 0.504 * result.value);
    const angles = Histogram2D.fromJSON(readJson('angles.json'));
    expectWithinErrors(
      { value: angles.values[1][0], error: angles.errors[1][0] },
      result.value / 4,
    );
  });

  it('scans an energy, with 0 below threshold, or a parameter', async () => {
    const { points } = await json(
      ...card(
        `${head}[scan]\nfrom = "0.75 me"\nto = "1532.99685207 keV"\npoints = 3\nscale = "log"\nout = "scan.csv"`,
      ),
    );
    expect(points.map(({ at }) => at)).toEqual([0.75, 1.5, 3]);
    expect(points[0].value).toBe(0);
    expectWithinErrors(points[1], 345352568526.80505);
    expectWithinErrors(points[2], 144552920163.5281);
    expect(fs.readFileSync('scan.csv', 'utf8')).toMatch(
      /^sqrt_s_me,value_pb,error_pb\n0.75,0,0\n1.5,/,
    );
    const scan = await json(
      ...card(`${head}[scan]\nover = "alphaInverse"\nvalues = [137.036, 13.7036]`),
    );
    expectWithinErrors(scan.points[1], 100 * 144552920163.5281);
  });

  it.each(['radiative-muon-pairs.toml', 'muon-decay.json'])(
    'decodes or gives its line, for any damage to %s',
    async (name) => {
      const text = fs.readFileSync(inRepository(`examples/${name}`), 'utf8');
      const insert = fc.constantFrom(
        ...'[]{},:="-0.#\n\\',
        '',
        'true',
        'nan',
        '1979-05-27',
        '__proto__',
        '\0',
      );
      await fc.assert(
        fc.asyncProperty(fc.nat(text.length), fc.nat(12), insert, async (at, removed, inserted) => {
          let read;
          try {
            read = await parseCard(text.slice(0, at) + inserted + text.slice(at + removed), name);
            const settings = decode(settingsCodec, read.content);
            expect(decode(settingsCodec, JSON.parse(JSON.stringify(settings)))).toEqual(settings);
          } catch (error) {
            expect(error).toBeInstanceOf(InvalidInputError);
            expect((error instanceof SettingError ? read.locate(error) : error).message).toContain(
              name,
            );
          }
        }),
        { seed: 5, numRuns: 500 },
      );
    },
  );
});
