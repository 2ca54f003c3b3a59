import { FourVector } from '../waves/four-vector.js';
import { Scalar } from '../waves/scalar.js';
import { BarredSpinor, Spinor } from '../waves/spinors.js';
import type { FieldRules } from './field.js';
import {
  coulombPropagator,
  diracPropagator,
  feynmanPropagator,
  scalarPropagator,
  unitaryPropagator,
} from './propagators.js';
import { spinorStates } from './spinor-states.js';
import { vectorStates } from './vector-states.js';

/** Spin 0, with the propagator i/(q² − m² + imΓ). */
export const scalarField: FieldRules = {
  spin: 0,
  blank: () => Scalar.ZERO,
  states: () => [Scalar.ONE],
  propagator: scalarPropagator,
};

/** Spin ½, with the propagator i(q̸ + m)/(q² − m² + imΓ). */
export const diracField: FieldRules = {
  spin: 1 / 2,
  blank: (antiparticle) => new (antiparticle ? BarredSpinor : Spinor)([0, 0, 0, 0]),
  states: spinorStates,
  propagator: diracPropagator,
};

/** A massless fermion of one chirality: it has one state, and its vertices bring the projector. */
export function weylField(chirality: 'left' | 'right'): FieldRules {
  const index = chirality === 'left' ? 1 : 0;
  return { ...diracField, states: (line) => [spinorStates(line, 'any')[index]] };
}

/** Spin 1: unitary gauge with qq/m² for a massive particle, Feynman gauge for a massless one. */
export const vectorField: FieldRules = {
  spin: 1,
  blank: () => new FourVector([0, 0, 0, 0]),
  states: vectorStates,
  propagator: unitaryPropagator,
};

/** Spin 1 with the propagator −ig^μν/(q² − m² + imΓ), whatever the mass. */
export const feynmanGaugeField: FieldRules = { ...vectorField, propagator: feynmanPropagator };

/** A spacelike photon between conserved currents. */
export const coulombGaugeField: FieldRules = { ...vectorField, propagator: coulombPropagator };

/** The fields whose states and propagators hold no i but that of a width. */
export const realFields: ReadonlySet<FieldRules> = new Set([
  scalarField,
  diracField,
  vectorField,
  feynmanGaugeField,
]);
