// A run is data. `execute` decodes a spec (spec/), builds its process and integrator (setup/), cuts
// each iteration into chunks (chunks/), has an executor compute them (executors/), and adds the
// results in order (driver/). What needs files, threads or Slurm is in node/.
export type { ExecuteOptions, RunProgress } from './driver/options.js';
export type { GridPoint, GridResult, ScanPoint, ScanResult } from './driver/scan.js';
export type { ScanAxis } from './spec/scan-settings.js';
export type { ColliderSpec } from './spec/collider-spec.js';
export { execute } from './execute.js';
export type { Executor, TaskBatch, TaskRequest, TaskResult } from './executors/executor.js';
export { webWorkers, type WebWorker, type WorkerExecutor } from './executors/web-workers.js';
export type { ModuleExports } from './plugins/plugins.js';
export { performTask, serveTasks, type WorkerOptions } from './serve-tasks.js';
export type { LaserSpec } from './spec/laser-spec.js';
export { parseProcess } from './setup/parse-process.js';
export type { LaserResult, RunResult, ShardResult } from './setup/result.js';
export { SettingError } from './spec/codecs.js';
export type {
  Assignments,
  AxisSpec,
  CutSpec,
  ExecutionSpec,
  GridSpec,
  HistogramSpec,
  OneOrMany,
  PhysicsSpec,
  RunSpec,
  ScanSpec,
} from './spec/run-spec.js';
