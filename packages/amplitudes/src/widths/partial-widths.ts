// Partial widths at tree level, without random numbers: they are smooth in a scan, and every thread
// finds the same bits.
import { InvalidInputError, spinStates, symmetryFactor } from '@qedjs/base';
import { type Estimate, twoBodyMomentum } from '@qedjs/core';
import type { Kernel, KernelPath } from '@qedjs/core/internal';
import { gaussLegendre } from '@qedjs/core/numerics';
import { hasDiagrams } from '../currents/process-current.js';
import type { Particle } from '../model/catalogue.js';
import type { FeynmanModel } from '../model/feynman-model.js';
import { TreeAmplitude } from '../tree-amplitude.js';
import { type Channel, isObservable } from './decay-channels.js';
import { SummedProcess } from '../summed-process.js';

/** The numbers of nodes per dimension that are tried, until two results agree within `TOLERANCE`. */
const NODE_COUNTS = [12, 24, 48, 96, 192, 384];
const TOLERANCE = 1e-6;

/** Γ = factor × ∫ Σ|M|² dΦ, with Σ|M|² from the kernel. */
interface Decay {
  readonly kernel: Kernel;
  readonly factor: number;
  /** That of the parent, and then those of the products. */
  readonly masses: readonly number[];
}

/** There is none if the channel is closed or has no diagram. */
function decayOf(
  parent: Particle,
  channel: Channel,
  model: FeynmanModel,
  path: KernelPath,
): Decay | undefined {
  const { products, resonances = [] } = channel;
  const [M, ...masses] = [parent, ...products].map(({ species }) => model.massOf(species));
  if (!(M > masses.reduce((a, b) => a + b)) || !isObservable(channel)) return undefined;
  const speciesOf = (some: readonly Particle[]): Particle['species'][] =>
    some.map(({ species }) => species);
  const process = new SummedProcess([parent.species], speciesOf(products));
  const kept =
    resonances.length > 0 ? model.restrictedTo({ excluded: speciesOf(resonances) }) : model;
  if (!hasDiagrams(process, kept)) return undefined;
  const states = spinStates(parent.species, model) * parent.colours;
  return {
    kernel: new TreeAmplitude(process, kept, { path }).kernel,
    factor: symmetryFactor(process) / (2 * M * states),
    masses: [M, ...masses],
  };
}

const onShell = (m: number, px: number, pz: number): number[] => [Math.hypot(m, px, pz), px, 0, pz];

function squaresAt({ kernel }: Decay, points: readonly number[][][]): Float64Array {
  const squares = new Float64Array(points.length);
  kernel.evaluate(Float64Array.from(points.flat(2)), squares, points.length);
  return squares;
}

/** Γ = q Σ|M|²/(8πM²), averaged over the parent's states. It runs on numbers, since it takes one point. */
export function twoBodyWidth(parent: Particle, channel: Channel, model: FeynmanModel): number {
  const decay = decayOf(parent, channel, model, 'numbers');
  if (!decay) return 0;
  const [M, m1, m2] = decay.masses;
  const q = twoBodyMomentum(M, m1, m2);
  const [square] = squaresAt(decay, [[onShell(M, 0, 0), onShell(m1, 0, q), onShell(m2, 0, -q)]]);
  return (decay.factor * square * q) / (4 * Math.PI * M);
}

/** The same for a warning, which must not fail on a rule that the run itself may never need. */
export function twoBodyWidthOrZero(...decay: Parameters<typeof twoBodyWidth>): number {
  try {
    return twoBodyWidth(...decay);
  } catch (error) {
    if (error instanceof InvalidInputError) return 0;
    throw error;
  }
}

/**
 * Nodes x from 0 to 1 with their weights. x = sin²u crowds them at the ends, where phase space has
 * its square roots and where propagators come nearest to their poles.
 */
function crowdedRule(count: number): [x: number, weight: number][] {
  const { nodes, weights } = gaussLegendre(count, 0, Math.PI / 2);
  return Array.from(nodes, (u, i) => [Math.sin(u) ** 2, weights[i] * Math.sin(2 * u)]);
}

/** dΦ = (m dm/π) (p/4πM) (q/4πm) dcosθ/2, for the mass m of the last two products and their angle θ. */
function dalitzIntegral(decay: Decay, count: number): number {
  const [M, m1, m2, m3] = decay.masses;
  const [rule, range] = [crowdedRule(count), M - m1 - m2 - m3];
  let sum = 0;
  for (const [x, weight] of rule) {
    const m = m2 + m3 + range * x;
    const [p, q] = [twoBodyMomentum(M, m1, m), twoBodyMomentum(m, m2, m3)];
    const boosted = (mass: number, qx: number, qz: number): number[] =>
      onShell(mass, qx, (Math.hypot(m, p) * qz + p * Math.hypot(mass, q)) / m);
    const points = rule.map(([y]) => {
      const [qx, qz] = [2 * q * Math.sqrt(y * (1 - y)), q * (2 * y - 1)];
      return [onShell(M, 0, 0), onShell(m1, 0, -p), boosted(m2, qx, qz), boosted(m3, -qx, -qz)];
    });
    const mean = squaresAt(decay, points).reduce((all, square, i) => all + rule[i][1] * square, 0);
    sum += weight * p * q * mean;
  }
  return (decay.factor * range * sum) / (16 * Math.PI ** 3 * M);
}

/** The order of magnitude of a width into three particles, from a few points and with nothing compiled. */
export function roughThreeBodyWidth(
  parent: Particle,
  channel: Channel,
  model: FeynmanModel,
): number {
  const decay = decayOf(parent, channel, model, 'numbers');
  return decay ? dalitzIntegral(decay, 3) : 0;
}

/** A width into three particles, by quadrature over the Dalitz plot. */
export function threeBodyWidth(parent: Particle, channel: Channel, model: FeynmanModel): Estimate {
  const decay = decayOf(parent, channel, model, 'simd');
  let [value, error] = [0, 0];
  if (!decay) return { value, error };
  for (const count of NODE_COUNTS) {
    const finer = dalitzIntegral(decay, count);
    [value, error] = [finer, Math.abs(finer - value)];
    if (!(error > TOLERANCE * value)) break;
  }
  return { value, error };
}
