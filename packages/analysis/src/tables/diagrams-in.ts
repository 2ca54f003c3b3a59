import { type Diagram, FeynmanModel, generateDiagrams } from '@qedjs/amplitudes';
import type { AbstractModelDefinition, AbstractProcessDefinition } from '@qedjs/base';
import { DiagramProcess, ScatteringProcess } from '@qedjs/processes';

/** The diagrams that a process sums in a model; none if its amplitude is a formula. */
export function diagramsIn(
  process: AbstractProcessDefinition,
  model: AbstractModelDefinition,
): Diagram[] {
  if (!(process instanceof ScatteringProcess && model instanceof FeynmanModel)) return [];
  return process instanceof DiagramProcess
    ? process.diagramsIn(model)
    : generateDiagrams(process, model);
}

/** The sum of some diagrams, with the spin settings of a process. */
export function withDiagrams(
  process: AbstractProcessDefinition,
  diagrams: readonly Diagram[],
): DiagramProcess {
  if (process instanceof DiagramProcess) return process.withDiagrams(diagrams);
  const { incomingSpinPols, outgoingSpinPols } = process as ScatteringProcess;
  return new DiagramProcess(diagrams, incomingSpinPols, outgoingSpinPols);
}
