// The distributions in x of a lepton that has radiated, and of the photons that accompany a lepton.
import {
  type AbstractParticleType,
  charge,
  colourStates,
  InvalidInputError,
  isFermion,
  mass,
  pdgCode,
} from '@qedjs/base';
import { Complex, electron, muon, tau } from '@qedjs/core';
import { EULER_GAMMA, logGamma } from '../numerics/gamma.js';
import type { FractionMap } from './source.js';

/** Real photons couple with the fine-structure constant at zero momentum, whatever the model's is. */
const ALPHA = 1 / 137.035999084;

/** What decides how a lepton radiates. */
export interface Radiator {
  /** The physical mass, even where the model's is 0. */
  readonly mass: number;
  /** α times the square of the charge, over π. */
  readonly coupling: number;
}

/** Whether a species is a charged fermion without colour. */
export const isChargedLepton = (species: AbstractParticleType): boolean =>
  isFermion(species) && charge(species) !== 0 && colourStates(species) === 1;

/** The mass and the coupling of a charged lepton. */
export function radiatorOf(species: AbstractParticleType): Radiator {
  if (!isChargedLepton(species))
    throw new InvalidInputError(`Only a beam of charged leptons radiates, unlike ${species}.`);
  const known = [electron, muon, tau].find((one) => pdgCode(one) === Math.abs(pdgCode(species)));
  const physical = mass(known ?? species);
  if (physical > 0) return { mass: physical, coupling: (ALPHA * charge(species) ** 2) / Math.PI };
  throw new InvalidInputError(
    `The radiation of ${species} is infinite unless the species has a mass.`,
  );
}

/**
 * The electron structure function with soft photons resummed and hard collinear ones to order β², where
 * β = (α/π)(ln(s/m²) − 1), after Kuraev and Fadin, Sov. J. Nucl. Phys. 41 (1985) 466.
 * It is nearly constant in its coordinate, u = 1 − (1 − x)^β.
 */
export function radiationMap({ mass: m, coupling }: Radiator, sqrtS: number): FractionMap {
  const beta = coupling * (2 * Math.log(sqrtS / m) - 1);
  const soft = Math.exp(beta * (0.75 - EULER_GAMMA) - logGamma(new Complex(1 + beta)).re);
  const logLoss = (u: number): number => Math.log1p(-u) / beta;
  return {
    fraction: (u) => -Math.expm1(logLoss(u)),
    loss: (u) => Math.exp(logLoss(u)),
    weight(u, x) {
      const log = logLoss(u);
      const loss = Math.exp(log);
      if (loss === 0) return soft;
      const logX = x < 0.5 ? Math.log(x) : Math.log1p(-loss);
      const second = ((1 + 3 * x * x) * logX) / loss + 4 * (1 + x) * log + 5 + x;
      // dx/du = (1 − x)^(1−β)/β
      return soft - (((1 + x) / 2 + (beta / 8) * second) * loss) / (1 - u);
    },
    coordinate: (x) => -Math.expm1(beta * Math.log1p(-x)),
    slope: (x) => beta * (1 - x) ** (beta - 1),
  };
}

/** The photons around a lepton, up to a maximum virtuality. */
export interface PhotonSpectrum {
  /** The fraction at which the minimum virtuality reaches the maximum. */
  readonly maxFraction: number;
  /** x·f(x) */
  xf(x: number): number;
  /** The mean helicity of the photons, if the lepton's is positive. */
  transfer(x: number): number;
}

/**
 * The Weizsäcker–Williams spectrum with its mass term (Frixione, Mangano, Nason and Ridolfi,
 * hep-ph/9310350), and its polarised form (de Florian and Frixione, hep-ph/9904320).
 */
export function photonSpectrum({ mass: m, coupling }: Radiator, maxQ: number): PhotonSpectrum {
  /** Q²min/Q²max, with Q²min = m²x²/(1 − x). */
  const ratioAt = (x: number): number => ((m * x) / maxQ) ** 2 / (1 - x);
  const massTerm = (x: number): number => 2 * (1 - x) * (1 - ratioAt(x));
  const shape = (x: number): number => -(1 + (1 - x) ** 2) * Math.log(ratioAt(x)) - massTerm(x);
  return {
    maxFraction: 2 / (1 + Math.hypot(1, (2 * m) / maxQ)),
    xf: (x) => (ratioAt(x) < 1 ? (coupling / 2) * shape(x) : 0),
    transfer: (x) => (x * ((x - 2) * Math.log(ratioAt(x)) - massTerm(x))) / shape(x) || 0,
  };
}
