// Hand-written amplitudes and the engine share their states, propagators and classes.
import { defineModel, defineParticle } from '@qedjs/amplitudes';
import {
  allPols,
  allSpins,
  baseState,
  incoming,
  mass,
  matrixElement,
  mdot,
  momenta,
  outgoing,
  propagator,
  spinStates,
  squaredMatrixElement,
} from '@qedjs/base';
import {
  antiMuon,
  CenterOfMomentumSystem,
  electron,
  gamma,
  gamma5,
  muon,
  PeakedTwoBodyLayout,
  PhaseSpacePoint,
  positron,
  SFourMomentum,
  slashed,
} from '@qedjs/core';
import {
  gluon,
  higgs,
  qed,
  ScatteringProcess,
  sm,
  topQuark,
  wPlus,
  zBoson,
} from '@qedjs/processes';
import { expect, test } from 'vitest';

const layout = new PeakedTwoBodyLayout(new CenterOfMomentumSystem());
const vector = defineParticle({ symbol: 'V', spin: 1, mass: 300, width: 20 });

function modelWith(rule) {
  const vertices = [electron, muon].map((one) => ({
    incoming: [one, vector],
    outgoing: [one],
    rule,
  }));
  return defineModel({ name: 'axial', extends: qed, particles: [vector], vertices }).restrictedTo({
    maxOrders: { QED: 0 },
  });
}

const inRules = modelWith(([, V]) => V.vector.slash().mul(gamma5().add(0.3).toWave()));

test.each([higgs, zBoson, wPlus, gluon, topQuark])(
  'the %s has as many states as it says',
  (species) => {
    const p = SFourMomentum.onShell(mass(species, sm), 1e5, 2e5, -3e4);
    const states = baseState(species, outgoing, p, species === topQuark ? allSpins : allPols, sm);
    expect(states).toHaveLength(spinStates(species, sm));
  },
);

test('a rule in the classes of hand-written amplitudes is compiled, and gives the same', () => {
  const mixed = modelWith(([, V]) => gamma().dot(V.vector).mul(gamma5().add(0.3)));
  const pairs = new ScatteringProcess([electron, positron], [muon, antiMuon]);
  const [expected, found] = [inRules, mixed].map((model) =>
    squaredMatrixElement(new PhaseSpacePoint(pairs, model, layout, [500], [0.3, 0.6])),
  );
  expect(pairs.amplitude(mixed).kernel.path).toBe('simd');
  expect(found / expected).toBeCloseTo(1, 12);
});

test("states of a massive vector give the engine's amplitudes, phase for phase", () => {
  const decay = new ScatteringProcess([vector], [electron, positron]);
  const [p, q] = [
    [90, 20, 70],
    [-10, 130, -60],
  ].map(([x, y, z]) => SFourMomentum.onShell(1, x, y, z));
  const model = inRules.with({ 'mass.V': Math.sqrt(p.add(q).mass2()) });
  const point = new PhaseSpacePoint(decay, model, layout, [p.add(q)], [p, q]);
  const byHand = baseState(positron, outgoing, q).flatMap((v) =>
    baseState(electron, outgoing, p).flatMap((uBar) =>
      baseState(vector, incoming, p.add(q), allPols, model).map((epsilon) =>
        uBar.mul(slashed(epsilon)).mul(gamma5().add(0.3)).mul(v),
      ),
    ),
  );
  const engine = matrixElement(point);
  const phase = engine[0].div(byHand[0]);
  expect(phase.abs()).toBeCloseTo(1, 12);
  byHand.forEach((z, i) => expect(z.mul(phase).sub(engine[i]).abs()).toBeLessThan(1e-10));
});

test("the full propagator gives the engine's exchange of a vector", () => {
  const model = inRules.with({ 'width.V': 0 });
  const pairs = new ScatteringProcess([electron, positron], [muon, antiMuon]);
  const point = new PhaseSpacePoint(pairs, model, layout, [500], [0.3, 0.6]);
  const [p, q, k, l] = momenta(point);
  const vertex = gamma().mul(gamma5().add(0.3));
  const currents = (rows, columns) =>
    rows.flatMap((row) => columns.map((u) => row.mul(vertex).mul(u)));
  const before = currents(baseState(positron, incoming, q), baseState(electron, incoming, p));
  const after = currents(baseState(muon, outgoing, k), baseState(antiMuon, outgoing, l));
  // A particle from defineParticle projects with p², where the unitary gauge has m².
  const D = propagator(vector, p.add(q), { model, mass: 500, width: 1 });
  const toPole = (500 / (500 ** 2 - 300 ** 2)) ** 2;
  const squares = before.flatMap((a) => after.map((b) => mdot(D.dot(a), b).abs2() * toPole));
  expect(squares.reduce((a, b) => a + b) / squaredMatrixElement(point)).toBeCloseTo(1, 9);
});
