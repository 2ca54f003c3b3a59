// The built-in observables.
import { signedRoot } from '../lorentz/cartesian.js';
import { getMagnitude, getPhi, getRapidity } from '../lorentz/getters.js';
import { deltaPhi } from '../lorentz/separation.js';
import type { KinematicRange, ObservableDescription } from './definition.js';
import { cosTheta, deltaR, eta, invariantMass2, openingAngle, pt, theta } from './formulas.js';

type Variable = KinematicRange['on'];
type Implies = NonNullable<ObservableDescription['implies']>;

/** The observable is this variable of the maps. */
const is =
  (on: Variable): Implies =>
  (min, max) => [{ on, min, max }];

/** The observable is the absolute value of this variable. */
const isSizeOf =
  (on: Variable): Implies =>
  (_, max) => [{ on, min: -max, max }];

const POSITIVE = [0, Infinity] as const;
const energy = { dimension: 'energy' } as const;
const positiveEnergy = { dimension: 'energy', range: POSITIVE } as const;
const angle = { dimension: 'angle', range: [0, Math.PI] } as const;
const ofPair = { particles: 2, symmetric: true } as const;
const ofSystem = { ...ofPair, takesAnyNumber: true } as const;

/** The names of the built-in observables. */
// prettier-ignore
export type KinematicName =
  | 'energy' | 'p' | 'px' | 'py' | 'pz' | 'pt' | 'eta' | 'absEta' | 'rapidity' | 'phi' | 'theta'
  | 'cosTheta' | 'absCosTheta' | 'mass' | 'mass2' | 't' | 'openingAngle' | 'deltaR' | 'deltaPhi' | 'deltaEta';

export const kinematicObservables: Record<KinematicName, Omit<ObservableDescription, 'name'>> = {
  energy: { symbol: 'E', ...positiveEnergy, value: (p) => p[0].E, implies: is('energy') },
  p: {
    ...positiveEnergy,
    value: (p) => getMagnitude(p[0]),
    implies: (min) => [{ on: 'energy', min }],
  },
  px: { symbol: 'p_x', ...energy, value: (p) => p[0].px },
  py: { symbol: 'p_y', ...energy, value: (p) => p[0].py },
  pz: { symbol: 'p_z', ...energy, value: (p) => p[0].pz },
  pt: { symbol: 'p_T', ...positiveEnergy, value: (p) => pt(p[0]), implies: is('pt') },
  eta: { symbol: 'η', value: (p) => eta(p[0]), implies: is('eta') },
  absEta: {
    symbol: '|η|',
    range: POSITIVE,
    value: (p) => Math.abs(eta(p[0])),
    implies: isSizeOf('eta'),
  },
  rapidity: { symbol: 'y', value: (p) => getRapidity(p[0]) },
  phi: { symbol: 'φ', ...angle, range: [-Math.PI, Math.PI], value: (p) => getPhi(p[0]) },
  theta: { symbol: 'θ', ...angle, value: (p) => theta(p[0]), implies: is('theta') },
  cosTheta: {
    symbol: 'cos θ',
    range: [-1, 1],
    value: (p) => cosTheta(p[0]),
    implies: is('cosTheta'),
  },
  absCosTheta: {
    symbol: '|cos θ|',
    range: [0, 1],
    value: (p) => Math.abs(cosTheta(p[0])),
    implies: isSizeOf('cosTheta'),
  },
  mass: {
    symbol: 'm',
    ...positiveEnergy,
    ...ofSystem,
    value: (p, m) => signedRoot(invariantMass2(p, m)),
    implies: is('mass'),
  },
  mass2: {
    symbol: 'm²',
    dimension: 'energySquared',
    range: POSITIVE,
    ...ofSystem,
    value: invariantMass2,
    implies: (min, max) => [{ on: 'mass', min: signedRoot(min), max: signedRoot(max) }],
  },
  t: { dimension: 'energySquared', ...ofPair, value: (p, m) => invariantMass2(p, m, -1) },
  openingAngle: {
    symbol: '∠',
    ...angle,
    ...ofPair,
    value: (p) => openingAngle(p[0], p[1]),
    implies: is('openingAngle'),
  },
  deltaR: {
    symbol: 'ΔR',
    range: POSITIVE,
    ...ofPair,
    value: (p) => deltaR(p[0], p[1]),
    implies: is('deltaR'),
  },
  deltaPhi: {
    symbol: '|Δφ|',
    ...angle,
    ...ofPair,
    value: (p) => Math.abs(deltaPhi(p[0], p[1])),
    implies: (min) => [{ on: 'deltaR', min }],
  },
  deltaEta: {
    symbol: '|Δη|',
    range: POSITIVE,
    ...ofPair,
    value: (p) => Math.abs(eta(p[0]) - eta(p[1])),
    implies: (min) => [{ on: 'deltaR', min }],
  },
};
