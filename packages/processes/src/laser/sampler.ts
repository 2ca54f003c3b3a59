import { type AbstractFourMomentum, InvalidInputError, isNearlyOnShell } from '@qedjs/base';
import {
  IntegrationError,
  type IntegrationOptions,
  type IntegrationResult,
  RandomStream,
  type SFourMomentum,
} from '@qedjs/core';
import { type Integrand, Integrator } from '@qedjs/core/internal';
import { LightFront } from './light-front.js';
import type { PlaneWaveQED } from './model.js';
import { warnIfLarge } from './probability.js';
import { type LaserProcess, splittingOf } from './processes.js';
import { type Trial, type TrialMap, trialsOf } from './trial.js';

/** One emission or one pair. Momenta are those outside the laser. */
export interface LaserEvent {
  /** The momentum of the beam particle. */
  readonly incoming: AbstractFourMomentum;
  /** The multiple of the wave vector that the laser gave up, so that momentum is conserved. */
  readonly absorbed: AbstractFourMomentum;
  /** The electron, and then the photon or the positron. */
  readonly outgoing: readonly [SFourMomentum, SFourMomentum];
  /** The light-front fraction s. */
  readonly fraction: number;
  /** The number of laser photons absorbed; absent for the exact method in a pulse. */
  readonly harmonic?: number;
  /** The phase at which it happened, in the locally monochromatic approximation. */
  readonly phase?: number;
}

/** Draws a beam particle, with the weight 1 if it follows the beam exactly. */
type BeamDraw = (rng: RandomStream) => { momentum: AbstractFourMomentum; weight: number };

interface Candidate extends Trial {
  readonly incoming: AbstractFourMomentum;
}

/** Room above the largest weight that the integration met. */
const MARGIN = 1.2;
/** Below this, the squares of the weights underflow, and with them the error. */
const LEAST_PROBABILITY = 1e-140;

/** Integrates a laser process over a beam, and then draws its events by hit or miss. */
export class LaserSampler {
  readonly total: IntegrationResult;
  readonly seed: number;
  readonly #front: LightFront;
  readonly #trials: TrialMap;
  readonly #grids: readonly (readonly number[])[];
  readonly #ceiling: number;

  constructor(
    private readonly process: LaserProcess,
    model: PlaneWaveQED,
    private readonly drawBeam: BeamDraw,
    { seed = 1, precision = 0.005, maxPoints = 3e7, minPoints, onProgress }: IntegrationOptions,
  ) {
    this.seed = seed;
    this.#front = new LightFront(process, model);
    this.#trials = trialsOf(model);
    const options = { seed, precision, maxPoints, minPoints, onProgress };
    const integrator = new Integrator(this.#integrand(), options);
    const state = integrator.run();
    const { value, error, converged } = (this.total = integrator.result(state));
    if (!(value > LEAST_PROBABILITY))
      throw new InvalidInputError(
        `The probability of ${process} vanishes, so there are no events.`,
      );
    if (!converged)
      throw new IntegrationError(`Sampling ${process} missed its precision.`, { value, error });
    this.#grids = state.mixture.grids;
    this.#ceiling = MARGIN * state.spectrum.largest;
    warnIfLarge(model, value);
  }

  #candidate(rng: RandomStream, unit: ArrayLike<number>): Candidate | undefined {
    const { momentum: p, weight } = this.drawBeam(rng);
    const { mass } = this.#front;
    if (!(p?.E > 0 && isNearlyOnShell(p, mass)))
      throw new InvalidInputError(`${this.process} needs a momentum of mass ${mass}, not ${p}.`);
    const eta = this.#front.eta(p);
    const trial = eta > 0 ? this.#trials.at(splittingOf(this.process, eta), unit) : undefined;
    return trial && { ...trial, weight: weight * trial.weight, incoming: p };
  }

  #integrand(): Integrand {
    const weights: number[] = [];
    return {
      blocks: [this.#trials.dimension],
      channels: [[0]],
      place: (slot, _channel, unit, rng) => {
        weights[slot] = this.#candidate(rng, unit)?.weight ?? 0;
        return true;
      },
      locate: (_coordinates, densities) => void (densities[0] = 1),
      evaluate: (_count, values) => values.set(weights),
    };
  }

  /**
   * The rare candidate above the ceiling is repeated as often as its weight asks, so that all
   * events count alike and there is no bias.
   */
  *events(count: number): Generator<LaserEvent, void> {
    const rng = new RandomStream(this.seed, -1);
    for (let missing = count; missing > 0;) {
      let volume = 1;
      const unit = this.#grids.map((edges) => {
        const position = rng.uniform() * (edges.length - 1);
        const bin = Math.floor(position);
        const width = edges[bin + 1] - edges[bin];
        volume *= width * (edges.length - 1);
        return edges[bin] + (position - bin) * width;
      });
      const candidate = this.#candidate(rng, unit);
      if (candidate === undefined) continue;
      const copies = Math.floor((candidate.weight * volume) / this.#ceiling + rng.uniform());
      for (let i = 0; i < copies && missing > 0; i++, missing--) yield this.#event(candidate);
    }
  }

  #event({ incoming, recoil, harmonic, phase }: Candidate): LaserEvent {
    const [fraction, rx, ry] = recoil;
    const splitting = splittingOf(this.process, this.#front.eta(incoming));
    const kappa = splitting.kappa(splitting.logRatioAtFraction(fraction));
    const absorbed = this.#front.k.mul(kappa * (1 + rx * rx + ry * ry));
    const outgoing = this.#front.products(incoming, recoil);
    return { incoming, absorbed, outgoing, fraction, harmonic, phase };
  }
}
