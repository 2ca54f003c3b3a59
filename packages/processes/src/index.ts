import './run-settings.js';

export * from './laser/index.js';
export { PerturbativeQED, qed } from './models/perturbative-qed.js';
export { sm, StandardModel } from './models/standard-model.js';
export * from './models/standard-species.js';
export { ScatteringProcess } from './scattering-process.js';
export * from './compton/index.js';
export { DecayChain, type DecayChainOptions } from './decay-chain.js';
export { DiagramProcess } from './diagram-process.js';
export { type HelicityAmplitude, helicityAmplitudes } from './helicity-amplitudes.js';
