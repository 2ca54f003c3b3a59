import {
  baseState,
  defineMethod,
  getCosTheta,
  incoming,
  momenta,
  mul,
  outgoing,
  propagator,
  spinUp,
  squaredMatrixElement,
  squaredMatrixElementBatch,
  totalCrossSection,
} from '@qedjs/base';
import {
  allowsTracing,
  Boost,
  div,
  electron,
  estimateCrossSection,
  PhaseSpacePoint,
  photon,
  positron,
  realSqrt,
  SFourMomentum,
  slashed,
  TraceMismatchError,
  tracingOf,
  withoutTracing,
} from '@qedjs/core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { expectTracedProgram } from './random-programs.js';
import { beamsWith, inBatch, randomPoints, worstDifference } from './support.js';

afterEach(() => vi.restoreAllMocks());

/** The amplitudes of e⁻e⁺ → γγ, with a weight for each spin of the electron. */
const annihilation =
  (e2, weights = [1, 1]) =>
  (point) => {
    const [p, q, k1, k2] = momenta(point);
    const us = baseState(electron, incoming, p).map((u, i) => u.mul(weights[i]));
    const [S1, S2] = [k1, k2].map((k) => propagator(electron, p.sub(k)));
    const [first, second] = [k1, k2].map((k) =>
      baseState(photon, outgoing, k).map((e) => slashed(e)),
    );
    return second.flatMap((b) =>
      first.flatMap((a) => {
        const chain = b.mul(S1).mul(a).add(a.mul(S2).mul(b)).mul(e2);
        return baseState(positron, incoming, q).flatMap((v) => us.map((u) => v.mul(chain).mul(u)));
      }),
    );
  };

/** Dirac's total, for e² = 1. */
function dirac(sqrtS) {
  const b = Math.sqrt(1 - 4 / sqrtS ** 2);
  const bracket = (3 - b ** 4) * Math.log((1 + b) / (1 - b)) - 2 * b * (2 - b * b);
  return bracket / (16 * Math.PI * (sqrtS * b) ** 2);
}

describe('a hand-written amplitude', () => {
  test.each([2.001, 6, 1e4])("is compiled, and gives Dirac's total at √s = %d", (sqrtS) => {
    const beams = beamsWith({ matrixElement: annihilation(1) }, undefined, sqrtS);
    expect(tracingOf(beams)).toMatchObject({ path: 'simd' });
    expect(totalCrossSection(beams) / dirac(sqrtS)).toBeCloseTo(1, 7);
  });

  test('is integrated over the azimuth if it depends on it', () => {
    const total = (f) =>
      totalCrossSection(beamsWith({ squaredMatrixElement: (point) => f(momenta(point)[2]) }));
    expect(total((k) => mul(k.px, k.px)) / total((k) => mul(k.E, k.E))).toBeCloseTo(1 / 3, 9);
  });

  test('holds in any frame, and off shell', () => {
    const points = randomPoints(beamsWith({ matrixElement: annihilation(1) }), 3);
    const { process, model, layout } = points[0];
    const [p, ...others] = momenta(points[0]);
    const offShell = new PhaseSpacePoint(process, model, layout, [p.mul(1.1), ...others]);
    const boosted = points.map((point) => new Boost(0.3, -0.2, 0.5).apply(point));
    expect(worstDifference([...points, offShell, ...boosted])).toBeLessThan(1e-12);
  });

  test('may single out a spin state', () => {
    const transverse = (point) => {
      const [p, , k] = momenta(point);
      const u = baseState(electron, incoming, p, spinUp);
      return u.adjoint().mul(slashed(k)).mul(slashed(p)).mul(u).add(u.components[2]).abs2();
    };
    for (const hooks of [
      { squaredMatrixElement: transverse },
      { matrixElement: annihilation(1, [1, 3]) },
    ]) {
      const beams = beamsWith(hooks);
      const points = randomPoints(beams, 4).map((point) => new Boost(0.6).apply(point));
      expect(tracingOf(points[0])).toMatchObject({ path: 'simd' });
      expect(worstDifference(points)).toBeLessThan(1e-12);
    }
  });

  test('keeps its parameters as inputs, so that a scan compiles once', () => {
    let e2 = 0.3;
    const beams = beamsWith({ matrixElement: (point) => annihilation(e2)(point) });
    const first = totalCrossSection(beams);
    const compilations = vi.spyOn(WebAssembly, 'Module');
    e2 = 0.6;
    expect(totalCrossSection(beams) / first).toBeCloseTo(4, 12);
    expect(compilations).not.toHaveBeenCalled();
  });

  test('runs on numbers if tracing is switched off, for a while or for its process', () => {
    const beams = beamsWith({ matrixElement: annihilation(1) });
    expect(withoutTracing(() => tracingOf(beams))).toMatchObject({ path: 'numbers' });
    expect(tracingOf(beams)).toMatchObject({ path: 'simd' });
    defineMethod(allowsTracing, [beams.process.constructor], () => false);
    expect(tracingOf(beams)).toEqual({ path: 'numbers', reason: 'tracing is switched off' });
    expect(worstDifference(randomPoints(beams, 3))).toBe(0);
  });
});

test.each([1])(
  'random program %d is compiled, and agrees with its plain evaluation',
  expectTracedProgram,
);

