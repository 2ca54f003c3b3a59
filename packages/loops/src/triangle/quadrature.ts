import { addEdge, next, simplexMean, TINY, type TriangleKinematics } from './kinematics.js';
import { TrackedSum } from './tracked-sum.js';

/** The trapezoidal rule's error falls as exp(−2π²/STEP) when singularities are π off the axis. */
const STEP = 5 / 16;
/** How far past the outermost singularity the tails begin to be squeezed, and how far they run. */
const MARGIN = 2;
const TAIL = 7.5;

const FACTORIAL = [1, 1, 2, 6, 24];

/** ∫₀¹ ρᵖ(1−ρ)^q dρ. */
const beta = (p: number, q: number): number => (FACTORIAL[p] * FACTORIAL[q]) / FACTORIAL[p + q + 1];

/** Re ∫₀¹ ρᵖ(1−ρ)^q/(1 − ρ + wρ) dρ for |w| ≤ 1, given ln|w|. */
function radialIntegral(p: number, q: number, w: number, logW: number): number {
  const d = 1 - w;
  if (d < 0.5) {
    let sum = 0;
    for (let n = p + 1, term = beta(p, q); term > 1e-17 * sum; n++) {
      sum += term;
      term *= (d * n) / (n + q + 1);
    }
    return sum;
  }
  let integral = -logW / d;
  for (let k = 0; k < q; k++) integral = (beta(0, k) - w * integral) / d;
  for (let k = 0; k < p; k++) integral = (integral - beta(k, q)) / d;
  return integral;
}

/** For w < 0, that integrand has a pole at ρ = 1/(1−w), with minus this residue. */
function radialResidue(p: number, q: number, w: number): number {
  const rho = 1 / (1 - w);
  return rho * power(rho, p) * power(-w * rho, q);
}

function power(x: number, n: number): number {
  let product = 1;
  for (let k = 0; k < n; k++) product *= x;
  return product;
}

function logSumExp(...exponents: number[]): number {
  const top = Math.max(...exponents);
  return top + Math.log(exponents.reduce((sum, e) => sum + Math.exp(e - top), 0));
}

/**
 * ⟨z_a z_b z_c/F⟩ without any division by λ. Two invariants, M_i and M_j, always share their sign.
 * With z_i = ρx, z_j = ρ(1−x), z_k = 1−ρ and x = 1/(1 + e⁻ᵘ),
 *
 *   ⟨N/F⟩ = ∫du ∫₀¹dρ N/((1−ρ)L + ρM_k),   L = M_i(1 + e⁻ᵘ) + M_j(1 + eᵘ).
 *
 * The inner integral is elementary. As L keeps its sign, what is left is analytic for |Im u| < π
 * whatever the invariants are, so one fixed step serves for all of them.
 */
export function inverseByQuadrature(
  { M, logM, scale }: TriangleKinematics,
  a: number,
  b: number,
  c: number,
): TrackedSum {
  let k = 1;
  while (logM[next(k)].im !== logM[next(next(k))].im) k++;
  const i = next(k);
  const j = next(i);
  const [powerI, powerJ, powerK] = [i, j, k].map((n) => +(a === n) + +(b === n) + +(c === n));
  const [logI, logJ, logK] = [logM[i].re, logM[j].re, logM[k].re];
  const signOfL = logM[i].im === 0 ? 1 : -1;
  const relativeSign = logM[i].im === logM[k].im ? 1 : -1;
  const pairSum = Math.abs(M[i] + M[j]);
  const third = Math.abs(M[k]);

  // All singularities have ln M_i ≤ Re u ≤ −ln M_j. Outside, u(t) runs away exponentially.
  const lower = logI - MARGIN;
  const upper = MARGIN - logJ;
  let re = 0;
  let im = 0;
  for (let t = STEP * Math.floor((lower - TAIL) / STEP); t < upper + TAIL; t += STEP) {
    const below = Math.exp((lower - t) / 2);
    const above = Math.exp((t - upper) / 2);
    const u = t + above - below;
    const odds = Math.exp(u);
    const weight =
      (1 + (above + below) / 2) * power(1 / (1 + 1 / odds), powerI) * power(1 / (1 + odds), powerJ);
    const L = pairSum + Math.exp(logI - u) + Math.exp(logJ + u);
    const logL = L > TINY ? Math.log(L) : logSumExp(logI, logJ, logI - u, logJ + u);

    // Take the larger of L and M_k out of the denominator; if it is M_k, ρ and 1−ρ trade places.
    const swap = third > L;
    const larger = swap ? third : L;
    const w = (relativeSign * (swap ? L : third)) / larger;
    const p = swap ? powerK : powerI + powerJ;
    const q = swap ? powerI + powerJ : powerK;
    const sign = swap ? signOfL * relativeSign : signOfL;
    re += ((sign * weight) / larger) * radialIntegral(p, q, w, -Math.abs(logL - logK));
    if (relativeSign < 0) im += (weight / larger) * radialResidue(p, q, w);
  }
  return new TrackedSum(STEP * re, -Math.sign(scale) * Math.PI * STEP * im);
}

/**
 * ⟨N (ln F + 2)⟩ for N = z_a of rank r, from the divergence of (z − e_k) N ln F, e_k being a corner:
 * (2 + r)⟨N ln F⟩ = ⟨N (M_i z_j + M_j z_i)/F⟩ − 2⟨N⟩ + ⟨∂_kN ln F⟩ + edge_k(N).
 */
export function logarithmByQuadrature(kinematics: TriangleKinematics, a: number): TrackedSum {
  const { M, logM, largest: k } = kinematics;
  const i = next(k);
  const j = next(i);
  const share = a === 0 ? 1 / 2 : 1 / 3;
  const sum = new TrackedSum(-2 * share * simplexMean(a))
    .add(share * M[i], inverseByQuadrature(kinematics, 0, a, j))
    .add(share * M[j], inverseByQuadrature(kinematics, 0, a, i));
  if (a === k) sum.add(share, logarithmByQuadrature(kinematics, 0));
  addEdge(sum, share, logM, k, 0, a);
  return sum;
}
