import { InvalidInputError } from '@qedjs/base';
import { refuseUnknownKeys } from '@qedjs/base/internal';

/** `'ndi'` for n = 4 − 2ε dimensions, `'n+2'` for 6 − 2ε. */
export type TriangleDimension = 'ndi' | 'n+2';

/** What golem95 keeps in global settings. */
export interface TriangleOptions {
  /** The squared renormalisation scale μ², in the unit of the invariants. By default 1. */
  readonly muSquared?: number;
  /**
   * `'rational'` drops every logarithm and dilogarithm of the reduction. Unlike the `'total'`,
   * which is the default, that part has a pole where the Gram determinant vanishes.
   */
  readonly part?: 'total' | 'rational';
}

export function checkInvariant(name: string, m: number): void {
  if (!Number.isFinite(m))
    throw new InvalidInputError(`The invariant ${name} must be a finite number, not ${show(m)}.`);
  if (m === 0)
    throw new InvalidInputError(
      `The invariant ${name} is zero, but the three-mass triangle needs all three legs off shell.`,
    );
}

const isLabel = (par: number): boolean => par === 0 || par === 1 || par === 2 || par === 3;

export function checkNumerator(dim: TriangleDimension, a: number, b: number, c: number): void {
  if (dim !== 'ndi' && dim !== 'n+2')
    throw new InvalidInputError(`The dimension is "ndi" or "n+2", not ${show(dim)}.`);
  if (!isLabel(a) || !isLabel(b) || !isLabel(c))
    throw new InvalidInputError(
      `Each of the three labels is 1, 2 or 3 for a Feynman parameter or 0 for none, not (${[a, b, c].map(show).join(', ')}).`,
    );
  if (a > b || b > c)
    throw new InvalidInputError(
      `The labels must be in ascending order: write (${[a, b, c].sort().join(', ')}), not (${a}, ${b}, ${c}).`,
    );
  if (dim === 'n+2' && b !== 0)
    throw new InvalidInputError(
      `In n+2 dimensions the rank is at most 1, but the labels (${a}, ${b}, ${c}) have rank ${a === 0 ? 2 : 3}.`,
    );
}

export function checkOptions(options: TriangleOptions): void {
  if (typeof options !== 'object' || options === null)
    throw new InvalidInputError(
      `The rank is at most 3: after three labels come the options, such as { muSquared: 2 }, not ${show(options)}.`,
    );
  refuseUnknownKeys(options, ['muSquared', 'part'], 'A triangle');
  const { muSquared = 1, part = 'total' } = options;
  if (!(Number.isFinite(muSquared) && muSquared > 0))
    throw new InvalidInputError(`muSquared must be positive and finite, not ${show(muSquared)}.`);
  if (part !== 'total' && part !== 'rational')
    throw new InvalidInputError(`The part is "total" or "rational", not ${show(part)}.`);
}

const show = (value: unknown): string => (typeof value === 'string' ? `"${value}"` : String(value));
