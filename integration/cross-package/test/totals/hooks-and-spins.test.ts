import * as q from '@qedjs/qed';
import { describe, expect, test, vi } from 'vitest';

const { electron, positron, photon, polX, polY, GeV } = q;
const at = (process, model, ...energy) =>
  new q.InPhaseSpacePoint(
    process,
    model,
    energy.length ? new q.CenterOfMomentumSystem() : new q.DecayRestSystem(),
    energy,
  );

describe('complete sets of spin settings add up to the total', () => {
  const unordered = (states) => states.flatMap((a, i) => states.slice(i).map((b) => [a, b]));
  const helicities = (...values) => values.map((value) => new q.Helicity(value));
  const heavy = q.sm.with({ 'mass.H': 400 * GeV });
  const zz = (spins) =>
    q.decayWidth(
      at(new q.ScatteringProcess([q.higgs], [q.zBoson, q.zBoson], undefined, spins), heavy),
    );
  const photons = (spins) =>
    q.totalCrossSection(
      at(
        new q.ScatteringProcess([electron, positron], [photon, photon], undefined, spins),
        q.qed,
        5,
      ),
    );
  const [synced, sum] = [new q.SyncedPol(1), (list) => list.reduce((a, b) => a + b)];

  test.each([
    ['Z helicities', zz, unordered(helicities(1, 0, -1))],
    ['photon helicities', photons, unordered(helicities(1, -1))],
    ['linear polarisations', photons, unordered([polX, polY])],
    [
      'synced and crossed polarisations',
      photons,
      [
        [synced, synced],
        [polY, polX],
      ],
    ],
  ])('%s', (_, total, sets) => {
    expect(sum(sets.map((spins) => total(spins))) / total(undefined)).toBeCloseTo(1, 6);
  });

  test('and a set that overlaps with itself has no total', () => {
    expect(() => zz([new q.Helicity(0), q.allPols])).toThrow(/"helicity 0" overlaps with "all/);
  });
});

describe('a run checks what the amplitude returns', () => {
  class Model extends q.AbstractPerturbativeModel {}
  class Scattering extends q.ProcessDefinition {}
  q.implement(q.ProcessDefinition, Scattering, {
    incomingParticles: () => [electron, photon],
    outgoingParticles: () => [electron, photon],
  });
  const pointWith = (hooks, Own = class extends Scattering {}) => {
    q.implement(q.CrossSectionInterface, [Own, Model], hooks);
    return at(new Own(), new Model(), 3);
  };
  const runs = [
    q.totalCrossSection,
    (point) => q.estimateCrossSection(point),
    (point) => [...new q.EventGenerator(point).generate(1)],
    (point) => q.angularTable(q.processOf(point), q.modelOf(point), 3),
  ];

  test.each([
    [{ matrixElement: () => [1] }, /returned 1 amplitude, but the process has 16/],
    [{ matrixElement: () => [] }, /returned 0 amplitudes/],
    [{ matrixElement: async () => Array(16).fill(1) }, /a promise/],
    [{ squaredMatrixElement: () => {} }, /undefined/],
    [{ squaredMatrixElement: () => '1' }, /the string 1/],
    [{ squaredMatrixElement: () => [1] }, /a list of 1/],
    [{ squaredMatrixElement: () => q.Complex.ONE }, /class Complex/],
    [{ squaredMatrixElement: () => 1, averagingNorm: async () => 1 }, /a promise/],
  ])('case %#', (hooks, message) => {
    const point = pointWith(hooks);
    for (const run of runs) expect(() => run(point)).toThrow(message);
  });

  test('of a batch function that does not write its values', () => {
    const point = pointWith({
      squaredMatrixElement: () => 1,
      squaredMatrixElementBatch: () => () => [1],
    });
    expect(() => q.estimateCrossSection(point)).toThrow('must write');
  });

  test('of a subclass that fixes spins and inherits all amplitudes', () => {
    class Parent extends Scattering {}
    class Polarised extends Parent {}
    q.defineMethod(q.incomingSpinPols, [Polarised], () => [q.spinUp, polX]);
    expect(
      q.totalCrossSection(pointWith({ matrixElement: () => Array(16).fill(1) }, Parent)),
    ).toBeGreaterThan(0);
    const point = at(new Polarised(), new Model(), 3);
    for (const run of runs)
      expect(() => run(point)).toThrow(/16 amplitudes, but the process has 4/);
  });

  test('of a subclass that fixes spins and inherits their sum, unless that sum reads them', () => {
    const warningsWith = (squaredMatrixElement) => {
      class Parent extends Scattering {}
      class Polarised extends Parent {}
      q.defineMethod(q.incomingSpinPols, [Polarised], () => [q.spinUp, polX]);
      pointWith({ squaredMatrixElement }, Parent);
      const onWarning = vi.fn();
      q.estimateCrossSection(at(new Polarised(), new Model(), 3), { onWarning });
      return onWarning.mock.calls.flat();
    };
    expect(warningsWith(() => 16)).toEqual([
      expect.stringMatching(/has 4 spin .* Parent, which has 16/),
    ]);
    expect(warningsWith((point) => q.multiplicity(q.processOf(point)))).toEqual([]);
  });

  test('of a subclass of Compton that fixes spins', () => {
    class Polarised extends q.Compton {}
    q.defineMethod(q.incomingSpinPols, [Polarised], () => [q.spinUp, polX]);
    const [own, builtIn] = [new Polarised(), new q.Compton(q.spinUp, polX, q.allSpins, q.allPols)];
    for (const total of [q.totalCrossSection, (point) => q.estimateCrossSection(point).value])
      expect(total(at(own, q.qed, 3)) / total(at(builtIn, q.qed, 3))).toBeCloseTo(1, 9);
  });

  test('while a single point gets one warning', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { process, model } = pointWith({ matrixElement: () => [2] });
    const layout = new q.FlatPhaseSpaceLayout(new q.CenterOfMomentumSystem());
    const point = new q.PhaseSpacePoint(
      process,
      model,
      layout,
      [3],
      Array(8)
        .fill(0.3)
        .map((x, i) => x + i / 20),
    );
    expect([point, point].map(q.squaredMatrixElement)).toEqual([4, 4]);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('16 spin combinations'));
    expect(() => q.totalCrossSection(point)).toThrow('16 spin combinations');
  });
});

