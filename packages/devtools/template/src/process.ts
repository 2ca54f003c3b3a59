import { CrossSectionInterface, implement, modelOf, ProcessDefinition } from 'qedjs/base';
import { QuarticModel } from './model.js';
import { phi } from './scalar.js';

/** φφ → φφ */
export class PhiScattering extends ProcessDefinition {}

implement(ProcessDefinition, PhiScattering, {
  incomingParticles: () => [phi, phi],
  outgoingParticles: () => [phi, phi],
});

implement(CrossSectionInterface, [PhiScattering, QuarticModel], {
  // One amplitude for each combination of spins. At tree level, M = −λ.
  matrixElement: (point) => [-modelOf(point).lambda],
});
