import { angularTable, energyTable } from '@qedjs/analysis';
import { allPols, allSpins, CrossSectionInterface, implement, mass, polX } from '@qedjs/base';
import { ALPHA, antiMuon, electron, GeV, MeV, muon, nb, photon, positron } from '@qedjs/core';
import { Compton, PerturbativeQED, qed as model, ScatteringProcess } from '@qedjs/processes';
import { expect, test } from 'vitest';

const pairs = new ScatteringProcess([electron, positron], [muon, antiMuon]);

test.each([
  [
    [electron, electron],
    [electron, electron],
    [-1, 1],
  ],
  [[electron, muon], [electron, muon], [1]],
  [[electron, muon], [muon, electron], [-1]],
])('the pole of %s → %s is no number at any energy', (before, after, poles) => {
  const elastic = new ScatteringProcess(before, after);
  for (let k = 2; k <= 20; k++)
    expect(angularTable(elastic, model, k * 100 * MeV, poles).total).toEqual(poles.map(() => NaN));
});

test('a step ends on 1 and passes through 0, or stops short if it does not fit', () => {
  const rows = (grid) => angularTable(pairs, model, 1 * GeV, grid).at;
  expect(rows({ step: 0.1 })).toEqual(Array.from({ length: 21 }, (_, k) => (k - 10) / 10));
  expect(rows({ step: 0.75 })).toEqual([-1, -0.25, 0.5]);
  expect(() => rows({ steps: 0.5 })).toThrow(/did you mean "step"/);
  expect(rows({ from: 0, count: 3 })).toEqual([0, 0.5, 1]);
});

test('a linear polarisation is integrated over the azimuth', () => {
  const polarized = new ScatteringProcess(
    [electron, photon],
    [electron, photon],
    [allSpins, polX],
    [allSpins, allPols],
  );
  const [ours, formula] = [polarized, new Compton()].map((one) =>
    angularTable(one, model, 3, [-0.4]),
  );
  expect(ours.total[0] / formula.total[0]).toBeCloseTo(1, 12);
});

test('σ against √s is the closed form, and 0 below threshold', () => {
  const table = energyTable(pairs, model.with({ 'mass.e': 0 }), {
    from: 200 * MeV,
    to: 400 * MeV,
    step: 100 * MeV,
  });
  const expected = table.at.map((W) => {
    const r = (2 * mass(muon)) ** 2 / W ** 2;
    return r > 1 ? 0 : ((4 * Math.PI * ALPHA ** 2) / (3 * W * W)) * Math.sqrt(1 - r) * (1 + r / 2);
  });
  expected.forEach((sigma, k) => expect(table.total[k] / nb).toBeCloseTo(sigma / nb, 8));
});

test('Compton has a column for each diagram, and a formula that differs from its diagrams has none', () => {
  const columnsOf = (process) => angularTable(process, model, 3, [-0.5, 0.5]).columns;
  const generic = columnsOf(new ScatteringProcess([electron, photon], [electron, photon]));
  expect(generic.map(({ name }) => name)).toEqual(['s(e-)', 'u(e-)', 'total']);
  expect(columnsOf(new Compton())).toEqual(
    generic.map(({ name, values }) => ({ name, values: values.map((x) => expect.closeTo(x, 15)) })),
  );
  class Flat extends Compton {}
  implement(CrossSectionInterface, [Flat, PerturbativeQED], { squaredMatrixElement: () => 1 });
  expect(columnsOf(new Flat()).map(({ name }) => name)).toEqual(['total']);
});
