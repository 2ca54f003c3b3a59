import { ZERO } from '../numbers/registers.js';
import {
  collinearBox,
  collinearTriangle,
  type Laurent,
  softBox,
  softTriangle,
} from './divergent.js';
import { finiteBox, finiteTriangle } from './finite.js';
import type { Kinematics } from './kinematics.js';

/**
 * Γ(N − 2 + ε)/r_Γ ∫dx F^(2−N−ε) over three or four lines in ascending order: −C0 or D0. It may
 * diverge like a logarithm, but not like a power.
 */
export function scalarIntegral(k: Kinematics, lines: readonly number[]): Laurent {
  const isTriangle = lines.length === 3;
  for (const a of lines) {
    if (k.at(a, a) !== ZERO) continue;
    for (const b of lines) {
      if (b <= a || k.at(b, b) !== ZERO || k.at(a, b) !== ZERO) continue;
      const [c, d] = lines.filter((line) => line !== a && line !== b);
      if (isTriangle) return collinearTriangle(k, a, b, c);
      const isCrossed = k.at(a, d) === ZERO || k.at(b, c) === ZERO;
      return isCrossed ? collinearBox(k, a, b, d, c) : collinearBox(k, a, b, c, d);
    }
  }
  for (const soft of lines) {
    if (k.at(soft, soft) !== ZERO) continue;
    const [a, b] = lines.filter((line) => line !== soft && k.at(soft, line) === ZERO);
    if (b === undefined) continue;
    return isTriangle ? softTriangle(k, a, b) : softBox(k, soft, a, b, 6 - soft - a - b);
  }
  // The pairs of a box are its opposite lines, whose edges are seldom lightlike.
  const finite = isTriangle
    ? finiteTriangle(k, lines[0], lines[1], lines[2])
    : finiteBox(k, 0, 2, 1, 3);
  return [finite, ZERO, ZERO];
}
