import { CrossSectionInterface } from '../../cross-sections/hooks.js';
import { implement } from '../../interfaces/implement.js';
import { AbstractModelDefinition } from '../../particles/model.js';
import type { AbstractParticleType } from '../../particles/particle.js';
import { modelOf, processOf } from '../../phase-space/point.js';
import { AbstractProcessDefinition } from '../../processes/process.js';
import { processString } from '../../processes/sides.js';
import { spinPolsIter } from '../../processes/spin-combinations.js';
import { mockBoson, mockFermion, mockScalar } from './particles.js';

/** A process of any species, summed over spins. In a `MockModel` each amplitude is the coupling. */
export class MockProcess extends AbstractProcessDefinition {
  constructor(
    /** The species that enter. */
    readonly incoming: readonly AbstractParticleType[] = [mockFermion, mockBoson],
    /** The species that leave. */
    readonly outgoing: readonly AbstractParticleType[] = [mockFermion, mockScalar],
  ) {
    super();
  }

  override toString(): string {
    return processString(this);
  }
}

implement(AbstractProcessDefinition, MockProcess, {
  incomingParticles: (process) => process.incoming,
  outgoingParticles: (process) => process.outgoing,
});

/** A contact interaction in vacuum, with the one parameter `coupling`. */
export class MockModel extends AbstractModelDefinition {
  constructor(
    /** The amplitude of a `MockProcess`. */
    readonly coupling = 1,
  ) {
    super();
  }
}

implement(AbstractModelDefinition, MockModel, {
  fundamentalInteractionType: () => 'mock',
  modelParticles: () => [mockFermion, mockBoson, mockScalar],
  modelParameters: ({ coupling }) => ({ coupling: { value: coupling, massDimension: 0 } }),
  withParameters: (model, { coupling = model.coupling }) => new MockModel(coupling),
});

implement(CrossSectionInterface, [MockProcess, MockModel], {
  matrixElement: (point) =>
    spinPolsIter(processOf(point), modelOf(point)).map(() => modelOf(point).coupling),
});
