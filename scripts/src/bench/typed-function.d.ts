// The part of typed-function that the benchmark uses; the package ships no types.
declare module 'typed-function' {
  interface Typed {
    (signatures: Record<string, unknown>): unknown;
    create(): Typed;
    addType(type: { name: string; test: (value: unknown) => boolean }): void;
  }
  const typed: Typed;
  export default typed;
}
