import {
  AbstractModelDefinition,
  AbstractParticleType,
  AbstractProcessDefinition,
  allStatesOf,
  implement,
} from '@qedjs/base';

export class Species extends AbstractParticleType {
  constructor(readonly properties) {
    super();
  }
}

implement(AbstractParticleType, Species, {
  mass: (s) => s.properties.mass ?? 0,
  charge: () => 0,
  particleName: (s) => s.properties.name,
  isFermion: (s) => s.properties.fermion ?? false,
  spinStates: (s) => s.properties.spins ?? 2,
  colourStates: (s) => s.properties.colours ?? 1,
});

export const lepton = new Species({ name: 'lepton', mass: 1, fermion: true });
export const quark = new Species({ name: 'quark', fermion: true, colours: 3 });
export const light = new Species({ name: 'light' });
export const scalar = new Species({ name: 'scalar', mass: 3, spins: 1 });
export const vector = new Species({ name: 'vector', mass: 2, spins: 3 });

export class Theory extends AbstractModelDefinition {}

export class Process extends AbstractProcessDefinition {
  constructor(
    readonly ins,
    readonly outs,
    readonly inSpins = ins.map(allStatesOf),
    readonly outSpins = outs.map(allStatesOf),
  ) {
    super();
  }
}

implement(AbstractProcessDefinition, Process, {
  incomingParticles: (p) => p.ins,
  outgoingParticles: (p) => p.outs,
  incomingSpinPols: (p) => p.inSpins,
  outgoingSpinPols: (p) => p.outSpins,
});
