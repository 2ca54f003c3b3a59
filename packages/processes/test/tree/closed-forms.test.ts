import { TreeAmplitude } from '@qedjs/amplitudes';
import { averagingNorm } from '@qedjs/base';
import { ALPHA, GeV } from '@qedjs/core';
import { qed, sm } from '@qedjs/processes';
import { describe, expect, test } from 'vitest';
import { deviation, onShell, pointFor, processIn } from './points.js';

const e4 = (4 * Math.PI * ALPHA) ** 2;
const gs4 = (4 * Math.PI * 0.118) ** 2;

/** The axis at the angle θ from +z, or from −z if θ is negative. */
function axis(theta: number) {
  return [0.6 * Math.sin(theta), 0.8 * Math.sin(theta), Math.sign(theta) * Math.cos(theta)];
}

/** 1 − cos θ and 1 + cos θ of that axis, without cancellation. */
function cosines(theta: number) {
  const pair = [2 * Math.sin(theta / 2) ** 2, 2 * Math.cos(theta / 2) ** 2];
  return theta > 0 ? pair : pair.reverse();
}

/** In the Thomson limit the diagrams cancel to a part ω/m. */
const tolerance = (omega: number) => 1e-11 + 1e-15 / omega;

const ANGLES = [1e-9, 1e-5, 1e-2, 1, -1, -1e-2, -1e-5, -1e-9];

/** An elastic collision, in which both particles have the momentum p. */
function elastic(p: number, masses: number[], theta: number) {
  return [[0, 0, 1], axis(theta)].flatMap((n) =>
    masses.map((m, i) =>
      onShell(
        m,
        n.map((x) => (i === 0 ? p : -p) * x),
      ),
    ),
  );
}

describe.each(['simd', 'numbers'])('on %s', (path) => {
  function averaged(model, text) {
    const process = processIn(model, text);
    const amplitude = new TreeAmplitude(process, model, { path });
    return (point) => amplitude.squared(point) * averagingNorm(process, model);
  }

  test.each([1e-6, 1e-3, 1, 1e3, 1e5, 1e7])(
    'Compton scattering at p = %d keeps its digits',
    (p) => {
      const squared = averaged(qed, 'e- gamma -> e- gamma');
      for (const theta of ANGLES) {
        const [forward, backward] = cosines(theta);
        const energy = Math.hypot(1, p);
        const [pk, pkOut] = [p * (energy + p), p * (1 / (energy + p) + p * backward)];
        const d = (-p * p * forward) / (pk * pkOut);
        const expected = 2 * e4 * (pk / pkOut + pkOut / pk + 2 * d + d * d);
        expect(deviation(squared(elastic(p, [1, 0], theta)), expected)).toBeLessThan(tolerance(p));
      }
    },
  );

  test.each([1e-6, 1e-3, 1, 1e5, 1e10])(
    'so does a photon of energy %d on a resting electron',
    (k) => {
      const squared = averaged(qed, 'e- gamma -> e- gamma');
      for (const theta of ANGLES) {
        const [forward, backward] = cosines(theta);
        const ratio = 1 / (1 + k * forward);
        const [x, y, z] = axis(theta).map((n) => n * k * ratio);
        const recoil = [-x, -y, k * ratio * forward * (1 + k)];
        const point = [
          onShell(1, [0, 0, 0]),
          onShell(0, [0, 0, k]),
          onShell(1, recoil),
          onShell(0, [x, y, z]),
        ];
        const expected = 2 * e4 * (ratio + 1 / ratio - forward * backward);
        expect(deviation(squared(point), expected)).toBeLessThan(tolerance(k));
      }
    },
  );

  test.each([1e-6, 1e-2, 1, 1e3, 1e5, 1e7])('so does Møller scattering at p = %d', (p) => {
    const squared = averaged(qed, 'e- e- -> e- e-');
    for (const theta of ANGLES) {
      const [t, u] = cosines(theta).map((x) => -2 * p * p * x);
      const s = 4 + 4 * p * p;
      const direct = (t, u) => ((s - 2) ** 2 + (u - 2) ** 2 + 4 * t) / (t * t);
      const expected = 2 * e4 * (direct(t, u) + direct(u, t) + (2 * (s - 2) * (s - 6)) / (t * u));
      expect(deviation(squared(elastic(p, [1, 1], theta)), expected)).toBeLessThan(1e-11);
    }
  });

  test('g g -> g g is (9/2) g⁴ (3 − tu/s² − su/t² − st/u²)', () => {
    const squared = averaged(sm, 'g g -> g g');
    for (const theta of ANGLES) {
      const [t, u] = cosines(theta).map((x) => -x / 2);
      const expected = 4.5 * gs4 * (3 - t * u - u / (t * t) - t / (u * u));
      expect(deviation(squared(elastic(50 * GeV, [0, 0], theta)), expected)).toBeLessThan(1e-11);
    }
  });

  test("g g -> g g g is Parke and Taylor's formula", () => {
    const point = pointFor(processIn(sm, 'g g -> g g g'), sm, 100 * GeV, 5);
    const dot = (i, j) => (i < 2 === j < 2 ? 1 : -1) * point[i].dot(point[j]);
    const orders = (legs) =>
      legs.length === 0
        ? [[]]
        : legs.flatMap((leg, i) => orders(legs.toSpliced(i, 1)).map((rest) => [leg, ...rest]));
    let [numerator, cycles] = [0, 0];
    for (let i = 0; i < 5; i++) for (let j = 0; j < i; j++) numerator += dot(i, j) ** 4;
    for (const order of orders([1, 2, 3, 4]))
      cycles += 1 / [0, ...order].reduce((product, leg, i) => product * dot(leg, order[i] ?? 0), 1);
    // 2 g⁶ N³ (N² − 1) Σ s⁴ Σ 1/(s₁₂ … s₅₁), over 16² incoming states.
    const expected = (gs4 ** 1.5 * 27 * 8 * numerator * Math.abs(cycles)) / 256;
    expect(deviation(averaged(sm, 'g g -> g g g')(point), expected)).toBeLessThan(1e-11);
  });
});
