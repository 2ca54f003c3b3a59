import { BiSpinor, Complex, slashed, SLorentzVector } from '@qedjs/core';

/** A direction in space. */
export interface PolarAngles {
  /** The polar angle θ. */
  readonly theta: number;
  /** The azimuth φ; by default 0. */
  readonly phi?: number;
}

/**
 * A particle on shell with the momentum k n̂, where k may be negative or complex. Its states are
 * those of spin projection s along z at rest, boosted along z and then turned by R_z(φ)R_y(θ).
 * They are analytic in k, which lets the equation be continued to complex energies.
 */
export interface Motion extends Required<PolarAngles> {
  readonly mass: number;
  readonly k: Complex;
}

/** √(k² + m²). */
export const energyOf = (k: Complex, mass: number): Complex =>
  k
    .mul(k)
    .add(mass * mass)
    .sqrt();

/** The four-vector (t, length × n̂). */
export function alongAxis(
  t: Complex,
  length: Complex,
  { theta, phi }: Motion,
): SLorentzVector<Complex> {
  const transverse = length.mul(Math.sin(theta));
  const z = length.mul(Math.cos(theta));
  return new SLorentzVector(t, transverse.mul(Math.cos(phi)), transverse.mul(Math.sin(phi)), z);
}

/** u = (p̸ + m)u(0)/√(2m(E + m)) in the default representation, for s = ±1/2. */
export function spinorOf(motion: Motion, s: number): BiSpinor {
  const { mass, k, theta, phi } = motion;
  const [cos, sin] = [Math.cos(theta / 2), Math.sin(theta / 2)];
  const up = Complex.polar(s > 0 ? cos : -sin, -phi / 2);
  const down = Complex.polar(s > 0 ? sin : cos, phi / 2);
  const atRest = new BiSpinor(up, down, 0, 0);
  const E = energyOf(k, mass);
  const boost = slashed(alongAxis(E, k, motion)).add(mass);
  return boost.mul(atRest).div(
    E.add(mass)
      .mul(2 * mass)
      .sqrt(),
  );
}

/** ε^μ for s = 0 or ±1. */
export function polarizationOf(motion: Motion, s: number): SLorentzVector<Complex> {
  const { mass, k, theta, phi } = motion;
  if (s === 0) return alongAxis(k.div(mass), energyOf(k, mass).div(mass), motion);
  const [cos, sin] = [Math.cos(phi), Math.sin(phi)];
  return new SLorentzVector(
    Complex.ZERO,
    new Complex(-s * Math.cos(theta) * cos, sin),
    new Complex(-s * Math.cos(theta) * sin, -cos),
    new Complex(s * Math.sin(theta)),
  ).div(Math.SQRT2);
}

/** The Rarita–Schwinger spinor u^μ = Σ_σ ⟨1 s−σ, ½ σ|3/2 s⟩ ε^μ(s−σ) u(σ). */
export function vectorSpinorOf(motion: Motion, s: number): SLorentzVector<BiSpinor> {
  return [0.5, -0.5]
    .filter((sigma) => Math.abs(s - sigma) <= 1)
    .map((sigma) => {
      const clebschGordan = Math.sqrt((1.5 + 2 * sigma * s) / 3);
      return polarizationOf(motion, s - sigma).mul(spinorOf(motion, sigma).mul(clebschGordan));
    })
    .reduce((sum, term) => sum.add(term));
}
