/** The means over a cycle of e^(iΦ), cos φ·e^(iΦ) and −i sin φ·e^(iΦ). All three are real. */
export interface CycleMeans {
  readonly one: number;
  readonly cos: number;
  readonly sin: number;
}

/** Nodes whose modulus is below e^−36 ≈ ε of the largest are skipped. */
const NEGLIGIBLE = 36;

/**
 * The generalised Bessel functions of Φ = nφ − α sin φ + β sin 2φ, for α, β ≥ 0. At β = 0 they are
 * Jₙ(α), (n/α)Jₙ(α) and Jₙ′(α).
 *
 * The trapezoidal rule runs along φ = t + iy, through the saddle point of Φ at height `saddle`.
 * There the integrand is one narrow peak, so the cost hardly grows with n, and exponentially small
 * values keep their digits. Above n ≈ 50 and at β = 0, n need not be whole.
 */
export function generalisedBessel(
  n: number,
  alpha: number,
  beta: number,
  saddle: number,
): CycleMeans {
  // Where two saddles merge on the real axis, pass above them at the width of the Airy peak.
  const y = Math.max(saddle, Math.min(1, Math.cbrt(3 / (alpha + 8 * beta))));
  const sinh = Math.sinh(y);
  const cosh = Math.cosh(y);
  const alphaSinh = alpha * sinh;
  const alphaCosh = alpha * cosh;
  const betaSinh = 2 * beta * sinh * cosh;
  const betaCosh = beta * (cosh * cosh + sinh * sinh);
  const logModulus = (c: number): number => alphaSinh * c - betaSinh * (2 * c * c - 1);
  const peak = logModulus(alphaSinh < 4 * betaSinh ? alphaSinh / (4 * betaSinh) : 1);

  // The second and third derivatives of Φ bound the width of the integrand's Fourier series.
  const nodes = Math.ceil(
    4 + 4 * Math.sqrt(alphaSinh + 4 * betaSinh) + 6 * Math.cbrt(alphaCosh + 8 * betaCosh),
  );
  const step = Math.PI / nodes;
  const cosStep = Math.cos(step);
  const sinStep = Math.sin(step);
  let c = Math.cos(step / 2);
  let s = Math.sin(step / 2);
  let one = 0;
  let cos = 0;
  let sin = 0;
  for (let j = 0; j < nodes; j++) {
    const drop = logModulus(c) - peak;
    if (drop > -NEGLIGIBLE) {
      const phase = n * (j + 0.5) * step - alphaCosh * s + 2 * betaCosh * s * c;
      const modulus = Math.exp(drop);
      const re = modulus * Math.cos(phase);
      const im = modulus * Math.sin(phase);
      one += re;
      cos += re * c * cosh + im * s * sinh;
      sin += im * s * cosh + re * c * sinh;
    } else if (one !== 0) break;
    const next = c * cosStep - s * sinStep;
    s = s * cosStep + c * sinStep;
    c = next;
  }
  const norm = Math.exp(peak - n * y) / nodes;
  return { one: one * norm, cos: cos * norm, sin: sin * norm };
}
