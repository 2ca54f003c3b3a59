import { AbstractParticle, AbstractParticleType, implement } from 'qedjs/base';

/** A neutral scalar that is its own antiparticle. */
export class Phi extends AbstractParticleType {}

/** The instance of `Phi`. */
export const phi = new Phi();

implement(AbstractParticle, Phi, {
  mass: () => 200, // in electron masses, the unit of the library
  charge: () => 0,
  spinStates: () => 1,
  isBoson: () => true,
  isParticle: () => true,
  isAntiParticle: () => true,
  particleSymbol: () => 'phi',
  pdgCode: () => 9000001,
});
