import { TreeAmplitude } from '@qedjs/amplitudes';
import {
  allPols,
  allSpins,
  baseState,
  Helicity,
  incoming,
  matrixElement,
  outgoing,
  polX,
  polY,
  spinDown,
  spinPolsIter,
  spinUp,
  SyncedPolarization,
  SyncedSpin,
} from '@qedjs/base';
import {
  ALPHA,
  CenterOfMomentumSystem,
  FlatPhaseSpaceLayout,
  gamma,
  GeV,
  PhaseSpacePoint,
  Rotation,
} from '@qedjs/core';
import { Compton, qed, ScatteringProcess, sm } from '@qedjs/processes';
import { describe, expect, test } from 'vitest';
import { deviation, pointFor, processIn } from './points.js';

const [plus, minus, right, left] = [1, -1, 1 / 2, -1 / 2].map((value) => new Helicity(value));
const layout = new FlatPhaseSpaceLayout(new CenterOfMomentumSystem());
const sumOfSquares = (amplitudes) => amplitudes.reduce((sum, z) => sum + z.abs2(), 0);
const tilted = (point) => point.map((p) => new Rotation([1, 2, 3], 1).apply(p));

describe.each([
  ['along z', (point) => point],
  ['in any direction', tilted],
])('with beams %s', (_, turn) => {
  test('each Compton amplitude is that of the hand-written process', () => {
    const process = processIn(qed, 'e- gamma -> e- gamma');
    const momenta = turn(pointFor(process, qed, 3, 1));
    const [ours, theirs] = [process, new Compton()].map((p) =>
      matrixElement(new PhaseSpacePoint(p, qed, layout, momenta.slice(0, 2), momenta.slice(2))),
    );
    expect(ours).toHaveLength(16);
    ours.forEach((z, i) => expect(z.sub(theirs[i]).abs()).toBeLessThan(1e-14));
  });

  test.each([
    ['spins', [allSpins, allSpins]],
    ['helicities', [right, left]],
    ['other helicities', [left, left]],
  ])("e+ e- -> mu+ mu- with %s has the phases of core's spinors", (_, spins) => {
    const process = processIn(qed, 'e+ e- -> mu+ mu-', spins, spins.toReversed());
    const momenta = turn(pointFor(process, qed, 500, 2));
    const species = [...process.incomingParticles, ...process.outgoingParticles];
    const ours = process.amplitude(qed).amplitudes(momenta);
    const ratios = spinPolsIter(process).map((settings, i) => {
      const [vBar, u, v, uBar] = settings
        .flat()
        .map((spin, leg) =>
          baseState(species[leg], leg < 2 ? incoming : outgoing, momenta[leg], spin),
        );
      const [t, ...spatial] = gamma()
        .toArray()
        .map((matrix) => vBar.mul(matrix).mul(u).mul(uBar.mul(matrix).mul(v)));
      const expected = spatial
        .reduce((sum, z) => sum.sub(z), t)
        .mul((4 * Math.PI * ALPHA) / 500 ** 2);
      return ours[i].div(expected);
    });
    // The sign of the whole is a convention for the order of the fermions.
    for (const ratio of ratios) expect(ratio.sub(Math.sign(ratios[0].re)).abs()).toBeLessThan(1e-9);
  });

  const [syncedSpin, syncedPol] = [new SyncedSpin(1), new SyncedPolarization(1)];
  test.each([
    [qed, 'e- gamma -> e- gamma gamma', [spinUp, polX], [allSpins, polY, allPols]],
    [qed, 'e- gamma -> e- gamma gamma', [allSpins, polX], [allSpins, allPols, polY]],
    [qed, 'e- gamma -> e- gamma gamma', [allSpins, plus], [allSpins, minus, allPols]],
    [qed, 'e- gamma -> e- gamma gamma', [syncedSpin, syncedPol], [syncedSpin, syncedPol, allPols]],
    [qed, 'e+ e- -> e+ e-', [right, allSpins], [spinDown, allSpins]],
    [sm, 'e+ e- -> W+ W-', [allSpins, left], [syncedPol, syncedPol]],
    [sm, 'e+ e- -> Z H', [allSpins, allSpins], [new Helicity(0), allPols]],
  ])('case %#: the sum is that of the chosen combinations', (model, text, before, after) => {
    const process = processIn(model, text, before, after);
    const momenta = turn(pointFor(process, model, model === sm ? 300 * GeV : 4, 3));
    const each = spinPolsIter(process, model).flatMap(([a, b]) => {
      const single = new ScatteringProcess(
        process.incomingParticles,
        process.outgoingParticles,
        a,
        b,
      );
      return new TreeAmplitude(single, model, { path: 'numbers' }).amplitudes(momenta);
    });
    const amplitude = process.amplitude(model);
    expect(deviation(amplitude.squared(momenta), sumOfSquares(each))).toBeLessThan(1e-12);
    amplitude
      .amplitudes(momenta)
      .forEach((z, i) => expect(z.sub(each[i]).abs()).toBeLessThan(1e-13));
    expect(
      deviation(sumOfSquares(amplitude.helicityAmplitudes(momenta)), sumOfSquares(each)),
    ).toBeLessThan(1e-12);
  });
});

test('a W takes only left-handed particles and right-handed antiparticles', () => {
  const value = (spins) => {
    const process = processIn(sm, 'W- -> e- nu_e~', undefined, spins);
    return process.amplitude(sm).squared(pointFor(process, sm, sm.parameters['mass.W'], 1));
  };
  expect(deviation(value([left, right]), value(undefined))).toBeLessThan(1e-13);
  expect(value([right, left])).toBe(0);
});

test('gluons of equal helicity keep it: ++ -> −− vanishes, and ++ -> ++ does not', () => {
  const value = (after) => {
    const process = processIn(sm, 'g g -> g g', [plus, plus], after);
    return process.amplitude(sm).squared(pointFor(process, sm, 100 * GeV, 1));
  };
  expect(value([minus, minus])).toBeLessThan(1e-25 * value([plus, plus]));
});

test('a state that a particle lacks is refused', () => {
  const process = processIn(qed, 'e- gamma -> e- gamma', [allSpins, new Helicity(0)]);
  expect(() => process.amplitude(qed).kernel).toThrow(/gamma has no state|helicity/);
  expect(() => processIn(qed, 'e- gamma -> e- gamma', [polX, polX])).toThrow('needs a spin');
  expect(() => processIn(qed, 'e- gamma -> e- gamma', [spinUp])).toThrow('as many spin settings');
});
