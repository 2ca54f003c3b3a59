/** A function of a sum and a model that is computed once for each pair, for as long as both live. */
export function remembered<S extends object, M extends object, T>(
  compute: (sum: S, model: M) => T,
): (sum: S, model: M) => T {
  const results = new WeakMap<S, WeakMap<M, T>>();
  return (sum, model) => {
    const result = results.get(sum)?.get(model) ?? compute(sum, model);
    results.set(sum, (results.get(sum) ?? new WeakMap()).set(model, result));
    return result;
  };
}
