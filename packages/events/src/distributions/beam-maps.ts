// The built-in distributions as beams: maps from the unit cube, with an inverse in the size of the momentum.
import {
  Any,
  type Class,
  defineMethod,
  type GenericFunction,
  InvalidInputError,
  isSubtype,
  sameSpecies,
  which,
} from '@qedjs/base';
import { quadrature, RandomStream } from '@qedjs/core';
import { drawingMap } from '@qedjs/core/internal';
import { type BeamMap, beamMap, type BeamSetting } from '@qedjs/core/sampling';
import './drawing-map.js';
import { basisAbout, GaussianBeam, keptFraction, versineAt } from './gaussian-beam.js';
import { QuantileMap } from './quantile-map.js';
import { rand } from './rand.js';
import { isExact, randmom } from './sampleable.js';
import {
  MaxwellBoltzmannParticle,
  MaxwellJuttnerParticle,
  type ThermalParticle,
} from './thermal-particles.js';

function gaussianMap(beam: GaussianBeam, m: number): BeamMap {
  const { energy, energySpread: sigma, divergence, axis } = beam;
  if (!(energy > m))
    throw new InvalidInputError(`The energy of ${beam} must exceed the mass in the model, ${m}.`);
  const first = sigma > 0 ? 1 : 0;
  const [e1, e2] = basisAbout(axis);
  const norm = Math.sqrt(2 * Math.PI) * (sigma > 0 ? keptFraction(beam, m) : 1);
  const normal = (z: number): number => Math.exp((-z * z) / 2);
  const quantiles = new QuantileMap(normal, Math.max(-6, (m - energy) / sigma), 6);
  const map: BeamMap = {
    dimension: first + (divergence > 0 ? 2 : 0),
    isAlongZ: divergence === 0 && axis[0] === 0 && axis[1] === 0,
    nominalEnergy: energy,
    place(u, p) {
      const z = sigma > 0 ? quantiles.place(u[0]) : 0;
      const E = (p[0] = energy + sigma * z);
      if (!(E > m && E < Infinity)) return 0;
      const size = Math.sqrt((E - m) * (E + m));
      if (divergence === 0) for (let i = 0; i < 3; i++) p[i + 1] = size * axis[i];
      else {
        const versine = versineAt(divergence, u[first]);
        const sine = Math.sqrt(versine * (2 - versine));
        const phi = 2 * Math.PI * u[first + 1];
        const x = sine * Math.cos(phi);
        const y = sine * Math.sin(phi);
        for (let i = 0; i < 3; i++)
          p[i + 1] = size * ((1 - versine) * axis[i] + x * e1[i] + y * e2[i]);
      }
      return sigma > 0 ? (normal(z) * quantiles.slope) / norm : 1;
    },
  };
  if (sigma === 0) return map;
  return {
    ...map,
    energyAxes: [0],
    locate(u, _axis, size) {
      const E = Math.sqrt(m * m + size * size);
      u[0] = quantiles.locate((E - energy) / sigma);
      return size / (E * sigma * quantiles.slope);
    },
  };
}

/** The first coordinate gives ln(|p|/scale), and the other two an isotropic direction. */
function thermalMap(gas: ThermalParticle): BeamMap {
  const [m, scale] = [gas.mass, 1.2 * gas.mode];
  const density = (y: number): number => Math.exp(y) * gas.radialDensity(scale * Math.exp(y));
  const quantiles = new QuantileMap(density, -7, 3);
  const meanEnergy = quadrature(
    (size) => Math.hypot(m, size) * gas.radialDensity(size),
    [0, 1, 4, 25].map((x) => x * scale),
  );
  return {
    dimension: 3,
    energyAxes: [0],
    nominalEnergy: meanEnergy.value,
    place(u, p) {
      const size = scale * Math.exp(quantiles.place(u[0]));
      if (!(size > 1e-20 * scale && size < 1e4 * scale)) return 0;
      const transverse = 2 * size * Math.sqrt(u[1] * (1 - u[1]));
      p[0] = Math.sqrt(m * m + size * size);
      p[1] = transverse * Math.cos(2 * Math.PI * u[2]);
      p[2] = transverse * Math.sin(2 * Math.PI * u[2]);
      p[3] = size * (2 * u[1] - 1);
      return gas.radialDensity(size) * size * quantiles.slope;
    },
    locate(u, _axis, size) {
      u[0] = quantiles.locate(Math.log(size / scale));
      return 1 / (size * quantiles.slope);
    },
  };
}

/** Whether a subclass of `type` has changed how it draws, so that the map of `type` is not its own. */
function drawsOtherwise(distribution: GaussianBeam | ThermalParticle, type: Class): boolean {
  const isOwn = (hook: GenericFunction, ...args: unknown[]): boolean => {
    const owner = which(hook, ...args).signature[args.length - 1] as Class;
    return owner !== type && isSubtype(owner, type);
  };
  const random = new RandomStream(0);
  return (
    [randmom, rand].some((hook) => isOwn(hook, random, distribution)) ||
    isOwn(isExact, distribution) ||
    Reflect.get(distribution, 'drawRadius') !== Reflect.get(Object(type.prototype), 'drawRadius')
  );
}

function defineBeam<D extends GaussianBeam | ThermalParticle>(
  type: Class<D>,
  mapOf: (distribution: D, mass: number) => BeamMap,
): void {
  defineMethod(beamMap, [type as Class<GaussianBeam>, Any], (given, anySetting) => {
    const [distribution, setting] = [given as D, anySetting as BeamSetting];
    const fits = setting.partons.every(({ species }) => sameSpecies(species, distribution.species));
    // Drawing also finds the words for a wrong species.
    if (!fits || drawsOtherwise(distribution, type)) return drawingMap(distribution, [setting]);
    return mapOf(distribution, setting.mass);
  });
}

defineBeam(GaussianBeam, gaussianMap);
for (const Gas of [MaxwellBoltzmannParticle, MaxwellJuttnerParticle])
  defineBeam<ThermalParticle>(Gas, ({ direction, species, temperature }, mass) =>
    thermalMap(new Gas(direction, species, temperature, { mass })),
  );
