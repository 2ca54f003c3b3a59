import { type FourVector, lightConeSlash } from '../waves/four-vector.js';
import { Scalar } from '../waves/scalar.js';
import { type BarredSpinor, Spinor } from '../waves/spinors.js';
import { azimuthalPhase, directionOf, lightCone } from './direction.js';
import type { ExternalLine, StateBasis } from './field.js';

/** px + i py. */
function transversePart(momentum: FourVector): Scalar {
  const [, x, y] = momentum.components;
  return x.add(y.mul(Scalar.I));
}

/** u = (m + p̸)η/√(E + m) and v = (m − p̸)χ/√(E + m), with spin along z in the rest frame. */
function spinStates({ momentum, mass, antiparticle }: ExternalLine): Spinor[] {
  const sign = antiparticle ? -1 : 1;
  const transverse = transversePart(momentum);
  const slash = lightConeSlash(...lightCone(momentum, mass), transverse, transverse.conj());
  const norm = momentum.components[0].add(mass).mul(2).sqrt().inverse();
  const boost = slash.scale(sign).add(mass).scale(norm);
  return [new Spinor([1, 0, sign, 0]), new Spinor([0, 1, 0, sign])].map((rest) => boost.mul(rest));
}

/** u = (√(E ∓ |p⃗|) ξ_±, √(E ± |p⃗|) ξ_±), in Jacob and Wick's phases. */
function helicityStates({ momentum, mass, antiparticle }: ExternalLine): Spinor[] {
  const direction = directionOf(momentum);
  const { cosTheta, sinTheta } = direction;
  // The larger of cos θ/2 and sin θ/2 has no cancellation, and sin θ gives the other.
  const larger = cosTheta.ifPositive(cosTheta, cosTheta.neg()).add(1).mul(0.5).sqrt();
  const smaller = sinTheta.mul(0.5).div(larger);
  const cos = cosTheta.ifPositive(larger, smaller);
  const sin = cosTheta.ifPositive(smaller, larger).mul(azimuthalPhase(direction));
  const [up, down] = [
    [cos, sin],
    [sin.conj().neg(), cos],
  ];
  const large = momentum.components[0].add(direction.magnitude).sqrt();
  const small = mass.isZero ? mass : mass.div(large);
  const spinor = (left: Scalar, right: Scalar, xi: Scalar[]): Spinor =>
    new Spinor([...xi.map((z) => z.mul(left)), ...xi.map((z) => z.mul(right))]);
  return antiparticle
    ? [spinor(large, small.neg(), down), spinor(small.neg(), large, up)]
    : [spinor(small, large, up), spinor(large, small, down)];
}

/** Light-front spinors: four real numbers each, and chiral if the particle is massless. */
function lightFrontStates({ momentum, mass, antiparticle }: ExternalLine): Spinor[] {
  const [plus, minus] = lightCone(momentum, mass);
  const root = plus.sqrt();
  const perRoot = root.inverse();
  let transverse = transversePart(momentum).mul(perRoot);
  // Along −z, p⁺ of a massless particle is 0 and the ratio has the limit √p⁻.
  if (mass.isZero) transverse = plus.ifPositive(transverse, minus.sqrt());
  const flip = mass.isZero ? mass : perRoot.mul(antiparticle ? mass.neg() : mass);
  return [
    new Spinor([flip, 0, root, transverse]),
    new Spinor([transverse.conj().neg(), root, 0, flip]),
  ];
}

const bases = { spin: spinStates, helicity: helicityStates, any: lightFrontStates };

/** u or v̄ for an incoming line, and ū or v for an outgoing one, with ūu = 2m. */
export function spinorStates(line: ExternalLine, basis: StateBasis): (Spinor | BarredSpinor)[] {
  const columns = bases[basis](line);
  return line.incoming === line.antiparticle ? columns.map((psi) => psi.adjoint()) : columns;
}
