import { InvalidInputError } from '@qedjs/base';
import { parsePdf, parsePdfSet, runningCoupling } from '@qedjs/beams';
import { loadPdf, loadPdfSet } from '@qedjs/beams/node';
import { GeV } from '@qedjs/core';
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterEach, describe, expect, test, vi } from 'vitest';
import reference from './reference/pdf.json';
import { archiveOf, infoText, memberText, scratch, toyXf, writeSet } from './toy-set.js';

const toy = writeSet('Toy');
const archive = archiveOf(toy);
const withFiles = (info, member = memberText()) =>
  parsePdf({ 'Toy.info': info, 'Toy_0000.dat': member });
afterEach(() => vi.unstubAllEnvs());

describe.skipIf(!process.env.QED_PDF_SAMPLES)('NNPDF 2.3 in QED_PDF_SAMPLES', () => {
  test('gives the values of LHAPDF, singly and in batches', async () => {
    const pdf = await loadPdf(path.join(process.env.QED_PDF_SAMPLES, 'NNPDF23_lo_as_0130_qed'));
    for (const { x, Q, alphaS, xf } of reference.cases) {
      expect(pdf.alphaS(Q * GeV) / alphaS).toBeCloseTo(1, 12);
      const codes = Object.keys(xf).map(Number);
      const values = new Float64Array(codes.length);
      pdf.batch(codes)(Float64Array.of(x), Float64Array.of(Q * GeV), values, 1);
      codes.forEach((code, i) => {
        expect(values[i]).toBe(pdf.xf(code, x, Q * GeV));
        expect(Math.abs(values[i] - xf[code])).toBeLessThan(
          1e-11 * Math.max(Math.abs(xf[code]), 1e-6),
        );
      });
    }
  });
});

