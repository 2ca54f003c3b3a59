import { FeynmanModel, type Kernel } from '@qedjs/amplitudes';
import { ScatteringProcess } from '@qedjs/processes';
import type { ChosenProcess } from './choose-process.js';

/** How a process's diagrams are evaluated. A plugin's own amplitude has no path. */
export function kernelPathOf({
  process,
  model,
}: ChosenProcess): Partial<Pick<Kernel, 'path' | 'reason'>> {
  if (!(process instanceof ScatteringProcess && model instanceof FeynmanModel)) return {};
  const { path, reason } = process.amplitude(model).kernel;
  return { path, reason };
}
