// The types that make a misplaced class a compile error. They refuse only what is certainly wrong,
// and hold no condition on the caller's types, which would never resolve in generic code.
import type { Rest } from './signature.js';

/**
 * The key of a member that says what kind of thing a class or an instance is, such as 'model'.
 * Neither the key nor the member exists at run time.
 */
export declare const kind: unique symbol;

/** Anything of one of these kinds, or of no stated kind. */
export interface OfKind<Kind> {
  /** @internal */
  readonly [kind]?: Kind;
}

/** The kinds that the values of a type have: none for a primitive, and any if it does not say. */
export type KindOf<T> = T extends string | number | boolean | undefined
  ? never
  : T extends OfKind<infer Kind>
    ? Kind
    : unknown;

/**
 * Infers the parameters `P` and `Q` of a function's last two overloads, which are equal if it has
 * only one, and its table of methods, if it has one.
 */
export interface Taking<P extends unknown[], Q extends unknown[], Table> {
  /** The function's static type, which need not be known. */
  readonly callType:
    | { (...args: P): unknown; (...args: Q): unknown }
    | { readonly methodTable: Table }
    | NonNullable<unknown>
    | null
    | undefined;
}

/** One class for each parameter, of the kind that the parameter has, and no further class. */
type OnePerParameter<P extends unknown[]> = {
  readonly [I in keyof P as I extends `${number}` ? I : never]: object & OfKind<KindOf<P[I]>>;
} & {
  readonly [Count in Required<P>['length']]?: Rest | 'the function takes no further argument';
};

/** A signature whose `rest` may stand for parameters that the function requires. */
type EarlyRest =
  { readonly 0: Rest } | { readonly 1: Rest } | { readonly 2: Rest } | { readonly 3: Rest };

/** A list whose length the compiler does not know. */
type UnknownList = { readonly length: number; readonly 0?: never };

/** The signatures that a function can have. One with overloads or a table takes any. */
export type FittingSignature<P extends unknown[], Q, Table> = [P, Q, Table] extends [Q, P, never]
  ? [P] extends [never]
    ? unknown
    : number extends P['length']
      ? unknown
      : UnknownList | EarlyRest | OnePerParameter<P>
  : unknown;
