// A process and a model that amplitudes has never seen, written with public exports alone.
import { AbstractTreeProcess } from '@qedjs/amplitudes';
import { diracField, feynmanRules, lorentzStructures, vectorField } from '@qedjs/amplitudes/rules';
import { defineMethod, implement, mass, ModelDefinition, ProcessDefinition } from '@qedjs/base';
import { ALPHA, antiParticle, electron, muon, photon, tau } from '@qedjs/core';
import { sidesIn } from './points.js';

export class Reaction extends AbstractTreeProcess {
  constructor(
    readonly before,
    readonly after,
  ) {
    super();
  }
}

implement(ProcessDefinition, Reaction, {
  incomingParticles: ({ before }) => before,
  outgoingParticles: ({ after }) => after,
});

export const processIn = (model, text) => new Reaction(...sidesIn(model, text));

const leptons = [electron, muon, tau];

export const table = {
  name: 'leptons',
  photon,
  parameters: { e: 1, tauMass: 1 },
  particles: [
    ...leptons.map((species) => ({
      species,
      field: diracField,
      mass: species === tau ? 'tauMass' : undefined,
    })),
    { species: photon, field: vectorField },
  ],
  vertices: leptons.map((lepton) => ({
    particles: [antiParticle(lepton), lepton, photon],
    terms: [{ coupling: ({ e }) => -e, lorentz: lorentzStructures.ffv }],
  })),
};

export class Electrodynamics extends ModelDefinition {
  constructor(
    readonly e = Math.sqrt(4 * Math.PI * ALPHA),
    readonly tauMass = mass(tau),
  ) {
    super();
  }
}

implement(ModelDefinition, Electrodynamics, {
  fundamentalInteractionType: () => 'electromagnetic',
  modelParameters: ({ e, tauMass }) => ({
    e: { value: e, massDimension: 0 },
    tauMass: { value: tauMass, massDimension: 1 },
  }),
  withParameters: (model, { e = model.e, tauMass = model.tauMass }) =>
    new Electrodynamics(e, tauMass),
});
defineMethod(feynmanRules, [Electrodynamics], () => table);

export const qed = new Electrodynamics();
