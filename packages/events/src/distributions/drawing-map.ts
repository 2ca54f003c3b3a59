// Every distribution can be a beam: its samples are drawn from the random stream, outside the adapted
// coordinates. The built-in distributions have true maps instead, in beam-maps.ts.
import {
  type AbstractFourMomentum,
  AbstractParticleStateful,
  Any,
  defineMethod,
  InvalidInputError,
  isNearlyOnShell,
  mass,
  momentum,
  particleSpecies,
  sameSpecies,
} from '@qedjs/base';
import { RandomStream } from '@qedjs/core';
import { drawingMap } from '@qedjs/core/internal';
import {
  type BeamMap,
  beamMap,
  beamPartons,
  type BeamSetting,
  beamSpecies,
} from '@qedjs/core/sampling';
import { rand } from './rand.js';
import { isExact, ParticleSampleable, weight } from './sampleable.js';
import { particle, SingleParticleDistribution } from './single-particle.js';

declare module '@qedjs/core/sampling' {
  interface BeamTypes {
    /** Distributions of one incoming particle, or of all. */
    distribution: ParticleSampleable;
  }
}

/** The samples from which the header of an event file takes the energy of a beam. */
const ENERGY_SAMPLES = 1000;

/** Whether a drawn particle is the parton of a setting, with the mass of its species or of the model. */
function fits(
  drawn: unknown,
  { partons, mass: m }: BeamSetting,
): drawn is AbstractParticleStateful {
  if (!(drawn instanceof AbstractParticleStateful)) return false;
  const [species, p] = [particleSpecies(drawn), momentum(drawn)];
  return (
    partons.every((parton) => sameSpecies(parton.species, species)) &&
    p.E > 0 &&
    (isNearlyOnShell(p, m) || isNearlyOnShell(p, mass(species)))
  );
}

/** Writes a momentum. If the model gives the species another mass, the energy follows that. */
function write(
  p: AbstractFourMomentum,
  m: number | undefined,
  target: Float64Array,
  at: number,
): void {
  target[at] = m === undefined ? p.E : Math.hypot(m, p.px, p.py, p.pz);
  target[at + 1] = p.px;
  target[at + 2] = p.py;
  target[at + 3] = p.pz;
}

function mapOfDraws(distribution: ParticleSampleable, settings: readonly BeamSetting[]): BeamMap {
  const exact = isExact(distribution);
  const species = settings.map(({ partons }) => partons[0].species);
  const newMasses = settings.map(({ mass: m }, i) => (m === mass(species[i]) ? undefined : m));
  const place: BeamMap['place'] = (_coordinates, momenta, random) => {
    const sample = rand(random, distribution);
    const drawn: unknown[] = Array.isArray(sample) ? sample : [sample];
    for (let i = 0; i < settings.length; i++) {
      const one = drawn[i];
      if (drawn.length !== settings.length || !fits(one, settings[i]))
        throw new InvalidInputError(
          `${distribution} must draw ${species.join(' and ')} on shell, but drew ${drawn.join(' and ')}.`,
        );
      write(momentum(one), newMasses[i], momenta, 4 * i);
      if (momenta[4 * i] === 0)
        throw new InvalidInputError(
          `${distribution} drew a ${species[i]} at rest, but it is massless in ${settings[i].model}.`,
        );
    }
    return exact ? 1 : weight(distribution, sample);
  };
  const [random, momenta] = [new RandomStream(0), new Float64Array(4 * settings.length)];
  let [energy, weights] = [0, 0];
  for (let i = 0; i < ENERGY_SAMPLES; i++) {
    const w = place(new Float64Array(0), momenta, random);
    energy += w * momenta[0];
    weights += w;
  }
  return { dimension: 0, place, nominalEnergy: energy / weights || undefined };
}

defineMethod(drawingMap, [ParticleSampleable, Any], (distribution, settings) =>
  mapOfDraws(distribution, settings as BeamSetting[]),
);
defineMethod(beamMap, [ParticleSampleable, Any], (distribution, setting) =>
  mapOfDraws(distribution, [setting as BeamSetting]),
);
defineMethod(beamSpecies, [SingleParticleDistribution], (distribution) => particle(distribution));
defineMethod(beamPartons, [SingleParticleDistribution], (distribution) => [particle(distribution)]);
