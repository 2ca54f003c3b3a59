// Behrends and Fronsdal's projectors on pure spin, applied to a current.
import type { FourVector } from '../waves/four-vector.js';
import type { Scalar } from '../waves/scalar.js';
import type { Spinor } from '../waves/spinors.js';
import type { Wave } from '../waves/wave.js';
import { sumOverIndex } from '../waves/indices.js';
import { combination, SymmetricTensor } from '../waves/symmetric-tensor.js';

/** The space in which a particle is polarised. */
export interface PolarizationSpace {
  /** v ↦ Θ^μν v_ν. */
  readonly theta: (v: FourVector) => FourVector;
  /** 3 for a massive particle and 2 for a massless one. */
  readonly dimension: number;
}

/** Θ^μν = −g^μν + p^μ p^ν/p², and −g^μν at p² = 0, which forward scattering reaches. */
export function transverseTo(p: FourVector, virtuality: Scalar): PolarizationSpace {
  const perVirtuality = p.scale(virtuality.abs2().ifPositive(virtuality.inverse(), 0));
  return { theta: (v) => perVirtuality.scale(p.dot(v)).sub(v), dimension: 3 };
}

/** Θ^μν = −g^μν: Feynman's gauge for spin 1, and de Donder's for spin 2. */
export const feynmanGauge: PolarizationSpace = { theta: (v) => v.neg(), dimension: 2 };

/**
 * Pₙ = Sym Σ a_r (Θ^μμ Θ^νν)^r (Θ^μν)^(n−2r), where a₀ = 1 and, in d dimensions,
 * a_{r+1}/a_r = −(n − 2r)(n − 2r − 1)/[2(r + 1)(2n − 2r + d − 4)].
 */
export function integerProjector<W extends Wave>(
  current: SymmetricTensor<W>,
  { theta, dimension }: PolarizationSpace,
): SymmetricTensor<W> {
  const n = current.rank;
  /** The terms from r on, by Horner's rule. Since Θ·Θ = −Θ, each Θ^νν is minus a trace. */
  const withoutTraces = (tensor: SymmetricTensor<W>, r: number): SymmetricTensor<W> => {
    if (tensor.rank < 2) return tensor;
    const trace = sumOverIndex((mu) => tensor.contract(mu).contract(mu));
    const inner = withoutTraces(trace, r + 1);
    // Sym averages over (n − 2r)(n − 2r − 1)/2 pairs, which cancels that factor of a_{r+1}/a_r.
    const factor = 1 / ((r + 1) * (2 * (n - r) + dimension - 4));
    return SymmetricTensor.of(tensor.rank, (...vs) => {
      const pairs = vs.flatMap((a, i) =>
        vs.slice(0, i).map((b, j): [Scalar, W] => {
          const others = vs.filter((_, k) => k !== i && k !== j);
          return [theta(a).dot(b).mul(factor), inner.dot(...others)];
        }),
      );
      return combination([[1, tensor.dot(...vs)], ...pairs]);
    });
  };
  const transverse = SymmetricTensor.of(n, (...vs) => current.dot(...vs.map(theta)));
  return withoutTraces(transverse, 0);
}

/** P_{n+½} = −(n + 1)/(2n + 3) (p̸ + m) γ_α γ_β P_{n+1}^{αμ…,βν…}. */
export function halfIntegerProjector(
  current: SymmetricTensor<Spinor>,
  p: FourVector,
  virtuality: Scalar,
  mass: Scalar,
): SymmetricTensor<Spinor> {
  const n = current.rank;
  const onParticles = p.slash().add(mass);
  if (n === 0) return current.map((psi) => onParticles.mul(psi));
  // γ_β J_ν…, symmetrised but for the factor 1/(n + 1).
  const raised = SymmetricTensor.of(n + 1, (...vs) =>
    combination(vs.map((beta, i) => [1, beta.slash().mul(current.dot(...vs.toSpliced(i, 1)))])),
  );
  const projected = integerProjector(raised, transverseTo(p, virtuality));
  const factor = onParticles.scale(-1 / (2 * n + 3));
  return SymmetricTensor.of(n, (...vs) =>
    factor.mul(sumOverIndex((alpha) => alpha.slash().mul(projected.dot(alpha, ...vs)))),
  );
}
