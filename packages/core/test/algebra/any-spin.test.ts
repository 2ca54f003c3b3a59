import {
  AbstractParticle,
  allPols,
  allSpins,
  Any,
  baseState,
  defineMethod,
  Helicity,
  implement,
  incoming,
  MethodError,
  outgoing,
  polX,
  polY,
  propagator,
  spinDown,
  spinUp,
} from '@qedjs/base';
import {
  AntiFermion,
  Boson,
  chiralRepresentation,
  Complex,
  DiracMatrix,
  electron,
  Fermion,
  gamma,
  MajoranaFermion,
  photon,
  SFourMomentum,
  slashed,
  uSpinor,
} from '@qedjs/core';
import { describe, expect, test } from 'vitest';
import { expectNear, momentaOfMass, representations, sum } from './support.js';

const [M, WIDTH] = [1.3, 0.2];
const a = new SFourMomentum(0.4, -1, 0.3, 0.8);
const b = new SFourMomentum(1.2, 0.5, 0.9, -0.2);

function speciesOf(Parent, spin, mass = M) {
  class Own extends Parent {}
  const width = () => (mass > 0 ? WIDTH : 0);
  implement(AbstractParticle, Own, { mass: () => mass, charge: () => 0, spin: () => spin, width });
  return new Own();
}

/** Θ^μν v_μ w_ν, with Θ = −g + pp/m². */
const theta = (p, v, w) => (p.dot(v) * p.dot(w)) / M ** 2 - v.dot(w);
/** On the pole, a propagator is its numerator over imΓ. */
const pole = new Complex(0, M * WIDTH);

test('a scalar has the state 1, and a Breit–Wigner propagator', () => {
  const scalar = speciesOf(Boson, 0);
  expect(baseState(scalar, incoming, a)).toEqual([1]);
  expect(baseState(scalar, outgoing, a, new Helicity(0))).toBe(1);
  const [timelike, spacelike] = [b, a];
  const expected = (p, width) => Complex.ONE.div(new Complex(p.mass2() - M * M, M * width));
  expectNear(propagator(scalar, timelike, {}), expected(timelike, WIDTH));
  expectNear(propagator(scalar, spacelike, {}), expected(spacelike, 0));
  expectNear(propagator(scalar, spacelike, { width: 0.5 }), expected(spacelike, 0.5));
  expectNear(propagator(scalar, spacelike, M, 0.5), expected(spacelike, 0.5));
  expect(propagator(scalar, timelike)).toBeCloseTo(1 / (b.mass2() - M * M), 14);
});

test('the states of a massive vector sum to the numerator of its propagator', () => {
  const vector = speciesOf(Boson, 1);
  for (const p of momentaOfMass(M)) {
    const [before, after] = [incoming, outgoing].map((side) => baseState(vector, side, p));
    expect(before).toHaveLength(3);
    expectNear(sum(before.map((e, i) => e.dot(a).mul(after[i].dot(b)))), theta(p, a, b));
    expectNear(propagator(vector, p, {}).dot(a).dot(b).mul(pole), theta(p, a, b), 1e-12);
    expectNear(baseState(vector, incoming, p, polY).dot(p), 0);
  }
  const offShell = propagator(vector, a, { width: 0 }).dot(b).dot(b);
  expectNear(offShell, theta(a, b, b) / (a.mass2() - M * M));
});

test("a massless vector of one's own is a photon, in Feynman's gauge", () => {
  const gluon = speciesOf(Boson, 1, 0);
  const [k] = momentaOfMass(0);
  expect(baseState(gluon, outgoing, k, allPols)).toEqual(baseState(photon, outgoing, k, allPols));
  expectNear(propagator(gluon, a, {}).dot(a).dot(b), -a.dot(b) / a.mass2());
  expect(() => baseState(gluon, incoming, k, new Helicity(0))).toThrow(/positive mass/);
});

test('the states of spin 2 sum to the projector of Fierz and Pauli', () => {
  const tensor = speciesOf(Boson, 2);
  for (const p of momentaOfMass(M)) {
    const [before, after] = [incoming, outgoing].map((side) => baseState(tensor, side, p));
    const terms = before.map((e, i) => e.dot(a).dot(a).mul(after[i].dot(b).dot(b)));
    const expected = theta(p, a, b) ** 2 - (theta(p, a, a) * theta(p, b, b)) / 3;
    expectNear(sum(terms), expected, 1e-11);
    expectNear(propagator(tensor, p, {}).dot(b).dot(b).dot(a).dot(a).mul(pole), expected, 1e-10);
  }
  const alongZ = new SFourMomentum(2, 0, 0, 2);
  const [plus, cross] = baseState(speciesOf(Boson, 2, 0), incoming, alongZ);
  for (const entry of [plus.x.x, -plus.y.y, cross.x.y, cross.y.x]) expectNear(entry, Math.SQRT1_2);
});

