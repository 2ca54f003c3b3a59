import { InvalidInputError } from '@qedjs/base';
import { Complex } from '@qedjs/core';
import type { HadronChannel } from './channel.js';
import { Kernel } from './kernel.js';
import type { DiscretisedModel } from './model.js';
import { isInDomain, momentaOn, type RiemannSheet } from './sheets.js';

/** A pole of T: a bound state, a virtual state or a resonance. */
export interface ScatteringPole {
  /** W = M − iΓ/2. */
  readonly energy: Complex;
  /** The sheet of each channel on which it lies. */
  readonly sheets: readonly RiemannSheet[];
  /** An estimate of the error of `energy`, from how far it moves with more nodes. */
  readonly error: number;
}

/** A pole search did not converge, or ended on other sheets than those asked for. */
export class PoleNotFoundError extends InvalidInputError {}

const MAX_STEPS = 30;
/** The relative precision to which a zero of the determinant is located. */
const TOLERANCE = 1e-13;
/** That for the rougher and the finer model, which give only a start and an error estimate. */
const LOOSE_TOLERANCE = 1e-5;

/**
 * A patch of the Riemann surface, with the coordinate t = √(W − threshold) of the nearest
 * threshold. The determinant is analytic in t there, where in W it has a branch point. The other
 * channels are continued from the start, through the real axis if need be.
 */
class Patch {
  readonly start: Complex;
  readonly threshold: number;
  private readonly startMomenta: Complex[];

  constructor(
    private readonly channels: readonly HadronChannel[],
    W: Complex,
    sheets: readonly RiemannSheet[],
  ) {
    const distance = (threshold: number): number => Math.abs(W.re - threshold);
    const nearest = channels.reduce((a, b) =>
      distance(b.threshold) < distance(a.threshold) ? b : a,
    );
    this.threshold = nearest.threshold;
    // Resonances lie below the real axis, so a start on a cut is moved there.
    const isOnCut = W.im === 0 && channels.some(({ threshold }) => W.re >= threshold);
    const below = isOnCut ? new Complex(W.re, -1e-6 * W.re) : W;
    this.startMomenta = momentaOn(channels, below, sheets);
    this.start = aligned(
      below.sub(this.threshold).sqrt(),
      this.startMomenta[channels.indexOf(nearest)],
    );
  }

  energy(t: Complex): Complex {
    return t.mul(t).add(this.threshold);
  }

  momenta(t: Complex): Complex[] {
    const W = this.energy(t);
    return this.channels.map((channel, n) => {
      const q = channel.onShellMomentum(W);
      const reference = this.startMomenta[n];
      const turns = channel.threshold === this.threshold;
      return aligned(q, turns ? reference.mul(t).div(this.start) : reference);
    });
  }
}

/** Whichever of ±z is closer to the reference. */
const aligned = (z: Complex, reference: Complex): Complex =>
  z.mul(reference.conj()).re < 0 ? z.neg() : z;

/** A zero of det(1 − VG) near t, by the secant method; `undefined` if there is none in reach. */
function secant(
  model: DiscretisedModel,
  patch: Patch,
  start: Complex,
  tolerance: number,
): Complex | undefined {
  const logDeterminant = (t: Complex): Complex =>
    new Kernel(model, patch.energy(t), patch.momenta(t)).system.logDeterminant();
  const shortest = 0.02 * Math.sqrt(patch.threshold);
  let t = start;
  let value = logDeterminant(t);
  let step = t.mul(-1e-5 * Math.max(1, shortest / t.abs()));
  for (let n = 0; n < MAX_STEPS; n++) {
    const previous = value;
    t = t.add(step);
    if (!isInDomain(model.problem.channels, patch.energy(t))) return undefined;
    value = logDeterminant(t);
    if (value.re === -Infinity) return t;
    const last = step.abs();
    step = step.div(previous.sub(value).exp().sub(1));
    // A small step proves a zero only if the slope behind it was taken over a short distance.
    const shift = step.abs() * (2 * t.abs() + step.abs());
    if (shift < tolerance * patch.threshold && last < 1e-3 * shortest) return t.add(step);
    step = step.mul(Math.min(1, Math.max(t.abs() / 2, shortest) / step.abs()));
  }
  return undefined;
}

/** A zero of the determinant, whose error is yet to be estimated. */
export interface DeterminantZero extends Omit<ScatteringPole, 'error'> {
  /** The pole with its error; `undefined` if the zero vanishes with more nodes, as artefacts do. */
  confirm(): ScatteringPole | undefined;
}

/** The zero that the search from a guess reaches, on whatever sheets that leads to. */
export function searchZero(
  model: DiscretisedModel,
  guess: Complex,
  startSheets: readonly RiemannSheet[],
): DeterminantZero | undefined {
  const patch = new Patch(model.problem.channels, guess, startSheets);
  const nearby = secant(model.rougher(), patch, patch.start, LOOSE_TOLERANCE);
  const t = nearby && secant(model, patch, nearby, TOLERANCE);
  if (t === undefined) return undefined;
  const resolution = TOLERANCE * patch.threshold;
  const W = patch.energy(t);
  const isReal = Math.abs(W.im) < resolution;
  const energy = isReal ? new Complex(W.re) : W;
  const sheets = patch.momenta(t).map((q, n): RiemannSheet => {
    const isOnCut = isReal && W.re > model.problem.channels[n].threshold;
    return isOnCut ? startSheets[n] : q.im < 0 ? 'second' : 'physical';
  });
  const confirm = (): ScatteringPole | undefined => {
    const better = secant(model.finer(), patch, t, LOOSE_TOLERANCE);
    return better && { energy, sheets, error: 2 * patch.energy(better).sub(W).abs() + resolution };
  };
  return { energy, sheets, confirm };
}
