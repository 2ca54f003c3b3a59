import { diagramsOf, generateDiagrams, type TreeAmplitude } from '@qedjs/amplitudes';
import {
  type AbstractFourMomentum,
  type AbstractPhaseSpacePoint,
  type AbstractSpinOrPolarization,
  baseState,
  CrossSectionInterface,
  defineMethod,
  implement,
  incoming,
  mass,
  matrixElement,
  modelOf,
  modelParameters,
  momenta,
  outgoing,
  pointOf,
  processOf,
  refineMethod,
  spinPolsIter,
  squaredMatrixElement,
  which,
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

/** M = e² ū′[ε̸′ F(p + k) ε̸ + ε̸ F(p − k′) ε̸′]u, with the electron propagator F. */
function amplitudes(point: Point): Complex[] {
  const model = modelOf(point);
  const e2 = (4 * Math.PI) / modelParameters(model).alphaInverse.value;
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

/** Whether `amplitudes` has not been replaced by a user's method. */
const isOwnFormula = (point: Point): boolean =>
  (which(matrixElement, point).implementation as unknown) === amplitudes;

/** The sum of diagrams for each spin setting of a model, so that a new `Compton` compiles nothing. */
const sumsByModel = new WeakMap<PerturbativeQED, Map<string, TreeAmplitude>>();
let latest: { process: Compton; model: PerturbativeQED; sum?: TreeAmplitude } | undefined;

/** The compiled sum of the two diagrams, unless a subclass or a method may have changed the physics. */
function sumOfDiagrams(point: Point): TreeAmplitude | undefined {
  const process = processOf(point);
  const model = modelOf(point);
  if (latest?.process === process && latest.model === model) return latest.sum;
  latest = { process, model };
  if (process.constructor !== Compton || model.constructor !== PerturbativeQED) return undefined;
  if (!isOwnFormula(point)) return undefined;
  const sums = sumsByModel.get(model) ?? new Map<string, TreeAmplitude>();
  const key = `${process.incomingSettings} ${process.outgoingSettings}`;
  latest.sum = sums.get(key) ?? process.amplitude(model);
  sumsByModel.set(model, sums.set(key, latest.sum));
  return latest.sum;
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

// A single point takes the kernel too, which is several times faster than sixteen amplitudes.
refineMethod(
  squaredMatrixElement,
  [pointOf(Compton, PerturbativeQED)],
  (general, point) => sumOfDiagrams(point)?.squared(momenta(point)) ?? general(point),
);

// The formula is the sum of all diagrams, which tables, drawings and helicity amplitudes may use.
defineMethod(diagramsOf, [Compton, PerturbativeQED], generateDiagrams);
