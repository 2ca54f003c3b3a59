import type { Class, Nothing } from './classes.js';
import type { Rest } from './signature.js';
import type { TypePattern } from './type-patterns.js';

/** The static type of the values of a class or a type pattern. */
// prettier-ignore
export type InstanceOf<T> =
  T extends TypePattern<infer Instance> ? Instance
  : T extends NumberConstructor ? number
  : T extends StringConstructor ? string
  : T extends BooleanConstructor ? boolean
  : T extends BigIntConstructor ? bigint
  : T extends SymbolConstructor ? symbol
  : T extends ArrayConstructor ? readonly unknown[]
  : T extends typeof Nothing ? null | undefined
  : T extends abstract new (...args: never) => infer Instance ? Instance
  : T extends Class<infer Instance> ? Instance
  : never;

/** The static types of the arguments that a signature takes. */
export type ArgumentsOf<S extends readonly unknown[]> = S extends readonly [
  ...infer Fixed,
  Rest<infer Element>,
]
  ? [...{ [I in keyof Fixed]: InstanceOf<Fixed[I]> }, ...Element[]]
  : { -readonly [I in keyof S]: InstanceOf<S[I]> };

type Callable = (...args: never) => unknown;

/** A function that dispatches on all its arguments, with `F` as its static type. */
export type GenericFunction<F = Callable> = F & {
  /** Marks a generic function; it does not exist at run time. */
  readonly callType: F;
};

type Rows<Table> = Extract<Table[keyof Table], Callable>;

type Applicable<Row, Args> = Row extends (...args: infer Taken) => unknown
  ? Args extends Taken
    ? Row
    : never
  : never;

type MostSpecific<Row, All = Row> = Row extends (...args: infer Taken) => unknown
  ? [All] extends [Applicable<All, Required<Taken>>]
    ? Row
    : never
  : never;

type ResultOf<Row> = Row extends (...args: never) => infer Result ? Result : never;

/** The result of the most specific row of a table that takes these arguments. */
export type Lookup<Table, Args, Found = Applicable<Rows<Table>, Args>> = ResultOf<
  [MostSpecific<Found>] extends [never] ? Found : MostSpecific<Found>
>;

/**
 * The static type of a generic function whose result depends on its arguments. `Table` is an
 * interface with one function-typed property per method, to which any package can add; a call
 * gets the result of the most specific one, whatever their order.
 */
export interface Dispatched<Table> {
  <const Args extends Parameters<Rows<Table>>>(...args: Args): Lookup<Table, Args>;
  /** The table; it does not exist at run time. */
  readonly methodTable: Table;
}

type OverloadResults<F> = F extends {
  (...args: never): infer A;
  (...args: never): infer B;
  (...args: never): infer C;
  (...args: never): infer D;
}
  ? A | B | C | D
  : never;

/** What a method of `F` for the given arguments must return. */
export type MethodResult<F, Args> = F extends { readonly methodTable: infer Table }
  ? [Lookup<Table, Args>] extends [never]
    ? unknown
    : Lookup<Table, Args>
  : OverloadResults<F>;
