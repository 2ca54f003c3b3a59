// A beam gives an incoming particle a momentum that differs from one collision to the next. It does
// so as a map from the unit cube, so that the integrator adapts its coordinates like all others. If
// it can also invert that map in the size of the momentum, the integrator can choose ŝ first and
// solve for the beam, and so follow a resonance or a threshold.
import {
  type AbstractFourMomentum,
  AbstractModelDefinition,
  AbstractParticleType,
  type AbstractSpinOrPolarization,
  Any,
  defineInterface,
  defineMethod,
  generic,
  type HookTypes,
  Printable,
} from '@qedjs/base';
import { aListOf, anInstanceOf } from '@qedjs/base/internal';
import type { RandomStream } from '../../numerics/random-stream.js';

/** An incoming particle that a subprocess takes from a beam. */
export interface Parton {
  /** Its species. */
  readonly species: AbstractParticleType;
  /** Its spin setting in the subprocess. A polarised beam gives each helicity its own density. */
  readonly spin: AbstractSpinOrPolarization;
}

/** What a beam is asked to supply. */
export interface BeamSetting {
  /** The model, from which masses and couplings are to be taken. */
  readonly model: AbstractModelDefinition;
  /** The nominal momentum: the one that the point gives this incoming particle. */
  readonly momentum: AbstractFourMomentum;
  /** The nominal energy of the collision in its centre-of-momentum frame. */
  readonly sqrtS: number;
  /** The partons that the subprocesses need. They all share one momentum. */
  readonly partons: readonly Parton[];
  /** The mass that all these partons have in the model. */
  readonly mass: number;
}

/** A beam as functions of its coordinates, which lie between 0 and 1. */
export interface BeamMap {
  /** The number of coordinates. A beam without any may draw from the random stream instead. */
  readonly dimension: number;
  /**
   * Writes the parton's on-shell momentum as [E, px, py, pz], and returns its weight: the density
   * of partons per unit volume of the coordinates. The mean weight is 1 if every beam particle collides.
   */
  place(coordinates: Float64Array, momentum: Float64Array, random: RandomStream): number;
  /**
   * The coordinates, numbered from 0, in which |p| rises or falls steadily while the direction stays
   * as it is. The integrator follows resonances and thresholds along each of them.
   */
  readonly energyAxes?: readonly number[];
  /**
   * The inverse of `place` along one of the `energyAxes`. It overwrites that coordinate u so that |p|
   * is `size`, given the others, and returns the density |du/d|p||, or 0 if no u gives that size.
   */
  locate?(coordinates: Float64Array, axis: number, size: number): number;
  /**
   * A further factor on the weight that depends on the parton or on the scale, for the first `count`
   * points of a batch. `coordinates` is [point][coordinate], and `densities` is [point][parton of the setting].
   */
  partonDensities?(
    coordinates: Float64Array,
    scales: Float64Array,
    densities: Float64Array,
    count: number,
  ): void;
  /** The minimum and the maximum scale of `partonDensities`. Beyond them the scale is frozen. */
  readonly scaleRange?: readonly [number, number];
  /** The α_s that belongs to `partonDensities`, at a scale. The couplings of the model follow it. */
  alphaS?(scale: number): number;
  /** The LHAPDF number of `partonDensities`, for event files. */
  readonly pdfId?: number;
  /**
   * (1 − x)/x, if the parton has the fraction x of a beam particle's three-momentum. Events then list
   * that beam particle too.
   */
  lossRatio?(coordinates: Float64Array): number;
  /** The species that carries the lost momentum on along the beam, if it is a single particle. */
  readonly remnant?: AbstractParticleType;
  /** Whether every momentum lies along the z axis. Cuts on pT then narrow the sampling. */
  readonly isAlongZ?: boolean;
  /** The beam's energy for the header of an event file. By default that of the nominal momentum. */
  readonly nominalEnergy?: number;
}

/** The functions that describe a beam. */
export interface BeamHooks<B> {
  /** The particle that is accelerated. */
  beamSpecies: (beam: B) => AbstractParticleType;
  /** The species that it can bring to a collision. By default the accelerated particle alone. */
  beamPartons?: (beam: B) => readonly AbstractParticleType[];
  /** Its map for one setting. It is called before the integration, and not for each point. */
  beamMap: (beam: B, setting: BeamSetting) => BeamMap;
}

/** The static types of the beam interface. */
export interface BeamHookTypes extends HookTypes {
  /** The functions, for the implementing type. */
  readonly hooks: this['types'] extends [infer B] ? BeamHooks<B> : unknown;
}

/** A source of incoming particles whose momenta vary. Its interface is `BeamHooks`. */
export abstract class AbstractBeam extends Printable {
  /** The static types of its interface. */
  declare static readonly hookTypes: BeamHookTypes;
  declare private readonly beamBrand: never;
}

/** The types that have the functions of a beam. The package `events` adds its distributions. */
export interface BeamTypes {
  /** Those that implement the interface. */
  beam: AbstractBeam;
}

/** An `AbstractBeam`, or a distribution of particles. */
export type Beam = BeamTypes[keyof BeamTypes];

/**
 * Where the incoming particles come from: one beam for each, or one distribution for all. A particle
 * without a beam keeps the momentum that the point gives it.
 */
export type IncomingBeams = Beam | readonly (Beam | undefined)[];

/** The particle that a beam accelerates. */
export const beamSpecies = generic<(beam: Beam) => AbstractParticleType>('beamSpecies');

/** The species that a beam can bring to a collision. */
export const beamPartons = generic<(beam: Beam) => readonly AbstractParticleType[]>('beamPartons');

/** The map of a beam for one setting. A beam that modifies another calls this on the other. */
export const beamMap = generic<(beam: Beam, setting: BeamSetting) => BeamMap>('beamMap');

/** The beam that a species has if it is given none, as a proton has its partons. By default there is none. */
export const naturalBeam =
  generic<(species: AbstractParticleType) => Beam | undefined>('naturalBeam');

defineMethod(naturalBeam, [AbstractParticleType], () => undefined);

/**
 * The map without coordinates that draws samples of a distribution, of one particle for each
 * setting. Only distributions have a method.
 */
export const drawingMap =
  generic<(beam: Beam, settings: readonly BeamSetting[]) => BeamMap>('drawingMap');

defineInterface(AbstractBeam, {
  hooks: {
    beamSpecies: {
      function: beamSpecies,
      returns: anInstanceOf(AbstractParticleType, 'a species'),
      required: true,
    },
    beamPartons: {
      function: beamPartons,
      returns: aListOf(AbstractParticleType, 'species'),
      default: (beam: Beam) => [beamSpecies(beam)],
    },
    beamMap: { function: beamMap, signature: (beam) => [beam, Any], required: true },
  },
});

/** A model that leaves every species its own mass, for laws that are given no other. */
export class BareModel extends AbstractModelDefinition {}
