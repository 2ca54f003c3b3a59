import { powerOf, type Powers, unit } from '../tensors/face.js';

/** The families of integrals: with one to four lines, and the derivatives of B by p². */
export type LoopFamily = 'A' | 'B' | 'DB' | 'C' | 'D';

export const LINES: Readonly<Record<LoopFamily, number>> = { A: 1, B: 2, DB: 2, C: 3, D: 4 };

/** The highest rank, which a box of vector bosons reaches in unitary gauge. */
export const MAX_RANK = 12;
/** How many coefficients a box has up to that rank. */
export const MAX_COEFFICIENTS = 1036;

/** A coefficient as a moment: it is factor × U(level, powers). */
export interface Coefficient {
  readonly name: string;
  readonly level: number;
  readonly powers: Powers;
  readonly factor: number;
}

/** The coefficients of one evaluation. */
export interface Request {
  readonly family: LoopFamily;
  readonly lines: number;
  readonly rank: number;
  readonly coefficients: readonly Coefficient[];
  /** Where each group ends. The accuracy of a coefficient refers to the largest of its group. */
  readonly groupEnds: readonly number[];
}

/** The coefficient of this many metric tensors and of the momenta with these indices. */
export function coefficientOf(family: LoopFamily, metrics: number, indices: number[]): Coefficient {
  const powers = indices.reduce((sum, line) => sum + unit(line), 0);
  const digits = [1, 2, 3].map((line) => String(line).repeat(powerOf(powers, line))).join('');
  const name = family + ('00'.repeat(metrics) + digits || '0');
  const factor = (-1) ** (LINES[family] + metrics + indices.length) / 2 ** metrics;
  // ∂F/∂p² = −x₀x₁, so a derivative is a moment at the level below.
  if (family === 'DB')
    return { name, level: metrics - 1, powers: powers + unit(0) + unit(1), factor };
  return { name, level: metrics, powers, factor };
}

/** All ascending lists of this many indices from `lowest` to `highest`. */
function indexLists(length: number, lowest: number, highest: number): number[][] {
  if (length === 0) return [[]];
  const lists: number[][] = [];
  for (let first = lowest; first <= highest; first++)
    for (const rest of indexLists(length - 1, first, highest)) lists.push([first, ...rest]);
  return lists;
}

/** All coefficients up to a rank, in LoopTools' order: by rank, and then by their digits. */
export function allCoefficients(family: LoopFamily, rank: number): Request {
  const lines = LINES[family];
  const coefficients: Coefficient[] = [];
  const groupEnds: number[] = [];
  for (let r = 0; r <= rank; r++)
    for (let metrics = r >> 1; metrics >= 0; metrics--) {
      for (const indices of indexLists(r - 2 * metrics, 1, lines - 1))
        coefficients.push(coefficientOf(family, metrics, indices));
      groupEnds.push(coefficients.length);
    }
  return { family, lines, rank, coefficients, groupEnds };
}