describe('a set', () => {
  test('is interpolated within each block of scales, with its partons in any order', async () => {
    const pdf = await loadPdf(toy);
    for (const [Q, block] of [
      [1, 0],
      [1.499, 0],
      [1.5, 1],
      [3, 1],
      [4.5, 2],
      [77, 2],
      [10000, 2],
    ])
      for (const code of [21, 2, -1])
        for (const x of [1e-6, 3e-5, 0.03, 0.9, 1])
          expect(pdf.xf(code, x, Q * GeV) / toyXf(code, x, Q, block)).toBeCloseTo(1, 12);
    expect(pdf.xf(5, 0.1, 10 * GeV)).toBe(0);
    expect(pdf.xf(0, 0.1, 10 * GeV)).toBe(pdf.xf(21, 0.1, 10 * GeV));
    expect(pdf.alphaS(Math.sqrt(1000) * GeV)).toBeCloseTo(0.35, 12);
    expect(pdf).toMatchObject({
      name: 'Toy',
      id: 900,
      hadron: 2212,
      scaleRange: [GeV, 10000 * GeV],
    });
  });

  test('is the same from a folder, an archive, a name and bytes', async () => {
    const { fingerprint } = await loadPdf(toy, { member: 2 });
    expect((await loadPdf(toy)).fingerprint).not.toBe(fingerprint);
    vi.stubEnv('LHAPDF_DATA_PATH', `/nowhere${path.delimiter}${scratch}`);
    for (const name of [
      'Toy/2',
      `${toy}/2`,
      `${archive}/2`,
      `${toy}/Toy_0002.dat`,
      `${toy}/Toy.info/2`,
    ])
      expect(await loadPdf(name)).toMatchObject({ fingerprint, id: 902, name: 'Toy/2' });
    const bytes = fs.readFileSync(archive);
    expect((await parsePdf(bytes, { member: 2 })).fingerprint).toBe(fingerprint);
    for (const set of [await parsePdfSet(bytes), await loadPdfSet('Toy')])
      expect(set).toMatchObject({ errorType: 'replicas', members: [{}, {}, { fingerprint }] });
  });

  test('is found in the conda environment, and in an archive with long names', async () => {
    const name = 'Long'.repeat(30);
    fs.mkdirSync(path.join(scratch, 'share/LHAPDF'), { recursive: true });
    fs.renameSync(archiveOf(writeSet(name)), path.join(scratch, `share/LHAPDF/${name}.tar.gz`));
    vi.stubEnv('CONDA_PREFIX', scratch);
    expect((await loadPdf(name)).name).toBe(name);
  });

  test('is read as other systems save it', async () => {
    const { fingerprint } = await withFiles(infoText());
    const text = memberText();
    for (const member of [
      `\ufeff${text.replaceAll('\n', '\r\n')}`,
      `---\n${text}\n\n`,
      text.replace(/---\n$/, ''),
      text.replace(/(\d)e([+-])/g, '$1D$2'),
      memberText({ codes: [-2, -1, 0, 1, 2] }),
      gzipSync(text),
      Buffer.from(`\ufeff${text}`, 'utf16le'),
    ])
      expect((await withFiles(infoText(), member)).fingerprint).toBe(fingerprint);
  });

  test("takes a member's own α_s, and heeds ForcePositive", async () => {
    const own = `AlphaS_Vals: [0.2, 0.2, 0.2, 0.2, 0.2]\n${memberText({ xf: () => -1 })}`;
    const pdf = await withFiles(infoText({ ForcePositive: 1 }), own);
    expect(pdf.alphaS(50 * GeV)).toBeCloseTo(0.2, 14);
    expect(pdf.xf(21, 0.1, 50 * GeV)).toBe(0);
  });

  test('that is a lone member needs α_s at the Z', async () => {
    await expect(parsePdf(memberText())).rejects.toThrow(/State α_s at the mass of the Z/);
    const pdf = await parsePdf(memberText(), { alphaS: 0.13 });
    const oneLoop = 1 / (1 / 0.13 + (23 / (6 * Math.PI)) * Math.log(20 / 91.1876));
    expect(pdf.alphaS(20 * GeV)).toBeCloseTo(oneLoop, 7);
  });

  const text = memberText();
  test.each([
    [text.slice(0, text.lastIndexOf('\n', 3000) + 1), /line \d+: the file ends where .* truncated/],
    [text.slice(0, -12), /truncated/],
    [text.split('---').slice(0, 3).join('---') + '---\n', /ends at Q = 4.5 GeV although QMax/],
    [text.replace(/\S+e\+3/, 'NaN'), /Toy_0000.dat is damaged at line 7: "NaN" is not a finite/],
    [text.replace(/\S+e\+3 /, ''), /line 7: there are 4 numbers for 5 partons/],
    [text.replace('1 1.2 1.5', '1 1.5 1.2'), /line 5: the Q nodes must be .* rising/],
    [text.replace('1.5 4.5', '2 4.5'), /begins at Q = 2, but the one before ends at 1.5/],
    [text.replace('1 1.2 1.5', '1 1.5'), /more lines than its nodes/],
    [memberText({ codes: [21, 1] }), /Flavors has -2, which Toy_0000.dat lacks/],
    ['<html>Not found</html>', /not a member of an LHAPDF 6 set/],
  ])('with a damaged member is refused (%#)', async (member, message) => {
    await expect(withFiles(infoText(), member)).rejects.toThrow(message);
  });

  test.each([
    [
      { AlphaS_Vals: '[0.5, 0.4]' },
      /In Toy.info, AlphaS_Vals must hold a positive number for each of the 5/,
    ],
    [{ AlphaS_Type: 'ode' }, /AlphaS_MZ is missing/],
    [{ AlphaS_Type: 'guess' }, /must be ipol, ode or analytic/],
    [{ Flavors: '[1, 2' }, /Toy.info is not valid YAML: .* line \d+/],
    [{ Interpolator: 'linear' }, /Interpolator must be logcubic/],
  ])('with %j is refused', async (keys, message) => {
    await expect(withFiles(infoText(keys))).rejects.toThrow(message);
  });

  test('that is missing or cut off is refused', async () => {
    await expect(loadPdf('NoSuchSet')).rejects.toThrow(/no set of parton densities NoSuchSet/);
    await expect(loadPdf(`${toy}/7`)).rejects.toThrow(/no member 7: its last is 2/);
    await expect(loadPdf(scratch)).rejects.toThrow(/has no .info file/);
    await expect(loadPdfSet(writeSet('Short', { NumMembers: 4 }))).rejects.toThrow(
      /lacks the file Short_0003.dat/,
    );
    await expect(parsePdf(fs.readFileSync(archive).subarray(0, -200))).rejects.toThrow(/truncated/);
  });

  test('refuses arguments that cannot be meant', async () => {
    const pdf = await loadPdf(toy);
    expect(() => pdf.xf(21, 0.1, 91.2)).toThrow(/write 100 \* GeV/);
    for (const x of [0, 1.1, NaN]) expect(() => pdf.xf(21, x, 10 * GeV)).toThrow(InvalidInputError);
  });
});

test('α_s runs at four loops to its known values at the bottom and the top quark', () => {
  // From α_s(M_Z) = 0.1180 it is 0.2245 at m_b(m_b) = 4.18 GeV and 0.1076 at 173 GeV, with five flavours.
  const alphaS = runningCoupling({ alphaS: 0.118, loops: 4, flavours: [5, 5] });
  expect(alphaS(4.18 * GeV)).toBeCloseTo(0.2245, 3);
  expect(alphaS(173 * GeV)).toBeCloseTo(0.1076, 3);
});
