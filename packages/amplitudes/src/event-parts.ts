// The kernels from which the events of a sum of diagrams get their helicities and resonances.
import { AbstractPhaseSpacePoint, type ChannelPropagator, refineMethod } from '@qedjs/base';
import { helicitySquares, squaresWithFactors } from '@qedjs/core/internal';
import { legsOf } from './currents/legs.js';
import type { TreeAmplitude } from './tree-amplitude.js';
import { treeAmplitudeAt } from './tree-process.js';

/** Beyond this many legs, the complex polarisations of helicity states make massless vectors costly. */
const MAX_CHEAP_LEGS = 5;

function hasCheapHelicities({ process, model }: TreeAmplitude): boolean {
  const legs = legsOf(process, model);
  const vectors = legs.filter(({ particle }) => particle.entry.field.spin >= 1);
  // The events of four legs are so quick to make that helicities would add half to their time.
  return legs.length > 4 && (legs.length <= MAX_CHEAP_LEGS || vectors.length <= 2);
}

refineMethod(helicitySquares, [AbstractPhaseSpacePoint, Boolean], (general, point, needed) => {
  const tree = treeAmplitudeAt(point);
  if (!tree) return general(point, needed);
  return needed || hasCheapHelicities(tree) ? tree.helicityKernel().evaluate : undefined;
});

refineMethod(
  squaresWithFactors,
  [AbstractPhaseSpacePoint, Array],
  (general, point, lines) =>
    treeAmplitudeAt(point)?.withFactors(lines as ChannelPropagator[]).evaluate ??
    general(point, lines as ChannelPropagator[]),
);
