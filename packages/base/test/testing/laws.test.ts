import * as q from '@qedjs/base';
import * as testing from '@qedjs/base/testing';
import { describe, expect, test } from 'vitest';
import { amplitude, broken } from './broken-types.js';

const { assertConforms, checkConformance, ConformanceError, MockModel, MockProcess } = testing;
const { MockOutLayout, MockInLayout, MockMomentum, MockPhaseSpacePoint, MockParticle } = testing;
const { mockBoson, mockFermion, mockScalar } = testing;

const ofBase = q.interfaces().flatMap(({ laws }) => laws.map(({ name }) => name));

test('each law has a type that breaks it', () => {
  expect(Object.keys(broken).sort()).toEqual(ofBase.toSorted());
});

test.each(Object.entries(broken))('broken: %s', (law, [subject, reason]) => {
  const { failures } = checkConformance(subject(), { samples: 4 });
  expect(failures.map((failure) => failure.law)).toEqual([law]);
  expect(failures[0].reason).toMatch(reason);
});

describe('the mock types', () => {
  const fourBodies = new MockProcess(undefined, [mockScalar, mockFermion, mockBoson, mockScalar]);

  test.each([1, 2])('pass with the seed %d', (seed) => {
    const p = new MockMomentum(5, 1, 2, 3);
    const subjects = [
      [p, new testing.MockMutableMomentum(5, 1, 2, 3), new testing.MockBoost(1, -2, 30)],
      [
        mockBoson,
        mockFermion,
        mockScalar,
        new testing.MockParticleStateful(q.incoming, mockBoson, p),
      ],
      new MockInLayout(),
      new MockOutLayout(),
      [fourBodies, new MockModel(), new MockOutLayout()],
      [new MockProcess([mockScalar, mockBoson], [new MockParticle('heavy', 9)]), new MockModel()],
    ];
    for (const subject of subjects) assertConforms(subject, { seed, samples: 5 });
  });

  test.each([2, 3, 4])('give %d massless bodies the known volume', (n) => {
    const [process, model] = [
      new MockProcess(undefined, Array(n).fill(mockBoson)),
      new MockModel(),
    ];
    const layout = new MockOutLayout();
    const beams = q.buildMomenta(process, model, new MockInLayout(), 3);
    const steps = 40;
    const grid = Array.from({ length: steps }, (_, i) => (i + 0.5) / steps);
    // Φ depends only on the n − 2 coordinates of the masses.
    let points = [[]];
    for (let k = 2; k < n; k++)
      points = points.flatMap((x) => grid.map((w) => [...x, 0.3, 0.6, w]));
    const factors = points.map((x) => {
      const after = q.buildMomenta(process, model, beams, layout, [...x, 0.2, 0.9]);
      return q.phaseSpaceFactor(new MockPhaseSpacePoint(process, model, layout, beams, after));
    });
    const known = (9 / (16 * Math.PI ** 2)) ** (n - 2) / (8 * Math.PI * [1, 2, 12][n - 2]);
    expect(factors.reduce((a, b) => a + b) / points.length / known).toBeCloseTo(1, 2);
  });
});

