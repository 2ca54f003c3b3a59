import {
  incoming,
  incomingParticles,
  mass,
  momenta,
  phaseSpaceDimension,
  phaseSpaceLayout,
  buildMomenta,
  type AbstractInPhaseSpaceLayout,
} from '@qedjs/base';
import { FlatPhaseSpaceLayout, GeV, PhaseSpacePoint, RandomStream } from '@qedjs/core';
import { parseEnergy } from '@qedjs/core/internal';
import type { RunDescription } from '../spec/settings.js';
import type { ChosenProcess } from './choose-process.js';
import { pointAtRest, thresholdOf } from './initial-state.js';

/** Three times the threshold; a parent that can decay keeps its mass. */
function usualEnergy(chosen: ChosenProcess): number {
  const [first, second] = incomingParticles(chosen.process);
  const [threshold, parent] = [thresholdOf(chosen), mass(first, chosen.model)];
  return !second && parent > threshold ? parent : 3 * threshold || 100 * GeV;
}

/** Points spread evenly over the phase space, at the settings' energy or else at a usual one. */
export function samplePoints(
  chosen: ChosenProcess,
  count: number,
  { 'sqrt-s': sqrtS, seed = 1 }: Pick<RunDescription, 'sqrt-s' | 'seed'> = {},
): PhaseSpacePoint[] {
  const { process, model } = chosen;
  const start = pointAtRest(chosen, sqrtS === undefined ? usualEnergy(chosen) : parseEnergy(sqrtS));
  const entering = momenta(start, incoming);
  const layout = new FlatPhaseSpaceLayout(phaseSpaceLayout(start) as AbstractInPhaseSpaceLayout);
  const random = new RandomStream(seed);
  return Array.from({ length: count }, () => {
    const coordinates = Array.from({ length: phaseSpaceDimension(process, model, layout) }, () =>
      random.uniform(),
    );
    const leaving = buildMomenta(process, model, entering, layout, coordinates);
    return new PhaseSpacePoint(process, model, layout, entering, leaving);
  });
}

/** The momenta of points as [point][particle][E, px, py, pz]. */
export function flatMomenta(points: PhaseSpacePoint[]): Float64Array {
  return Float64Array.from(
    points.flatMap((point) => momenta(point).flatMap((p) => [p.E, p.px, p.py, p.pz])),
  );
}
