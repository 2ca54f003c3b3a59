// Changes of representation. They serve the mixing with Feynman rules, which are chiral, and traces.
import type { AbstractGammaRepresentation } from '@qedjs/base';
import { formula, RecordedList, Trace, type Values, valuesOf } from '@qedjs/compiler/internal';
import { memoized } from '../numerics/memoized.js';
import { Scalar } from '../waves/scalar.js';
import { BarredSpinor, SpinMatrix, Spinor } from '../waves/spinors.js';
import { flatten } from '../waves/wave.js';
import { ComplexArray, type Shape, wavesOf } from './complex-array.js';
import { frameOf, perRepresentation } from './frames.js';
import { ChiralGammaRepresentation, diracRepresentation } from './representations.js';

type Representation = AbstractGammaRepresentation | undefined;

/** η₁, η₂, γ₅η₁ and γ₅η₂ in the chiral representation, each times √2. */
const CHIRAL_BASIS = [
  [1, 0, 1, 0],
  [0, 1, 0, 1],
  [-1, 0, 1, 0],
  [0, -1, 0, 1],
];

/** The formulas for ψ → Vψ/√2 and Γ → VΓV†/2. Keeping the √2 out of V keeps zeros and units exact. */
function changes(v: SpinMatrix) {
  const { column, row, matrix } = wavesOf;
  const inverse = v.dagger();
  return {
    column: formula([8], (a) => flatten(v.mul(column(a)).scale(Math.SQRT1_2).components)),
    row: formula([8], (a) => flatten(row(a).mul(inverse).scale(Math.SQRT1_2).components)),
    matrix: formula([32], (a) => flatten(v.mul(matrix(a)).mul(inverse).scale(0.5).components)),
  };
}

const changesOf = perRepresentation((representation) => {
  const { upper, gamma5 } = frameOf(representation);
  const basis = [...upper, ...upper.map((eta) => gamma5.mul(eta))];
  const entry = (i: number, j: number): Scalar =>
    Scalar.sum(basis.map(({ components }, k) => components[j].conj().mul(CHIRAL_BASIS[k][i])));
  const v = new SpinMatrix(Array.from({ length: 16 }, (_, n) => entry(n >> 2, n & 3)));
  return memoized((toChiral: boolean) => changes(toChiral ? v : v.dagger()));
});

function changed(values: Values, shape: Shape, other: Representation, toChiral: boolean): Values {
  if (other?.constructor === ChiralGammaRepresentation) return values;
  return changesOf(other)(toChiral)[shape](values);
}

function chiralValues({ values, shape, representation }: ComplexArray): Values {
  return changed(values, shape, representation, true);
}

/** Entries that are given in the chiral representation, in another. */
export function fromChiral(values: Values, shape: Shape, target: Representation): ComplexArray {
  const representation = target === diracRepresentation ? undefined : target;
  return new ComplexArray(changed(values, shape, representation, false), shape, representation);
}

/** A spinor or matrix as Feynman rules have it. */
export function toWave(entries: ComplexArray): Spinor | BarredSpinor | SpinMatrix {
  return new ComplexArray(chiralValues(entries), entries.shape).asWave();
}

/** The inverse of `toWave`. */
export function fromWave(
  wave: Spinor | BarredSpinor | SpinMatrix,
  representation: Representation,
): ComplexArray {
  const shape = wave instanceof Spinor ? 'column' : wave instanceof BarredSpinor ? 'row' : 'matrix';
  return fromChiral(valuesOf(flatten(wave.components)), shape, representation);
}

/**
 * A trace in which spinors and matrices are chiral, whichever representation the function asks for.
 * Half of a massless spinor is then known to vanish. With `anyBasis`, the states of a particle are
 * also replaced by the cheapest complete set. Neither changes a sum over spins, unless the function
 * looks at components or singles out a state; comparing with the function on numbers reveals that.
 */
export class ChiralTrace extends Trace {
  constructor(
    point: readonly number[],
    readonly anyBasis: boolean,
  ) {
    super(point);
  }
}

/** The representation of a `ChiralTrace`. Whatever meets an object in it is converted to it. */
export const workingRepresentation = new ChiralGammaRepresentation();

/** The `ChiralTrace` on which some numbers are being recorded, if there is one. */
export function chiralTraceOf(values: Values): ChiralTrace | undefined {
  const tape = values instanceof RecordedList ? values.tape : undefined;
  return tape instanceof ChiralTrace && !tape.isClosed ? tape : undefined;
}

/** The entries, ready to be combined with those of another representation. */
export function alignedWith(entries: ComplexArray, other: Representation): ComplexArray {
  if (other !== workingRepresentation || entries.representation === other) return entries;
  return new ComplexArray(chiralValues(entries), entries.shape, other);
}
