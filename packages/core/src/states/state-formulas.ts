// The external states of lines/ as formulas, whose results become spinors and Lorentz vectors.
import type { AbstractGammaRepresentation } from '@qedjs/base';
import { type Formula, formula, type Real, sliced, type Values } from '@qedjs/compiler/internal';
import { ComplexArray } from '../dirac/complex-array.js';
import { chiralTraceOf, workingRepresentation } from '../dirac/conversion.js';
import { frameOf, perRepresentation } from '../dirac/frames.js';
import { complexAt, realVectorAt, tensorAt } from '../dirac/lorentz-vector.js';
import { AdjointBiSpinor, BiSpinor } from '../dirac/spinors.js';
import { fourVectorOf } from '../dirac/vector-values.js';
import { coupledHelicities, coupledStates } from '../lines/coupled-states.js';
import { type Direction, directionOf } from '../lines/direction.js';
import type { ExternalLine } from '../lines/field.js';
import {
  boostedSpinors,
  chiralSpinors,
  rotationTo,
  type SpinRotation,
} from '../lines/spinor-states.js';
import { vectorStates } from '../lines/vector-states.js';
import { realValues } from '../numerics/stand-ins.js';
import { Scalar } from '../waves/scalar.js';
import { BarredSpinor, type Spinor } from '../waves/spinors.js';
import { fullComponents } from '../waves/symmetric-tensor.js';
import { flatten, type Wave } from '../waves/wave.js';
import type { SpinorConventions } from './conventions.js';

type Representation = AbstractGammaRepresentation | undefined;

/**
 * A set of states.
 *
 * - `spin`: a fermion's spin up and down along z, or a boson's two real transverse polarisations.
 * - `helicity`: from the highest helicity to the lowest; ±j alone for a massless particle.
 * - `conjugate`: the charge conjugates of a fermion's `spin` states.
 */
export type Basis = 'spin' | 'helicity' | 'conjugate';

/** Which wave functions are meant. */
export interface StateKind {
  readonly spin: number;
  readonly basis: Basis;
  readonly incoming: boolean;
  readonly antiparticle: boolean;
}

/** What else the formula for them depends on. */
interface Variant extends StateKind {
  readonly representation: Representation;
  readonly hasUnitNorm: boolean;
  /** Whether any complete set will do, as in a `ChiralTrace` of a sum over all states. */
  readonly anyBasis?: boolean;
}

/** The direction of the momentum, as vectors and spinors need it. */
export interface Orientation {
  readonly direction: Direction;
  readonly rotation: SpinRotation;
}

/** The line with an energy of NaN where it is off shell, so that such a point is computed on numbers. */
function onShellOnly(line: ExternalLine): ExternalLine {
  const { momentum, mass } = line;
  const [energy, ...spatial] = momentum.components;
  const offShell = momentum.dot(momentum).sub(mass.abs2());
  const slack = energy.abs2().mul(1e-10).abs2().sub(offShell.abs2());
  return {
    ...line,
    momentum: momentum.withComponents([slack.ifPositive(energy, NaN), ...spatial]),
  };
}

function columnsOf(variant: Variant, line: ExternalLine, rotation: SpinRotation): Spinor[] {
  const { basis, representation } = variant;
  if (representation === workingRepresentation) {
    if (basis === 'helicity') return chiralSpinors.helicity(onShellOnly(line));
    if (variant.anyBasis) return chiralSpinors.any(onShellOnly(line));
  }
  const rotations = { spin: undefined, helicity: rotation, conjugate: [Scalar.ONE, Scalar.ZERO] };
  return boostedSpinors(line, frameOf(representation), rotations[basis] as SpinRotation);
}

function spinorsOf(variant: Variant, line: ExternalLine, rotation: SpinRotation): Wave[] {
  const { mass, incoming, antiparticle } = line;
  const norm = variant.hasUnitNorm ? mass.ifPositive(mass.mul(2).realSqrt(), 1) : 1;
  const columns = columnsOf(variant, line, rotation).map((column) => column.div(norm));
  if (incoming !== antiparticle) return columns;
  const { gamma0 } = frameOf(variant.representation);
  return columns.map((column) => new BarredSpinor(column.conj().components).mul(gamma0));
}

