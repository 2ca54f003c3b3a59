// What stated widths can do to a total without any error: break gauge invariance, or fail to fit the
// masses and couplings. After a total is computed, that is measured on a sample of its points.
import { AbstractModelDefinition, defineMethod } from '@qedjs/base';
import { amplitudeWarnings, type WeightedSample } from '@qedjs/core/internal';
import type { Current } from '../currents/current.js';
import { legsOf } from '../currents/legs.js';
import type { TreeAmplitude } from '../tree-amplitude.js';
import { AbstractTreeProcess, sumsDiagrams } from '../tree-process.js';
import { forwardPhotonDependence, frameDependence, lostCancellations } from './gauge-breach.js';
import { internalLines, Reweighting } from './reweighting.js';
import { excessesIn, smallWidth } from './small-width.js';
import { misfitOf, staleWidth } from './stale-width.js';

function widthWarnings(
  amplitude: TreeAmplitude,
  sample: () => WeightedSample,
  precision: number,
): string[] {
  const { process, model } = amplitude;
  const legs = legsOf(process, model);
  const lines = internalLines(amplitude);
  // A line between two beams is spacelike, and so has no width, unless a beam can decay.
  const beams = legs.filter(({ incoming }) => incoming);
  const areStable = beams.every(({ particle }) => model.widthOf(particle.species) === 0);
  const isSpacelike = ({ legs: behind }: Current): boolean =>
    beams.length === 2 && areStable && (behind & 1) !== ((behind >> 1) & 1);
  const withWidth = [...lines].filter(
    ([{ species }, own]) => model.widthOf(species) > 0 && !own.every(isSpacelike),
  );
  // Among four fermions or scalars, no diagram has to cancel another.
  const canCancel = legs.length > 4 || legs.some(({ particle }) => particle.entry.field.spin >= 1);
  const canBreak = canCancel && model.widthScheme === 'fixed' && withWidth.length > 0;
  const excesses = excessesIn(amplitude, legs);
  const misfits = withWidth.flatMap(([entry]) => misfitOf(entry, model) ?? []);
  if (misfits.length + excesses.length === 0 && !canBreak) return [];

  const run = new Reweighting(amplitude, legs, sample());
  const unfitting = [
    ...misfits.flatMap((misfit) => staleWidth(run, misfit, precision)),
    ...excesses.flatMap((excess) => {
      const nearness = run.nearnessToPole(lines.get(excess.parent.entry) as Current[]);
      return smallWidth(run, excess, nearness, precision);
    }),
  ];
  if (!canBreak) return unfitting;
  // A resonance that the process names is nothing without its width.
  const unstable = withWidth
    .filter(([, own]) => !own.some(({ isRequired }) => isRequired))
    .map(([entry, own]) => ({ entry, nearness: run.nearnessToPole(own) }))
    .filter(({ nearness }) => nearness.some((x) => x > 0));
  return [
    ...unfitting,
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
