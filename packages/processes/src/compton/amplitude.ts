import { diagramsOf, generateDiagrams } from '@qedjs/amplitudes';
import {
  type AbstractFourMomentum,
  type AbstractPhaseSpacePoint,
  type AbstractSpinOrPolarization,
  AllPolarization,
  AllSpin,
  baseState,
  CrossSectionInterface,
  defineMethod,
  implement,
  incoming,
  incomingSpinPols,
  mass,
  matrixElement,
  methods,
  modelOf,
  modelParameters,
  momenta,
  outgoing,
  outgoingSpinPols,
  pointOf,
  processOf,
  refineMethod,
  spinPolsIter,
  squaredMatrixElement,
} from '@qedjs/base';
import {
  type Complex,
  type DiracMatrix,
  electron,
  photon,
  slashed,
  type SLorentzVector,
} from '@qedjs/core';
import { PerturbativeQED } from '../models/perturbative-qed.js';
import { Compton } from './process.js';

type Point = AbstractPhaseSpacePoint<Compton, PerturbativeQED>;

/**
 * A photon that brings momentum q to an electron of momentum p: ε̸ if it is the last to attach, and
 * F(p + q)ε̸ if it is the first. Acting on u(p), that equals (q̸ε̸ + 2p·ε)/2p·q, which keeps its digits
 * for a soft photon, where `propagator(electron, p.add(q))` would not.
 */
function attach(
  epsilon: SLorentzVector<number | Complex>,
  q: AbstractFourMomentum,
  p: AbstractFourMomentum,
): { first: DiracMatrix; last: DiracMatrix } {
  const last = slashed(epsilon);
  const numerator = slashed(q).mul(last).add(epsilon.mul(2).dot(p));
  return { first: numerator.div(2 * p.dot(q)), last };
}

/** Computes a state once, however many spin combinations share it. */
function perSetting<T>(
  state: (setting: AbstractSpinOrPolarization) => T,
): (setting: AbstractSpinOrPolarization) => T {
  const known = new Map<AbstractSpinOrPolarization, T>();
  return (setting) => {
    const value = known.get(setting) ?? state(setting);
    known.set(setting, value);
    return value;
  };
}

const couplingSquared = (model: PerturbativeQED): number =>
  (4 * Math.PI) / modelParameters(model).alphaInverse.value;

/** M = e² ū′[ε̸′ F(p + k) ε̸ + ε̸ F(p − k′) ε̸′]u, with the electron propagator F. */
function amplitudes(point: Point): Complex[] {
  const model = modelOf(point);
  const e2 = couplingSquared(model);
  const [p, k, pOut, kOut] = momenta(point);

  const u = perSetting((spin) => baseState(electron, incoming, p, spin, model));
  const uBar = perSetting((spin) => baseState(electron, outgoing, pOut, spin, model));
  const absorb = perSetting((pol) => attach(baseState(photon, incoming, k, pol), k, p));
  const emit = perSetting((pol) => attach(baseState(photon, outgoing, kOut, pol), kOut.neg(), p));

  return spinPolsIter(processOf(point)).map(([[spin, pol], [spinOut, polOut]]) => {
    const sChannel = uBar(spinOut).mul(emit(polOut).last).mul(absorb(pol).first).mul(u(spin));
    const uChannel = uBar(spinOut).mul(absorb(pol).last).mul(emit(polOut).first).mul(u(spin));
    return sChannel.add(uChannel).mul(e2);
  });
}

/** Klein and Nishina's sum over all spins: 8e⁴[a/b + b/a − 2x + x²], with a = p·k and b = p·k′. */
function unpolarizedSum(point: Point): number {
  const model = modelOf(point);
  const [p, k, , kOut] = momenta(point);
  const [a, b] = [p.dot(k), p.dot(kOut)];
  // This is m²(1/b − 1/a), in a form that keeps its digits for a soft photon.
  const x = (mass(electron, model) ** 2 * k.dot(kOut)) / (a * b);
  return 8 * couplingSquared(model) ** 2 * (a / b + b / a - 2 * x + x * x);
}

const isSummed = (setting: AbstractSpinOrPolarization): boolean =>
  setting instanceof AllSpin || setting instanceof AllPolarization;

/** Whether all spins are summed, and no method of a user's has replaced the amplitudes. */
function hasUnpolarizedSum(process: Compton): boolean {
  return (
    incomingSpinPols(process).every(isSummed) &&
    outgoingSpinPols(process).every(isSummed) &&
    methods(matrixElement).some(({ implementation }) => (implementation as unknown) === amplitudes)
  );
}

// The flux, the spin average and the test for a physical point are the interface's defaults.
implement(CrossSectionInterface, [Compton, PerturbativeQED], {
  matrixElement: amplitudes,

  // Integrals and events take the same two diagrams from the compiled kernel.
  squaredMatrixElementBatch: (point) => processOf(point).amplitude(modelOf(point)).kernel.evaluate,

  // The electron's propagator in each diagram, which tells the integrator where the peaks are.
  phaseSpaceChannels: (_, model) =>
    [
      [1, 2],
      [1, 4],
    ].map((legs) => ({ propagators: [{ legs, mass: mass(electron, model), width: 0 }] })),
});

// A shortcut for single points, in place of sixteen amplitudes.
refineMethod(squaredMatrixElement, [pointOf(Compton, PerturbativeQED)], (general, point) =>
  hasUnpolarizedSum(processOf(point)) ? unpolarizedSum(point) : general(point),
);

// The formula is the sum of all diagrams, which tables, drawings and helicity amplitudes may use.
defineMethod(diagramsOf, [Compton, PerturbativeQED], generateDiagrams);