/** All wave functions of a kind, for a spin above 0. */
export function wavesOf(variant: Variant, line: ExternalLine, orientation: Orientation): Wave[] {
  const { spin, basis, anyBasis } = variant;
  const { direction, rotation } = orientation;
  if (spin === 1 / 2) return spinorsOf(variant, line, rotation);
  if (spin === 1)
    return vectorStates(line, anyBasis ? 'any' : basis === 'spin' ? basis : 'helicity', direction);
  if (basis === 'spin') return coupledStates(spin, line, basis);
  const vectors = vectorStates(line, 'helicity', direction);
  const seeds = Number.isInteger(spin) ? vectors : spinorsOf(variant, line, rotation);
  return coupledHelicities(spin, vectors, seeds);
}

/** Reads state number `index` from the results of a formula for states. */
export function stateReader(variant: Variant): (values: Values, index: number) => unknown {
  const { spin, basis, incoming, antiparticle, representation } = variant;
  const rank = Math.floor(spin);
  const count = 1 << (2 * rank);
  if (spin === 1 && basis === 'spin') return (values, index) => realVectorAt(values, 4 * index);
  if (rank === spin && basis === 'spin')
    return (values, index) => tensorAt(rank - 1, 4, index * count, values, realVectorAt);
  if (rank === spin)
    return (values, index) => tensorAt(rank, 2, 2 * index * count, values, complexAt);
  const spinorAt = (values: Values, at: number): unknown =>
    incoming === antiparticle
      ? new AdjointBiSpinor(new ComplexArray(sliced(values, at, 8), 'row', representation))
      : new BiSpinor(new ComplexArray(sliced(values, at, 8), 'column', representation));
  return (values, index) => tensorAt(rank, 8, 8 * index * count, values, spinorAt);
}

/** The formula from a momentum and a mass to all states of a kind, and the way to read one. */
interface StateFormula {
  readonly run: Formula;
  readonly read: ReturnType<typeof stateReader>;
}

function stateFormula(variant: Variant, isMassless: boolean): StateFormula {
  const { spin, basis, incoming, antiparticle } = variant;
  const run = formula([4, 1], (p, [m]): Real[] => {
    const [momentum, mass] = [fourVectorOf(p), new Scalar(isMassless ? 0 : m)];
    const line = { momentum, mass, incoming, antiparticle, parameters: {} };
    // Dividing keeps cos θ exact on the z axis, where the engine's product with 1/|p⃗| may round.
    const rounded = directionOf(momentum);
    const { magnitude } = rounded;
    const cosTheta = magnitude.ifPositive(momentum.components[3].div(magnitude), 1);
    const direction = { ...rounded, cosTheta };
    const waves = wavesOf(variant, line, { direction, rotation: rotationTo(direction) });
    const components = waves.flatMap(fullComponents);
    const isReal = Number.isInteger(spin) && basis === 'spin';
    return isReal ? components.map(({ re }) => re) : flatten(components);
  });
  return { run, read: stateReader(variant) };
}

/** The formulas of a representation, each at a number that encodes the rest of its variant. */
const formulasOf = perRepresentation((representation) => ({
  representation,
  known: [] as StateFormula[],
}));

/** State number `index` of a kind, counted from 0, or a list of several. */
export function statesAt(
  kind: StateKind,
  momentum: Values,
  mass: number,
  conventions: SpinorConventions,
  index: number | readonly number[],
): unknown {
  const { spin, basis, incoming, antiparticle } = kind;
  const trace = Array.isArray(momentum) ? undefined : chiralTraceOf(momentum);
  const { representation, known } = formulasOf(
    trace ? workingRepresentation : conventions.representation,
  );
  const hasUnitNorm = conventions.normalization === 'unit';
  const anyBasis = trace?.anyBasis === true;
  const isMassless = mass === 0;
  const key =
    (incoming ? 1 : 0) |
    (antiparticle ? 2 : 0) |
    (hasUnitNorm ? 4 : 0) |
    (anyBasis ? 8 : 0) |
    (isMassless ? 16 : 0) |
    (basis === 'spin' ? 0 : basis === 'helicity' ? 32 : 64) |
    ((2 * spin) << 7);
  const { run, read } = (known[key] ??= stateFormula(
    { spin, basis, incoming, antiparticle, representation, hasUnitNorm, anyBasis },
    isMassless,
  ));
  const values = run(momentum, realValues(mass));
  if (typeof index === 'number') return read(values, index);
  if (index.length === 2) return [read(values, index[0]), read(values, index[1])];
  return index.map((i) => read(values, i));
}
