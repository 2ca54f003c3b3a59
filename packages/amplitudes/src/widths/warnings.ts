// What fixed widths can do to a total without any error: break gauge invariance, or fail to fit the
// masses. After a total is computed, both are measured on a sample of its points.
import { AbstractModelDefinition, defineMethod } from '@qedjs/base';
import { amplitudeWarnings, type WeightedSample } from '@qedjs/core/internal';
import { legsOf } from '../currents/legs.js';
import type { TreeAmplitude } from '../tree-amplitude.js';
import { AbstractTreeProcess, sumsDiagrams } from '../tree-process.js';
import { forwardPhotonDependence, frameDependence, lostCancellations } from './gauge-breach.js';
import { internalLines, Reweighting } from './reweighting.js';
import { staleWidth } from './stale-width.js';

function widthWarnings(
  amplitude: TreeAmplitude,
  sample: () => WeightedSample,
  precision: number,
): string[] {
  const { process, model } = amplitude;
  const legs = legsOf(process, model);
  const lines = internalLines(amplitude);
  const withWidth = [...lines].filter(([{ species }]) => model.widthOf(species) > 0);
  // Among four fermions or scalars, no diagram has to cancel another.
  const canCancel = legs.length > 4 || legs.some(({ particle }) => particle.entry.field.spin >= 1);
  const canBeStale = Object.keys(model.changes).length > 0;
  if (withWidth.length === 0 || !(canCancel || canBeStale)) return [];

  const run = new Reweighting(amplitude, legs, sample());
  const unstable = withWidth
    .map(([entry, own]) => ({ entry, nearness: run.nearnessToPole(own) }))
    .filter(({ nearness }) => nearness.some((x) => x > 0));
  const stale = unstable.flatMap(({ entry }) => staleWidth(run, entry, precision));
  if (!canCancel) return stale;
  return [
    ...stale,
    ...lostCancellations(run, unstable, precision),
    ...frameDependence(run, unstable, precision),
    ...forwardPhotonDependence(run, lines, unstable, precision),
  ];
}

defineMethod(
  amplitudeWarnings,
  [AbstractTreeProcess, AbstractModelDefinition, Function, Number],
  (process, model, sample, precision) =>
    sumsDiagrams(process, model)
      ? widthWarnings(process.amplitude(model), sample as () => WeightedSample, precision)
      : [],
);
