import type { Kernel } from '@qedjs/amplitudes';
import { sumsDiagrams } from '@qedjs/amplitudes/internal';
import { withoutTracing } from '@qedjs/core';
import type { RunDescription } from '../spec/settings.js';
import type { ChosenProcess } from './choose-process.js';

/** How a process's diagrams are evaluated. For a hand-written amplitude, `tracingOf` tells. */
export function kernelPathOf({
  process,
  model,
}: ChosenProcess): Partial<Pick<Kernel, 'path' | 'reason'>> {
  if (!sumsDiagrams(process, model)) return {};
  const { path, reason } = process.amplitude(model).kernel;
  return { path, reason };
}

/** Does `work`, without tracing if the settings say so. */
export function tracingAsSet<T>({ tracing }: Pick<RunDescription, 'tracing'>, work: () => T): T {
  return tracing === 'off' ? withoutTracing(work) : work();
}
