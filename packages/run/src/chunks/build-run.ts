import type { PluginLoader } from '../plugins/plugins.js';
import { prepareRun, type QuadratureRun, type Run, type SetupOptions } from '../setup/run.js';
import type { Settings } from '../spec/card-settings.js';
import { isLaserRun } from '../spec/laser-settings.js';
import type { RunDescription } from '../spec/settings.js';
import { checkIdentity, type RunIdentity } from './identity.js';

/** Builds the run that the settings describe, in a vacuum or in a laser. */
export async function buildRun(
  settings: Settings,
  options: SetupOptions,
): Promise<Run | QuadratureRun> {
  if (isLaserRun(settings))
    return (await import('../laser/laser-run.js')).prepareLaserRun(settings, options);
  const isOneWord = /^[^\s>;]+$/.test(settings.process);
  const totalWidth =
    isOneWord &&
    (await (await import('../setup/total-width.js')).prepareTotalWidth(settings, options));
  return totalWidth || prepareRun(settings, options);
}

/** Builds again a run that another thread or process began, and refuses if it comes out differently. */
export async function rebuildRun(
  description: RunDescription,
  identity: RunIdentity | undefined,
  loader: PluginLoader,
): Promise<Run> {
  const run = (await buildRun(description, { loader })) as Run; // Only a run with chunks has a description.
  if (identity) checkIdentity(run, identity);
  return run;
}
