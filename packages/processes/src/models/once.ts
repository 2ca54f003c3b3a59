/** A function that builds its result at the first call, so that importing a model costs nothing. */
export function once<T>(build: () => T): () => T {
  let result: T | undefined;
  return () => (result ??= build());
}
