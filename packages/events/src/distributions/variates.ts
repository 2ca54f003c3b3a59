import { Printable } from '@qedjs/base';

/** What a sample of a distribution is. */
export abstract class QEDlikeVariate extends Printable {
  declare private readonly variateBrand: never;
}

/** Samples are phase-space points. */
export class ProcessLikeVariate extends QEDlikeVariate {
  declare private readonly processBrand: never;
}

/** Samples are particles outside any process. */
export abstract class ParticleLikeVariate extends QEDlikeVariate {
  declare private readonly particleBrand: never;
}

/** A sample is one particle. */
export class SingleParticleVariate extends ParticleLikeVariate {
  declare private readonly singleBrand: never;
}

/** A sample is a list of particles. */
export class MultiParticleVariate extends ParticleLikeVariate {
  declare private readonly multiBrand: never;
}
