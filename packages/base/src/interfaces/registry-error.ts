import { AbstractInvalidInputException } from '../errors.js';

/** Types cannot be registered for an interface. Nothing was registered. */
export class RegistryError extends AbstractInvalidInputException {
  constructor(
    /** The interface's name. */
    readonly interfaceName: string,
    /** The name of the type, or the names of the types. */
    readonly targetType: string,
    /** The required functions that are missing. */
    readonly missing: readonly string[],
    otherFaults: readonly string[] = [],
  ) {
    const faults = missing.length > 0 ? [`it lacks ${missing.join(', ')}`] : [];
    super(
      `${targetType} does not satisfy ${interfaceName}: ${[...faults, ...otherFaults].join('; ')}.`,
    );
  }
}
