// The beams of this package are built in layers. A source gives the momentum of the accelerated
// particle, sharp or with a spread, and a layer on top takes a fraction of it or weighs its helicities.
import { AbstractParticleType, InvalidInputError } from '@qedjs/base';
import { RandomStream } from '@qedjs/core';
import {
  AbstractBeam,
  type Beam,
  type BeamMap,
  beamMap,
  type BeamSetting,
  beamSpecies,
} from '@qedjs/core/sampling';
import { SingleParticleDistribution } from '@qedjs/events';

/** What a beam starts from: a species with the momentum that the point gives it, or another beam. */
export type BeamSource = AbstractParticleType | Beam;

/** The particle that a source accelerates. */
export function speciesOf(source: BeamSource): AbstractParticleType {
  if (source instanceof AbstractParticleType) return source;
  if (source instanceof AbstractBeam || source instanceof SingleParticleDistribution)
    return beamSpecies(source);
  throw new InvalidInputError(
    `A beam starts from a species, a distribution or another beam, not from ${source}.`,
  );
}

/** The map of a source. */
export function mapOf(source: BeamSource, setting: BeamSetting): BeamMap {
  if (!(source instanceof AbstractParticleType)) return beamMap(source, setting);
  const { E, px, py, pz } = setting.momentum;
  return {
    dimension: 0,
    isAlongZ: px === 0 && py === 0,
    place(_coordinates, momentum) {
      momentum[0] = E;
      momentum[1] = px;
      momentum[2] = py;
      momentum[3] = pz;
      return 1;
    },
  };
}

/** The distribution of the fraction x of a momentum, as a map from a coordinate u in which x rises. */
export interface FractionMap {
  /** x at a coordinate. */
  fraction(u: number): number;
  /** The density of partons per unit of u. */
  weight(u: number, x: number): number;
  /** The coordinate of an x. It lies outside of 0 and 1 if there is none. */
  coordinate(x: number): number;
  /** 1 − x at a coordinate, with all its digits. */
  loss(u: number): number;
  /** du/dx */
  slope(x: number): number;
}

/** A map that is even in ln x, for a density that is given as x·f(x). */
export function logarithmicMap(min: number, max: number, xf: (x: number) => number): FractionMap {
  const span = Math.log(max / min);
  return {
    fraction: (u) => max * Math.exp(span * (u - 1)),
    loss: (u) => 1 - max * Math.exp(span * (u - 1)),
    weight: (_u, x) => span * xf(x),
    coordinate: (x) => 1 + Math.log(x / max) / span,
    slope: (x) => 1 / (span * x),
  };
}

const sizeOf = (p: Float64Array): number => Math.sqrt(p[1] * p[1] + p[2] * p[2] + p[3] * p[3]);

/**
 * The map of a parton of this mass that has a fraction of the three-momentum of a source's particle.
 * Its coordinates are those of the source, and then that of the fraction.
 */
export function withFraction(inner: BeamMap, fractions: FractionMap, mass: number): BeamMap {
  const own = inner.dimension;
  const map: BeamMap = {
    dimension: own + 1,
    isAlongZ: inner.isAlongZ,
    nominalEnergy: inner.nominalEnergy,
    lossRatio: (coordinates) =>
      fractions.loss(coordinates[own]) / fractions.fraction(coordinates[own]),
    place(coordinates, momentum, random) {
      const weight = inner.place(coordinates, momentum, random);
      const x = fractions.fraction(coordinates[own]);
      if (weight === 0 || !(x > 0)) return 0;
      for (let i = 1; i < 4; i++) momentum[i] *= x;
      const size = sizeOf(momentum);
      momentum[0] = Math.sqrt(size * size + mass * mass);
      return weight * fractions.weight(coordinates[own], x);
    },
  };
  // The momentum of a source that draws at random cannot be found again.
  if (own === 0 && !isSharp(inner)) return map;
  const [whole, unused] = [new Float64Array(4), new RandomStream(0)];
  return {
    ...map,
    energyAxes: [...(inner.energyAxes ?? []), own],
    locate(coordinates, axis, size) {
      if (axis < own) {
        const x = fractions.fraction(coordinates[own]);
        return (inner.locate?.(coordinates, axis, size / x) ?? 0) / x;
      }
      if (inner.place(coordinates, whole, unused) === 0) return 0;
      const x = size / sizeOf(whole);
      const u = (coordinates[own] = fractions.coordinate(x));
      return u > 0 && u < 1 ? (fractions.slope(x) * x) / size : 0;
    },
  };
}

/** Whether a map without coordinates always gives the same momentum. */
function isSharp(map: BeamMap): boolean {
  const random = new RandomStream(0);
  const draw = (): string => {
    const momentum = new Float64Array(4);
    return `${map.place(new Float64Array(0), momentum, random)} ${momentum}`;
  };
  return new Set(Array.from({ length: 1000 }, draw)).size === 1;
}

/** The `partonDensities` of a source, for the coordinates of a layer that adds one of its own. */
export function innerDensities(inner: BeamMap): BeamMap['partonDensities'] {
  const { dimension } = inner;
  let own = new Float64Array(0);
  return (
    inner.partonDensities &&
    ((coordinates, scales, densities, count) => {
      if (own.length < count * dimension) own = new Float64Array(count * dimension);
      for (let i = 0; i < count * dimension; i++)
        own[i] = coordinates[i + Math.floor(i / dimension)];
      inner.partonDensities?.(own, scales, densities, count);
    })
  );
}
