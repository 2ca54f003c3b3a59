import type { Settings } from '../spec/card-settings.js';
import type { Context, Platform } from './context.js';
import type { RunResult, ShardResult } from '../setup/result.js';
import type { GridResult, ScanResult } from './scan.js';

/** What `execute` may return. */
export type AnyResult = RunResult | ScanResult | GridResult | ShardResult;

/** The platform, as the package's import `#run/host` gives it for Node or for a browser. */
export interface Host extends Platform {
  /** Carries out a run that writes files, keeps a checkpoint or uses Slurm. */
  runWithFiles(settings: Settings, context: Context): Promise<AnyResult>;
}
