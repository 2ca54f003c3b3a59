import {
  AbstractGammaRepresentation,
  AbstractModelDefinition,
  AbstractParticleType,
  defineMethod,
  getMass2,
  InvalidInputError,
  LorentzVectorLike,
  mass,
  Nothing,
  propagator,
  rest,
  spin,
  type TypePattern,
  union,
  width,
} from '@qedjs/base';
import { joined, Recorded, type Values } from '@qedjs/compiler/internal';
import { RealNumber } from '../dirac/arithmetic.js';
import type { DiracMatrix } from '../dirac/dirac-matrix.js';
import type { SLorentzVector } from '../dirac/lorentz-vector.js';
import { momentumValues } from '../dirac/vector-values.js';
import { momentumFormulas } from '../lorentz/four-momentum.js';
import type { Complex } from '../numerics/complex.js';
import { isReal, realValues } from '../numerics/stand-ins.js';
import { BosonLike, FermionLike } from '../particles/statistics.js';
import { FourVector } from '../waves/four-vector.js';
import { checkOptions, spinOf } from './conventions.js';
import { propagatorAt, type PropagatorKind } from './propagator-formulas.js';

/** The options of `propagator`. With them it is the full one for the species' spin, with its width. */
export interface PropagatorOptions {
  /** The model whose mass, width and spin the species has. */
  readonly model?: AbstractModelDefinition;
  /** In place of the species' mass. */
  readonly mass?: number;
  /** In place of the species' width, which applies to timelike momenta alone. This one applies to all. */
  readonly width?: number;
  /** The gamma matrices; by default `diracRepresentation`. */
  readonly representation?: AbstractGammaRepresentation;
  /** The spin that the species must have. It gives the result its static type. */
  readonly spin?: number;
}

type Tensor<T> = SLorentzVector<SLorentzVector<T>>;

type Full<Spin, Result> = (
  species: AbstractParticleType,
  p: LorentzVectorLike,
  options: PropagatorOptions & { readonly spin: Spin },
) => Result;

declare module '@qedjs/base' {
  interface PropagatorMethods {
    /** 1/(p² − m²). */
    boson: (
      species: BosonLike,
      p: LorentzVectorLike,
      massOrModel?: number | AbstractModelDefinition,
    ) => number;
    /** (p̸ + m)/(p² − m²). */
    fermion: (
      species: FermionLike,
      p: LorentzVectorLike,
      massOrModel?: number | AbstractModelDefinition,
      representation?: AbstractGammaRepresentation,
    ) => DiracMatrix;
    /** 1/(p² − m² + imΓ). */
    unstableBoson: (
      species: BosonLike,
      p: LorentzVectorLike,
      mass: number,
      width: number,
    ) => Complex;
    /** (p̸ + m)/(p² − m² + imΓ). */
    unstableFermion: (
      species: FermionLike,
      p: LorentzVectorLike,
      mass: number,
      width: number,
      representation?: AbstractGammaRepresentation,
    ) => DiracMatrix;
    /** 1/(p² − m² + imΓ). */
    spinZero: Full<0, Complex>;
    /** (p̸ + m)/(p² − m² + imΓ). */
    spinHalf: Full<0.5, DiracMatrix>;
    /** (−g^μν + p^μp^ν/m²)/(p² − m² + imΓ), without the second term if there is no mass. */
    spinOne: Full<1, Tensor<Complex>>;
    /** P^μν/(p² − m² + imΓ), with the projector on spin 3/2. */
    spinThreeHalves: Full<1.5, Tensor<DiracMatrix>>;
    /** P^μν,ρσ/(p² − m² + imΓ), with the projector on spin 2. */
    spinTwo: Full<2, Tensor<Tensor<Complex>>>;
  }
}

function propagatorOf(
  kind: PropagatorKind,
  p: LorentzVectorLike,
  m: number,
  gamma: number,
  representation?: AbstractGammaRepresentation,
): never {
  const momentum = momentumValues(p);
  const isPlain = Array.isArray(momentum) && !(p instanceof FourVector);
  const scalars: Values =
    isPlain && typeof m === 'number' && typeof gamma === 'number'
      ? [getMass2(p), m, gamma]
      : joined([momentumFormulas.dot(momentum, momentum), realValues(m), realValues(gamma)]);
  return propagatorAt(kind, momentum, scalars, representation) as never;
}

const Momentum = union(LorentzVectorLike, FourVector);
const Representation = rest(union(AbstractGammaRepresentation, Nothing));

// Without options there is no Lorentz tensor, as in QED.jl, so only the statistics matter.
const isBoson = new Map<typeof AbstractParticleType, (species: AbstractParticleType) => boolean>([
  [BosonLike, () => true],
  [FermionLike, () => false],
  [AbstractParticleType, (species) => Number.isInteger(spin(species))],
]);
for (const [Species, test] of isBoson) {
  for (const Mass of [Number, Recorded] as unknown as TypePattern<number>[]) {
    defineMethod(
      propagator,
      [Species, Momentum, Mass, Representation],
      (species, p, m, ...[given]) =>
        propagatorOf(
          { spin: test(species) ? 'real' : 1 / 2, width: 'nowhere' },
          p,
          m,
          0,
          given ?? undefined,
        ),
    );
  }
  defineMethod(
    propagator,
    [Species, Momentum, RealNumber, RealNumber, Representation],
    (species, p, m, gamma, ...[given]) =>
      propagatorOf(
        { spin: test(species) ? 0 : 1 / 2, width: 'everywhere' },
        p,
        m,
        gamma,
        given ?? undefined,
      ),
  );
}

defineMethod(propagator, [AbstractParticleType, Momentum], (species, p) =>
  propagator(species, p, mass(species)),
);

defineMethod(
  propagator,
  [AbstractParticleType, Momentum, AbstractModelDefinition, Representation],
  (species, p, model, ...representation) =>
    propagator(species, p, mass(species, model), ...representation),
);

const KEYS = ['model', 'mass', 'width', 'representation', 'spin'];

defineMethod(propagator, [AbstractParticleType, Momentum, Object], (species, p, given) => {
  if (given.constructor !== Object)
    throw new InvalidInputError(
      `The third argument of propagator is a mass, a model or options, not ${given}.`,
    );
  const options: PropagatorOptions = given;
  checkOptions(options, KEYS, 'propagator');
  const { model, representation } = options;
  const m = options.mass ?? (model ? mass(species, model) : mass(species));
  const gamma = options.width ?? (model ? width(species, model) : width(species));
  if (!isReal(m) || !isReal(gamma))
    throw new InvalidInputError(`A mass and a width are real numbers, unlike ${m} and ${gamma}.`);
  const rule = gamma === 0 ? 'nowhere' : options.width === undefined ? 'timelike' : 'everywhere';
  const kind = { spin: spinOf(species, options), width: rule, isMassless: m === 0 } as const;
  return propagatorOf(kind, p, m, gamma, representation);
});
