import { AbstractFourMomentum } from '../../lorentz/abstract-vectors.js';
import { registerLorentzVectorLike } from '../../lorentz/registry.js';

/** A four-momentum (E, px, py, pz) for tests that do not load core. */
export class MockMomentum extends AbstractFourMomentum {}

/** A `MockMomentum` that has all setters. */
export class MockMutableMomentum extends AbstractFourMomentum {}

registerLorentzVectorLike(MockMutableMomentum, {
  setT: (p, E) => Object.assign(p, { E }),
  setX: (p, px) => Object.assign(p, { px }),
  setY: (p, py) => Object.assign(p, { py }),
  setZ: (p, pz) => Object.assign(p, { pz }),
});

export const onShell = (m: number, px: number, py: number, pz: number): MockMomentum =>
  new MockMomentum(Math.hypot(m, px, py, pz), px, py, pz);

export const sumOf = (momenta: readonly AbstractFourMomentum[]): MockMomentum =>
  momenta.reduce((sum, p) => sum.add(p), new MockMomentum(0, 0, 0, 0));

/** The Euclidean length, against which rounding errors are measured. */
export const sizeOf = (p: AbstractFourMomentum): number => Math.hypot(...p.toArray());

export const isFiniteMomentum = (p: unknown): p is AbstractFourMomentum =>
  p instanceof AbstractFourMomentum && p.toArray().every(Number.isFinite);
