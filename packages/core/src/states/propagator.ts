import {
  AbstractGammaRepresentation,
  AbstractModelDefinition,
  AbstractParticleType,
  defineMethod,
  getMass2,
  LorentzVectorLike,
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
  }
}

defineMethod(
  propagator,
  [BosonLike, LorentzVectorLike, Number],
  (_, p, m) => 1 / (getMass2(p) - m * m),
);

defineMethod(
  propagator,
  [FermionLike, LorentzVectorLike, Number, rest(AbstractGammaRepresentation)],
  (_, p, m, ...[representation]) =>
    slashed(p, representation)
      .add(m)
      .div(getMass2(p) - m * m),
);

defineMethod(propagator, [AbstractParticleType, LorentzVectorLike], (species, p) =>
  propagator(species, p, mass(species)),
);

defineMethod(
  propagator,
  [
    AbstractParticleType,
    LorentzVectorLike,
    AbstractModelDefinition,
    rest(AbstractGammaRepresentation),
  ],
  (species, p, model, ...representation) =>
    propagator(species, p, mass(species, model), ...representation),
);
