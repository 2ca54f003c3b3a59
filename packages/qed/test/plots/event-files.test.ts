import { Histogram } from '@qedjs/events';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { foreignHepMc, foreignLhe } from '../../../events/test/files/sample-run.js';
import { readDataPoints } from '../../dist/inspect/data-points.js';
import { json, qed, readJson, refusal, useScratchFolder } from '../command/support.js';

useScratchFolder();

function saved(name, text) {
  fs.writeFileSync(name, text);
  return name;
}

/** The backward and the forward μ⁻ of a file. */
async function halves(file, ...flags) {
  await json(
    'plot',
    file,
    '-x',
    'cosTheta(mu-)',
    '--x-range=-1:1',
    '--bins=2',
    '--out=h.json',
    '--force',
    ...flags,
  );
  const { values, errors, unit } = Histogram.fromJSON(readJson('h.json'));
  const rounded = (list) => list.map((x) => Number(x.toPrecision(9)));
  return { values: rounded(values), errors: rounded(errors), unit };
}

test.each([
  ['a negative total', foreignLhe(-4, ['-0.5 0.01'], [-1, -1, [-1, 1, -30], 1]), [-0.25, -0.25]],
  ['no stated total', foreignLhe(-4, ['-1 -1'], [3, 5, [6, 1, -30], 2]), [1.5, 2.5]],
  ['a total for each subprocess', foreignLhe(2, ['20 1', '4 1'], [1, 3, [8, 2, -30]]), [4, 20]],
  ['a running total', foreignHepMc([1, 1, 1]), [0, 50]],
])('qed plot, info and convert agree on a file with %s', async (_, text, values) => {
  expect(await halves(saved('given', text))).toMatchObject({ values, unit: 'pb' });
  expect((await json('info', 'given')).crossSection.value).toBeCloseTo(values[0] + values[1], 12);
  expect(await json('convert', 'given', 'out.parquet')).toMatchObject({
    out: 'out.parquet',
    format: 'parquet',
  });
  expect(await halves('out.parquet')).toMatchObject({ values, unit: 'pb' });
});

test("a group's weights in one bin are summed before they are squared", async () => {
  const groups = [{ group: [1002, -1000] }, { group: [502, -500] }, { group: [[3, 1, -30], -3] }];
  saved('nlo.lhe', foreignLhe(-4, ['0 0'], groups));
  const { values, errors } = await halves('nlo.lhe');
  expect(values[0]).toBe(1);
  expect(values[1]).toBeCloseTo(1 / 3, 8);
  expect(errors[1]).toBeCloseTo(Math.sqrt(2 ** 2 + 2 ** 2 + 3 ** 2) / 3, 8);
  expect(await json('info', 'nlo.lhe')).toMatchObject({
    events: 6,
    groups: 3,
    sumOfSquaredWeights: 8,
  });
});

test('qed plot --weight takes a named weight', async () => {
  const named = '<rwgt><wgt id="up">6</wgt></rwgt></event>';
  saved('named.lhe', foreignLhe(4, ['0 0'], [4, 4]).replaceAll('</event>', named));
  expect((await halves('named.lhe', '--weight=up')).values).toEqual([0, 6]);
  expect(await refusal('plot', 'named.lhe', '--weight=down')).toMatch(/no weight "down".*up/);
});

test('qed convert replaces a file only with --force, and leaves none of a truncated input', async () => {
  const text = foreignLhe(3, ['5 1'], [1, 1]);
  expect((await qed('convert', saved('a.lhe', text), 'a.csv')).stdout).toBe(
    'Wrote 2 events to a.csv',
  );
  expect(await refusal('convert', 'a.lhe', 'a.csv')).toMatch(/exists already/);
  expect(await refusal('convert', 'a.lhe', 'a.root')).toMatch(/does not tell the format/);
  expect(await refusal('convert', saved('cut.lhe', text.slice(0, -40)), 'b.csv')).toMatch(
    /truncated after 1/,
  );
  expect(fs.readdirSync('.')).toEqual(['a.csv', 'a.lhe', 'cut.lhe']);
});

