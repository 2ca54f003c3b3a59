// Settings that are each valid, and make no sense together.
import type { Settings } from '../spec/card-settings.js';
import { SettingError } from '../spec/codecs.js';
import type { ExecuteOptions } from './options.js';

function refuseIf(isWrong: unknown, key: string, reason: string): void {
  if (isWrong) throw new SettingError([key], reason);
}

/** The files that a run or a scan writes: in the order in which results list them. */
export function filesOf({ out, histograms = [], scan, spectrum }: Partial<Settings>): string[] {
  return [
    spectrum ?? [],
    out ?? [],
    ...histograms.map((histogram) => histogram.out ?? []),
    scan?.out ?? [],
  ].flat();
}

/** Refuses settings that contradict each other, or that would have no effect. */
export function checkCombination(settings: Settings, { onEvents }: ExecuteOptions): void {
  const { events, out, histograms = [], shard, slurm, scan } = settings;
  for (const key of ['events', 'out', 'histograms', 'shard', 'spectrum', 'harmonics'] as const)
    refuseIf(
      scan && settings[key],
      key,
      'A scan gives totals only; its files are named under [scan].',
    );
  refuseIf(
    !events && histograms.length,
    'histograms',
    'Say how many events fill them: events = 100000.',
  );
  for (const key of ['scale-variations', 'pdf-variations'] as const)
    refuseIf(settings[key] && !events, key, 'These are weights of events, and none are asked for.');
  for (const key of ['helicities', 'resonances', 'equal-weights'] as const)
    refuseIf(settings[key] && !events, key, 'This concerns events, and none are asked for.');
  refuseIf(
    settings['isr-photons'] && !settings.isr,
    'isr-photons',
    'This has an effect only with isr.',
  );
  refuseIf(!events && out && !shard, 'out', 'This file is for events, and none are asked for.');
  refuseIf(!events && onEvents, 'events', 'Say how many events onEvents is to receive.');
  refuseIf(
    shard && onEvents,
    'shard',
    'A shard keeps its events, so give onEvents to mergeShards.',
  );
  refuseIf(
    events && !out && !histograms.length && !onEvents,
    'out',
    'Name the file for the events, such as events.lhe.',
  );
  for (const key of ['slurm-tasks', 'slurm-option'] as const)
    refuseIf(settings[key] && !slurm, key, 'This has an effect only with slurm.');
  refuseIf(
    shard && settings.spectrum,
    'spectrum',
    'A shard writes its own file alone, so ask for this in a run without events.',
  );
  refuseIf(shard && slurm, 'shard', 'Slurm shares the work out itself, so leave this out.');
}

/**
 * Refuses to spread a run over several processes if some of it is `local` to this one, and returns
 * what else such a run must do without.
 */
export function limitsOfLocalRun(
  settings: Settings,
  local: string[],
  hasWorkers: boolean,
): string[] {
  if (local.length === 0) return [];
  const cause =
    `${local.join(', ')} ${local.length > 1 ? 'exist' : 'exists'} in this program alone. ` +
    'Export your objects from a module, give that as plugin, and name them in the spec.';
  for (const key of ['shard', 'slurm'] as const)
    refuseIf(settings[key], key, `The run cannot be shared out, since ${cause}`);
  return [
    hasWorkers && `The run stays on one thread, since ${cause}`,
    settings.checkpoint !== undefined && `The run keeps no checkpoint, since ${cause}`,
  ].filter((limit) => limit !== false);
}