describe('a failure', () => {
  const [frameDependent] = broken['is Lorentz invariant when all spins are summed'];

  test('gives the law, the input and the seed, which repeats it', () => {
    const subject = frameDependent();
    const report = (seed) => String(checkConformance(subject, { seed }));
    expect(report(7)).toMatch(
      /FAIL is Lorentz invariant[^]*incoming: \[\([^]*boosts: .*\n +seed: 7$/,
    );
    expect(report(7)).toBe(report(7));
    expect(report(8).replace('seed: 8', 'seed: 7')).not.toBe(report(7));
    expect(() => assertConforms(subject)).toThrow(ConformanceError);
  });

  test('keeps the error that the tested code threw', () => {
    const error = new RangeError('too far');
    const throwing = () => {
      throw error;
    };
    const [failure] = checkConformance(amplitude({ matrixElement: throwing })).failures;
    expect(failure).toMatchObject({ reason: 'It threw RangeError: too far', cause: error });
  });

  test('names the missing functions, and nothing that follows from them', () => {
    class Bare extends q.ProcessDefinition {}
    const { failures } = checkConformance([new Bare(), new MockModel(), new MockOutLayout()]);
    expect(failures.map(({ reason }) => reason)).toEqual([
      'Bare lacks incomingParticles, outgoingParticles: call implement(AbstractProcessDefinition, Bare, { incomingParticles, outgoingParticles }).',
    ]);
  });

  test('of a value that cannot print itself is still reported', () => {
    class Bare extends q.AbstractPhaseSpacePoint {}
    expect(String(checkConformance(new Bare()))).toMatch(/^Bare as .*\n.*\n.*lacks processOf/);
  });
});

test('an amplitude that fixes an axis in the centre-of-momentum frame is found out', () => {
  const squaredMatrixElement = (point) => {
    const [a, b, c] = q.momenta(point);
    const u = a.add(b).div(q.getMass(a.add(b)));
    return new testing.MockBoost(u.px, u.py, u.pz).apply(c).pz ** 2;
  };
  const { failures } = checkConformance(amplitude({ squaredMatrixElement }));
  expect(failures.map(({ law }) => law)).toContain(
    'is Lorentz invariant when all spins are summed',
  );
});

test.each([1e-2, 1e9])('an infinite range is followed where its coordinate is about %d', (size) => {
  class Stretched extends MockOutLayout {}
  q.implement(q.AbstractOutPhaseSpaceLayout, Stretched, {
    coordinateRanges: () => [
      [0, Infinity],
      [0, 1],
    ],
    unsafeBuildMomenta(process, model, beams, _, [x, v]) {
      if (!(x > size && x < 2 * size)) throw new q.InvalidInputError('Out of reach.');
      return q.buildMomenta(process, model, beams, new MockOutLayout(), [x / size - 1, v]);
    },
    phaseSpaceFactor(point) {
      const [, , p, k] = q.momenta(point);
      return q.getRho(p) / (4 * Math.PI * (p.E + k.E) * size);
    },
  });
  assertConforms([new Stretched(), new MockProcess()], { samples: 5 });
});

test('a point fixes the incoming momenta', () => {
  const [process, model] = amplitude({
    matrixElement: (point) =>
      Array(8).fill(q.momenta(point)[0].dot(q.momenta(point)[1]) > 1e3 ? 1 : NaN),
  });
  const beams = q.buildMomenta(process, model, new MockInLayout(), 100);
  expect(checkConformance([process, model]).passed).toBe(false);
  assertConforms(new MockPhaseSpacePoint(process, model, new MockInLayout(), beams));
  assertConforms([process, model, new MockInLayout()], { inCoordinates: [100] });
});

test('what cannot be tested is skipped with a reason, which assertConforms does not accept', () => {
  const closed = [new MockProcess([mockScalar], [mockScalar, mockScalar]), new MockModel()];
  const report = checkConformance(closed);
  expect(report.passed).toBe(true);
  expect(String(report)).toMatch(/skip .*\n.*The outgoing masses exceed √s = 0.7/);
  expect(() => assertConforms(closed)).toThrow(/skip/);
});

test('a layout that refuses everything fails with its own words', () => {
  class Closed extends MockOutLayout {}
  const unsafeBuildMomenta = () => [new MockMomentum(1, 0, 0, undefined)];
  q.implement(q.AbstractOutPhaseSpaceLayout, Closed, { unsafeBuildMomenta });
  expect(checkConformance(new Closed()).failures[0].reason).toMatch(/no final state.*four numbers/);
});

test('an interface of another package gets laws', () => {
  abstract class Detector {}
  class Calorimeter extends Detector {}
  const efficiency = q.generic('efficiency');
  q.defineInterface(Detector, { hooks: { efficiency: { function: efficiency, required: true } } });
  q.implement(Detector, Calorimeter, { efficiency: () => 1.2 });
  const check = (trial, detector) => efficiency(detector) > 1 && trial.fail('It is above 1.');
  q.defineLaws(Detector, [{ name: 'has a probability as its efficiency', check }]);
  expect(() => assertConforms(new Calorimeter())).toThrow(
    /Calorimeter as Detector:\n.*\n +It is above 1/,
  );
});

test.each([
  [MockModel, {}, /pass new MockModel/],
  [new Date(0), {}, /belongs to no interface/],
  [[], {}, /belongs to no interface/],
  [undefined, {}, /belongs to no interface/],
  [mockBoson, { seed: 0.5 }, /whole number/],
  [mockBoson, { samples: 0 }, /from 1 to 10000/],
])('bad input %# is refused', (subject, options, message) => {
  expect(() => checkConformance(subject, options)).toThrow(message);
});