describe.each(representations.map((r) => [String(r), r] as const))('%s', (_, representation) => {
  const S = (v) => slashed(v, representation);
  const states = (species, side, p, more = {}) =>
    baseState(species, side, p, allSpins, { representation, ...more });

  test('the states of spin 3/2 sum to the numerator of the propagator', () => {
    const [particle, anti] = [Fermion, AntiFermion].map((Parent) => speciesOf(Parent, 1.5));
    for (const p of momentaOfMass(M)) {
      const [aT, bT] = [a, b].map((w) => w.sub(p.mul(w.dot(p) / M ** 2)));
      const projector = (sign) =>
        S(p)
          .add(sign * M)
          .mul(S(aT).mul(S(bT)).div(3).sub(aT.dot(bT)));
      const outer = (columns, rows) => sum(columns.map((u, i) => u.dot(a).mul(rows[i].dot(b))));
      expectNear(
        outer(states(particle, incoming, p), states(particle, outgoing, p)),
        projector(1),
        1e-11,
      );
      expectNear(outer(states(anti, outgoing, p), states(anti, incoming, p)), projector(-1), 1e-11);
      const full = propagator(particle, p, { representation });
      expectNear(full.dot(a).dot(b).mul(pole), projector(1), 1e-10);
    }
  });

  test('a propagator with a width inverts the wave operator up to its denominator', () => {
    const S2 = propagator(electron, b, M, WIDTH, representation);
    const offShell = b.mass2() - M * M;
    const ratio = new Complex(offShell).div(pole.add(offShell));
    expectNear(S2.mul(S(b).sub(M)), DiracMatrix.ONE.mul(ratio));
    expectNear(propagator(speciesOf(Fermion, 0.5), b, { representation }), S2);
  });

  test('the reversed states of a Majorana fermion are its charge conjugates', () => {
    const majorana = speciesOf(MajoranaFermion, 0.5);
    const conjugate = (u) => gamma(representation).y.mul(u.conj()).mul(Complex.I);
    const phases = [];
    for (const p of momentaOfMass(M)) {
      for (const setting of [spinUp, spinDown, new Helicity(0.5), new Helicity(-0.5)]) {
        const u = baseState(majorana, incoming, p, setting, representation);
        const v = baseState(majorana, outgoing, p, setting, { representation, reversed: true });
        expectNear(u, uSpinor(p, M, setting.value ?? setting, { representation }));
        phases.push(
          v
            .dagger()
            .mul(conjugate(u))
            .div(v.norm() ** 2),
        );
        expectNear(conjugate(u), v.mul(phases[0]));
      }
    }
    expectNear(phases[0].abs(), 1);
  });
});

test('what would be ignored is refused', () => {
  const state =
    (species, setting, ...more) =>
    () =>
      baseState(species, incoming, b, setting, ...more);
  expect(state(electron, spinUp, { normalisation: 'unit' })).toThrow(/normalization/);
  expect(state(photon, polX, { normalization: 'one' })).toThrow(/'2m' or 'unit'/);
  expect(state(electron, spinUp, 'unit')).toThrow(/as an object/);
  expect(state(electron, spinUp, { model: 'qed' })).toThrow(/a model/);
  expect(state(electron, spinUp, { reversed: true })).toThrow(/Majorana/);
  expect(state(electron, spinUp, { spin: 1 })).toThrow(/spin 0.5, not 1/);
  expect(state(electron, spinUp, {}, chiralRepresentation)).toThrow(MethodError);
  expect(state(electron, polX)).toThrow(/no state/);
  expect(() => baseState(electron, b as never, incoming as never, spinUp)).toThrow(MethodError);
  expect(() => uSpinor(b, 1, 0.5, { normalisation: 'unit' } as never)).toThrow(/normalization/);
  expect(() => propagator(electron, b, { widht: 1 })).toThrow(/width/);
  expect(() => propagator(electron, b, chiralRepresentation)).toThrow(/a mass, a model or options/);
  expect(() => propagator(speciesOf(Boson, 3), b, {})).toThrow(/up to spin 2/);
});

test("a species' own method wins, however wide its signature", () => {
  const species = speciesOf(Boson, 0);
  defineMethod(baseState, [species.constructor, Any, Any, Any], () => 5);
  expect(baseState(species, incoming, a, allPols)).toBe(5);
});
