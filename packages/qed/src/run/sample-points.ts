import {
  incoming,
  momenta,
  phaseSpaceDimension,
  phaseSpaceLayout,
  buildMomenta,
  type AbstractInPhaseSpaceLayout,
} from '@qedjs/base';
import { FlatPhaseSpaceLayout, GeV, PhaseSpacePoint, RandomStream } from '@qedjs/core';
import type { ChosenProcess } from './choose-process.js';
import { pointAtRest, thresholdOf } from './initial-state.js';

/** Points spread evenly over the phase space, by default at three times the threshold. */
export function samplePoints(
  chosen: ChosenProcess,
  count: number,
  sqrtS = 3 * thresholdOf(chosen) || 100 * GeV,
): PhaseSpacePoint[] {
  const { process, model } = chosen;
  const start = pointAtRest(chosen, sqrtS);
  const entering = momenta(start, incoming);
  const layout = new FlatPhaseSpaceLayout(phaseSpaceLayout(start) as AbstractInPhaseSpaceLayout);
  const random = new RandomStream(1);
  return Array.from({ length: count }, () => {
    const coordinates = Array.from({ length: phaseSpaceDimension(process, model, layout) }, () =>
      random.uniform(),
    );
    const leaving = buildMomenta(process, model, entering, layout, coordinates);
    return new PhaseSpacePoint(process, model, layout, entering, leaving);
  });
}
