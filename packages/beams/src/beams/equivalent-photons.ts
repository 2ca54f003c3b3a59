import { Helicity, implement, InvalidInputError, mass, SpeciesSet } from '@qedjs/base';
import { SFourMomentum } from '@qedjs/core';
import { AbstractBeam, type BeamMap, type BeamSetting } from '@qedjs/core/sampling';
import { photonSpectrum, radiatorOf } from './lepton-spectra.js';
import { helicitySigns } from './polarized-beam.js';
import {
  type BeamSource,
  innerDensities,
  logarithmicMap,
  mapOf,
  speciesOf,
  withFraction,
} from './source.js';

/** Softer photons are left out. With 10 TeV beams, two photons then just make an electron pair. */
const MIN_FRACTION = 1e-15;

/**
 * The nearly real photons that accompany a beam of charged leptons. The momentum that the point gives
 * the incoming photon stands for that of the lepton. Events list the lepton, which goes on along the beam.
 */
export class EquivalentPhotons extends AbstractBeam {
  constructor(
    /** The lepton, or a beam of it. A `PolarizedBeam` hands part of its helicity to the photons. */
    readonly source: BeamSource,
    /** The root of the maximum virtuality Q² of a photon. */
    readonly maxQ: number,
  ) {
    super();
    radiatorOf(speciesOf(source));
    if (!(typeof maxQ === 'number' && maxQ > 0 && maxQ < Infinity))
      throw new InvalidInputError(
        `Equivalent photons need their maximum Q, such as 1 * GeV, not ${maxQ}.`,
      );
  }

  /** Its source. */
  override toString(): string {
    return `photons from ${this.source}`;
  }
}

function photonMap({ source, maxQ }: EquivalentPhotons, setting: BeamSetting): BeamMap {
  const species = speciesOf(source);
  const m = mass(species, setting.model);
  const { E, px, py, pz } = setting.momentum;
  if (!(E > m))
    throw new InvalidInputError(`The energy of the beam must exceed the mass of the ${species}.`);
  const speed = Math.sqrt((E - m) * (E + m)) / E;
  const momentum = new SFourMomentum(E, speed * px, speed * py, speed * pz);
  const partons = [0.5, -0.5].map((value) => ({ species, spin: new Helicity(value) }));
  const inner = mapOf(source, { ...setting, momentum, partons, mass: m });
  if (inner.remnant)
    throw new InvalidInputError(
      `Equivalent photons are the radiation of their lepton, so ${source} would count it twice.`,
    );
  const spectrum = photonSpectrum(radiatorOf(species), maxQ);
  if (!(spectrum.maxFraction > 2 * MIN_FRACTION))
    throw new InvalidInputError(
      `The maximum Q is too small for any photon to come from the ${species}.`,
    );
  const fractions = logarithmicMap(MIN_FRACTION, spectrum.maxFraction, spectrum.xf);
  const fractionAt = (coordinates: Float64Array, point: number): number =>
    fractions.fraction(coordinates[point * (inner.dimension + 1) + inner.dimension]);
  const map: BeamMap = {
    ...withFraction(inner, fractions, 0),
    remnant: species,
  };
  const ofLeptons = innerDensities(inner);
  if (!ofLeptons) return map;
  const signs = helicitySigns(setting.partons);
  let leptons = new Float64Array(0);
  return {
    ...map,
    partonDensities(coordinates, scales, densities, count) {
      if (leptons.length < 2 * count) leptons = new Float64Array(2 * count);
      ofLeptons(coordinates, scales, leptons, count);
      for (let point = 0, at = 0; point < count; point++) {
        const [right, left] = [leptons[2 * point], leptons[2 * point + 1]];
        const excess = (right - left) * spectrum.transfer(fractionAt(coordinates, point));
        for (const sign of signs) densities[at++] = (right + left + sign * excess) / 2;
      }
    },
  };
}

implement(AbstractBeam, EquivalentPhotons, {
  beamSpecies: ({ source }) => speciesOf(source),
  beamPartons: () => [new SpeciesSet('photons', [22])],
  beamMap: photonMap,
});
