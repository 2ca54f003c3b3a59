import { AbstractProcessDefinition, type AbstractParticleType, implement } from '@qedjs/base';

/** Some particles that turn into others, summed over all spins. */
export class SummedProcess extends AbstractProcessDefinition {
  constructor(
    readonly before: readonly AbstractParticleType[],
    readonly after: readonly AbstractParticleType[],
  ) {
    super();
  }
}

implement(AbstractProcessDefinition, SummedProcess, {
  incomingParticles: ({ before }) => before,
  outgoingParticles: ({ after }) => after,
});
