import {
  AbstractFourMomentum,
  AbstractModelDefinition,
  AbstractParticleType,
  AbstractGammaRepresentation,
  defineMethod,
  mass,
  propagator,
  rest,
} from '@qedjs/base';
import type { DiracMatrix } from '../dirac/dirac-matrix.js';
import { slashed } from '../dirac/gamma.js';
import { BosonLike, FermionLike } from '../particles/statistics.js';

declare module '@qedjs/base' {
  interface PropagatorMethods {
    /** 1/(p² − m²). */
    boson: (
      species: BosonLike,
      p: AbstractFourMomentum,
      massOrModel?: number | AbstractModelDefinition,
    ) => number;
    /** (p̸ + m)/(p² − m²). */
    fermion: (
      species: FermionLike,
      p: AbstractFourMomentum,
      massOrModel?: number | AbstractModelDefinition,
      representation?: AbstractGammaRepresentation,
    ) => DiracMatrix;
  }
}

defineMethod(
  propagator,
  [BosonLike, AbstractFourMomentum, Number],
  (_, p, m) => 1 / (p.mass2() - m * m),
);

defineMethod(
  propagator,
  [FermionLike, AbstractFourMomentum, Number, rest(AbstractGammaRepresentation)],
  (_, p, m, ...[representation]) =>
    slashed(p, representation)
      .add(m)
      .div(p.mass2() - m * m),
);

defineMethod(propagator, [AbstractParticleType, AbstractFourMomentum], (species, p) =>
  propagator(species, p, mass(species)),
);

defineMethod(
  propagator,
  [
    AbstractParticleType,
    AbstractFourMomentum,
    AbstractModelDefinition,
    rest(AbstractGammaRepresentation),
  ],
  (species, p, model, ...representation) =>
    propagator(species, p, mass(species, model), ...representation),
);
