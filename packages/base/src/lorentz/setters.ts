import { defineMethod, generic } from '../dispatch/generic.js';
import type { GenericFunction } from '../dispatch/static-types.js';
import { InvalidInputError } from '../errors.js';
import {
  getCosPhi,
  getMagnitude,
  getMinus,
  getPlus,
  getSinPhi,
  getTransverseMass,
  getTransverseMomentum,
} from './getters.js';
import {
  getT,
  getX,
  getY,
  getZ,
  type LorentzSetter,
  type LorentzVectorLike,
  MutableLorentzVectorLike,
  setT,
  setX,
  setY,
  setZ,
} from './registry.js';

function setter(name: string, change: LorentzSetter): GenericFunction<LorentzSetter> {
  const f = generic<LorentzSetter>(name);
  defineMethod(f, [MutableLorentzVectorLike, Number], change);
  return f;
}

function refuseIf(isWrong: boolean, rule: string, value: number): void {
  if (isWrong) throw new InvalidInputError(`${rule}; got ${value}.`);
}

function setTransverse(v: LorentzVectorLike, x: number, y: number): void {
  setX(v, x);
  setY(v, y);
}

function setLongitudinal(v: LorentzVectorLike, t: number, z: number): void {
  setT(v, t);
  setZ(v, z);
}

function setPolar(v: LorentzVectorLike, cosTheta: number, sinTheta: number): void {
  const rho = getMagnitude(v);
  setTransverse(v, rho * sinTheta * getCosPhi(v), rho * sinTheta * getSinPhi(v));
  setZ(v, rho * cosTheta);
}

/** Sets θ, keeping E, ρ and φ. */
export const setTheta = setter('setTheta', (v, theta) =>
  setPolar(v, Math.cos(theta), Math.sin(theta)),
);

/** Sets cos θ, keeping E, ρ and φ. */
export const setCosTheta = setter('setCosTheta', (v, cos) => {
  refuseIf(Math.abs(cos) > 1, 'A cosine lies between −1 and 1', cos);
  setPolar(v, cos, Math.sqrt((1 - cos) * (1 + cos)));
});

/** Sets φ, keeping E, ρ and θ. */
export const setPhi = setter('setPhi', (v, phi) => {
  const pt = getTransverseMomentum(v);
  setTransverse(v, pt * Math.cos(phi), pt * Math.sin(phi));
});

/** Sets ρ, keeping E, θ and φ. It does nothing at ρ = 0, where there is no direction. */
export const setRho = setter('setRho', (v, rho) => {
  refuseIf(rho < 0, 'The magnitude ρ cannot be negative', rho);
  const old = getMagnitude(v);
  if (old === 0) return;
  const [x, y, z] = [getX(v), getY(v), getZ(v)].map((component) => (component / old) * rho);
  setTransverse(v, x, y);
  setZ(v, z);
});

/** Sets (E + pz)/2, keeping px, py and (E − pz)/2. */
export const setPlus = setter('setPlus', (v, plus) => {
  const minus = getMinus(v);
  setLongitudinal(v, plus + minus, plus - minus);
});

/** Sets (E − pz)/2, keeping px, py and (E + pz)/2. */
export const setMinus = setter('setMinus', (v, minus) => {
  const plus = getPlus(v);
  setLongitudinal(v, plus + minus, plus - minus);
});

/** Sets pT by rescaling px and py. It does nothing at pT = 0. */
export const setTransverseMomentum = setter('setTransverseMomentum', (v, pt) => {
  refuseIf(pt < 0, 'A transverse momentum cannot be negative', pt);
  if (getTransverseMomentum(v) !== 0) setTransverse(v, pt * getCosPhi(v), pt * getSinPhi(v));
});

/** Sets mT by rescaling E and pz, which cannot change its sign. It does nothing at mT = 0. */
export const setTransverseMass = setter('setTransverseMass', (v, mt) => {
  const old = getTransverseMass(v);
  if (old === 0) return;
  refuseIf(mt / old < 0, `Rescaling keeps the sign of the transverse mass ${old}`, mt);
  setLongitudinal(v, (getT(v) / old) * mt, (getZ(v) / old) * mt);
});

/** Sets the rapidity y, so that (E, pz) = mT(cosh y, sinh y). */
export const setRapidity = setter('setRapidity', (v, rapidity) => {
  const mt = getTransverseMass(v);
  setLongitudinal(v, mt * Math.cosh(rapidity), mt * Math.sinh(rapidity));
});