describe('a function that a trace cannot follow', () => {
  const ofCosine = (f) =>
    beamsWith({ squaredMatrixElement: (point) => f(getCosTheta(momenta(point)[2]), point) });
  const isNumber = (x) => typeof x === 'number';
  const { isFinite, isNaN } = Number;
  // The total for Σ|M|² = 1 at s = 36: a quarter for the spins, and a half for identical photons.
  const unit = 1 / (8 * 16 * Math.PI * 36 * Math.sqrt(1 - 4 / 36));
  let cached;
  let previous = 0;

  // Each is given with its mean over cos θ. The tests sit in helpers, where only a sample sees them.
  test.each([
    ['arithmetic', (c) => 1 + c * c, 4 / 3],
    [
      'a comparison that it catches',
      (c) => {
        try {
          return c > 0.5 ? 5 : 1;
        } catch {
          return 1;
        }
      },
      2,
    ],
    ['typeof', (c) => (isNumber(c) ? 2 : 1), 2],
    ['===', (_, point) => (momenta(point)[0].px === 0 ? 2 : 1), 2],
    ['truthiness', (_, point) => (momenta(point)[0].py ? 1 : 2), 2],
    ['Number.isFinite', (c) => (isFinite(c) ? 2 : 1), 2],
    ['Number.isNaN', (c) => (isNaN(realSqrt(c)) ? 3 : 1), 2],
    ['a branch near an edge', (c) => (isNumber(c) && c > 0.998 ? 101 : 1), 1.1],
    ['a branch in a narrow band', (c) => (isFinite(c) && Math.abs(c - 0.3) < 0.004 ? 51 : 1), 1.2],
    [
      'a division that it guards',
      (_, point) => {
        const { px } = momenta(point)[0];
        return px ? div(1, px) : 2;
      },
      2,
    ],
    [
      'a value that it keeps',
      (c) => {
        const old = cached;
        cached = c;
        return isNumber(old) && old > 9 ? 0 : 2;
      },
      2,
    ],
    [
      'a value that it compares later',
      (c) => {
        const size = previous * previous;
        previous = c;
        return size < 4 ? 2 : 0;
      },
      2,
    ],
  ])('gives the right total with %s', (_, f, mean) => {
    const options = { precision: 0.01, minPoints: 2e4 };
    const { value, error } = estimateCrossSection(ofCosine(f), options);
    expect(Math.abs(value - mean * unit)).toBeLessThanOrEqual(4 * error + 1e-9 * unit);
  });

  test('is known by its text, however rare its branch', () => {
    const beams = beamsWith({
      squaredMatrixElement(point) {
        const { pz } = momenta(point)[2];
        return typeof pz === 'number' && Math.abs(pz - 1) < 1e-9 ? 1e9 : 1;
      },
    });
    expect(tracingOf(beams)).toMatchObject({
      path: 'numbers',
      reason: expect.stringMatching(/typeof/),
    });
  });

  test('names the line that ended the trace', () => {
    const { path, cause } = tracingOf(ofCosine((c) => Math.exp(c)));
    expect(path).toBe('numbers');
    expect(cause.stack).toMatch(/Math\.exp[^]*tracing\.test/);
  });

  test('is not taken for noise if it does not repeat itself', () => {
    let calls = 0;
    expect(tracingOf(ofCosine(() => 1 + (calls++ % 7)))).toMatchObject({ path: 'numbers' });
  });

  test('decides what happens where the compiled value is not finite', () => {
    const beams = ofCosine((_, point) => {
      const { px } = momenta(point)[2];
      return px ? div(1, mul(px, px)) : 7;
    });
    const [p, q] = momenta(beams);
    const along = [3, -3].map((pz) => new SFourMomentum(3, 0, 0, pz));
    const point = new PhaseSpacePoint(beams.process, beams.model, beams.layout, [p, q, ...along]);
    expect(tracingOf(beams)).toMatchObject({ path: 'simd' });
    expect(inBatch([point])).toEqual([squaredMatrixElement(point)]);
  });
});

describe('a change after the comparison before use', () => {
  test('stops an evaluator, at the same point however the points are divided', () => {
    let coupling = 2;
    const beams = beamsWith({
      squaredMatrixElement: (point) => mul(coupling, momenta(point)[2].E),
    });
    const evaluators = [0, 1].map(() => squaredMatrixElementBatch(beams));
    const points = randomPoints(beams, 2000);
    coupling = 3;
    const stops = (evaluate, some) => {
      try {
        return inBatch(some, evaluate) && false;
      } catch (error) {
        expect(error).toBeInstanceOf(TraceMismatchError);
        return true;
      }
    };
    const forwards = points.map((point) => stops(evaluators[0], [point]));
    const backwards = points.toReversed().map((point) => stops(evaluators[1], [point]));
    expect(forwards).toContain(true);
    expect(backwards.toReversed()).toEqual(forwards);
    expect(stops(evaluators[0], points)).toBe(true);
  });

  test('makes a total start again on numbers', () => {
    // Only the integrator, which knows of the peak, finds this branch.
    const isInPeak = (s) => typeof s === 'number' && Math.abs(s - 9) < 1e-6;
    const beams = beamsWith(
      {
        squaredMatrixElement(point) {
          const [, , a, b] = momenta(point);
          return isInPeak(a.add(b).mass2()) ? 1e8 : 1;
        },
        phaseSpaceChannels: () => [{ propagators: [{ legs: [3, 4], mass: 3, width: 3e-7 }] }],
      },
      [electron, positron, photon],
    );
    expect(tracingOf(beams)).toMatchObject({ path: 'simd' });
    const total = () => estimateCrossSection(beams, { precision: 0.02 });
    expect(total()).toEqual(withoutTracing(total));
  });
});
