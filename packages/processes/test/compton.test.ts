import {
  allPols,
  allSpins,
  averagingNorm,
  baseState,
  differentialCrossSection,
  Helicity,
  incoming,
  InvalidInputError,
  matrixElement,
  momenta,
  outgoing,
  polX,
  polY,
  propagator,
  spinDown,
  spinPolsIter,
  spinUp,
  squaredMatrixElement,
  SyncedPolarization,
  totalCrossSection,
  unsafeDifferentialCrossSection,
  withParameters,
} from '@qedjs/base';
import {
  ALPHA,
  Boost,
  CenterOfMomentumSystem,
  CMSEnergy,
  Complex,
  electron,
  ElectronRestFrame,
  ELEMENTARY_CHARGE_SQUARE,
  Energy,
  InPhaseSpacePoint,
  PhasespaceDefinition,
  PhaseSpacePoint,
  photon,
  quadrature,
  Rapidity,
  slashed,
  SphericalCoordinateSystem,
  TwoBodyBeamSystem,
} from '@qedjs/core';
import {
  Compton,
  ComptonRestSystem,
  ComptonSphericalLayout,
  PerturbativeQED,
} from '@qedjs/processes';
import { expect, test } from 'vitest';

const qed = new PerturbativeQED();
const layout = new ComptonSphericalLayout();
const unpolarized = new Compton();

const at = (process, omega, cos, phi) =>
  new PhaseSpacePoint(process, qed, layout, [omega], [cos, phi]);
const total = (process, omega) =>
  totalCrossSection(new InPhaseSpacePoint(process, qed, layout, omega));
const expectRatio = (actual, expected, digits) => expect(actual / expected).toBeCloseTo(1, digits);

/** Klein–Nishina, where `across` is sin²θ, or 2 sin²θ cos²φ for a photon polarised along x. */
function kleinNishina(omega, cos, across) {
  const r = 1 / (1 + omega * (1 - cos));
  return (ALPHA ** 2 * r * r * (r + 1 / r - across)) / 2;
}

function kleinNishinaTotal(w) {
  if (w < 1e-4) return ((8 * Math.PI) / 3) * ALPHA ** 2 * (1 - 2 * w + 5.2 * w * w);
  const log = Math.log1p(2 * w);
  const first = ((1 + w) / w ** 2) * ((2 * (1 + w)) / (1 + 2 * w) - log / w);
  return 2 * Math.PI * ALPHA ** 2 * (first + log / (2 * w) - (1 + 3 * w) / (1 + 2 * w) ** 2);
}

test.each([1e-9, 1e-3, 1, 1e3, 1e6])('dσ/dΩ at ω = %d is that of Klein and Nishina', (omega) => {
  for (const cos of [-1, -0.6, 0, 0.3, 0.999, 1])
    for (const phi of [0, 1, 4]) {
      const sin2 = 1 - cos * cos;
      const actual = (process) => differentialCrossSection(at(process, omega, cos, phi));
      expectRatio(actual(unpolarized), kleinNishina(omega, cos, sin2), 12);
      const alongY = kleinNishina(omega, cos, 2 * sin2 * Math.sin(phi) ** 2);
      expectRatio(actual(new Compton(polY)), alongY, 12);
    }
});

test.each([1e-9, 1e-5, 0.1, 1, 1e4, 1e10])('so is the total at ω = %d', (omega) => {
  for (const process of [unpolarized, new Compton(polX)])
    expectRatio(total(process, omega), kleinNishinaTotal(omega), 10);
});

test('each amplitude is the sum of the two diagrams, in the order of spinPolsIter', () => {
  const point = new Boost(0.2, -0.5, 0.1).apply(at(unpolarized, 1.3, 0.4, 2));
  const [p, k, pOut, kOut] = momenta(point);
  const amplitudes = matrixElement(point);
  expect(amplitudes).toHaveLength(16);
  spinPolsIter(unpolarized).forEach(([[spin, pol], [spinOut, polOut]], n) => {
    const absorb = slashed(baseState(photon, incoming, k, pol));
    const emit = slashed(baseState(photon, outgoing, kOut, polOut));
    const s = emit.mul(propagator(electron, p.add(k))).mul(absorb);
    const u = absorb.mul(propagator(electron, p.sub(kOut))).mul(emit);
    const expected = baseState(electron, outgoing, pOut, spinOut)
      .mul(s.add(u))
      .mul(baseState(electron, incoming, p, spin))
      .mul(ELEMENTARY_CHARGE_SQUARE);
    expect(expected.sub(Complex.from(amplitudes[n] as Complex)).abs()).toBeLessThan(1e-14);
  });
  expectRatio(squaredMatrixElement(point), squaredMatrixElement(at(unpolarized, 1.3, 0.4, 2)), 13);
});

