import * as q from '@qedjs/base';
import { AbstractPerturbativeModel, collision, electron, estimateCrossSection } from '@qedjs/core';
import { FlatPhaseSpaceLayout, muon, PhaseSpacePoint, photon } from '@qedjs/core';
import { expect, test } from 'vitest';
import { inOrder } from '@qedjs/core/sampling';

class Model extends AbstractPerturbativeModel {}
class Own extends q.ProcessDefinition {}
q.implement(q.ProcessDefinition, Own, {
  incomingParticles: () => [electron, photon],
  outgoingParticles: () => [electron, photon, muon],
  outgoingSpinPols: () => [q.spinUp, q.polY, q.allSpins],
});
const weighted = (point) => q.momenta(point).reduce((sum, p, i) => sum + (i + 1) * p.E, 0);
q.implement(q.CrossSectionInterface, [Own, Model], {
  squaredMatrixElement: weighted,
  incidentFlux: (point) => q.momenta(point, q.incoming)[0].E,
  phaseSpaceChannels: () => [{ propagators: [{ legs: [3, 5], mass: 300, width: 30 }] }],
  colourFlows: () => [{ weight: 1, lines: [1, 2, 3, 4, 5].map((line) => [line, 0]) }],
});

const [own, model] = [new Own(), new Model()];
// The outgoing side is a cycle, which differs from its inverse.
const sides = { incoming: [photon, electron], outgoing: [photon, muon, electron] };
const reordered = inOrder(own, model, sides);

test('every function of a process follows its particles to their new places', () => {
  const beams = collision(own, model, { sqrtS: 500 });
  const coordinates = Array.from({ length: 12 }, (_, i) => (i + 1) / 14);
  const point = new PhaseSpacePoint(
    own,
    model,
    new FlatPhaseSpaceLayout(beams.layout),
    [500],
    coordinates,
  );
  const moved = [1, 0, 3, 4, 2].map((i) => q.momenta(point)[i]);
  const other = new PhaseSpacePoint(reordered, model, beams.layout, moved);

  expect(q.processString(reordered)).toBe('gamma e- -> gamma mu- e-');
  expect(q.outgoingSpinPols(reordered)).toEqual([q.polY, q.allSpins, q.spinUp]);
  expect([q.squaredMatrixElement(other), q.incidentFlux(other)]).toEqual([
    weighted(point),
    q.incidentFlux(point),
  ]);
  expect(q.phaseSpaceChannels(reordered, model)[0].propagators[0].legs).toEqual([5, 4]);
  expect(q.colourFlows(other)[0].lines.map(([line]) => line)).toEqual([2, 1, 4, 5, 3]);
  const values = new Float64Array(1);
  q.squaredMatrixElementBatch(other)(
    Float64Array.from(moved.flatMap((p) => p.toArray())),
    values,
    1,
  );
  expect(values[0]).toBeCloseTo(weighted(point), 9);
});

test('the total does not depend on the order', () => {
  const [a, b] = [own, reordered].map((process) =>
    estimateCrossSection(collision(process, model, { sqrtS: 500 }), { precision: 5e-3 }),
  );
  expect(Math.abs(a.value - b.value)).toBeLessThan(4 * Math.hypot(a.error, b.error));
});

test('other particles do not match, and the same order needs no wrapper', () => {
  expect(inOrder(own, model, { ...sides, outgoing: [photon, muon, muon] })).toBeUndefined();
  expect(
    inOrder(own, model, { incoming: [electron, photon], outgoing: [electron, photon, muon] }),
  ).toBe(own);
});
