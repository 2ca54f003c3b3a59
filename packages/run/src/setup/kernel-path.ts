import type { Kernel } from '@qedjs/amplitudes';
import { sumsDiagrams } from '@qedjs/amplitudes/internal';
import type { ChosenProcess } from './choose-process.js';

/** How a process's diagrams are evaluated. A plugin's own amplitude has no path. */
export function kernelPathOf({
  process,
  model,
}: ChosenProcess): Partial<Pick<Kernel, 'path' | 'reason'>> {
  if (!sumsDiagrams(process, model)) return {};
  const { path, reason } = process.amplitude(model).kernel;
  return { path, reason };
}