test('the unpolarised sum is that of the sixteen amplitudes, in any frame and for any mass', () => {
  const model = withParameters(qed, { 'mass.e': 2.5 });
  for (const omega of [1e-9, 1, 1e3]) {
    const atRest = new PhaseSpacePoint(unpolarized, model, layout, [omega], [-0.3, 1]);
    const point = new Boost(0.2, -0.5, 0.1).apply(atRest);
    const sum = matrixElement(atRest).reduce((total, z) => total + (z as Complex).abs2(), 0);
    expectRatio(squaredMatrixElement(point), sum, 10);
  }
});

test('definite, circular and synced settings add up', () => {
  const squared = (...settings: []) =>
    squaredMatrixElement(at(new Compton(...settings), 2, 0.3, 1));
  const synced = new SyncedPolarization(1);
  expectRatio(squared(synced, synced), squared(polX, polX) + squared(polY, polY), 14);
  expectRatio(squared(new Helicity(1)) + squared(new Helicity(-1)), squared(), 14);
  const spins = [spinUp, spinDown].map((spin) => squared(spin, allPols, allSpins, allPols));
  expectRatio(spins[0] + spins[1], squared(), 14);
  expect([unpolarized, new Compton(polX)].map((c) => averagingNorm(c, qed))).toEqual([0.25, 0.5]);
});

test('the total of a polarised process is the integral over both angles', () => {
  const process = new Compton(spinUp, polX, spinDown, polY);
  const ring = (cos) =>
    [0, 1, 2]
      .map((n) => 0.3 + (2 * Math.PI * n) / 3)
      .map((phi) => differentialCrossSection(at(process, 1, cos, phi)))
      .reduce((sum, value) => sum + (value * 2 * Math.PI) / 3, 0);
  expectRatio(total(process, 1), quadrature(ring, [-1, 1]).value, 10);
});

test('the total is the same in every in-layout', () => {
  const sqrtS = Math.sqrt(1 + 2 * 4);
  for (const inLayout of [new ComptonRestSystem(new CMSEnergy()), new CenterOfMomentumSystem()]) {
    const spherical = new ComptonSphericalLayout(inLayout);
    const inPoint = new InPhaseSpacePoint(unpolarized, qed, inLayout, sqrtS);
    expectRatio(totalCrossSection(inPoint), kleinNishinaTotal(4), 12);
    const ring = (cos) =>
      differentialCrossSection(new PhaseSpacePoint(unpolarized, qed, spherical, [sqrtS, cos, 1]));
    expectRatio(2 * Math.PI * quadrature(ring, [-1, 1]).value, kleinNishinaTotal(4), 10);
  }
});

test("the mass and the coupling are the model's", () => {
  const model = withParameters(qed, { 'mass.e': 3, alphaInverse: 0.5 / ALPHA });
  const point = new InPhaseSpacePoint(unpolarized, model, layout, 6);
  expectRatio(totalCrossSection(point), (4 / 9) * kleinNishinaTotal(2), 12);
});

test('the older definition is the spherical layout', () => {
  const definition = new PhasespaceDefinition(
    new SphericalCoordinateSystem(),
    new ElectronRestFrame(),
  );
  const point = new PhaseSpacePoint(unpolarized, qed, definition, [2], [0.3, 1]);
  expect(momenta(point)).toEqual(momenta(at(unpolarized, 2, 0.3, 1)));
  expectRatio(differentialCrossSection(point), kleinNishina(2, 0.3, 0.91), 13);
  const fromMomenta = new PhaseSpacePoint(
    unpolarized,
    qed,
    definition,
    momenta(point, incoming),
    [0.3, 1],
  );
  expect(momenta(fromMomenta)).toEqual(momenta(point));
});

test('a point that does not conserve momentum has no cross section', () => {
  const [first, second] = [1, 2].map((omega) => at(unpolarized, omega, 0.3, 1));
  const point = new PhaseSpacePoint(unpolarized, qed, layout, first.incoming, second.outgoing);
  expect(differentialCrossSection(point)).toBe(0);
  expect(unsafeDifferentialCrossSection(point)).toBeGreaterThan(0);
});

test.each([
  () => new Compton(spinUp as never),
  () => new Compton(new Helicity(0)),
  () => new Compton(polX as never, spinUp as never, polX as never, spinUp as never),
  () => new ComptonRestSystem(new Energy(1)),
  () => new ComptonRestSystem(new Rapidity(2)),
  () => new ComptonSphericalLayout(new TwoBodyBeamSystem()),
  () => at(unpolarized, 1, 1.5, 0),
  () => at(unpolarized, -1, 0, 0),
])('%s is refused', (attempt) => expect(attempt).toThrow(InvalidInputError));
