import { decayTable, defineModel, defineParticle, withAutoWidths } from '@qedjs/amplitudes';
import { particleSymbol, width } from '@qedjs/base';
import {
  CenterOfMomentumSystem,
  DecayRestSystem,
  electron,
  estimateCrossSection,
  estimateDecayWidth,
  GeV,
  InPhaseSpacePoint,
  muon,
  tau,
} from '@qedjs/core';
import { higgs, qed, sm, topQuark, wMinus, zBoson } from '@qedjs/processes';
import { expect, test } from 'vitest';
import { deviation, processIn } from './points.js';

const { GF, 'mass.W': mW, 'mass.Z': mZ } = sm.parameters;
const namesOf = ({ products }) =>
  products
    .map((one) => particleSymbol(one))
    .sort()
    .join(' ');
const partial = (table, names) => table.channels.find((one) => namesOf(one) === names).value;

test.each([
  [zBoson, 2.441404, 11],
  [wMinus, 2.0476, 5],
  [topQuark, 1.4915, 1],
])("the width of the %s is that of MadGraph's card", (species, expected, count) => {
  const { value, channels, warnings } = decayTable(species, sm);
  expect(deviation(value / GeV, expected)).toBeLessThan(3e-4);
  expect([channels.length, warnings]).toEqual([count, []]);
  expect(channels.reduce((sum, one) => sum + one.branchingRatio, 0)).toBeCloseTo(1, 12);
});

test("the muon has Fermi's width, with the corrections for the masses of the electron and the W", () => {
  const m = 206.768;
  const x = 1 / m ** 2;
  const phaseSpace = 1 - 8 * x + 8 * x ** 3 - x ** 4 - 12 * x * x * Math.log(x);
  const expected =
    ((GF ** 2 * m ** 5) / (192 * Math.PI ** 3)) * phaseSpace * (1 + 0.6 * (m / mW) ** 2);
  const table = decayTable(muon, sm.with({ 'mass.mu': m, 'mass.e': 1, 'width.W': 0 }));
  expect(table.channels.map(namesOf)).toEqual(['e- nu_e~ nu_mu']);
  expect(deviation(table.value, expected)).toBeLessThan(1e-7);
  expect(decayTable(tau, sm).warnings).toEqual([expect.stringMatching(/hadrons only roughly/)]);
  expect(decayTable(electron, sm.with({ 'mass.e': 1, 'mass.mu': m }))).toMatchObject({
    value: 0,
    channels: [],
  });
});

test('H → W W* is the formula of Keung and Marciano, and agrees with Monte Carlo', () => {
  const [mH, x] = [125 * GeV, (mW / (125 * GeV)) ** 2];
  const R =
    ((3 * (1 - 8 * x + 20 * x * x)) / Math.sqrt(4 * x - 1)) *
      Math.acos((3 * x - 1) / (2 * x ** 1.5)) -
    ((1 - x) / (2 * x)) * (2 - 13 * x + 47 * x * x) -
    1.5 * (1 - 6 * x + 4 * x * x) * Math.log(x);
  const model = sm.with({ 'width.W': 0 });
  const table = decayTable(higgs, model);
  const both = (3 * GF ** 2 * mW ** 4 * mH * R) / (16 * Math.PI ** 3);
  expect(deviation(18 * partial(table, 'W+ e- nu_e~'), both)).toBeLessThan(1e-6);
  const point = new InPhaseSpacePoint(
    processIn(sm, 'H -> Z b b~'),
    model,
    new DecayRestSystem(),
    [],
  );
  const { value, error } = estimateDecayWidth(point, { precision: 3e-3 });
  expect(Math.abs(partial(table, 'Z b b~') - value)).toBeLessThan(4 * error);
});

test('an open decay into two is not counted again with three, and its threshold gets a warning', () => {
  const at = (mass) => decayTable(higgs, sm.with({ 'mass.H': mass * GeV }));
  const [x, table] = [(mZ / (200 * GeV)) ** 2, at(200)];
  const shape = Math.sqrt(1 - 4 * x) * (1 - 4 * x + 12 * x * x);
  const expected = (GF * (200 * GeV) ** 3 * shape) / (16 * Math.SQRT2 * Math.PI);
  expect(deviation(partial(table, 'Z Z'), expected)).toBeLessThan(1e-12);
  expect(table.channels.map(namesOf)).not.toContain('W+ e- nu_e~');
  expect(table.warnings).toEqual([]);
  expect(at(161).warnings).toEqual([expect.stringMatching(/threshold of W. W./)]);
});

const scalar = defineParticle({ symbol: 'S', spin: 0, mass: 100, width: 1e-3 });
const yukawa = defineModel({
  name: 'Yukawa',
  extends: qed,
  parameters: { y: 0.1 },
  particles: [scalar],
  vertices: [
    {
      incoming: [electron, scalar],
      outgoing: [electron],
      rule: ([before, , after], { y }) => after.barred.mul(before.spinor).mul(y),
    },
  ],
});

test("a user's particle gets its width at the present parameters, whatever the restrictions", () => {
  const model = withAutoWidths(yukawa.with({ y: 0.2 }).restrictedTo({ excluded: [electron] }), [
    scalar,
  ]);
  const expected = (0.04 * 100 * (1 - 4e-4) ** 1.5) / (8 * Math.PI);
  expect(deviation(width(scalar, model), expected)).toBeLessThan(1e-12);
  expect(() => withAutoWidths(yukawa, [electron])).toThrow(/width of e- is no parameter/);
});

test('a width below a partial width of the run gets a warning with the branching ratio', () => {
  const warningsIn = (model, sqrtS) => {
    const process = processIn(model, 'e+ e- -> e+ e-');
    const point = new InPhaseSpacePoint(process, model, new CenterOfMomentumSystem(), [sqrtS]);
    const cuts = [{ on: 'absCosTheta', max: 0.9 }];
    return estimateCrossSection(point, { cuts, precision: 0.01, onWarning() {} }).warnings ?? [];
  };
  expect(warningsIn(yukawa, 100)).toEqual([
    expect.stringMatching(/S -> e. e. alone .* branching ratio of 3980%. Set width.S to auto/),
  ]);
  expect(warningsIn(yukawa, 50)).toEqual([]);
  expect(warningsIn(withAutoWidths(yukawa, [scalar]), 100)).toEqual([]);
});
