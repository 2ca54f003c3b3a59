import { implement } from '../../interfaces/implement.js';
import { AbstractParticle, AbstractParticleType } from '../../particles/particle.js';

/** A species for tests. It is a fermion if its spin is half-integer. */
export class MockParticle extends AbstractParticleType {
  constructor(
    /** Its name, which tells it from other mock species. */
    readonly name: string,
    /** In electron masses. */
    readonly mass = 0,
    /** In units of ħ. */
    readonly spin = 0,
    /** In units of e. */
    readonly charge = 0,
  ) {
    super();
  }
}

implement(AbstractParticle, MockParticle, {
  particleName: ({ name }) => name,
  mass: ({ mass }) => mass,
  charge: ({ charge }) => charge,
  isFermion: ({ spin }) => !Number.isInteger(spin),
  isBoson: ({ spin }) => Number.isInteger(spin),
  spin: ({ spin }) => spin,
});

/** Mass 1.5, spin ½ and charge −1. */
export const mockFermion = new MockParticle('mock fermion', 1.5, 0.5, -1);
/** Massless and neutral, with spin 1. */
export const mockBoson = new MockParticle('mock boson', 0, 1);
/** Neutral, with mass 0.7 and spin 0. */
export const mockScalar = new MockParticle('mock scalar', 0.7);
