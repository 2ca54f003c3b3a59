import { implement, InvalidInputError, modelParticles, pdgCode } from '@qedjs/base';
import { photon } from '@qedjs/core';
import { AbstractBeam, type BeamMap, type BeamSetting } from '@qedjs/core/sampling';
import { radiationMap, radiatorOf } from './lepton-spectra.js';
import { type BeamSource, innerDensities, mapOf, speciesOf, withFraction } from './source.js';

/** The structure function keeps only leading logarithms of s/m², so √s must be this many times m. */
const MIN_ENERGY_IN_MASSES = 10;

/** How a `RadiatingBeam` shows in events. */
export interface RadiationOptions {
  /** Whether events list the lost momentum as a photon along the beam, as by default, or leave it to a shower. */
  readonly photons?: boolean;
}

/** A beam of charged leptons that radiate photons along their direction before they collide. */
export class RadiatingBeam extends AbstractBeam {
  constructor(
    /** The lepton, or a beam of it, such as a `GaussianBeam`. */
    readonly source: BeamSource,
    /** How it shows in events. */
    readonly options: RadiationOptions = {},
  ) {
    super();
    radiatorOf(speciesOf(source));
    const { photons = true, ...others } = options;
    if (typeof photons !== 'boolean' || Object.keys(others).length > 0)
      throw new InvalidInputError(
        `The only option of radiation is photons, true or false, unlike ${JSON.stringify(options)}.`,
      );
  }

  /** Its source. */
  override toString(): string {
    return `${this.source} with radiation`;
  }
}

function radiatingMap({ source, options }: RadiatingBeam, setting: BeamSetting): BeamMap {
  const radiator = radiatorOf(speciesOf(source));
  const { sqrtS, momentum, model } = setting;
  if (momentum.px === 0 && momentum.py === 0 && momentum.pz === 0)
    throw new InvalidInputError(
      `The ${speciesOf(source)} rests, so it has no direction along which to radiate.`,
    );
  if (!(sqrtS > MIN_ENERGY_IN_MASSES * radiator.mass))
    throw new InvalidInputError(
      `Radiation along the beam needs a √s of at least ${MIN_ENERGY_IN_MASSES} times the mass of the ${speciesOf(source)}.`,
    );
  const inner = mapOf(source, setting);
  if (inner.remnant) throw new InvalidInputError(`${source} radiates already.`);
  const map = withFraction(inner, radiationMap(radiator, sqrtS), setting.mass);
  return {
    ...map,
    partonDensities: innerDensities(inner),
    remnant: modelParticles(model).find((species) => pdgCode(species) === 22) ?? photon,
    ...(options.photons === false && { lossRatio: undefined }),
  };
}

implement(AbstractBeam, RadiatingBeam, {
  beamSpecies: ({ source }) => speciesOf(source),
  beamMap: radiatingMap,
});