test('a full point is an in-point and an out-point for dispatch', () => {
  const layout = new q.ComptonSphericalLayout();
  const full = new q.PhaseSpacePoint(new q.Compton(), q.qed, layout, [1], [0.5, 0.5]);
  const before = new q.InPhaseSpacePoint(full.process, q.qed, layout, [1]);
  const after = new q.OutPhaseSpacePoint(full.process, q.qed, layout, full.outgoing);
  const standard = q.incidentFlux(full);
  q.defineMethod(q.incidentFlux, [q.InPhaseSpacePoint], () => 7);
  expect([full, before].map(q.incidentFlux)).toEqual([7, 7]);
  q.removeMethod(q.incidentFlux, [q.InPhaseSpacePoint]);
  expect(q.incidentFlux(full)).toBe(standard);

  const side = q.generic('side');
  q.defineMethod(side, [q.PhaseSpacePoint], () => 'any');
  q.defineMethod(side, [q.OutPhaseSpacePoint], () => 'out');
  expect([before, after, full].map(side)).toEqual(['any', 'out', 'out']);
  q.defineMethod(side, [q.InPhaseSpacePoint], () => 'in');
  expect(() => side(full)).toThrow(q.AmbiguityError);
  q.defineMethod(side, [q.FullPhaseSpacePoint], () => 'both');
  expect([before, after, full].map(side)).toEqual(['in', 'out', 'both']);

  class Beams extends q.InPhaseSpacePoint {}
  q.defineMethod(side, [Beams], () => 'beams');
  expect(side(new Beams(full.process, q.qed, layout, [1]))).toBe('beams');
});
