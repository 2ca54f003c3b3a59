import {
  AbstractModelDefinition,
  AbstractPhaseSpacePoint,
  AbstractProcessDefinition,
  isVacuum,
  modelOf,
  processOf,
} from '@qedjs/base';
import { allowsTracing, type TracingReport, tracingOf } from '@qedjs/core';
import { type ChosenProcess, samplePoints } from '@qedjs/run/internal';
import { tracingAdvice } from './tracing-advice.js';

/** The point of a group that is checked together, or one of its process and model. */
function pointOf(group: readonly object[]): AbstractPhaseSpacePoint | undefined {
  const process = group.find((one) => one instanceof AbstractProcessDefinition);
  const model = group.find((one) => one instanceof AbstractModelDefinition);
  if (process && model) return samplePoints({ process, model } as ChosenProcess, 1)[0];
  return group.find((one) => one instanceof AbstractPhaseSpacePoint);
}

/** A group that has no cross section, or none at the usual energy, has nothing to report. */
function reportOn(group: readonly object[]): [AbstractPhaseSpacePoint, TracingReport?] | [] {
  try {
    const point = pointOf(group);
    return point && allowsTracing(processOf(point)) && isVacuum(modelOf(point))
      ? [point, tracingOf(point)]
      : [];
  } catch {
    return [];
  }
}

/** A note on each hand-written amplitude that could be compiled, but is not. */
export function tracingNotes(groups: readonly (readonly object[])[]): string[] {
  const notes = groups.flatMap((group) => {
    const [point, report] = reportOn(group);
    if (point === undefined || report?.path !== 'numbers') return [];
    const heading = `The amplitude of ${processOf(point)} is not compiled: ${report.reason}.`;
    return [heading, ...tracingAdvice(report)].join('\n');
  });
  return [...new Set(notes)];
}
