import { type AbstractParticleType, InvalidInputError, mass } from '@qedjs/base';
import { refuseMisspeltKeys } from '@qedjs/base/checks';
import { barn, electron, ELEMENTARY_CHARGE, eV, SFourMomentum } from '@qedjs/core';
import { assertIsOneOf, type LaserPolarization } from './model.js';

// With ħ = c = 1, from the exact SI values of c and e.
const metre = Math.sqrt(barn / 1e-28);
const second = 299792458 * metre;
const joule = eV / 1.602176634e-19;

/** 10⁻⁶ m, in inverse electron masses. */
export const micrometre = 1e-6 * metre;
/** 10⁻⁹ m, in inverse electron masses. */
export const nanometre = 1e-9 * metre;
/** 10⁻¹⁵ s, in inverse electron masses. */
export const femtosecond = 1e-15 * second;
/** 1 W/cm², in electron masses to the fourth power. */
export const wattPerSquareCentimetre = joule / second / (0.01 * metre) ** 2;

function assertPositive(values: Record<string, number>): void {
  for (const [name, value] of Object.entries(values)) {
    if (!(Number.isFinite(value) && value > 0))
      throw new InvalidInputError(`The ${name} must be positive, not ${value}.`);
  }
}

function assertIsAngle(angle: number): void {
  if (!(Math.abs(angle) <= Math.PI))
    throw new InvalidInputError(`The angle of a collision is in radians, up to π; got ${angle}.`);
}

/** The wave vector of a laser that runs along −z, against a beam, or is turned by `angle` towards +x. */
export function laserMomentum(wavelength: number, angle = 0): SFourMomentum {
  assertPositive({ wavelength });
  assertIsAngle(angle);
  const omega = (2 * Math.PI) / wavelength;
  return new SFourMomentum(omega, omega * Math.sin(angle), 0, -omega * Math.cos(angle));
}

/** a0 from the peak of the cycle-averaged intensity, I = (mω/e)²⟨a²⟩. */
export function laserA0(
  wavelength: number,
  intensity: number,
  polarization: LaserPolarization,
): number {
  assertPositive({ intensity });
  assertIsOneOf('polarization', polarization, ['circular', 'linear']);
  const peakField = Math.sqrt(polarization === 'circular' ? intensity : 2 * intensity);
  return (ELEMENTARY_CHARGE * peakField) / laserMomentum(wavelength).E;
}

/** The full width at half maximum of g², in pulse lengths. */
const HALF_WIDTHS = {
  cos2: (4 / Math.PI) * Math.acos(2 ** -0.25),
  gauss: 2 * Math.sqrt(Math.LN2),
};

/** The length Δ of a built-in pulse whose intensity has this full width at half maximum in time. */
export function laserPulseLength(
  wavelength: number,
  duration: number,
  shape: 'cos2' | 'gauss',
): number {
  assertPositive({ duration });
  assertIsOneOf('shape', shape, Object.keys(HALF_WIDTHS));
  return (laserMomentum(wavelength).E * duration) / HALF_WIDTHS[shape];
}

/** A collision as the laboratory describes it. Multiply each number by its unit. */
export interface LaserCollision {
  /** The laser's wavelength, such as `800 * nanometre`. */
  readonly wavelength: number;
  /** Its peak intensity, such as `1e19 * wattPerSquareCentimetre`. */
  readonly intensity: number;
  /** Its polarisation. */
  readonly polarization: LaserPolarization;
  /** The energy of the beam, such as `16.5 * GeV`. */
  readonly energy: number;
  /** The species of the beam; the electron by default. */
  readonly species?: AbstractParticleType;
  /** The angle by which the collision misses being head-on, in radians; 0 by default. */
  readonly angle?: number;
}

/** η = k·p/m² = ω(E + ρ cos angle). */
export function laserEta({
  wavelength,
  energy,
  species = electron,
  angle = 0,
}: Omit<LaserCollision, 'intensity' | 'polarization'>): number {
  refuseMisspeltKeys(
    arguments[0],
    ['wavelength', 'energy', 'species', 'angle'],
    'A laser collision',
  );
  const m = mass(species);
  assertPositive({ energy });
  assertIsAngle(angle);
  if (energy < m)
    throw new InvalidInputError(`The energy ${energy} is below the mass of the ${species}, ${m}.`);
  const rho = Math.sqrt((energy - m) * (energy + m));
  return (
    laserMomentum(wavelength).E * ((m * m) / (energy + rho) + 2 * rho * Math.cos(angle / 2) ** 2)
  );
}

/** The invariants of a collision; χ = a0·η is the peak field in the rest frame over the critical one. */
export function laserParameters(collision: LaserCollision): {
  a0: number;
  eta: number;
  chi: number;
} {
  const a0 = laserA0(collision.wavelength, collision.intensity, collision.polarization);
  const eta = laserEta(collision);
  return { a0, eta, chi: a0 * eta };
}
