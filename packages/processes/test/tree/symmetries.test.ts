import { FeynmanModel, TreeAmplitude } from '@qedjs/amplitudes';
import { vectorField } from '@qedjs/amplitudes/rules';
import { mass } from '@qedjs/base';
import { Boost, GeV, ProperVelocity, RandomStream, Rotation } from '@qedjs/core';
import { qed, sm } from '@qedjs/processes';
import { describe, expect, test } from 'vitest';
import { deviation, direction, onShell, pointFor, processIn } from './points.js';

const stable = sm.with({ 'width.Z': 0, 'width.W': 0, 'width.H': 0, 'width.t': 0 });
const qcd = stable.restrictedTo({ maxOrders: { QED: 0 } });
const lightMuon = qed.with({ 'mass.mu': 3 });

/** Seeded points: with particles along ±z, next to the axis, at rest, and in general position. */
function pointsOf(process, model, sqrtS) {
  const species = [...process.incomingParticles, ...process.outgoingParticles];
  const masses = species.map((member) => mass(member, model));
  const hasNoPoleOnAxis = masses[0] > 0 && masses[2] > 0 && model.rules === qed.rules;
  const axes = hasNoPoleOnAxis && species[0] !== species[2] ? [1, -1].map((z) => [0, 0, z]) : [];
  const points = [undefined, ...axes].map((axis, seed) =>
    pointFor(process, model, sqrtS, seed, axis),
  );
  const [general] = points;
  masses.forEach((m, leg) => {
    const p = general[leg];
    if (m > 0) {
      const boost = Boost.toRestFrame(p, m);
      points.push(general.map((q) => boost.apply(q)).with(leg, onShell(m, [0, 0, 0])));
    }
    // The same point, turned so that this particle moves exactly along +z or −z, or nearly so.
    const [rho, theta] = [Math.hypot(p.px, p.py, p.pz), Math.atan2(Math.hypot(p.px, p.py), p.pz)];
    for (const [angle, tilt] of [
      [0, 0],
      [Math.PI, 0],
      [Math.PI, 1e-9],
    ]) {
      const turns = [
        new Rotation('z', -Math.atan2(p.py, p.px)),
        new Rotation('y', angle - theta - tilt),
      ];
      const turned = general.map((q) => turns[1].apply(turns[0].apply(q)));
      expect(deviation(turned[leg].pz, rho * Math.cos(angle))).toBeLessThan(1e-12);
      points.push(tilt ? turned : turned.with(leg, onShell(m, [0, 0, rho * Math.cos(angle)])));
    }
  });
  return points;
}

/** The model with ε + k/E in place of each massless ε. By the Ward identity, nothing changes. */
function inOtherGauge(model, keeps = (_vertex) => true) {
  const states = (line, basis) => {
    const shift = line.momentum.scale(line.momentum.components[0].inverse());
    return vectorField.states(line, basis).map((e) => (line.mass.isZero ? e.add(shift) : e));
  };
  const particles = model.rules.particles.map((entry) =>
    entry.field === vectorField ? { ...entry, field: { ...vectorField, states } } : entry,
  );
  const vertices = model.rules.vertices.filter(keeps);
  const values = Object.entries(model.inputs).map(([name, { value }]) => [name, value]);
  const rules = { ...model.rules, particles, vertices };
  return new FeynmanModel(rules, Object.fromEntries(values)).restrictedTo(model.restrictions);
}

describe.each([
  ['e- gamma -> e- gamma', qed, 3],
  ['e+ e- -> gamma gamma gamma', qed, 5],
  ['e- e- -> e- e- gamma', qed, 6],
  ['e+ e- -> mu+ mu- gamma gamma', lightMuon, 20],
  ['e+ e- -> e+ e- e+ e-', qed, 9],
  ['e- gamma -> e- gamma gamma gamma gamma gamma', qed, 8],
  ['e+ e- -> mu+ mu-', sm, 95 * GeV],
  ['e+ e- -> e+ e- gamma', stable, 200 * GeV],
  ['e+ e- -> W+ W- gamma', stable, 500 * GeV],
  ['W+ W- -> Z Z', stable, 600 * GeV],
  ['u d~ -> W+ g g', stable, 300 * GeV],
  ['g g -> g g g', qcd, 100 * GeV],
  ['g g -> t t~ g', stable, 900 * GeV],
  ['g g -> t t~ g g', qcd, 900 * GeV],
])('%s', (text, model, sqrtS) => {
  const process = processIn(model, text);
  const points = pointsOf(process, model, sqrtS);
  const squared = (point) => process.amplitude(model).squared(point);

  test('is Lorentz invariant', () => {
    const random = new RandomStream(7);
    for (const point of points) {
      const boost = new Boost(new ProperVelocity(...direction(random)));
      const moved = point.map((p) => boost.apply(p));
      expect(deviation(squared(moved), squared(point))).toBeLessThan(1e-10);
    }
  });

  if (/\b(g|gamma)\b/.test(text))
    test('obeys the Ward identity', () => {
      const shifted = new TreeAmplitude(process, inOtherGauge(model));
      for (const point of points)
        expect(deviation(shifted.squared(point), squared(point))).toBeLessThan(1e-10);
    });

  const last = process.outgoingParticles.findLastIndex((s, i, all) => all.indexOf(s) < i);
  if (last > 0)
    test('is symmetric in identical particles', () => {
      const [i, j] = [
        2 + process.outgoingParticles.indexOf(process.outgoingParticles[last]),
        2 + last,
      ];
      for (const point of points) {
        const exchanged = point.with(i, point[j]).with(j, point[i]);
        expect(deviation(squared(exchanged), squared(point))).toBeLessThan(1e-11);
      }
    });
});

test('the test of the Ward identity notices a missing vertex', () => {
  const process = processIn(qcd, 'g g -> g g');
  const point = pointFor(process, qcd, 100 * GeV, 1);
  const isCubic = (vertex) => vertex.particles.length === 3;
  const rules = { ...sm.rules, vertices: sm.rules.vertices.filter(isCubic) };
  const [plain, shifted] = [new FeynmanModel(rules), inOtherGauge(qcd, isCubic)].map((model) =>
    new TreeAmplitude(process, model).squared(point),
  );
  expect(deviation(shifted, plain)).toBeGreaterThan(0.01);
});

test('exchanging two fermions flips the sign of each amplitude', () => {
  const process = processIn(qed, 'e- e- -> e- e-');
  const [p1, p2, p3, p4] = pointFor(process, qed, 5, 3);
  const direct = process.amplitude(qed).amplitudes([p1, p2, p3, p4]);
  const exchanged = process.amplitude(qed).amplitudes([p2, p1, p3, p4]);
  // The first spin runs fastest, so the exchange swaps the two lowest bits of the index.
  const swapped = (i) => (i & 12) | ((i & 1) << 1) | ((i & 2) >> 1);
  direct.forEach((z, i) => expect(z.add(exchanged[swapped(i)]).abs()).toBeLessThan(1e-13));
  expect(direct[0].abs()).toBeGreaterThan(0.01);
});
