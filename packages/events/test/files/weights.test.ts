import { pb } from '@qedjs/core';
import { normalise, WeightTally } from '@qedjs/events/internal';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  comparable,
  convert,
  foreignHepMc,
  foreignLhe,
  readAll,
  scratchFiles,
} from './sample-run.js';

const scratch = scratchFiles();

/** Each event's part of the total in pb, as a plot adds them up. */
async function sharesIn(path) {
  const { header, events, warnings } = await readAll(path);
  const tally = new WeightTally();
  for (const event of events) tally.add(event);
  const found = normalise(header, tally, (text) => warnings.push(text));
  const shares =
    found && events.map((event) => event.weight * found.factorOf(event.subprocess ?? 1));
  return { shares: shares && comparable(shares), warnings, groups: tally.all.groups };
}

const two = [
  [1, 1],
  [3, 1],
  [8, 2],
];
const groups = [{ group: [1002, -1000] }, { group: [502, -500] }];

describe.each([
  ['1: the mean of each subprocess', foreignLhe(1, ['0 0', '0 0'], two), [0.5, 1.5, 8]],
  [
    '-1: a negative subprocess',
    foreignLhe(
      -1,
      ['0 0', '0 0'],
      [
        [1, 1],
        [3, 1],
        [-1, 2],
      ],
    ),
    [0.5, 1.5, -1],
  ],
  ['2: the stated total of each subprocess', foreignLhe(2, ['20 1', '4 1'], two), [5, 15, 4]],
  [
    '-2',
    foreignLhe(
      -2,
      ['20 1', '-4 1'],
      [
        [1, 1],
        [3, 1],
        [-8, 2],
      ],
    ),
    [5, 15, -4],
  ],
  [
    '3: the stated total',
    foreignLhe(
      3,
      ['20 1', '4 1'],
      [
        [1, 1],
        [1, 1],
        [1, 2],
      ],
    ),
    [8, 8, 8],
  ],
  ['3 with weights', foreignLhe(3, ['20 1', '4 1'], two), [2, 6, 16]],
  ['-3', foreignLhe(-3, ['6 1'], [1, 1, -1, 1]), [3, 3, -3, 3]],
  ['4 without a stated total', foreignLhe(4, ['-1 -1'], [3, 5, 6, 2]), [0.75, 1.25, 1.5, 0.5]],
  [
    '4 over all subprocesses',
    foreignLhe(
      4,
      ['0 0', '0 0'],
      two.map(([w, id]) => [3 * w, id]),
    ),
    [1, 3, 8],
  ],
  [
    '-4 with a negative total',
    foreignLhe(-4, ['-0.5 0.01'], [-1, -1, -1, 1]),
    [-0.25, -0.25, -0.25, 0.25],
  ],
  ['-4 with a total of -1', foreignLhe(-4, ['-1 0.01'], [-1, -1]), [-0.5, -0.5]],
  ['-4 with weights that sum to the total', foreignLhe(-4, ['6 0.01'], [2, 2, 2]), [2, 2, 2]],
  ['-4 with groups', foreignLhe(-4, ['2 0.1'], groups), [501, -500, 251, -250]],
  ['-4 with groups and no total', foreignLhe(-4, ['0 0'], groups), [501, -500, 251, -250]],
  ['HepMC: the last estimate', foreignHepMc([1, 1]), [25, 25]],
  ['HepMC with weights', foreignHepMc([2, 4, -1]), [20, 40, -10]],
  ['HepMC with groups', foreignHepMc([7, -5, 3], (i) => [1, 1, 2][i]), [70, -50, 30]],
])('IDWTUP %s', (_, text, shares) => {
  test('is read', async () =>
    expect(await sharesIn(scratch('given', text))).toMatchObject({ shares, warnings: [] }));

  test.each(['lhe', 'hepmc', 'csv', 'parquet'])('is converted to %s', async (ending) => {
    const out = scratch(`out.${ending}`);
    await convert(scratch('given', text), out);
    expect(await sharesIn(out)).toEqual(await sharesIn(scratch('given')));
    const total = shares.reduce((a, b) => a + b);
    const { header, events } = await readAll(out);
    expect(header.crossSection.value / pb).toBeCloseTo(total, 12);
    const sum = (list) => list.reduce((a, b) => a + b);
    expect(sum(header.subprocesses.map(({ crossSection }) => crossSection.value)) / pb).toBeCloseTo(
      total,
      12,
    );
    // What the next program takes for granted: the weights are all 1, or their mean is the total.
    if (header.weightStrategy === 3)
      expect(new Set(events.map(({ weight }) => weight))).toEqual(new Set([1]));
    else
      expect(sum(events.map(({ weight }) => weight)) / (await sharesIn(out)).groups).toBeCloseTo(
        total,
        10,
      );
  });
});

