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
  /** The direction of flight, as a unit vector. */
  readonly axis: readonly [x: number, y: number, z: number];

  constructor(
    /** The direction of the samples in a process. */
    readonly direction: ParticleDirection,
    /** Their species. */
    readonly species: AbstractParticleType,
    { energy, energySpread = 0, divergence = 0, axis = [0, 0, 1] }: GaussianBeamOptions,
  ) {
    super();
    assertDirectionAndSpecies(direction, species);
    if (!(Number.isFinite(energy) && energy > mass(species)))
      throw new InvalidInputError(
        `A beam's energy must exceed the mass of the ${species}, ${mass(species)}; got ${energy}.`,
      );
    for (const [name, width] of Object.entries({ energySpread, divergence })) {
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

function energyDensity({ energy, energySpread: sigma, species }: GaussianBeam, E: number): number {
  if (sigma === 0) return Math.abs(E - energy) <= SHARP * energy ? 1 : 0;
  const cutOff = logIncompleteGamma(0.5, ((energy - mass(species)) / sigma) ** 2 / 2).upper;
  const norm = Math.sqrt(2 * Math.PI) * sigma * (1 - Math.exp(cutOff) / 2);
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
    if (!(p.E > 0 && rho > 0 && isNearlyOnShell(p, mass(beam.species)))) return 0;
    const [x, y, z] = beam.axis;
    const chord = Math.hypot(p.px / rho - x, p.py / rho - y, p.pz / rho - z);
    return energyDensity(beam, p.E) * angularDensity(beam, chord);
  },
  randmom(rng, { energy, energySpread, divergence, axis, species }) {
    const m = mass(species);
    let E: number;
    do E = energy + energySpread * rng.normal();
    while (E <= m);
    const rho = Math.sqrt((E - m) * (E + m));
    const variance = divergence ** 2;
    const versine = -variance * Math.log1p(rng.uniform() * Math.expm1(-2 / variance));
    const pt = rho * Math.sqrt(versine * (2 - versine));
    const phi = 2 * Math.PI * rng.uniform();
    // A photon's two polarisations complete the axis to an orthonormal basis.
    const along = new SFourMomentum(1, ...axis);
    const p = along
      .mul(rho * (1 - versine))
      .add(baseState(photon, incoming, along, polX).mul(pt * Math.cos(phi)))
      .add(baseState(photon, incoming, along, polY).mul(pt * Math.sin(phi)));
    return new SFourMomentum(E, p.px, p.py, p.pz);
  },
});
