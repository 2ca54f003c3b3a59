import { AbstractParticleType, Helicity, implement, InvalidInputError } from '@qedjs/base';
import {
  AbstractBeam,
  type BeamMap,
  beamPartons,
  type BeamSetting,
  type Parton,
} from '@qedjs/core/sampling';
import { type BeamSource, mapOf, speciesOf } from './source.js';

/** A beam with a longitudinal polarisation. Its process must be a `HelicitySum`. */
export class PolarizedBeam extends AbstractBeam {
  constructor(
    /** The species, or a beam of it. */
    readonly source: BeamSource,
    /** (N₊ − N₋)/N for positive and negative helicity, for an antiparticle too. */
    readonly polarization: number,
  ) {
    super();
    speciesOf(source);
    if (!(typeof polarization === 'number' && Math.abs(polarization) <= 1))
      throw new InvalidInputError(`A polarisation lies between -1 and 1, unlike ${polarization}.`);
  }

  /** Its source and its polarisation. */
  override toString(): string {
    return `${this.source} with the polarisation ${this.polarization}`;
  }
}

/** The sign of the helicity of each parton of a polarised beam. */
export const helicitySigns = (partons: readonly Parton[]): number[] =>
  partons.map(({ species, spin }) => {
    if (spin instanceof Helicity) return Math.sign(spin.value);
    throw new InvalidInputError(
      `A polarised beam needs a subprocess for each helicity of the ${species}. Wrap the process in a HelicitySum.`,
    );
  });

function polarizedMap({ source, polarization }: PolarizedBeam, setting: BeamSetting): BeamMap {
  const inner = mapOf(source, setting);
  if (inner.partonDensities)
    throw new InvalidInputError(
      `${source} cannot be given a polarisation: it has densities of its own for its partons.`,
    );
  const shares = helicitySigns(setting.partons).map((sign) => (1 + sign * polarization) / 2);
  return {
    ...inner,
    place: inner.place.bind(inner),
    locate: inner.locate?.bind(inner),
    partonDensities(_coordinates, _scales, densities, count) {
      for (let i = 0; i < count * shares.length; i++) densities[i] = shares[i % shares.length];
    },
  };
}

implement(AbstractBeam, PolarizedBeam, {
  beamSpecies: ({ source }) => speciesOf(source),
  beamPartons: ({ source }) =>
    source instanceof AbstractParticleType ? [source] : beamPartons(source),
  beamMap: polarizedMap,
});
