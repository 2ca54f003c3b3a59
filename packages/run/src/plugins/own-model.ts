import {
  type AbstractModelDefinition,
  type AbstractProcessDefinition,
  hasMethod,
  modelOf,
} from '@qedjs/base';

/** The model that a process brings by a method of `modelOf`, as one of hand-built diagrams does. */
export function ownModelOf(
  process: AbstractProcessDefinition,
): AbstractModelDefinition | undefined {
  const ask = modelOf as (subject: object) => AbstractModelDefinition;
  return hasMethod(modelOf, [process.constructor]) ? ask(process) : undefined;
}
