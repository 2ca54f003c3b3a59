import {
  AbstractParticleType,
  defineMethod,
  isAntiParticle,
  isBoson,
  isFermion,
  isParticle,
  union,
} from '@qedjs/base';

/** A species that obeys Fermi–Dirac statistics. */
export abstract class FermionLike extends AbstractParticleType {
  declare private readonly fermionLikeBrand: never;
}

/** A fermion that is distinct from its antiparticle. */
export abstract class Fermion extends FermionLike {
  declare private readonly fermionBrand: never;
}

/** The antiparticle of a `Fermion`. */
export abstract class AntiFermion extends FermionLike {
  declare private readonly antiFermionBrand: never;
}

/** A fermion that is its own antiparticle. Its states are those of a particle, unless they are `reversed`. */
export abstract class MajoranaFermion extends FermionLike {
  declare private readonly majoranaFermionBrand: never;
}

/** A species that obeys Bose–Einstein statistics. */
export abstract class BosonLike extends AbstractParticleType {
  declare private readonly bosonLikeBrand: never;
}

/** A boson that is distinct from its antiparticle. */
export abstract class Boson extends BosonLike {
  declare private readonly bosonBrand: never;
}

/** The antiparticle of a `Boson`. */
export abstract class AntiBoson extends BosonLike {
  declare private readonly antiBosonBrand: never;
}

/** A boson that is its own antiparticle. */
export abstract class MajoranaBoson extends BosonLike {
  declare private readonly majoranaBosonBrand: never;
}

defineMethod(isFermion, [FermionLike], () => true);
defineMethod(isBoson, [BosonLike], () => true);
defineMethod(isParticle, [union(AntiFermion, AntiBoson)], () => false);
defineMethod(
  isAntiParticle,
  [union(AntiFermion, AntiBoson, MajoranaFermion, MajoranaBoson)],
  () => true,
);
