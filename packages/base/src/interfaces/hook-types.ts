import type { InstanceOf } from '../dispatch/static-types.js';

/**
 * Gives `implement` the static types of an interface's functions. Extend it, and derive `hooks`
 * from `this['types']`, the tuple of implementing types:
 * `hooks: this['types'] extends [infer T] ? MyHooks<T> : unknown`.
 */
export interface HookTypes {
  /** Filled in by `implement`. */
  readonly types: unknown;
  /** The object that `implement` takes for those types. */
  readonly hooks: unknown;
}

/** What names an interface: its abstract class, or the `…Interface` value of one that spans several types. */
export interface InterfaceKey<H extends HookTypes = HookTypes> {
  /** The static types of its functions; it does not exist at run time. */
  readonly hookTypes: H;
  /** Its name. */
  readonly name: string;
}

type Instances<T> = T extends readonly unknown[]
  ? { -readonly [I in keyof T]: InstanceOf<T[I]> }
  : [InstanceOf<T>];

/** The functions with which the types `T` implement an interface. */
export type HooksOf<H extends HookTypes, T> = (H & { readonly types: Instances<T> })['hooks'];

/** The type at position `I` of the implementing types, or `Default` if they stop before it. */
export type TypeAt<Types, I extends number, Default> = Types extends { [K in I]: infer T }
  ? T & Default
  : Default;
