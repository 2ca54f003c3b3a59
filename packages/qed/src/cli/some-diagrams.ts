import { type Diagram, diagramsOf } from '@qedjs/amplitudes';
import {
  AbstractModelDefinition,
  type AbstractProcessDefinition,
  defineMethod,
  incomingParticles,
  incomingSpinPols,
  outgoingParticles,
  outgoingSpinPols,
} from '@qedjs/base';
import { ScatteringProcess } from '@qedjs/processes';

/** The sum of some of the diagrams of a process, with its spin settings and in the same model. */
export class SomeDiagrams extends ScatteringProcess {
  constructor(
    process: AbstractProcessDefinition,
    readonly diagrams: readonly Diagram[],
  ) {
    super(
      incomingParticles(process),
      outgoingParticles(process),
      incomingSpinPols(process),
      outgoingSpinPols(process),
    );
  }
}

defineMethod(diagramsOf, [SomeDiagrams, AbstractModelDefinition], ({ diagrams }) => diagrams);
