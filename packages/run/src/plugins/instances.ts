import {
  AbstractModelDefinition,
  AbstractParticleType,
  AbstractPhaseSpacePoint,
  AbstractProcessDefinition,
  type DispatchType,
  incomingParticles,
  interfaces,
  isSubtype,
  LorentzVectorLike,
  modelOf,
  modelParticles,
  outgoingParticles,
  phaseSpaceLayout,
  processOf,
} from '@qedjs/base';
import { ownModelOf } from './own-model.js';

type Constructor = new () => object;

export const isA = (value: unknown, type: DispatchType): value is object =>
  value instanceof (type as Constructor);

/** The types whose values have laws. */
const rootTypes = (): DispatchType[] => [
  LorentzVectorLike,
  ...interfaces().flatMap(({ roots: [root] }) => (root === Object ? [] : [root])),
];

export const isCheckable = (value: unknown): value is object =>
  rootTypes().some((root) => isA(value, root));

export const isCheckableClass = (value: unknown): value is Constructor =>
  typeof value === 'function' &&
  value.prototype !== undefined &&
  rootTypes().some((root) => value !== root && isSubtype(value, root));

/** A class without a constructor of its own takes the arguments of its parent. */
function needsArguments(type: unknown): boolean {
  if (typeof type !== 'function' || type === Function.prototype) return false;
  const inherits = !/\bconstructor\s*\(/.test(Function.prototype.toString.call(type));
  return type.length > 0 || (inherits && needsArguments(Object.getPrototypeOf(type)));
}

/** An instance of a class that needs no arguments. */
export function instanceOf(type: DispatchType): object | undefined {
  if (typeof type !== 'function' || needsArguments(type)) return undefined;
  try {
    return new (type as Constructor)();
  } catch {
    return undefined; // It does need some.
  }
}

/** The values that a value names, as far as it works; its own laws report where it does not. */
export function partsOf(value: object): object[] {
  const species = (list: readonly unknown[]): object[] =>
    list.filter((one) => one instanceof AbstractParticleType);
  try {
    if (value instanceof AbstractPhaseSpacePoint)
      return [processOf(value), modelOf(value), phaseSpaceLayout(value)].filter(isCheckable);
    if (value instanceof AbstractProcessDefinition) {
      const model = ownModelOf(value);
      return model ? [model] : species([...incomingParticles(value), ...outgoingParticles(value)]);
    }
    return value instanceof AbstractModelDefinition ? species(modelParticles(value)) : [];
  } catch {
    return [];
  }
}
