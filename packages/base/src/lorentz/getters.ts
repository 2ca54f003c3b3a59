import { defineMethod, generic } from '../dispatch/generic.js';
import type { GenericFunction } from '../dispatch/static-types.js';
import { InvalidInputError } from '../errors.js';
import { real, signedRoot } from './cartesian.js';
import { getT, getX, getY, getZ, LorentzVectorLike } from './registry.js';

/** A kinematic quantity of a real Lorentz vector. A class can add its own, better method. */
export type LorentzGetter = GenericFunction<(v: LorentzVectorLike) => number>;

export function getter(name: string, formula: (v: LorentzVectorLike) => number): LorentzGetter {
  const f = generic<(v: LorentzVectorLike) => number>(name);
  defineMethod(f, [LorentzVectorLike], formula);
  return f;
}

const t = (v: LorentzVectorLike): number => real(getT(v));
const x = (v: LorentzVectorLike): number => real(getX(v));
const y = (v: LorentzVectorLike): number => real(getY(v));
const z = (v: LorentzVectorLike): number => real(getZ(v));

/** ρ² = px² + py² + pz². */
export const getMagnitude2 = getter('getMagnitude2', (v) => x(v) ** 2 + y(v) ** 2 + z(v) ** 2);

/** The length ρ of the spatial part. */
export const getMagnitude = getter('getMagnitude', (v) => Math.sqrt(getMagnitude2(v)));

/** m² = E² − ρ². */
export const getInvariantMass2 = getter('getInvariantMass2', (v) => t(v) ** 2 - getMagnitude2(v));

/** The mass √(E² − ρ²); for a spacelike vector, −√(ρ² − E²). */
export const getInvariantMass = getter('getInvariantMass', (v) => signedRoot(getInvariantMass2(v)));

/** pT² = px² + py². */
export const getTransverseMomentum2 = getter(
  'getTransverseMomentum2',
  (v) => x(v) ** 2 + y(v) ** 2,
);

/** The momentum pT across the z axis. */
export const getTransverseMomentum = getter('getTransverseMomentum', (v) =>
  Math.sqrt(getTransverseMomentum2(v)),
);

/** The light-cone component (E + pz)/2. */
export const getPlus = getter('getPlus', (v) => (t(v) + z(v)) / 2);

/** The light-cone component (E − pz)/2. */
export const getMinus = getter('getMinus', (v) => (t(v) - z(v)) / 2);

/** mT² = E² − pz². */
export const getTransverseMass2 = getter('getTransverseMass2', (v) => 4 * getPlus(v) * getMinus(v));

/** The transverse mass √(E² − pz²), negative where its square is. */
export const getTransverseMass = getter('getTransverseMass', (v) =>
  signedRoot(getTransverseMass2(v)),
);

/** β = ρ/E, and 0 for the zero vector. Any other vector with E = 0 is refused. */
export const getBeta = getter('getBeta', (v) => {
  const [E, rho] = [t(v), getMagnitude(v)];
  if (E !== 0) return rho / E;
  if (rho > 0) throw new InvalidInputError('A vector with momentum but no energy has no velocity.');
  return rho;
});

/** γ = 1/√(1 − β²) = |E|/m: infinite on the light cone and NaN outside it. */
export const getGamma = getter('getGamma', (v) =>
  getBeta(v) === 0 ? 1 : Math.abs(t(v)) / Math.sqrt(getInvariantMass2(v)),
);

/** y = ½ ln((E + pz)/(E − pz)): ±∞ at E = ±pz and NaN beyond. */
export const getRapidity = getter('getRapidity', (v) => {
  const [plus, minus, pz] = [getPlus(v), getMinus(v), z(v)];
  // log1p of a positive argument keeps the digits of small and of large rapidities.
  const forward = Math.abs(plus) >= Math.abs(minus);
  const smaller = forward ? minus : plus;
  const excess = smaller === 0 ? Math.abs(pz) / 0 : (forward ? pz : -pz) / smaller;
  return ((forward ? 1 : -1) * Math.log1p(excess)) / 2;
});

/** Far from 0 this is ±ln 2|x|, which `Math.asinh` rounds twice. */
const asinh = (x: number): number =>
  Math.abs(x) > 1e8 ? Math.sign(x) * Math.log(2 * Math.abs(x)) : Math.asinh(x);

/** The pseudorapidity η = asinh(pz/pT). On the z axis it is sign(pz)·10¹¹, by convention. */
export const getEta = getter('getEta', (v) => {
  const pt = getTransverseMomentum(v);
  return pt === 0 ? Math.sign(z(v)) * 1e11 : asinh(z(v) / pt);
});

/** The polar angle θ from the z axis, from 0 to π; 0 at ρ = 0. */
export const getTheta = getter('getTheta', (v) =>
  getMagnitude(v) === 0 ? 0 : Math.atan2(getTransverseMomentum(v), z(v)),
);

/** cos θ = pz/ρ; 1 at ρ = 0. */
export const getCosTheta = getter('getCosTheta', (v) => {
  const rho = getMagnitude(v);
  return rho === 0 ? 1 : z(v) / rho;
});

/** The azimuth φ from the x axis, from −π to π; 0 at pT = 0. */
export const getPhi = getter('getPhi', (v) =>
  // Adding 0 turns −0 into 0, so that the negative x axis is always at +π.
  getTransverseMomentum(v) === 0 ? 0 : Math.atan2(y(v) + 0, x(v)),
);

/** cos φ = px/pT; 1 at pT = 0. */
export const getCosPhi = getter('getCosPhi', (v) => {
  const pt = getTransverseMomentum(v);
  return pt === 0 ? 1 : x(v) / pt;
});

/** sin φ = py/pT; 0 at pT = 0. */
export const getSinPhi = getter('getSinPhi', (v) => {
  const pt = getTransverseMomentum(v);
  return pt === 0 ? 0 : y(v) / pt;
});
