import {
  AbstractOutPhaseSpaceLayout,
  implement,
  incidentFlux,
  incoming,
  InvalidInputError,
  modelOf,
  momenta,
  outgoing,
  processOf,
} from '@qedjs/base';
import { assertConforms } from '@qedjs/base/testing';
import {
  CenterOfMomentumSystem,
  CollidingBeamsSystem,
  estimateCrossSection,
  FlatPhaseSpaceLayout,
  InPhaseSpacePoint,
  JamesPhaseSpaceLayout,
  pointFromAmplitude,
  SFourMomentum,
} from '@qedjs/core';
import { AbstractPhaseSpaceMap, finalStateMap, PropagatorMap } from '@qedjs/core/sampling';
import { expect, test } from 'vitest';
import { expectWithinErrors } from '../totals/textbook.js';

const [precision, maxPoints] = [0.02, 2e4];
const line = (legs, mass = 0, width = 0) => ({ legs, mass, width });
const reaction = (masses, spec = {}) =>
  pointFromAmplitude({
    incoming: [0, 0],
    outgoing: masses,
    sqrtS: 10,
    squaredAmplitude: () => 1,
    ...spec,
  });

test.each([
  [[1, 2], []],
  [[0, 0], [line([1, 3], 1)]],
  [[1, 0, 2], [line([3, 4], 3, 0.1)]],
  [
    [0, 1, 1],
    [line([1, 3], 0.5), line([4, 5], 4, 0.01)],
  ],
  [
    [0, 0, 1, 1],
    [line([1, 3]), line([2, 4]), line([5, 6], 3, 0.2)],
  ],
  [
    [1, 0, 0, 1, 0],
    [line([3, 4], 2, 0.1), line([3, 4, 5], 4, 0.1), line([2, 7], 1)],
  ],
])('the chain of splits into the masses %j obeys the laws of maps', (masses, propagators) => {
  assertConforms([new PropagatorMap(propagators), processOf(reaction(masses))], { samples: 4 });
});

/** The coordinates (−t, φ) of massless 2 → 2 scattering. */
function transferLayout(functions = {}) {
  class TransferLayout extends AbstractOutPhaseSpaceLayout {}
  implement(AbstractOutPhaseSpaceLayout, TransferLayout, {
    inPhaseSpaceLayout: () => new CenterOfMomentumSystem(),
    phaseSpaceDimension: () => 2,
    coordinateRanges: () => [
      [0, Infinity],
      [-Math.PI, Math.PI],
    ],
    unsafeBuildMomenta(_process, _model, [{ E }], _layout, [q2, phi]) {
      if (q2 > 4 * E * E) throw new InvalidInputError('Out of reach.');
      const [pz, pt] = [E - q2 / (2 * E), Math.sqrt(q2 * (1 - q2 / (4 * E * E)))];
      const [px, py] = [pt * Math.cos(phi), pt * Math.sin(phi)];
      return [new SFourMomentum(E, px, py, pz), new SFourMomentum(E, -px, -py, -pz)];
    },
    phaseSpaceFactor: (point) => 1 / (32 * Math.PI ** 2 * incidentFlux(point)),
    layoutCoordinates(point) {
      const [[a], [p]] = [momenta(point, incoming), momenta(point, outgoing)];
      return [2 * a.dot(p), Math.atan2(p.py, p.px)];
    },
    ...functions,
  });
  return new TransferLayout();
}

test('a layout with an inverse is an adapted channel, in any frame', () => {
  // A peak at −t = 10⁻³, for which σ = ∫|M|² dt/(16πs²) is 1.
  const peak = reaction([0, 0], {
    squaredAmplitude: ([p], [a]) =>
      (16e4 * Math.PI * Math.exp(-(((2 * a.dot(p) - 1e-3) / 1e-4) ** 2) / 2)) /
      (1e-4 * Math.sqrt(2 * Math.PI)),
  });
  const boosted = new InPhaseSpacePoint(
    processOf(peak),
    modelOf(peak),
    new CollidingBeamsSystem(),
    [25, 1],
  );
  for (const point of [peak, boosted])
    expectWithinErrors(
      estimateCrossSection(point, { maps: [transferLayout()], precision, maxPoints }),
      1,
      precision,
    );
});

test('a layout without an inverse is a channel with a weight alone', () => {
  const centred = new CenterOfMomentumSystem();
  const maps = [new JamesPhaseSpaceLayout(centred), new FlatPhaseSpaceLayout(centred)];
  const total = estimateCrossSection(reaction([0, 0, 0]), { maps, precision, maxPoints: 4000 });
  expectWithinErrors(total, 1 / (512 * Math.PI ** 3), precision);
});

test('a PropagatorMap adds a peak that the process does not declare', () => {
  const [mass, width] = [5, 1e-8];
  const point = reaction([0, 0, 0], {
    squaredAmplitude: ([a, b]) =>
      (mass * width) / ((2 * a.dot(b) - mass ** 2) ** 2 + (mass * width) ** 2),
  });
  const total = estimateCrossSection(point, {
    maps: [new PropagatorMap([line([3, 4], mass, width)])],
    precision,
    maxPoints,
  });
  // dΦ₃ = (1 − m²/s)/(8π) · 1/(8π) · dm²/2π.
  expectWithinErrors(total, 0.75 / (128 * Math.PI ** 2) / 200, precision);
});

test('a map that would bias the total is refused', () => {
  const total =
    (map, masses = [0, 0]) =>
    () =>
      estimateCrossSection(reaction(masses), { maps: [map] });
  const twice = (point) => 1 / (16 * Math.PI ** 2 * incidentFlux(point));
  expect(total(transferLayout({ phaseSpaceFactor: twice }))).toThrow(/0.5 times the density/);
  expect(total(transferLayout({ layoutCoordinates: undefined }))).toThrow(
    /needs layoutCoordinates/,
  );
  expect(total(transferLayout(), [0, 0, 0])).toThrow(/does not serve/);
  expect(total('flat')).toThrow(/list of phase-space maps/);

  // It draws the forward half, but claims the same density in the backward half.
  class Half extends AbstractPhaseSpaceMap {}
  implement(AbstractPhaseSpaceMap, Half, {
    finalStateMap(_, setting) {
      const map = finalStateMap(new PropagatorMap([]), setting);
      return { ...map, place: (x, ...rest) => x[0] < 0.5 && map.place(x, ...rest) };
    },
  });
  expect(total(new Half())).toThrow(/not 0 where place never goes/);
});
