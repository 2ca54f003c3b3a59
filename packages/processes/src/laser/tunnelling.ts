import { ALPHA, Complex } from '@qedjs/core';
import { dressedMass2, type Wave } from './harmonic.js';
import { WINDOW_REACH } from './interference.js';
import type { Splitting } from './splitting.js';

/** Im θ at the saddle point of the pair rate in a linearly polarised wave. */
const saddleHeight = (a0: number): number => 2 * Math.asinh(1 / a0);

/** The E of the factor e^−E that suppresses a process; it tends to 8/3χ for pairs at large a0. */
export function tunnellingExponent({ threshold }: Splitting, wave: Wave): number {
  const y = saddleHeight(wave.a0);
  const recovered = wave.circular ? 4 / y : Math.hypot(1, wave.a0);
  return threshold * Math.max(0, y * dressedMass2(wave) - recovered);
}

/** From this exponent on, the series of `fractionIntegral` is good to 1e-6. */
export const DEEP_TUNNELLING = 15;

/** √(z/π) ∫ e^(−zu) (1 + u)^−p du/√u, by its asymptotic series. */
function fractionIntegral(p: number, inverse: Complex): Complex {
  let [sum, term] = [Complex.ONE, Complex.ONE];
  for (let k = 0; k < DEEP_TUNNELLING - 1 && term.abs2() > 1e-18; k++) {
    term = term.mul(inverse).mul((-(p + k) * (k + 0.5)) / (k + 1));
    sum = sum.add(term);
  }
  return sum;
}

/**
 * An exponentially small pair rate in a linearly polarised wave. It is the integral over pairs of
 * phases of `Interference`, with θ moved up through the saddle point, where nothing cancels.
 */
export function tunnellingRate(splitting: Splitting, a0: number, cycles: number): number {
  const wave = { a0, circular: false };
  const exponent = tunnellingExponent(splitting, wave);
  const height = saddleHeight(a0);
  const step = (2 * Math.PI * Math.min(1, height)) / (16 + 8 * Math.sqrt(exponent));
  const middles = Math.ceil(Math.PI / step);
  const coherent = 2 * Math.PI * cycles;
  const minusIKappa = new Complex(0, -splitting.threshold);
  let sum = 0;
  for (let real = step / 2; real < WINDOW_REACH * coherent; real += step) {
    const theta = new Complex(real, height);
    const sin = new Complex(Math.sin(real) * Math.cosh(height), Math.cos(real) * Math.sinh(height));
    const versine = new Complex(
      1 - Math.cos(real) * Math.cosh(height),
      Math.sin(real) * Math.sinh(height),
    );
    // z = −iκx = u + v cos²φ, at the middle phase φ.
    const u = theta
      .mul(dressedMass2(wave))
      .sub(sin.mul(a0 ** 2 / 2))
      .mul(minusIKappa);
    const v = sin
      .sub(versine.mul(2).div(theta))
      .mul(a0 ** 2)
      .mul(minusIKappa);
    let row = Complex.ZERO;
    for (let j = 0; j < middles; j++) {
      const cos2 = Math.cos((Math.PI * (j + 0.5)) / (2 * middles)) ** 2;
      if (u.re + cos2 * v.re > exponent + 18) continue;
      const z = u.add(v.mul(cos2));
      const inverse = Complex.ONE.div(z);
      const plain = fractionIntegral(1.5, inverse);
      const withSpin = fractionIntegral(0.5, inverse).mul(2).sub(plain);
      const halfChange2 = versine.mul(a0 ** 2 * (1 - cos2));
      const factor = z.neg().add(exponent).exp().div(z.sqrt());
      row = row.add(withSpin.mul(halfChange2).sub(plain).mul(factor));
    }
    // The window is analytic, so it follows θ off the real axis.
    const power = theta.div(coherent).log().mul(8).exp();
    sum += row.mul(power.neg().exp()).div(theta).im;
  }
  const norm = (ALPHA * step) / (2 * Math.sqrt(Math.PI) * splitting.eta * middles);
  return norm * sum * Math.exp(-exponent);
}
