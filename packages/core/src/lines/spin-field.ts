import { InvalidInputError } from '@qedjs/base';
import { Scalar } from '../waves/scalar.js';
import type { Spinor } from '../waves/spinors.js';
import type { Wave } from '../waves/wave.js';
import type { FieldRules, InternalLine } from './field.js';
import { diracField, scalarField, vectorField } from './fields.js';
import { conjugateWave, isBarred } from '../waves/conjugate.js';
import { coupledStates } from './coupled-states.js';
import {
  feynmanGauge,
  halfIntegerProjector,
  integerProjector,
  transverseTo,
} from './projectors.js';
import { asTensor, combination, simplified, SymmetricTensor } from '../waves/symmetric-tensor.js';

const MAX_SPIN = 6;

export function checkSpin(spin: number): void {
  if (!Number.isInteger(2 * spin) || spin < 0 || spin > MAX_SPIN)
    throw new InvalidInputError(`A spin is one of 0, 1/2, 1, …, ${MAX_SPIN}, unlike ${spin}.`);
}

/** 1/(p² − m² + i√p² Γ), without the width for p² ≤ 0. */
function breitWigner({ offShellness, virtuality, width }: InternalLine): Scalar {
  const damping = virtuality.ifPositive(virtuality.realSqrt().mul(width), 0);
  return offShellness.add(damping.mul(Scalar.I)).inverse();
}

export function bosonNumerator(current: Wave, { momentum, virtuality, mass }: InternalLine): Wave {
  const space = mass.isZero ? feynmanGauge : transverseTo(momentum, virtuality);
  return simplified(integerProjector(asTensor(current), space));
}

/** A row ψ̄ carries its momentum against the fermion arrow, and P is its own Dirac adjoint. */
export function fermionNumerator(
  current: Wave,
  { momentum, virtuality, mass }: InternalLine,
): Wave {
  const isRow = isBarred(current);
  const column = asTensor(isRow ? conjugateWave(current) : current) as SymmetricTensor<Spinor>;
  if (mass.isZero && column.rank > 0) {
    throw new InvalidInputError(
      `A massless internal line of spin ${2 * column.rank + 1}/2 has no default propagator, ` +
        'which would depend on a gauge; give the particle one.',
    );
  }
  const p = isRow ? momentum.neg() : momentum;
  const projected = simplified(
    halfIntegerProjector(column, p, virtuality, isRow ? mass.conj() : mass),
  );
  return isRow ? conjugateWave(projected) : projected;
}

/**
 * The rules for any spin up to 6, with the propagator iP/(p² − m² + i√p² Γ). P projects on that spin
 * with −g^μν + p^μp^ν/p², and is the sum over polarisations on shell. A massless boson has Feynman's
 * gauge. From spin 3/2 on, a wave is a `SymmetricTensor`.
 */
export function spinField(spin: number): FieldRules {
  checkSpin(spin);
  const isBoson = Number.isInteger(spin);
  const numerator = isBoson ? bosonNumerator : fermionNumerator;
  const propagator: FieldRules['propagator'] = (current, line) =>
    combination([[breitWigner(line), numerator(current, line)]]);
  if (spin <= 1)
    return {
      ...[scalarField, diracField, vectorField][2 * spin],
      propagator,
      hasPoleAtZero: spin === 1,
    };
  const element = isBoson ? scalarField : diracField;
  return {
    spin,
    blank: (antiparticle) =>
      SymmetricTensor.of(Math.floor(spin), () => element.blank(antiparticle)),
    states: (line, basis) => coupledStates(spin, line, basis),
    propagator,
    hasPoleAtZero: true,
  };
}
