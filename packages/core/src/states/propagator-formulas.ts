// The propagators of lines/ as formulas, whose results become numbers, matrices and tensors of them.
import { type AbstractGammaRepresentation, InvalidInputError } from '@qedjs/base';
import { type Formula, formula, type Real, sliced, type Values } from '@qedjs/compiler/internal';
import { ComplexArray } from '../dirac/complex-array.js';
import { chiralTraceOf, fromChiral, workingRepresentation } from '../dirac/conversion.js';
import { DiracMatrix } from '../dirac/dirac-matrix.js';
import { frameOf, perRepresentation } from '../dirac/frames.js';
import { complexAt, tensorAt } from '../dirac/lorentz-vector.js';
import { fourVectorOf } from '../dirac/vector-values.js';
import type { InternalLine } from '../lines/field.js';
import { diracMatrixPropagator, pole, unitaryPropagator } from '../lines/propagators.js';
import { bosonNumerator, fermionNumerator } from '../lines/spin-field.js';
import { complexOf } from '../numerics/complex.js';
import { realOf } from '../numerics/stand-ins.js';
import { dualVector, LORENTZ_INDICES as INDICES } from '../waves/indices.js';
import { Scalar } from '../waves/scalar.js';
import { Spinor } from '../waves/spinors.js';
import { fullComponents, SymmetricTensor } from '../waves/symmetric-tensor.js';
import { flatten, type Wave } from '../waves/wave.js';

type Representation = AbstractGammaRepresentation | undefined;

/** Where the denominator has its term imΓ. */
export type WidthRule = 'nowhere' | 'everywhere' | 'timelike';

/** Which propagator is meant. A real number stands for that of spin 0 without a width. */
export interface PropagatorKind {
  readonly spin: number | 'real';
  readonly width: WidthRule;
  readonly isMassless?: boolean;
}

/** The components of a propagator, from its action on each unit current; their indices come last. */
function tensorOf(currents: readonly Wave[], act: (current: Wave) => Wave): Scalar[] {
  const results = currents.map((current) => fullComponents(act(current)));
  return results[0].flatMap((_, i) => results.map((result) => result[i]));
}

/** For spin 3/2, whose components come as [μ][row][ν][column], and are wanted as [μ][ν][row][column]. */
function vectorSpinorNumerator(line: InternalLine): Scalar[] {
  const unit = (nu: number, k: number): Wave =>
    SymmetricTensor.of(1, (v) => new Spinor(INDICES.map((i) => (i === k ? v.components[nu] : 0))));
  const currents = INDICES.flatMap((nu) => INDICES.map((k) => unit(nu, k)));
  const all = tensorOf(currents, (current) => fermionNumerator(current, line));
  return all.map((_, n) => all[(n & 0b11000011) | ((n & 0b1100) << 2) | ((n & 0b110000) >> 2)]);
}

function tensorNumerator(line: InternalLine): Scalar[] {
  const unit = (i: number, j: number): Wave =>
    SymmetricTensor.of(2, ({ components: a }, { components: b }) =>
      a[i].mul(b[j]).add(a[j].mul(b[i])).mul(0.5),
    );
  const currents = INDICES.flatMap((i) => INDICES.map((j) => unit(i, j)));
  return tensorOf(currents, (current) => bosonNumerator(current, line));
}

function partsOf(kind: PropagatorKind, line: InternalLine, representation: Representation): Real[] {
  const { spin } = kind;
  // The rules of lines/ keep the width where the virtuality is positive.
  const damped = kind.width === 'everywhere' ? { ...line, virtuality: Scalar.ONE } : line;
  if (spin === 'real') return [pole(line).re];
  if (spin === 0) return flatten([pole(damped)]);
  if (spin === 1 / 2) {
    const slash = frameOf(representation).slash(line.momentum, line.mass);
    return flatten(diracMatrixPropagator(slash, damped).components);
  }
  if (spin === 1) {
    const act = (current: Wave): Wave => unitaryPropagator(current as never, damped);
    return flatten(tensorOf(INDICES.map(dualVector), act));
  }
  if (spin !== 3 / 2 && spin !== 2)
    throw new InvalidInputError(
      `The full propagator is a tensor that is written out up to spin 2, not for spin ${spin}. ` +
        'spinField(spin).propagator applies it to a current.',
    );
  const numerator = spin === 2 ? tensorNumerator(line) : vectorSpinorNumerator(line);
  const factor = pole(damped);
  return flatten(numerator.map((z) => z.mul(factor)));
}

function propagatorFormula(kind: PropagatorKind, representation: Representation): Formula {
  return formula([4, 3], (p, [square, m, gamma]) => {
    const virtuality = new Scalar(square);
    const mass = new Scalar(kind.isMassless ? 0 : m);
    const width = new Scalar(kind.width === 'nowhere' ? 0 : gamma);
    const offShellness = virtuality.sub(mass.abs2());
    const line = { momentum: fourVectorOf(p), virtuality, offShellness, mass, width };
    return partsOf(kind, { ...line, parameters: {} }, representation);
  });
}

/** The formulas of a representation, each at a number that encodes its kind. */
const formulasOf = perRepresentation((representation) => ({
  representation,
  known: new Map<number, Formula>(),
}));

/** A propagator, from the momentum and the list [p², m, Γ]. */
export function propagatorAt(
  kind: PropagatorKind,
  momentum: Values,
  scalars: Values,
  asked: Representation,
): unknown {
  const { spin, width, isMassless = false } = kind;
  const { representation, known } = formulasOf(
    !Array.isArray(momentum) && chiralTraceOf(momentum) ? workingRepresentation : asked,
  );
  const rule = width === 'nowhere' ? 0 : width === 'everywhere' ? 2 : 4;
  const key = spin === 'real' ? -1 : 16 * spin + rule + +isMassless;
  let run = known.get(key);
  if (run === undefined) known.set(key, (run = propagatorFormula(kind, representation)));
  const values = run(momentum, scalars);
  if (spin === 1 / 2) return new DiracMatrix(new ComplexArray(values, 'matrix', representation));
  if (spin === 'real') return realOf(values);
  if (spin === 0) return complexOf(values);
  if (spin !== 3 / 2) return tensorAt(2 * spin, 2, 0, values, complexAt);
  const matrixAt = (all: Values, at: number): DiracMatrix =>
    new DiracMatrix(fromChiral(sliced(all, at, 32), 'matrix', representation));
  return tensorAt(2, 32, 0, values, matrixAt);
}
