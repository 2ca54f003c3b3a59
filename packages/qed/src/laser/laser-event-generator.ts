import {
  AbstractFourMomentum,
  incomingParticles,
  InvalidInputError,
  Printable,
  sameSpecies,
} from '@qedjs/base';
import { refuseSurplus } from '@qedjs/base/internal';
import {
  InPhaseSpacePoint,
  IntegrationError,
  type IntegrationOptions,
  type IntegrationResult,
  RandomStream,
  SFourMomentum,
} from '@qedjs/core';
import {
  EventGenerator,
  type GeneratedRun,
  particle,
  randmom,
  SingleParticleDistribution,
} from '@qedjs/events';
import {
  HeadOnSystem,
  type LaserEvent,
  type LaserProcess,
  type PlaneWaveQED,
} from '@qedjs/processes';

/** The beam particle, the laser and the two products. */
const LEGS = 4;

/**
 * Unweighted events of a process in a laser. A beam particle takes part in proportion to its
 * probability, as it does in the laboratory. It is an `EventGenerator` that is given the beam directly.
 */
export class LaserEventGenerator extends Printable {
  readonly #generator: EventGenerator;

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
    const isFixed = beam instanceof AbstractFourMomentum;
    if (
      !isFixed &&
      !(beam instanceof SingleParticleDistribution && sameSpecies(particle(beam), species))
    )
      throw new InvalidInputError(
        `The beam of ${process} is a four-momentum or a distribution of the ${species}, not ${beam}.`,
      );
    const nominal = isFixed ? beam : randmom(new RandomStream(0), beam);
    const point = new InPhaseSpacePoint(process, model, new HeadOnSystem(), [nominal]);
    this.#generator = new EventGenerator(point, isFixed ? options : { ...options, incoming: beam });
    const { value, error, converged } = this.total;
    if (!(value > 0))
      throw new InvalidInputError(
        `The probability of ${process} vanishes, so there are no events.`,
      );
    if (!converged)
      throw new IntegrationError(`Sampling ${process} missed its precision.`, { value, error });
  }

  /** The probability per beam particle, averaged over the beam; per radian in a monochromatic wave. */
  get total(): IntegrationResult {
    return this.#generator.total;
  }

  /** The first `count` events of the seed with their harmonic and phase, made as they are read. */
  events(count: number): Iterable<LaserEvent> {
    refuseSurplus('generator.events', arguments, 1, 'The seed is an option of the generator.');
    const chunks = this.#generator.chunksWith(count, ['fraction', 'harmonic', 'phase']);
    const known = (value: number): number | undefined => (Number.isNaN(value) ? undefined : value);
    return {
      *[Symbol.iterator]() {
        for (const { count: length, momenta: p, variables = {} } of chunks) {
          const at = (i: number): SFourMomentum =>
            new SFourMomentum(p[4 * i], p[4 * i + 1], p[4 * i + 2], p[4 * i + 3]);
          for (let event = 0; event < length; event++)
            yield {
              incoming: at(LEGS * event),
              absorbed: at(LEGS * event + 1),
              outgoing: [at(LEGS * event + 2), at(LEGS * event + 3)],
              fraction: variables.fraction[event],
              harmonic: known(variables.harmonic[event]),
              phase: known(variables.phase[event]),
            };
        }
      },
    };
  }

  /**
   * The same events as records, and for `writeEvents`. The laser is a second incoming photon
   * that carries all the absorbed momentum. Each weight is 1, and the probability is in `settings`.
   */
  generate(count: number): Omit<GeneratedRun, 'statistics'> {
    refuseSurplus('generator.generate', arguments, 1, 'The seed is an option of the generator.');
    return this.#generator.generate(count);
  }

  /** Its name, with the process. */
  override toString(): string {
    return `LaserEventGenerator(${this.process})`;
  }
}
