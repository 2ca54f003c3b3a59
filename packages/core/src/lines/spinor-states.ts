import { type FourVector, lightConeSlash } from '../waves/four-vector.js';
import { Scalar } from '../waves/scalar.js';
import { type BarredSpinor, type SpinMatrix, Spinor } from '../waves/spinors.js';
import { combination } from '../waves/symmetric-tensor.js';
import { azimuthalPhase, type Direction, directionOf, lightCone } from './direction.js';
import type { ExternalLine, StateBasis } from './field.js';

/** What the spinors of a representation follow from. */
export interface SpinorFrame {
  /** The spinors at rest with γ⁰ = +1, with spin up and down along z. */
  readonly upper: readonly Spinor[];
  /** Those with γ⁰ = −1. */
  readonly lower: readonly Spinor[];
  /** ψ†ψ of each of these. */
  readonly restNorm: number;
  slash(momentum: FourVector, mass: Scalar): SpinMatrix;
}

/** Jacob and Wick's rotation R(φ, θ, −φ) of a two-spinor, as cos θ/2 and e^(iφ) sin θ/2. */
export type SpinRotation = readonly [cos: Scalar, sin: Scalar];

type Line = Pick<ExternalLine, 'momentum' | 'mass' | 'antiparticle'>;

/** px + i py. */
function transversePart(momentum: FourVector): Scalar {
  const [, x, y] = momentum.components;
  return x.add(y.mul(Scalar.I));
}

/** The chiral representation, for a particle on its mass shell. */
const chiralFrame: SpinorFrame = {
  upper: [new Spinor([1, 0, 1, 0]), new Spinor([0, 1, 0, 1])],
  lower: [new Spinor([1, 0, -1, 0]), new Spinor([0, 1, 0, -1])],
  restNorm: 2,
  slash(momentum, mass) {
    const transverse = transversePart(momentum);
    return lightConeSlash(...lightCone(momentum, mass), transverse, transverse.conj());
  },
};

/** The rotation from the z axis to a direction. */
export function rotationTo(direction: Direction): SpinRotation {
  const { cosTheta, sinTheta } = direction;
  // The larger of cos θ/2 and sin θ/2 has no cancellation, and sin θ gives the other.
  const larger = cosTheta.ifPositive(cosTheta, cosTheta.neg()).add(1).mul(0.5).realSqrt();
  const smaller = sinTheta.mul(0.5).div(larger);
  return [
    cosTheta.ifPositive(larger, smaller),
    cosTheta.ifPositive(smaller, larger).mul(azimuthalPhase(direction)),
  ];
}

/**
 * The two-spinors ξ of a particle whose spin is along and against the rotated z axis. Charge
 * conjugation, ξ → −iσ₂ξ*, gives those of an antiparticle.
 */
function twoSpinors([cos, sin]: SpinRotation, antiparticle: boolean): Scalar[][] {
  const [up, down] = [
    [cos, sin],
    [sin.conj().neg(), cos],
  ];
  return antiparticle ? [down, up.map((z) => z.neg())] : [up, down];
}

/**
 * u = (m + p̸)η/√(|E| + m) or v = (m − p̸)χ/√(|E| + m), in any representation. With a rotation, the
 * particle's spin is along and against the rotated z axis. The momentum may be complex.
 */
export function boostedSpinors(line: Line, frame: SpinorFrame, rotation?: SpinRotation): Spinor[] {
  const { momentum, mass, antiparticle } = line;
  const [energy] = momentum.components;
  const square = energy.neg().ifPositive(energy.neg(), energy).add(mass).mul(frame.restNorm);
  const norm = square.im === 0 ? square.realSqrt() : square.sqrt();
  const slash = frame.slash(momentum, mass);
  const boost = (antiparticle ? slash.neg() : slash).add(mass);
  const alongZ = antiparticle ? frame.lower : frame.upper;
  const atRest = rotation
    ? twoSpinors(rotation, antiparticle).map((xi) => combination(xi.map((z, i) => [z, alongZ[i]])))
    : alongZ;
  return atRest.map((spinor) => boost.mul(spinor).div(norm));
}

/** The same for helicities, as u = (√(E ∓ |p⃗|) ξ_±, √(E ± |p⃗|) ξ_±), whose zeros are exact without a mass. */
function helicityStates({ momentum, mass, antiparticle }: Line): Spinor[] {
  const direction = directionOf(momentum);
  const [plus, minus] = twoSpinors(rotationTo(direction), antiparticle);
  const large = momentum.components[0].add(direction.magnitude).realSqrt();
  const small = mass.isZero ? mass : mass.div(large);
  const spinor = (left: Scalar, right: Scalar, xi: Scalar[]): Spinor =>
    new Spinor([...xi.map((z) => z.mul(left)), ...xi.map((z) => z.mul(right))]);
  return antiparticle
    ? [spinor(large, small.neg(), plus), spinor(small, large.neg(), minus)]
    : [spinor(small, large, plus), spinor(large, small, minus)];
}

/** Light-front spinors: four real numbers each, and chiral if the particle is massless. */
function lightFrontStates({ momentum, mass, antiparticle }: Line): Spinor[] {
  const [plus, minus] = lightCone(momentum, mass);
  const root = plus.realSqrt();
  const perRoot = root.inverse();
  let transverse = transversePart(momentum).mul(perRoot);
  // Along −z, p⁺ of a massless particle is 0 and the ratio has the limit √p⁻.
  if (mass.isZero) transverse = plus.ifPositive(transverse, minus.realSqrt());
  const flip = mass.isZero ? mass : perRoot.mul(antiparticle ? mass.neg() : mass);
  return [
    new Spinor([flip, 0, root, transverse]),
    new Spinor([transverse.conj().neg(), root, 0, flip]),
  ];
}

/** u or v in the chiral representation, for a particle on its mass shell. */
export const chiralSpinors: Record<StateBasis, (line: Line) => Spinor[]> = {
  spin: (line) => boostedSpinors(line, chiralFrame),
  helicity: helicityStates,
  any: lightFrontStates,
};

/** u or v̄ for an incoming line, and ū or v for an outgoing one, with ūu = 2m. */
export function spinorStates(line: ExternalLine, basis: StateBasis): (Spinor | BarredSpinor)[] {
  const columns = chiralSpinors[basis](line);
  return line.incoming === line.antiparticle ? columns.map((psi) => psi.adjoint()) : columns;
}
