import {
  allSpins,
  baseState,
  incoming,
  outgoing,
  polX,
  polY,
  propagator,
  spinDown,
  spinUp,
} from '@qedjs/base';
import {
  BiSpinor,
  chiralRepresentation,
  Complex,
  DiracMatrix,
  electron,
  gamma,
  gamma5,
  helicityVector,
  leviCivitaVector,
  muon,
  photon,
  positron,
  SFourMomentum,
  slashed,
  SLorentzVector,
  uSpinor,
  uVectorSpinor,
  vSpinor,
  vVectorSpinor,
} from '@qedjs/core';
import { describe, expect, test } from 'vitest';
import { expectNear, momentaOfMass, representations, sum } from './support.js';

const ZERO = new BiSpinor(0, 0, 0, 0);
const a = new SFourMomentum(0.4, -1, 0.3, 0.8);
const b = new SFourMomentum(1.2, 0.5, 0.9, -0.2);

test("the example of QEDbase's manual gives the printed numbers", () => {
  const p = new SFourMomentum(1.0677078252031311, 0.1, 0.2, 0.3);
  const [large, z, x, y] = [
    1.4379526505428235, 0.20862995724285552, 0.06954331908095185, 0.1390866381619037,
  ];
  const up = new BiSpinor(large, 0, -z, new Complex(-x, -y));
  const down = new BiSpinor(0, large, new Complex(-x, y), z);
  expectNear(baseState(electron, incoming, p, spinUp), up, 0);
  for (const both of [
    baseState(electron, incoming, p, allSpins),
    baseState(electron, incoming, p),
  ]) {
    expectNear(both[0], up, 0);
    expectNear(both[1], down, 0);
  }
});

describe.each(representations.map((r) => [String(r), r] as const))('%s', (_, representation) => {
  const conventions = { representation };
  const S = (v) => slashed(v, representation);

  test('base states solve the Dirac equation and are complete', () => {
    for (const p of momentaOfMass(1)) {
      const states = (species, direction) =>
        baseState(species, direction, p, allSpins, conventions);
      const [u, uBar] = [states(electron, incoming), states(electron, outgoing)];
      const [v, vBar] = [states(positron, outgoing), states(positron, incoming)];
      for (const s of [0, 1]) {
        expectNear(S(p).sub(1).mul(u[s]), ZERO);
        expectNear(S(p).add(1).mul(v[s]), ZERO);
        expectNear(uBar[s].mul(u[s]), 2);
        expectNear(vBar[s].mul(v[s]), -2);
      }
      expectNear(sum([0, 1].map((s) => u[s].mul(uBar[s]))), S(p).add(1));
      expectNear(sum([0, 1].map((s) => v[s].mul(vBar[s]))), S(p).sub(1));
    }
  });

  test.each([0.5, -0.5])('helicity spinors of %d obey the spin projector', (helicity) => {
    const m = 0.7;
    for (const p of momentaOfMass(m)) {
      const spin = helicityVector(p, m, 0).mul(2 * helicity);
      const projector = gamma5(representation).mul(S(spin)).add(1).div(2);
      const u = uSpinor(p, m, helicity, conventions);
      const v = vSpinor(p, m, helicity, conventions);
      expectNear(u.mul(u.adjoint(representation)), S(p).add(m).mul(projector));
      expectNear(v.mul(v.adjoint(representation)), S(p).sub(m).mul(projector));
    }
  });

  test.each([
    ['u', uVectorSpinor, 1],
    ['v', vVectorSpinor, -1],
  ] as const)(
    'the spin-3/2 spinors %s sum to the Rarita–Schwinger projector',
    (_, spinor, sign) => {
      const m = 1.3;
      for (const p of momentaOfMass(m)) {
        const states = [-1.5, -0.5, 0.5, 1.5].map((h) => spinor(p, m, h, conventions));
        for (const state of states) {
          expectNear(gamma(representation).dot(state), ZERO);
          expectNear(state.dot(p), ZERO);
        }
        const [aT, bT] = [a, b].map((w) => w.sub(p.mul(w.dot(p) / m ** 2)));
        const projector = S(p)
          .add(sign * m)
          .mul(S(aT).mul(S(bT)).div(3).sub(aT.dot(bT)));
        const terms = states.map((state) => state.dot(a).mul(state.adjoint(representation).dot(b)));
        expectNear(sum(terms), projector, 1e-12);
      }
    },
  );
});

test('a massless spinor of positive helicity is right-handed', () => {
  for (const p of momentaOfMass(0)) {
    const u = uSpinor(p, 0, 0.5, { representation: chiralRepresentation, normalization: 'unit' });
    expectNear(gamma5(chiralRepresentation).mul(u), u);
    expectNear(u.norm() ** 2, 2 * p.E);
  }
});

test('spinors can be normalised to 1', () => {
  const p = SFourMomentum.onShell(206.7682827, 30, -10, 5);
  const state = (direction) => baseState(muon, direction, p, spinDown, { normalization: 'unit' });
  expectNear(state(outgoing).mul(state(incoming)), 1, 1e-9);
});

test('photons along z are polarised along x and y, and any photon across its momentum', () => {
  const k = new SFourMomentum(2, 0, 0, 2);
  expect(baseState(photon, incoming, k, polX)).toEqual(new SLorentzVector(0, 1, 0, 0));
  expect(baseState(photon, outgoing, k, polY)).toEqual(new SLorentzVector(0, 0, 1, 0));
  for (const q of momentaOfMass(0)) {
    const [x, y] = baseState(photon, outgoing, q);
    for (const product of [x.dot(q), y.dot(q), x.dot(y), x.dot(x) + 1, y.dot(y) + 1])
      expectNear(product, 0, 1e-15);
  }
});

test('helicity vectors are complete and turn the right way', () => {
  const m = 2;
  for (const k of momentaOfMass(m)) {
    const states = [-1, 0, 1].map((helicity) => helicityVector(k, m, helicity));
    const terms = states.map((e) => e.dot(a).mul(e.conj().dot(b)));
    expectNear(sum(terms), (k.dot(a) * k.dot(b)) / m ** 2 - a.dot(b));
  }
  // The spin is i ε × ε*, which for helicity +1 along z points along z.
  const plus = helicityVector(new SFourMomentum(1, 0, 0, 1), 0, 1);
  expectNear(plus.mul(-Math.SQRT2), new SLorentzVector<number | Complex>(0, 1, Complex.I, 0));
  const rest = new SFourMomentum(1, 0, 0, 0);
  expectNear(leviCivitaVector(rest, plus, plus.conj()).z.mul(Complex.I), 1);
});

test('a helicity that the particle does not have is refused', () => {
  const [k] = momentaOfMass(0);
  expect(() => helicityVector(k, 0, 0)).toThrow(/positive mass/);
  expect(() => uSpinor(k, 0, 1)).toThrow(/±1\/2/);
  expect(() => uVectorSpinor(k, 0, 0.5)).toThrow(/positive mass/);
});

test("propagators invert the wave operators, with the species' mass by default", () => {
  expectNear(propagator(electron, a).mul(slashed(a).sub(1)), DiracMatrix.ONE);
  expectNear(propagator(positron, a, 3).mul(slashed(a).sub(3)), DiracMatrix.ONE);
  expect(propagator(photon, new SFourMomentum(3, 0, 0, 1))).toBe(1 / 8);
  expect(propagator(photon, new SFourMomentum(3, 0, 0, 1), 2)).toBe(1 / 4);
  expect(propagator(photon, new SFourMomentum(1, 0, 0, 1))).toBe(Infinity);
});
