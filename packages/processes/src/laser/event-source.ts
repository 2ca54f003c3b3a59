// Totals and events in a laser. The integrand is the probability of a trial, times the weight of the
// beam if there is one. The integrator, the unweighter and the runner are those of vacuum processes.
import {
  type AbstractFourMomentum,
  type AbstractPhaseSpacePoint,
  Any,
  defineMethod,
  incoming,
  incomingParticles,
  InvalidInputError,
  isNearlyOnShell,
  modelOf,
  momentum,
  phaseSpaceLayout,
  pointOf,
  processOf,
} from '@qedjs/base';
import { ALPHA, PhaseSpacePoint, photon, SFourMomentum } from '@qedjs/core';
import {
  type BeamMap,
  beamMapsOf,
  type EventSource,
  eventSource,
  type Integrand,
  type SamplingOptions,
} from '@qedjs/core/sampling';
import { AnyLaserProcess } from './layouts.js';
import { LightFront } from './light-front.js';
import { PlaneWaveQED } from './model.js';
import { warnIfLarge } from './probability.js';
import { type LaserProcess, splittingOf } from './processes.js';
import type { Splitting } from './splitting.js';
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

/** A beam particle, and what the laser is to it; nothing if it flies along with the wave. */
interface Encounter {
  readonly momentum: AbstractFourMomentum;
  readonly splitting?: Splitting;
}

/** One block of coordinates: those of the trial, and then those of the beam. */
class LaserIntegrand implements Integrand {
  readonly blocks: readonly number[];
  readonly channels = [[0]];
  readonly smoothCoordinates: number;
  /** A trial's coordinates cover all of its spectrum. */
  readonly followsAllPeaks = true;
  /** Per slot. A slot of weight 0 never becomes an event, and keeps an older entry. */
  readonly trials: Trial[] = [];
  readonly encounters: Required<Encounter>[] = [];

  private readonly weights: number[] = [];
  private readonly fixed: Encounter;
  private readonly beamCoordinates: Float64Array;
  private readonly drawn = new Float64Array(4);

  constructor(
    private readonly process: LaserProcess,
    private readonly front: LightFront,
    private readonly map: TrialMap,
    private readonly beam: BeamMap | undefined,
    nominal: AbstractFourMomentum,
  ) {
    this.beamCoordinates = new Float64Array(beam?.dimension ?? 0);
    this.blocks = [map.dimension + this.beamCoordinates.length];
    this.smoothCoordinates = this.beamCoordinates.length;
    this.fixed = this.encounterOf(nominal);
  }

  readonly place: Integrand['place'] = (slot, _channel, coordinates, random) => {
    const { beam, beamCoordinates, drawn, map } = this;
    for (let i = 0; i < beamCoordinates.length; i++)
      beamCoordinates[i] = coordinates[map.dimension + i];
    const weight = beam ? beam.place(beamCoordinates, drawn, random) : 1;
    if (weight === 0) return false;
    const encounter = beam
      ? this.encounterOf(new SFourMomentum(drawn[0], drawn[1], drawn[2], drawn[3]))
      : this.fixed;
    const trial = encounter.splitting && map.at(encounter.splitting, coordinates);
    this.weights[slot] = trial ? weight * trial.weight : 0;
    if (!trial) return true;
    this.trials[slot] = trial;
    this.encounters[slot] = encounter as Required<Encounter>;
    return true;
  };

  locate(_coordinates: Float64Array, densities: Float64Array): void {
    densities[0] = 1;
  }

  evaluate(_count: number, values: Float64Array): void {
    values.set(this.weights);
  }

  /** The beam particle, the momentum that the laser gave up, and the two products. */
  momentaAt(slot: number): AbstractFourMomentum[] {
    const [{ recoil }, { momentum: p, splitting }] = [this.trials[slot], this.encounters[slot]];
    const [fraction, rx, ry] = recoil;
    const kappa = splitting.kappa(splitting.logRatioAtFraction(fraction));
    return [
      p,
      this.front.k.mul(kappa * (1 + rx * rx + ry * ry)),
      ...this.front.products(p, recoil),
    ];
  }

  private encounterOf(p: AbstractFourMomentum): Encounter {
    const eta = this.front.eta(p);
    return { momentum: p, splitting: eta > 0 ? splittingOf(this.process, eta) : undefined };
  }
}

function laserSource(
  point: AbstractPhaseSpacePoint<LaserProcess, PlaneWaveQED>,
  options: SamplingOptions,
): EventSource {
  const [process, model, nominal] = [
    processOf(point),
    modelOf(point),
    momentum(point, incoming, 1),
  ];
  const front = new LightFront(process, model);
  if (options.cuts?.length || options.maps?.length || options.scale !== undefined)
    throw new InvalidInputError(
      `${process} takes no cuts, maps or scale; select among its events instead.`,
    );
  if (!(nominal.E > 0 && isNearlyOnShell(nominal, front.mass)))
    throw new InvalidInputError(
      `${process} needs a momentum of mass ${front.mass}, not ${nominal}.`,
    );
  const [beam] = beamMapsOf(point, options.incoming);
  if (beam?.partonDensities)
    throw new InvalidInputError(
      `${process} has no scale, so its beam can have no partonDensities.`,
    );
  const integrand = new LaserIntegrand(process, front, trialsOf(model), beam, nominal);
  const { trials } = integrand;
  return {
    integrand,
    quantity: 'probability',
    subprocesses: [process],
    beams: [{ species: incomingParticles(process)[0], energy: beam?.nominalEnergy ?? nominal.E }],
    background: { name: 'laser', species: photon, energy: front.k.E },
    writeMomenta(slot, momenta, at) {
      for (const p of integrand.momentaAt(slot)) {
        momenta[at++] = p.E;
        momenta[at++] = p.px;
        momenta[at++] = p.py;
        momenta[at++] = p.pz;
      }
    },
    pointAt(slot) {
      const [p, , ...products] = integrand.momentaAt(slot);
      return new PhaseSpacePoint(process, model, phaseSpaceLayout(point), [p], products);
    },
    variables: {
      fraction: (slot) => trials[slot].recoil[0],
      harmonic: (slot) => trials[slot].harmonic ?? NaN,
      phase: (slot) => trials[slot].phase ?? NaN,
    },
    equalWeights: true,
    defaults: { precision: 0.005, maxPoints: 3e7 },
    alphaQed: ALPHA,
    conclude: ({ value }) => warnIfLarge(model, value),
  };
}

defineMethod(eventSource, [pointOf(AnyLaserProcess, PlaneWaveQED), Any], (point, options) =>
  laserSource(point, options as SamplingOptions),
);
