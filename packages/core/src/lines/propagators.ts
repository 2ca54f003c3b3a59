import { FourVector } from '../waves/four-vector.js';
import { Scalar } from '../waves/scalar.js';
import { type BarredSpinor, type SpinMatrix, Spinor } from '../waves/spinors.js';
import type { InternalLine } from './field.js';

/** 1/(q² − m² + imΓ), with the width on timelike lines alone. */
export function pole({ offShellness, virtuality, mass, width }: InternalLine): Scalar {
  const damping = virtuality.ifPositive(mass.mul(width), 0);
  return offShellness.add(damping.mul(Scalar.I)).inverse();
}

/** 1/(q² − m²). */
export function scalarPropagator(phi: Scalar, line: InternalLine): Scalar {
  return phi.mul(pole(line));
}

/** (q̸ + m)/(q² − m²), from q̸ in any representation. */
export function diracMatrixPropagator(slash: SpinMatrix, line: InternalLine): SpinMatrix {
  return slash.add(line.mass).scale(pole(line));
}

/** The same, applied to a spinor. A row ψ̄ carries its momentum against the fermion arrow. */
export function diracPropagator(
  psi: Spinor | BarredSpinor,
  line: InternalLine,
): Spinor | BarredSpinor {
  if (psi instanceof Spinor) return diracMatrixPropagator(line.momentum.slash(), line).mul(psi);
  return psi.mul(diracMatrixPropagator(line.momentum.neg().slash(), line));
}

/** −g^μν/(q² − m²). */
export function feynmanPropagator(current: FourVector, line: InternalLine): FourVector {
  return current.scale(pole(line).neg());
}

/** (−g^μν + q^μ q^ν/m²)/(q² − m²), and Feynman gauge for a massless particle. */
export function unitaryPropagator(current: FourVector, line: InternalLine): FourVector {
  const { momentum: q, mass } = line;
  if (mass.isZero) return feynmanPropagator(current, line);
  const longitudinal = q.scale(mass.mul(mass).inverse()).scale(q.dot(current));
  return feynmanPropagator(current.sub(longitudinal), line);
}

/**
 * 1/|q⃗|² for the time component and −(δ^ij − q^i q^j/|q⃗|²)/q² for the others. A fast particle that
 * is hardly deflected has a current almost along q. Here that part never enters; in Feynman gauge
 * it has to cancel between diagrams, which can cost all digits.
 */
export function coulombPropagator(current: FourVector, line: InternalLine): FourVector {
  const [, ...q] = line.momentum.components;
  const [density, ...flow] = current.components;
  const squares = q.map((x) => x.mul(x));
  const coulomb = Scalar.sum(squares).inverse();
  const factor = coulomb.div(line.virtuality).neg();
  const transverse = (i: number, j: number): Scalar =>
    factor.mul(i === j ? Scalar.sum(squares.toSpliced(i, 1)) : q[i].mul(q[j]).neg());
  const field = q.map((_, i) => Scalar.sum(flow.map((z, j) => z.mul(transverse(i, j)))));
  return new FourVector([density.mul(coulomb), ...field]);
}
