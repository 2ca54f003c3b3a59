import {
  deltaPhi,
  deltaR,
  getCosTheta,
  getEta,
  getMagnitude,
  getPhi,
  getPt,
  getRapidity,
  getTheta,
  openingAngle,
} from '@qedjs/base';
import { GeV, SFourMomentum } from '@qedjs/core';
import type { NamedUnit } from '../histograms/axis.js';
import type { EventParticle } from '../record/event-record.js';

/** A function of some particles of an event. */
export interface Quantity {
  /** Its symbol on an axis. */
  readonly symbol: string;
  readonly unit: NamedUnit;
  /** Whether it takes exactly two particles; the others take the sum of any number. */
  readonly ofPair: boolean;
  of(particles: EventParticle[]): number;
}

const energy: NamedUnit = ['GeV', GeV];
const energySquared: NamedUnit = ['GeV²', GeV * GeV];
const angle: NamedUnit = ['rad', 1];
const pure: NamedUnit = ['', 1];

const total = (particles: EventParticle[]): SFourMomentum =>
  particles.length === 1
    ? particles[0].momentum
    : SFourMomentum.sum(particles.map(({ momentum }) => momentum));

/** p·q = E E′ − ρρ′ + 2ρρ′ sin²(θ/2), with no cancellation between fast collinear particles. */
function product(a: EventParticle, b: EventParticle): number {
  const [rhoA, rhoB] = [getMagnitude(a.momentum), getMagnitude(b.momentum)];
  const sum = a.momentum.E * b.momentum.E + rhoA * rhoB;
  if (sum <= 0) return a.momentum.dot(b.momentum);
  const [a2, b2] = [signedSquare(a.mass), signedSquare(b.mass)];
  const parallel = (a2 * rhoB ** 2 + b2 * rhoA ** 2 + a2 * b2) / sum;
  return parallel + 2 * rhoA * rhoB * Math.sin(openingAngle(a.momentum, b.momentum) / 2) ** 2;
}

/** Files give a spacelike particle a negative mass. */
const signedSquare = (mass: number): number => mass * Math.abs(mass);
const signedRoot = (square: number): number => Math.sign(square) * Math.sqrt(Math.abs(square));

/** The stated mass is better than E² − ρ², unless the file's momentum contradicts it. */
function withTrueMass(particle: EventParticle): EventParticle {
  const { momentum, mass } = particle;
  const onShell = Math.abs(momentum.mass2() - signedSquare(mass)) <= 1e-6 * momentum.E ** 2;
  return onShell ? particle : { ...particle, mass: signedRoot(momentum.mass2()) };
}

/** (p₁ ± p₂ ± …)² = Σm² ± 2Σp·q. */
function square(given: EventParticle[], sign = 1): number {
  const particles = given.map(withTrueMass);
  let sum = 0;
  particles.forEach((particle, i) => {
    sum += signedSquare(particle.mass);
    for (let j = 0; j < i; j++) sum += 2 * sign * product(particle, particles[j]);
  });
  return sum;
}

function ofParticles(symbol: string, unit: NamedUnit, of: Quantity['of']): Quantity {
  return { symbol, unit, ofPair: false, of };
}

function ofSum(symbol: string, unit: NamedUnit, f: (p: SFourMomentum) => number): Quantity {
  return ofParticles(symbol, unit, (particles) => f(total(particles)));
}

function ofPair(
  symbol: string,
  unit: NamedUnit,
  f: (p: SFourMomentum, q: SFourMomentum) => number,
): Quantity {
  return { symbol, unit, ofPair: true, of: ([a, b]) => f(a.momentum, b.momentum) };
}

export const quantities: Readonly<Record<string, Quantity>> = {
  energy: ofSum('E', energy, (p) => p.E),
  p: ofSum('p', energy, (p) => getMagnitude(p)),
  px: ofSum('p_x', energy, (p) => p.px),
  py: ofSum('p_y', energy, (p) => p.py),
  pz: ofSum('p_z', energy, (p) => p.pz),
  pt: ofSum('p_T', energy, (p) => getPt(p)),
  eta: ofSum('η', pure, (p) => getEta(p)),
  rapidity: ofSum('y', pure, (p) => getRapidity(p)),
  phi: ofSum('φ', angle, (p) => getPhi(p)),
  theta: ofSum('θ', angle, (p) => getTheta(p)),
  cosTheta: ofSum('cos θ', pure, (p) => getCosTheta(p)),
  mass: ofParticles('m', energy, (particles) => signedRoot(square(particles))),
  mass2: ofParticles('m²', energySquared, (particles) => square(particles)),
  t: { symbol: 't', unit: energySquared, ofPair: true, of: (pair) => square(pair, -1) },
  openingAngle: ofPair('∠', angle, openingAngle),
  deltaR: ofPair('ΔR', pure, deltaR),
  deltaPhi: ofPair('|Δφ|', angle, (p, q) => Math.abs(deltaPhi(p, q))),
  deltaEta: ofPair('|Δη|', pure, (p, q) => Math.abs(getEta(p) - getEta(q))),
};

/** Short names of some of them. */
export const abbreviations: Readonly<Record<string, string>> = {
  e: 'energy',
  m: 'mass',
  m2: 'mass2',
  y: 'rapidity',
  angle: 'openingAngle',
};