test('equal HepMC events that all have one number are no group', async () => {
  expect(
    (
      await sharesIn(
        scratch(
          'ones',
          foreignHepMc([1, 1, 1], () => 1),
        ),
      )
    ).groups,
  ).toBe(3);
  expect(
    (
      await sharesIn(
        scratch(
          'nlo',
          foreignHepMc([7, -5, 3], (i) => [1, 1, 2][i]),
        ),
      )
    ).groups,
  ).toBe(2);
});

test('the subprocesses of a file have a limit', async () => {
  const withProcesses = (count) =>
    readAll(scratch('wide', foreignLhe(3, Array(count).fill('2 0'), [1])));
  expect((await withProcesses(100_000)).header.subprocesses).toHaveLength(100_000);
  await expect(withProcesses(100_001)).rejects.toThrow(/at most 100000 subprocesses/);
});

test('a stated total that the weights contradict gets a warning', async () => {
  expect(await sharesIn(scratch('stale', foreignLhe(-4, ['100 1'], [4, 4])))).toMatchObject({
    shares: [2, 2],
    warnings: [expect.stringMatching(/states 100 pb, but the mean weight is 4 pb/)],
  });
  expect(await sharesIn(scratch('void', foreignLhe(-3, ['5 1'], [1, -1])))).toMatchObject({
    shares: undefined,
    warnings: [expect.stringMatching(/sum to 0/)],
  });
});

test('a file without the lines of its processes is read, and has no total', async () => {
  for (const tags of ['', '<generator>GiBUU</generator>\n', '<other/>\n']) {
    const text = foreignLhe(3, [], [1, 1]).replace('</init>', `${tags}</init>`);
    const { header, events } = await readAll(scratch('bare', text));
    expect([events.length, header.crossSection]).toEqual([2, undefined]);
  }
  expect(await convert(scratch('bare'), scratch('bare.lhe'))).toEqual([
    expect.stringMatching(/without a cross section/),
  ]);
});

test('<xsecinfo> gives the total where XSECUP does not', async () => {
  const text = foreignLhe(3, ['0 0'], [1, 1]).replace(
    '</init>',
    '<xsecinfo neve="2" totxsec="7"/></init>',
  );
  expect((await sharesIn(scratch('info', text))).shares).toEqual([3.5, 3.5]);
});

test("a generator's own status codes do not reach a Les Houches file", async () => {
  const warnings = await convert(
    scratch('shower', foreignHepMc([1, 1])),
    scratch('only/shower.lhe'),
  );
  expect(warnings).toEqual([expect.stringMatching(/2 of 2 events.*left out/)]);
  const { events } = await readAll(scratch('only/shower.lhe'));
  expect(events[0].particles.map((p) => `${p.status} ${p.mothers}`)).toEqual([
    '-1 ',
    '-1 ',
    '1 1,2',
    '1 1,2',
  ]);
  expect(readFileSync(scratch('only/shower.lhe'), 'utf8')).toMatch(/ 3 1\n5.0+e\+01 /);
  expect(readdirSync(scratch('only'))).toEqual(['shower.lhe']);
});

describe('named weights', () => {
  const declared =
    '<header><initrwgt><weightgroup name="s">\n<weight id="up"> 2 </weight>\n<weight id=\'a&amp;b\'/></weightgroup></initrwgt></header>\n<init>';
  test.each([
    [
      '<rwgt>',
      declared,
      '<init>',
      '<rwgt>\n<wgt id="a&amp;b"> 0.5 </wgt><wgt id=\'up\'>\n1.5D0</wgt>\n</rwgt>',
    ],
    ['<weights>', declared, '<init>', '<weights> 1.5\n0.5 </weights>'],
    [
      '<weightinfo>',
      '<weightinfo name="up"/>\n<weightinfo name="a&amp;b"/></init>',
      '</init>',
      '<weights>1.5 0.5</weights>',
    ],
    [
      '<weight>',
      '<init>',
      '<init>',
      '<weight born="3">1</weight><weight name="up">1.5</weight>\n<weight name="a&amp;b">0.5</weight>',
    ],
  ])('in %s are read, and scaled with the main weight', async (_, declaration, place, tags) => {
    const text = foreignLhe(2, ['4 1'], [1, 1])
      .replace(place, declaration)
      .replaceAll('</event>', `${tags}</event>`);
    await convert(scratch('named', text), scratch('named.hepmc'));
    const { header, events } = await readAll(scratch('named.hepmc'));
    expect(header.weightNames).toEqual(['up', 'a&b']);
    expect(events[1]).toMatchObject({ weight: 4, namedWeights: [6, 2] });
  });

  test('that are missing or NaN are reported once', async () => {
    const text = foreignLhe(4, ['0 0'], [3, 4]).replace(
      '</event>',
      '<weights>1 nan</weights></event>',
    );
    const { events, warnings } = await readAll(scratch('nan', text));
    expect(events.map(({ namedWeights }) => namedWeights)).toEqual([
      [1, 3],
      [4, 4],
    ]);
    expect(warnings).toEqual([expect.stringMatching(/no number for the weight "2"/)]);
  });
});
