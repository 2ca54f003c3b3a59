// Another generator's events are written with a header that is true of them: HepMC files state
// their total only in the last event, and POWHEG's may not state it at all.
import { continuesGroup, type EventRecord } from './event-record.js';
import { crossSectionUnit } from './file-unit.js';
import { MEAN_WEIGHT, type Normalisation, normalise, RELATIVE_WEIGHTS } from './normalisation.js';
import { hasLegs, type RunHeader, type RunSubprocess } from './run-header.js';
import type { WeightTally } from './weight-tally.js';

/** Whether a header was read from another generator's file, so that its events must be tallied first. */
export const needsConversion = (run: RunHeader): boolean =>
  run.weightStrategy !== undefined && !hasLegs(run);

/** The stated subprocesses if they account for all events and the total; otherwise those of the events. */
function tableOf(run: RunHeader, tally: WeightTally, found?: Normalisation): RunSubprocess[] {
  const stated = run.subprocesses ?? [];
  const ids = new Set(stated.map(({ id }) => id));
  const sum = stated.reduce((total, { crossSection }) => total + (crossSection?.value ?? 0), 0);
  const { value = sum, error = 0 } = found?.crossSection ?? {};
  const listsAll = [...tally.subprocesses.keys()].every((id) => ids.has(id));
  if (listsAll && Math.abs(sum - value) <= 1e-12 * Math.abs(value)) return [...stated];
  const [, size] = crossSectionUnit(run);
  return [...tally.subprocesses]
    .sort(([a], [b]) => a - b)
    .map(([id, sums]) => {
      const crossSection = found && {
        value: found.factorOf(id) * sums.sum * size,
        error: error * Math.sqrt(sums.groups / tally.all.groups),
      };
      return { id, legs: [], crossSection };
    });
}

/**
 * The header for the tallied events, and what makes each event fit it. Weights that average to the
 * total, or that are all 1, stay as they are. Others are scaled so that they do average to it.
 */
export function convertRun(
  run: RunHeader,
  tally: WeightTally,
  warn?: (message: string) => void,
): [header: RunHeader, convert: (event: EventRecord) => EventRecord] {
  const found = normalise(run, tally, warn);
  const [given, { groups }] = [Math.abs(run.weightStrategy ?? 0), tally.all];
  const isUnweighted = tally.minWeight === 1 && tally.maxWeight === 1 && groups === tally.events;
  const isRelative = !found || (isUnweighted && given === RELATIVE_WEIGHTS);
  const rescaled = isRelative || (found.meanIsTotal && given === 4) ? undefined : found;
  if (!found && !run.crossSection && tally.events > 0)
    warn?.('The events come without a cross section, so the new file states none either.');

  const relative = tally.negativeWeights > 0 ? -RELATIVE_WEIGHTS : RELATIVE_WEIGHTS;
  const header = {
    ...run,
    crossSection: found?.crossSection ?? run.crossSection,
    subprocesses: tableOf(run, tally, found),
    events: tally.events,
    weightStrategy: isRelative ? relative : MEAN_WEIGHT,
  };
  let [group, factor]: [number | undefined, number] = [undefined, 1];
  function convert(event: EventRecord): EventRecord {
    if (rescaled && !continuesGroup(event, group))
      factor = groups * rescaled.factorOf(event.subprocess ?? 1);
    group = event.group;
    return {
      ...event,
      weight: factor * event.weight,
      namedWeights: event.namedWeights?.map((weight) => factor * weight),
      group: groups < tally.events ? group : undefined,
    };
  }
  return [header, convert];
}
