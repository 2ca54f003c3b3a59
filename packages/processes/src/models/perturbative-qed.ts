import { FeynmanModel } from '@qedjs/amplitudes';
import {
  diracField,
  type FeynmanRules,
  lorentzStructures,
  vectorField,
} from '@qedjs/amplitudes/rules';
import { charge, InvalidInputError, mass, type ParameterValues } from '@qedjs/base';
import { refuseSurplus } from '@qedjs/base/checks';
import { ALPHA, antiParticle, electron, muon, photon, tau } from '@qedjs/core';
import { once } from './once.js';

/** e = √(4πα). */
export function elementaryCharge({ alphaInverse }: ParameterValues): number {
  if (alphaInverse > 0) return Math.sqrt((4 * Math.PI) / alphaInverse);
  throw new InvalidInputError(`alphaInverse must be positive, not ${alphaInverse}.`);
}

const leptons = Object.entries({ 'mass.e': electron, 'mass.mu': muon, 'mass.tau': tau });

const rules = once((): FeynmanRules => ({
  name: 'perturbative QED',
  interaction: 'electromagnetic',
  photon,
  parameters: {
    alphaInverse: 1 / ALPHA,
    ...Object.fromEntries(leptons.map(([name, lepton]) => [name, mass(lepton)])),
  },
  derived: (parameters) => ({ e: elementaryCharge(parameters) }),
  particles: [
    ...leptons.map(([name, species]) => ({ species, field: diracField, mass: name })),
    { species: photon, field: vectorField },
  ],
  vertices: leptons.map(([, lepton]) => ({
    particles: [antiParticle(lepton), lepton, photon],
    terms: [{ coupling: ({ e }) => e * charge(lepton), lorentz: lorentzStructures.ffv }],
    orders: { QED: 1 },
  })),
}));

/** Electrons, muons, taus and photons in vacuum, with the vertex ieQγ^μ. */
export class PerturbativeQED extends FeynmanModel {
  declare private readonly qedBrand: never;

  /** @param changes - Values for `alphaInverse`, `mass.e`, `mass.mu` or `mass.tau`. */
  constructor(changes?: ParameterValues) {
    super(rules, changes);
    refuseSurplus(
      'new PerturbativeQED',
      arguments,
      1,
      'For values in another unit, call with(values, { unit }).',
    );
  }
}

/** `PerturbativeQED` with the measured masses and coupling. */
export const qed = new PerturbativeQED();
