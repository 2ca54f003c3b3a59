import {
  AbstractFourMomentum,
  type AbstractParticleType,
  incomingParticles,
  InvalidInputError,
  mass,
  outgoingParticles,
  particleSymbol,
  pdgCode,
  Printable,
  sameSpecies,
} from '@qedjs/base';
import {
  ALPHA,
  type IntegrationOptions,
  type IntegrationResult,
  photon,
  RandomStream,
} from '@qedjs/core';
import {
  type EventChunk,
  eventsOf,
  type GeneratedRun,
  isExact,
  particle,
  rand,
  type RunHeader,
  type RunLeg,
  SingleParticleDistribution,
  weight,
} from '@qedjs/events';
import { EVENTS_PER_CHUNK } from '@qedjs/events/internal';
import { referenceMomentum } from '@qedjs/fields';
import type { LaserEvent, LaserProcess, PlaneWaveQED } from '@qedjs/processes';
import { LaserSampler } from '@qedjs/processes/internal';

/** The beam particle, the laser and the two products. */
const LEGS = 4;
/** The samples from which a file's header takes the energy of a beam. */
const BEAM_SAMPLES = 1000;

const legOf = (species: AbstractParticleType, incoming: boolean): RunLeg => ({
  name: particleSymbol(species),
  pdgId: pdgCode(species),
  mass: mass(species),
  incoming,
});

function assertIsCount(count: number): void {
  if (!(Number.isSafeInteger(count) && count >= 0))
    throw new InvalidInputError(`The number of events is 0, 1, 2, …, not ${count}.`);
}

/**
 * Unweighted events of a process in a laser. A beam particle takes part in proportion to its
 * probability, as it does in the laboratory.
 */
export class LaserEventGenerator extends Printable {
  readonly #sampler: LaserSampler;

  constructor(
    /** Emission or pair creation. */
    readonly process: LaserProcess,
    /** The laser. */
    readonly model: PlaneWaveQED,
    /** The momentum of the incoming particle, or its distribution. */
    readonly beam: AbstractFourMomentum | SingleParticleDistribution,
    /** Here `precision` is 0.005 by default, and `maxPoints` 3e7. */
    options: IntegrationOptions = {},
  ) {
    super();
    const [species] = incomingParticles(process);
    const fits =
      beam instanceof AbstractFourMomentum ||
      (beam instanceof SingleParticleDistribution && sameSpecies(particle(beam), species));
    if (!fits)
      throw new InvalidInputError(
        `The beam of ${process} is a four-momentum or a distribution of the ${species}, not ${beam}.`,
      );
    this.#sampler = new LaserSampler(process, model, (rng) => this.#drawBeam(rng), options);
  }

  #drawBeam(rng: RandomStream): { momentum: AbstractFourMomentum; weight: number } {
    const { beam } = this;
    if (beam instanceof AbstractFourMomentum) return { momentum: beam, weight: 1 };
    const sample = rand(rng, beam);
    return { momentum: sample.momentum, weight: isExact(beam) ? 1 : weight(beam, sample) };
  }

  /** The probability per beam particle, averaged over the beam; per radian in a monochromatic wave. */
  get total(): IntegrationResult {
    return this.#sampler.total;
  }

  /** The first `count` events of the seed with their harmonic and phase, each made when it is read. */
  events(count: number): Iterable<LaserEvent> {
    assertIsCount(count);
    return { [Symbol.iterator]: () => this.#sampler.events(count) };
  }

  /**
   * The same events as records, and for `writeEvents`. The laser is a second incoming photon
   * that carries all the absorbed momentum. Each weight is 1, and the probability is in `settings`.
   */
  generate(count: number): Omit<GeneratedRun, 'statistics'> {
    assertIsCount(count);
    const header = this.#header(count);
    const chunks = { [Symbol.iterator]: () => this.#chunks(count) };
    return {
      header,
      chunks,
      *[Symbol.iterator]() {
        for (const chunk of chunks) yield* eventsOf(header, chunk);
      },
    };
  }

  *#chunks(total: number): Generator<EventChunk, void> {
    let [index, firstEvent] = [0, 0];
    let momenta: number[] = [];
    for (const { incoming, absorbed, outgoing } of this.#sampler.events(total)) {
      for (const p of [incoming, absorbed, ...outgoing]) momenta.push(p.E, p.px, p.py, p.pz);
      const count = momenta.length / (4 * LEGS);
      if (count < Math.min(EVENTS_PER_CHUNK, total - firstEvent)) continue;
      const weights = new Float64Array(count).fill(1);
      yield { index, firstEvent, count, momenta: Float64Array.from(momenta), weights };
      [index, firstEvent, momenta] = [index + 1, firstEvent + count, []];
    }
  }

  #header(events: number): RunHeader {
    const { process, model, beam, total } = this;
    const [first, laser] = [incomingParticles(process)[0], photon].map((one) => legOf(one, true));
    const products = outgoingParticles(process).map((one) => legOf(one, false));
    const rng = new RandomStream(0);
    let [energy, weights] = [0, 0];
    for (let i = 0; i < BEAM_SAMPLES; i++) {
      const drawn = this.#drawBeam(rng);
      energy += drawn.weight * drawn.momentum.E;
      weights += drawn.weight;
    }
    const k = referenceMomentum(model.field);
    return {
      process: `${first.name} laser -> ${products.map(({ name }) => name).join(' ')}`,
      legs: [first, laser, ...products],
      beams: [
        { pdgId: first.pdgId, energy: energy / weights },
        { pdgId: laser.pdgId, energy: k.E },
      ],
      events,
      alphaQed: ALPHA,
      weightStrategy: 3,
      settings: {
        model: String(model),
        method: model.method,
        waveVector: k.toArray(),
        beam: String(beam),
        seed: this.#sampler.seed,
        probability: { value: total.value, error: total.error },
      },
    };
  }

  /** Its name, with the process. */
  override toString(): string {
    return `LaserEventGenerator(${this.process})`;
  }
}