describe('the titles of data points decide', () => {
  const read = (text, spectrum?, warn?) => readDataPoints(saved('d.csv', text), spectrum, warn);
  const own = new Histogram({ edges: [0, 1, 5], unit: 'GeV' }, { unit: 'pb' })
    .fill(0.5, 2)
    .fill(3, 12)
    .toCSV();

  test.each([
    [',pt,dsigma\n0,0.5,2\n1,3,3\n', undefined],
    [',0,1\n0,0.5,2\n1,3,3\n', undefined],
    ['pt [MeV],sigma [nb]\n500,0.002\n3000,0.003', undefined],
    ['pt (TeV)\tdsigma/dpt (fb/MeV)\n0.0005\t2\n0.003\t3', undefined],
    ['# pt [MeV] y [pb/GeV]\n500 2\n3000 3', undefined],
    ['pt;y\nMeV;fb/GeV\n500;2000\n3000;3000', undefined],
    ['mass(3,4) / MeV,value_nb\n500,0.002\n3000,0.003', undefined],
    ['xlow,xhigh,y\n0,1,2\n1,5,3', undefined],
    ['x;y\n0,5;2,000\n3;3,000', undefined],
    ['sigma [nb/GeV],,pt [MeV],Remarks\n0.002,,500,first\n0.003,,3000,', undefined],
    ['```csv\npt [MeV],y\n-,pb\n500,2\n3000,3\n```\n', undefined],
    [own, [2, 3]],
    ['Y,dx,X,Y_err\n2,9,0.5,1\n3,9,3,2', [1, 2]],
    [
      '#: HEPData\nPT [GEV],PT [GEV] LOW,PT [GEV] HIGH,D(SIG)/DPT [NB/GEV],stat +,stat -,sys +,sys -\n0.5,0,1,0.002,0.002,-0.004,0.004,-0.004\n3,1,5,0.003,0,0,0.001,-0.001',
      [5, 1],
    ],
  ])('%j', async (text, error) => {
    const series = await read(text, undefined, expect.unreachable);
    const close = (list) => list?.map((x) => expect.closeTo(x, 12));
    expect(series).toMatchObject({ x: close([0.5, 3]), y: close([2, 3]), error: close(error) });
  });

  test('also over a spectrum in other units, or of counts', async () => {
    expect(await read(own, { xUnit: 'MeV', unit: 'fb', isDensity: true })).toMatchObject({
      x: [500, 3000],
      y: [2, 3],
    });
    expect(await read(own, { xUnit: 'GeV', unit: '', isDensity: false })).toMatchObject({
      y: [2, 12],
    });
  });

  test('a third column without a telling title is the error, with a warning', async () => {
    const warnings = [];
    expect(
      (await read('pt,data,mc\n1,2,3', undefined, (text) => warnings.push(text))).error,
    ).toEqual([3]);
    expect(warnings).toEqual([expect.stringMatching(/"mc" is taken as the error of "data"/)]);
  });

  test.each([
    ['pt [pb],y\n1,2', /line 1: .*"pt \[pb\]".*does not convert to the plot's GeV/],
    ['pt,y [a.u.]\n1,2', /does not convert to the plot's pb\/GeV/],
    ['pt,a,b,c\n1,2,3,4', /not clear which of "a", "b", "c"/],
    ['pt [MeV],y [nb]\n1,2,3', /line 2: The row has 3 cells/],
    ['x_low,x_high,y_low,y_high,value,error\n0,1,0,1,2,1', /same meaning/],
    ['x;y\n1;2,000', /line 2: "2,000" is not a number/],
  ])('%j is refused', (text, message) => expect(read(text)).rejects.toThrow(message));
});
