// While a function is traced, its real numbers are `Recorded` objects, although their static type
// stays `number`. A complex number, a momentum or a spinor then holds one recorded list.
import { partsOf, Recorded, type Values, valuesOf } from '@qedjs/compiler/internal';

/** Whether a value is a real number that is being recorded. */
export function isRecorded(value: unknown): boolean {
  return typeof value === 'object' && value instanceof Recorded;
}

/** Whether a value is a real number, plain or being recorded. */
export function isReal(value: unknown): value is number {
  return typeof value === 'number' || value instanceof Recorded;
}

/** A real number as a list of one. */
export function realValues(x: number): Values {
  return typeof x === 'number' ? [x] : valuesOf([x]);
}

/** The inverse of `realValues`. */
export function realOf(values: Values): number {
  return partsOf(values)[0] as number;
}

/**
 * Replaces the fields that a class of stand-ins inherits by getters on its list `recorded`. A trace
 * can thus tell whether a function ever held a single number.
 */
export function readFieldsFromList(type: { prototype: object }, fields: readonly string[]): void {
  fields.forEach((field, i) => {
    Object.defineProperty(type.prototype, field, {
      get(this: { recorded: Values }) {
        return partsOf(this.recorded)[i];
      },
      // The parent's constructor assigns its fields.
      set() {},
    });
  });
}
