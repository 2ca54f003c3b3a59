// Bubbles at any rank, without a division by p². With x the parameter of the lighter line and m the
// heavier mass, F = m² + fx + p²x² = m² Π(1 − (1 − ρ)x).
import {
  add,
  addProduct,
  div,
  mul,
  norm,
  over,
  sub,
  subProduct,
  times,
} from '../numbers/arithmetic.js';
import { machine, type Num, ONE, ZERO } from '../numbers/registers.js';
import { type Face, kinematics, powerOf, type Powers, unit } from './face.js';
import { demand } from './reduction.js';
import { moment } from './table.js';

/** U(level, powers) of a bubble with a massive line, for level ≥ 0. */
export function bubble(face: Face, pole: number, level: number, powers: Powers): Num {
  const a = face.lines[0];
  const b = face.lines[1];
  const heavy = norm(kinematics.at(b, b)) > norm(kinematics.at(a, a)) ? b : a;
  const light = a + b - heavy;
  const x = unit(light);
  if (powerOf(powers, heavy) > 0) {
    const rest = powers - unit(heavy);
    return sub(moment(face, pole, level, rest), moment(face, pole, level, rest + x));
  }
  if (level === 0) {
    const k = powerOf(powers, light);
    if (face.logMoments === undefined || k >= face.logMoments.length) {
      const expected = demand.rank - demand.lines + 2;
      face.logMoments = logMoments(heavy, light, k > expected ? 2 * k : Math.max(0, expected));
    }
    return over(face.logMoments[k], -(k + 1));
  }
  // (n − ε) U(n) = −F U(n − 1).
  const mass = kinematics.at(heavy, heavy);
  const s = kinematics.invariant(a, b);
  const f = sub(kinematics.at(a, b), times(2, mass));
  let sum = subProduct(
    moment(face, pole + 1, level, powers),
    mass,
    moment(face, pole, level - 1, powers),
  );
  sum = subProduct(sum, f, moment(face, pole, level - 1, powers + x));
  sum = subProduct(sum, s, moment(face, pole, level - 1, powers + 2 * x));
  return over(sum, level);
}

/** (k + 1) ∫dx xᵏ ln F for k = 0…highest. */
function logMoments(heavy: number, light: number, highest: number): Num[] {
  const f = kinematics.edge(heavy, light);
  const sums: Num[] = [];
  for (let k = 0; k <= highest; k++) sums.push(f.logTop);
  addFactor(sums, f.root1, f.logRoot1);
  addFactor(sums, f.root2, f.logRoot2);
  return sums;
}

/** Adds gₖ = (k + 1) ∫dx xᵏ ln(1 − yx), with y = 1 − ρ. They obey y(gₖ + 1/(k + 1)) = gₖ₋₁ − ρ ln ρ. */
function addFactor(sums: Num[], root: Num, logRoot: Num): void {
  const y = sub(ONE, root);
  const edge = mul(root, logRoot);
  const size = norm(y);
  const bitsPerStep = size < 1 ? -Math.log2(size) / 2 : 0;
  // Upwards each step loses those bits, and downwards it gains them.
  if (bitsPerStep * sums.length < machine.bits / 8) {
    const inverse = div(ONE, y);
    let g = ZERO;
    for (let k = 0; k < sums.length; k++) {
      g = addProduct(over(ONE, -(k + 1)), sub(g, edge), inverse);
      sums[k] = add(sums[k], g);
    }
    return;
  }
  let g = ZERO;
  for (let k = sums.length + Math.ceil(machine.bits / bitsPerStep); k > 0; k--) {
    g = addProduct(edge, y, add(g, over(ONE, k + 1)));
    if (k <= sums.length) sums[k - 1] = add(sums[k - 1], g);
  }
}
