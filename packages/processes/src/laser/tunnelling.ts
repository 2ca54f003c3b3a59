import { ALPHA, Complex } from '@qedjs/core';
import { dressedMass2, type Wave } from './harmonic.js';
import { WINDOW_REACH } from './interference.js';
import type { Splitting, Structure } from './splitting.js';

/** Im θ at the saddle point of the pair rate in a linearly polarised wave. */
const saddleHeight = (a0: number): number => 2 * Math.asinh(1 / a0);

/** The E of the factor e^−E that suppresses a process; it tends to 8/3χ for pairs at large a0. */
export function tunnellingExponent({ threshold }: Splitting, wave: Wave): number {
  const y = saddleHeight(wave.a0);
  const recovered = wave.circular ? 4 / y : Math.hypot(1, wave.a0);
  return threshold * Math.max(0, y * dressedMass2(wave) - recovered);
}

/** From this |z| on, the series of `fractionIntegrals` is good to 1e-8. */
const ASYMPTOTIC = 20;

/** The trapezoidal rule in u for ∫ e⁻ᵛ f(v) dv/√(πv), at v = exp(u − e⁻ᵘ). */
const DAMPED_RULE = Array.from({ length: 18 }, (_, i) => {
  const u = 0.4 * i - 3.6;
  const v = Math.exp(u - Math.exp(-u));
  return { v, weight: 0.4 * (1 + Math.exp(-u)) * Math.exp(-v) * Math.sqrt(v / Math.PI) };
});

/** ∫ e⁻ᵛ (1 + v/z)^−p dv/√(πv) for p = ½ and 3/2, given 1/z. */
function fractionIntegrals({ re: x, im: y }: Complex): [half: Complex, threeHalves: Complex] {
  const sums = [0, 0, 0, 0];
  if ((x * x + y * y) * ASYMPTOTIC ** 2 <= 1) {
    // The terms for 3/2 are 2k + 1 times those for ½.
    for (let k = 0, re = 1, im = 0; k < ASYMPTOTIC && re * re + im * im > 1e-20; k++) {
      sums[0] += re;
      sums[1] += im;
      sums[2] += (2 * k + 1) * re;
      sums[3] += (2 * k + 1) * im;
      const factor = (-(k + 0.5) * (k + 0.5)) / (k + 1);
      const next = factor * (re * x - im * y);
      im = factor * (re * y + im * x);
      re = next;
    }
  } else {
    for (const { v, weight } of DAMPED_RULE) {
      // Re z > 0, so 1/(1 + v/z) = a + ib lies in the right half-plane.
      const norm = (1 + v * x) ** 2 + (v * y) ** 2;
      const a = (1 + v * x) / norm;
      const b = (-v * y) / norm;
      const re = Math.sqrt((1 / Math.sqrt(norm) + a) / 2);
      const im = b / (2 * re);
      sums[0] += weight * re;
      sums[1] += weight * im;
      sums[2] += weight * (re * a - im * b);
      sums[3] += weight * (re * b + im * a);
    }
  }
  return [new Complex(sums[0], sums[1]), new Complex(sums[2], sums[3])];
}

/** A pair of phases, as in `PhasePair` but with complex θ. */
interface SaddleNode {
  /** −ix. */
  readonly exponent: Complex;
  /** The weight of the quadrature, over θ. */
  readonly weight: Complex;
  /** |Δa|²/2. */
  readonly halfChange2: Complex;
}

/**
 * The integral over pairs of phases of `linearWaveInterference`, with θ moved up through the saddle,
 * where nothing cancels. Nodes that are negligible at the threshold are left out.
 */
function* saddleNodes(
  splitting: Splitting,
  a0: number,
  cycles: number,
  tolerance: number,
): Generator<SaddleNode> {
  const wave = { a0, circular: false };
  const suppression = tunnellingExponent(splitting, wave);
  const digits = 3 - Math.log(tolerance);
  const height = saddleHeight(a0);
  // The saddle narrows as 1/√E.
  const narrowing = Math.sqrt(digits * suppression);
  const step =
    (2 * Math.PI * Math.min(1, height)) / Math.max(digits + 1.8 * narrowing, 2.9 * narrowing);
  const middles = Math.ceil(Math.PI / step);
  const cosines2 = Array.from(
    { length: middles },
    (_, j) => Math.cos((Math.PI * (j + 0.5)) / (2 * middles)) ** 2,
  );
  const coherent = 2 * Math.PI * cycles;
  const negligible = (suppression + digits) / splitting.threshold;
  const minusI = Complex.I.neg();
  for (let real = step / 2; real < WINDOW_REACH * coherent; real += step) {
    const theta = new Complex(real, height);
    const sin = new Complex(Math.sin(real) * Math.cosh(height), Math.cos(real) * Math.sinh(height));
    const versine = new Complex(
      1 - Math.cos(real) * Math.cosh(height),
      Math.sin(real) * Math.sinh(height),
    );
    // −ix = u + v cos²φ, at the middle phase φ.
    const u = theta
      .mul(dressedMass2(wave))
      .sub(sin.mul(a0 ** 2 / 2))
      .mul(minusI);
    const v = sin
      .sub(versine.mul(2).div(theta))
      .mul(a0 ** 2)
      .mul(minusI);
    for (const cos2 of cosines2) {
      if (u.re + cos2 * v.re > negligible) continue;
      const exponent = u.add(v.mul(cos2));
      const square = exponent.mul(exponent).div((dressedMass2(wave) * coherent) ** 2);
      const fourth = square.mul(square);
      const weight = fourth
        .mul(fourth)
        .neg()
        .exp()
        .mul(step / middles)
        .div(theta);
      yield { exponent, weight, halfChange2: versine.mul(a0 ** 2 * (1 - cos2)) };
    }
  }
}

/** The pair rate in a linearly polarised wave, however small. */
export function tunnellingRate(
  splitting: Splitting,
  a0: number,
  cycles: number,
  tolerance: number,
): number {
  let sum = 0;
  for (const { exponent, weight, halfChange2 } of saddleNodes(splitting, a0, cycles, tolerance)) {
    const z = exponent.mul(splitting.threshold);
    const [half, plain] = fractionIntegrals(Complex.ONE.div(z));
    const withSpin = half.mul(2).sub(plain);
    sum += withSpin.mul(halfChange2).sub(plain).mul(z.neg().exp().div(z.sqrt())).mul(weight).im;
  }
  return (ALPHA * sum) / (2 * Math.sqrt(Math.PI) * splitting.eta);
}

/** A and B of the same process, to `tolerance` of their size at the threshold. */
export function tunnellingStructure(
  splitting: Splitting,
  a0: number,
  cycles: number,
  tolerance: number,
): (kappa: number) => Structure {
  const nodes = [...saddleNodes(splitting, a0, cycles, tolerance)];
  const floor = tunnellingExponent(splitting, { a0, circular: false }) + 3 - Math.log(tolerance);
  return (kappa) => {
    let [a, b] = [0, 0];
    for (const { exponent, weight, halfChange2 } of nodes) {
      if (kappa * exponent.re > floor) continue;
      const term = exponent.mul(-kappa).exp().mul(weight);
      a -= term.im;
      b += term.mul(halfChange2).im;
    }
    return [a / Math.PI, b / Math.PI];
  };
}
