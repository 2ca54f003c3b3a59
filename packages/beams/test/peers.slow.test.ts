import { builtInPdf } from '@qedjs/beams';
import { loadPdf } from '@qedjs/beams/node';
import { GeV, RandomStream } from '@qedjs/core';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { prefix, python, pythiaData } from './pythia.js';
import { memberText, scratch, writeSet } from './toy-set.js';

const CODES = [21, 1, 2, 3, 4, 5, -1, -2, -3];

function randomPoints(count, [minX, maxX], [minQ, maxQ]) {
  const u = new RandomStream(1).fill(new Float64Array(2 * count));
  return Array.from({ length: count }, (_, i) => [
    minX * (maxX / minX) ** u[2 * i],
    minQ * (maxQ / minQ) ** u[2 * i + 1],
  ]);
}

const lhapdf = (name, points) =>
  python(
    `import json, sys, lhapdf
name, codes, points = json.load(sys.stdin)
lhapdf.setVerbosity(0)
pdf = lhapdf.mkPDF(name, 0)
print(json.dumps([[pdf.alphasQ(Q)] + [pdf.xfxQ(code, x, Q) for code in codes] for x, Q in points]))`,
    [name, CODES, points],
    { LHAPDF_DATA_PATH: scratch },
  );

describe.skipIf(!prefix)('with LHAPDF and Pythia in QED_PYTHIA', () => {
  test.each(['NNPDF31_lo_as_0118_0000.dat', 'GKG18_DPDF_FitA_LO_0000.dat', 'toy'])(
    'the densities of %s agree inside and outside the grid',
    async (file) => {
      const curved = (code, x, Q, block) =>
        (30 + code + block) * x ** -0.2 * (1 - x) ** 3 * Math.log(1 + Q) ** 2;
      const text =
        file === 'toy'
          ? memberText({ codes: CODES, xf: curved })
          : fs.readFileSync(pythiaData(file), 'utf8');
      const name = file.slice(0, 3);
      const flavours = /^---\n.*\n.*\n(.*)/m.exec(text)[1].trim().split(/\s+/);
      const table = {
        AlphaS_Qs: '[1, 2, 4.5, 4.5, 9, 90, 900]',
        AlphaS_Vals: '[0.5, 0.3, 0.21, 0.22, 0.18, 0.12, 0.09]',
      };
      const pdf = await loadPdf(
        writeSet(name, { Flavors: `[${flavours}]`, QMax: undefined, ...table }, () => text),
      );
      const points = randomPoints(3000, [1e-10, 0.99], [0.5, 3e5]);
      lhapdf(name, points).forEach(([alphaS, ...values], i) => {
        const [x, Q] = points[i];
        expect(pdf.alphaS(Q * GeV) / alphaS).toBeCloseTo(1, 11);
        const worst = Math.max(
          ...CODES.map(
            (code, k) =>
              Math.abs(pdf.xf(code, x, Q * GeV) - values[k]) / Math.max(Math.abs(values[k]), 1e-3),
          ),
        );
        expect(worst, `x = ${x}, Q = ${Q}`).toBeLessThan(1e-9);
      });
    },
  );

  const masses = {
    MCharm: 1.4,
    MBottom: 4.75,
    MTop: 173,
    MZ: 91.1876,
    AlphaS_MZ: 0.118,
    AlphaS_Reference: 0.118,
    AlphaS_MassReference: 91.1876,
    AlphaS_Qs: undefined,
  };
  const lambdas = { AlphaS_Lambda3: 0.34, AlphaS_Lambda4: 0.3, AlphaS_Lambda5: 0.21 };
  const schemes = [{ NumFlavors: 6 }, {}, { FlavorScheme: 'fixed', NumFlavors: 4 }];
  const cases = ['analytic', 'ode'].flatMap((type) =>
    [0, 1, 2, 3, 4]
      .map((order) => [type, order, schemes[order % 3]])
      .concat([[type, 4, schemes[0]]]),
  );
  test.each(cases)('α_s of type %s and order %d agrees, with %j', async (type, order, scheme) => {
    const name = `${type}${order}${scheme.NumFlavors}`;
    const pdf = await loadPdf(
      writeSet(name, {
        ...masses,
        ...lambdas,
        ...scheme,
        AlphaS_Type: type,
        AlphaS_OrderQCD: order,
      }),
    );
    const points = randomPoints(200, [0.1, 0.2], [2, 1800]);
    const worst = Math.max(
      ...lhapdf(name, points).map(([alphaS], i) =>
        Math.abs(pdf.alphaS(points[i][1] * GeV) / alphaS - 1),
      ),
    );
    // LHAPDF rounds its β₃ to six digits, and solves the equation to a few parts in 10,000.
    expect(worst).toBeLessThan(type === 'ode' ? 5e-4 : 1e-5);
  });

  test("each of Pythia's lone member files is read", async () => {
    const files = fs.readdirSync(pythiaData('')).filter((file) => /_0000\.dat$|^SU21/.test(file));
    expect(files.length).toBeGreaterThan(20);
    for (const file of files) {
      const pdf = await loadPdf(pythiaData(file), { alphaS: 0.118 });
      expect(pdf.xf(21, 0.01, 100 * GeV), file).toBeGreaterThan(0);
    }
  });

  test('the built-in densities are within 3% of the published grid of MSTW 2008 LO', () => {
    const points = [
      ...randomPoints(2000, [1e-4, 0.5], [10, 2000]),
      [1e-4, 10],
      [1e-4, 2000],
      [0.5, 10],
      [0.5, 2000],
    ];
    const published = python(
      `import json, sys, pythia8
folder, codes, points = json.load(sys.stdin)
pdf = pythia8.Pythia("", False)
for line in ["PDF:pSet = 5", "ProcessLevel:all = off", "Print:quiet = on"]: pdf.readString(line)
grid = pdf.getPDFPtr(2212)
print(json.dumps([[grid.xf(code, x, Q * Q) for code in codes] for x, Q in points]))`,
      [pythiaData(''), CODES, points],
    );
    const pdf = builtInPdf();
    const worst = CODES.map((code, k) =>
      Math.max(
        ...points.map(([x, Q], i) => Math.abs(pdf.xf(code, x, Q * GeV) / published[i][k] - 1)),
      ),
    );
    expect(Math.max(...worst)).toBeLessThan(0.03);
  });
});
