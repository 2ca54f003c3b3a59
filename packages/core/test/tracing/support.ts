// Processes with a given amplitude, from base and core alone.
import {
  buildMomenta,
  CrossSectionInterface,
  implement,
  incoming,
  ModelDefinition,
  momenta,
  phaseSpaceDimension,
  ProcessDefinition,
  squaredMatrixElement,
  squaredMatrixElementBatch,
} from '@qedjs/base';
import {
  AbstractPerturbativeModel,
  CenterOfMomentumSystem,
  electron,
  FlatPhaseSpaceLayout,
  InPhaseSpacePoint,
  PhaseSpacePoint,
  photon,
  positron,
  RandomStream,
} from '@qedjs/core';

export class Vacuum extends AbstractPerturbativeModel {}
implement(ModelDefinition, Vacuum, { fundamentalInteractionType: () => 'test' });

const layout = new FlatPhaseSpaceLayout(new CenterOfMomentumSystem());

/** The incoming point of e⁻e⁺ → `leaving`, for a new process with these hooks. */
export function beamsWith(hooks, leaving = [photon, photon], sqrtS = 6) {
  class Own extends ProcessDefinition {}
  implement(ProcessDefinition, Own, {
    incomingParticles: () => [electron, positron],
    outgoingParticles: () => leaving,
  });
  implement(CrossSectionInterface, [Own, Vacuum], hooks);
  return new InPhaseSpacePoint(new Own(), new Vacuum(), layout, sqrtS);
}

export function randomPoints(beams, count, seed = 1) {
  const { process, model } = beams;
  const random = new RandomStream(seed);
  const before = momenta(beams, incoming);
  return Array.from({ length: count }, () => {
    const x = Array.from({ length: phaseSpaceDimension(process, model, layout) }, () =>
      random.uniform(),
    );
    const after = buildMomenta(process, model, before, layout, x);
    return new PhaseSpacePoint(process, model, layout, before, after);
  });
}

export function inBatch(points, evaluate = squaredMatrixElementBatch(points[0])) {
  const flat = points.flatMap((point) => momenta(point).flatMap((p) => p.toArray()));
  const values = new Float64Array(points.length);
  evaluate(Float64Array.from(flat), values, points.length);
  return [...values];
}

/** The largest relative difference between a batch and the function on numbers. */
export const worstDifference = (points, values = inBatch(points)) =>
  Math.max(...values.map((value, i) => Math.abs(value / squaredMatrixElement(points[i]) - 1)));
