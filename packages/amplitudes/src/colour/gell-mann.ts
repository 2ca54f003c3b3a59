// The generators of SU(N), for floating-point numbers and for exact ones.

/** What the entries of a generator must be able to do. */
interface MatrixEntry<T> {
  add(other: T): T;
  mul(other: T | number): T;
  conj(): T;
}

/** The entries of a matrix that are not zero, as [row, column, value]. */
export type SparseMatrix<T> = readonly (readonly [number, number, T])[];

/**
 * Gell-Mann's matrices over 2, in his order and for any N, so that Tr TᵃTᵇ = δᵃᵇ/2. `i` is the
 * imaginary unit and `inverseRoot(k)` is 1/√k, in the kind of number that is wanted.
 */
export function gellMannMatrices<T extends MatrixEntry<T>>(
  n: number,
  i: T,
  inverseRoot: (k: number) => T,
): SparseMatrix<T>[] {
  const hermitian = (row: number, column: number, value: T): SparseMatrix<T> => [
    [row, column, value],
    [column, row, value.conj()],
  ];
  const generators: SparseMatrix<T>[] = [];
  for (let k = 1; k < n; k++) {
    for (let j = 0; j < k; j++)
      generators.push(hermitian(j, k, inverseRoot(4)), hermitian(k, j, i.mul(0.5)));
    const unit = inverseRoot(2 * k * (k + 1));
    generators.push(Array.from({ length: k + 1 }, (_, j) => [j, j, j < k ? unit : unit.mul(-k)]));
  }
  return generators;
}

/** Each Tr(TᵃTᵇTᶜ) = (dᵃᵇᶜ + i fᵃᵇᶜ)/4 that has any term, as [a, b, c, trace]. */
export function tripleTraces<T extends MatrixEntry<T>>(
  generators: readonly SparseMatrix<T>[],
): [number, number, number, T][] {
  const traces: [number, number, number, T][] = [];
  for (const [a, first] of generators.entries()) {
    for (const [b, second] of generators.entries()) {
      const product = first.flatMap(([row, k, x]) =>
        second.filter(([l]) => l === k).map(([, column, y]) => [row, column, x.mul(y)] as const),
      );
      if (product.length === 0) continue;
      for (const [c, third] of generators.entries()) {
        const terms = product.flatMap(([row, k, xy]) =>
          third.filter(([l, column]) => l === k && column === row).map(([, , z]) => xy.mul(z)),
        );
        if (terms.length > 0) traces.push([a, b, c, terms.reduce((sum, term) => sum.add(term))]);
      }
    }
  }
  return traces;
}
