/** A function with a name that no minifier changes, for those that signatures and messages show. */
export const named = <F extends object>(name: string, f: F): F =>
  Object.defineProperty(f, 'name', { value: name });
