import {
  AbstractModelDefinition,
  AbstractProcessDefinition,
  defineMethod,
  inPhaseSpaceDimension,
  numberIncomingParticles,
  numberOutgoingParticles,
  outPhaseSpaceDimension,
} from '@qedjs/base';

/** A model in which free particles scatter in vacuum, so that four-momentum is conserved. */
export abstract class AbstractPerturbativeModel extends AbstractModelDefinition {
  declare private readonly perturbativeBrand: never;
}

const setting = [AbstractProcessDefinition, AbstractPerturbativeModel] as const;

defineMethod(inPhaseSpaceDimension, setting, (process) =>
  Math.max(0, 3 * numberIncomingParticles(process) - 5),
);
defineMethod(
  outPhaseSpaceDimension,
  setting,
  (process) => 3 * numberOutgoingParticles(process) - 4,
);
