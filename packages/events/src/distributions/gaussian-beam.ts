import {
  type AbstractParticleType,
  getRho,
  implement,
  incoming,
  InvalidInputError,
  isNearlyOnShell,
  mass,
  type ParticleDirection,
  polX,
  polY,
  baseState,
} from '@qedjs/base';
import { refuseUnknownKeys } from '@qedjs/base/internal';
import { photon, SFourMomentum } from '@qedjs/core';
import { logIncompleteGamma } from './incomplete-gamma.js';
import { energyAngleMeasure } from './measure.js';
import { assertDirectionAndSpecies, SingleParticleDistribution } from './single-particle.js';

/** What describes a `GaussianBeam`. */
export interface GaussianBeamOptions {
  /** The central energy, in electron masses. */
  readonly energy: number;
  /** The standard deviation of the energy, in electron masses; 0 by default. */
  readonly energySpread?: number;
  /** The standard deviation of the angle in each plane, in radians; 0 by default. */
  readonly divergence?: number;
  /** The direction of flight, of any length; +z by default. */
  readonly axis?: readonly [x: number, y: number, z: number];
  /** The mass of its samples; by default that of the species. As a beam it takes the model's. */
  readonly mass?: number;
}

/** How far a sample may be from an energy or an axis that has no spread. */
const SHARP = Math.sqrt(Number.EPSILON);

/**
 * A beam whose energy is normal, cut off at the mass, and whose directions follow
 * e^(−(1 − cos θ)/σ²) ≈ e^(−θ²/2σ²) about its axis. The weight is a normalised density in dE dΩ; a
 * width of 0 takes its variable out of the weight and of the measure.
 */
export class GaussianBeam extends SingleParticleDistribution implements GaussianBeamOptions {
  readonly energy: number;
  readonly energySpread: number;
  readonly divergence: number;
  readonly mass: number;
  /** The direction of flight, as a unit vector. */
  readonly axis: readonly [x: number, y: number, z: number];

  constructor(
    /** The direction of the samples in a process. */
    readonly direction: ParticleDirection,
    /** Their species. */
    readonly species: AbstractParticleType,
    options: GaussianBeamOptions,
  ) {
    super();
    refuseUnknownKeys(
      options,
      ['energy', 'energySpread', 'divergence', 'axis', 'mass'],
      'A Gaussian beam',
      ['direction', 'species', 'length'],
    );
    assertDirectionAndSpecies(direction, species);
    const { energy, energySpread = 0, divergence = 0, axis = [0, 0, 1] } = options;
    this.mass = options.mass ?? mass(species);
    if (!(Number.isFinite(energy) && energy > this.mass))
      throw new InvalidInputError(
        `A beam's energy must exceed the mass of the ${species}, ${this.mass}; got ${energy}.`,
      );
    for (const [name, width] of Object.entries({ energySpread, divergence, mass: this.mass })) {
      if (!(Number.isFinite(width) && width >= 0))
        throw new InvalidInputError(`A beam's ${name} must be 0 or more, not ${width}.`);
    }
    const length = Math.hypot(...axis);
    if (axis.length !== 3 || !(length > 0 && length < Infinity))
      throw new InvalidInputError(`A beam's axis is three numbers, not all 0; got [${axis}].`);
    this.energy = energy;
    this.energySpread = energySpread;
    this.divergence = divergence;
    this.axis = [axis[0] / length, axis[1] / length, axis[2] / length];
  }

  override toString(): string {
    const { direction, species, energy, energySpread, divergence } = this;
    return `GaussianBeam(${direction}, ${species}, E = ${energy} ± ${energySpread}, ${divergence} rad)`;
  }
}

/** The fraction of a beam's normal distribution of energies that lies above a mass. */
export const keptFraction = ({ energy, energySpread }: GaussianBeam, m: number): number =>
  1 - Math.exp(logIncompleteGamma(0.5, ((energy - m) / energySpread) ** 2 / 2).upper) / 2;

/** The 1 − cos θ within which a fraction of the directions of a beam lies. */
export const versineAt = (divergence: number, fraction: number): number =>
  -(divergence ** 2) * Math.log1p(fraction * Math.expm1(-2 / divergence ** 2));

/** Two unit vectors that complete an axis to an orthonormal basis, as a photon's polarisations do. */
export const basisAbout = (axis: GaussianBeam['axis']): number[][] =>
  [polX, polY].map((pol) => {
    const { x, y, z } = baseState(photon, incoming, new SFourMomentum(1, ...axis), pol);
    return [x, y, z];
  });

function energyDensity(beam: GaussianBeam, E: number): number {
  const { energy, energySpread: sigma } = beam;
  if (sigma === 0) return Math.abs(E - energy) <= SHARP * energy ? 1 : 0;
  const norm = Math.sqrt(2 * Math.PI) * sigma * keptFraction(beam, beam.mass);
  return Math.exp(-(((E - energy) / sigma) ** 2) / 2) / norm;
}

/** The density at the distance `chord` = 2 sin(θ/2) from the axis on the unit sphere. */
function angularDensity({ divergence: sigma }: GaussianBeam, chord: number): number {
  if (sigma === 0) return chord <= SHARP ? 1 : 0;
  const norm = -2 * Math.PI * sigma ** 2 * Math.expm1(-2 / sigma ** 2);
  return Math.exp(-((chord / sigma) ** 2) / 2) / norm;
}

implement(SingleParticleDistribution, GaussianBeam, {
  particle: (beam) => beam.species,
  particleDirection: (beam) => beam.direction,
  isExact: () => true,
  maxWeight: (beam) => energyDensity(beam, beam.energy) * angularDensity(beam, 0),
  weightMeasure({ energySpread, divergence }) {
    if (energySpread > 0 && divergence > 0) return energyAngleMeasure;
    return { name: energySpread > 0 ? 'dE' : divergence > 0 ? 'dΩ' : 'one point' };
  },
  unsafeWeight(beam, { momentum: p }) {
    const rho = getRho(p);
    if (!(p.E > 0 && rho > 0 && isNearlyOnShell(p, beam.mass))) return 0;
    const [x, y, z] = beam.axis;
    const chord = Math.hypot(p.px / rho - x, p.py / rho - y, p.pz / rho - z);
    return energyDensity(beam, p.E) * angularDensity(beam, chord);
  },
  randmom(rng, { energy, energySpread, divergence, axis, mass: m }) {
    let E: number;
    do E = energy + energySpread * rng.normal();
    while (E <= m);
    const rho = Math.sqrt((E - m) * (E + m));
    const versine = versineAt(divergence, rng.uniform());
    const pt = rho * Math.sqrt(versine * (2 - versine));
    const phi = 2 * Math.PI * rng.uniform();
    const [along, first, second] = [rho * (1 - versine), pt * Math.cos(phi), pt * Math.sin(phi)];
    const [e1, e2] = basisAbout(axis);
    const [px, py, pz] = axis.map((n, i) => n * along + e1[i] * first + e2[i] * second);
    return new SFourMomentum(E, px, py, pz);
  },
});
