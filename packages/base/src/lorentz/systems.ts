import { defineMethod } from '../dispatch/generic.js';
import { AbstractFourMomentum } from './abstract-vectors.js';
import * as of from './accessors.js';
import {
  AbstractCoordinateSystem,
  type AccessorFormulas,
  type CoordinateHookTypes,
  coordinateSystem,
  defineCoordinateSystem,
} from './coordinate-system.js';
import { getEta, getRapidity } from './getters.js';
import { LorentzVectorLike } from './registry.js';

const fromPtAndPhi: AccessorFormulas = {
  px: (v) => of.pt(v) * Math.cos(of.phi(v)),
  py: (v) => of.pt(v) * Math.sin(of.phi(v)),
  pt2: (v) => of.pt(v) ** 2,
};

const fromEta: AccessorFormulas = {
  pz: (v) => of.pt(v) * Math.sinh(getEta(v)),
  spatialMagnitude: (v) => of.pt(v) * Math.cosh(getEta(v)),
  spatialMagnitude2: (v) => of.spatialMagnitude(v) ** 2,
};

const fromMass: AccessorFormulas = {
  mass2: (v) => of.mass(v) * Math.abs(of.mass(v)),
  mt2: (v) => of.pt2(v) + of.mass2(v),
};

/** (E + sign·pz)/2. The smaller one is mT²/4 over the larger, where the difference would cancel. */
function lightCone(v: LorentzVectorLike, sign: number): number {
  const along = sign * of.pz(v);
  const larger = (of.E(v) + Math.abs(along)) / 2;
  return along >= 0 ? larger : of.mt2(v) / (4 * larger);
}

/** √(ρ² + m²), where a spacelike vector of zero energy may have been rounded below zero. */
function energyOf(v: LorentzVectorLike): number {
  const rho2 = of.spatialMagnitude2(v);
  const square = rho2 + of.mass2(v);
  return square < 0 && -square < 64 * Number.EPSILON * rho2 ? 0 : Math.sqrt(square);
}

const isOnAxis = (v: LorentzVectorLike): boolean => of.pt(v) === 0 && Math.abs(of.pz(v)) > 0;

/** Cartesian coordinates (x, y, z, t). */
export class XYZT extends AbstractCoordinateSystem {
  /** The static types of the interface; it does not exist at run time. */
  declare static readonly hookTypes: CoordinateHookTypes<XYZT['names'][number]>;
  override readonly names = ['x', 'y', 'z', 't'] as const;
}

/** Cartesian momentum coordinates (px, py, pz, E). */
export class PxPyPzE extends AbstractCoordinateSystem {
  /** The static types of the interface; it does not exist at run time. */
  declare static readonly hookTypes: CoordinateHookTypes<PxPyPzE['names'][number]>;
  override readonly names = ['px', 'py', 'pz', 'E'] as const;
}

/** Collider coordinates (pT, η, φ, m). A negative mass stands for a spacelike vector. */
export class PtEtaPhiM extends AbstractCoordinateSystem {
  /** The static types of the interface; it does not exist at run time. */
  declare static readonly hookTypes: CoordinateHookTypes<PtEtaPhiM['names'][number]>;
  override readonly names = ['pt', 'eta', 'phi', 'mass'] as const;
  override readonly domain = 'vectors with E ≥ 0 that do not point along the z axis';
  override readonly formulas: AccessorFormulas = {
    ...fromPtAndPhi,
    ...fromEta,
    ...fromMass,
    E: energyOf,
    plusComponent: (v) => lightCone(v, 1),
    minusComponent: (v) => lightCone(v, -1),
  };

  override represents(v: LorentzVectorLike): boolean {
    return !(of.E(v) < 0) && !isOnAxis(v);
  }
}

/** Collider coordinates (pT, η, φ, E). */
export class PtEtaPhiE extends AbstractCoordinateSystem {
  /** The static types of the interface; it does not exist at run time. */
  declare static readonly hookTypes: CoordinateHookTypes<PtEtaPhiE['names'][number]>;
  override readonly names = ['pt', 'eta', 'phi', 'E'] as const;
  override readonly domain = 'vectors that do not point along the z axis';
  override readonly formulas: AccessorFormulas = { ...fromPtAndPhi, ...fromEta };

  override represents(v: LorentzVectorLike): boolean {
    return !isOnAxis(v);
  }
}

/** Collider coordinates (pT, y, φ, m), with the rapidity y. */
export class PtRapidityPhiM extends AbstractCoordinateSystem {
  /** The static types of the interface; it does not exist at run time. */
  declare static readonly hookTypes: CoordinateHookTypes<PtRapidityPhiM['names'][number]>;
  override readonly names = ['pt', 'rapidity', 'phi', 'mass'] as const;
  override readonly domain = 'vectors with E > |pz|';
  override readonly formulas: AccessorFormulas = {
    ...fromPtAndPhi,
    ...fromMass,
    E: (v) => Math.sqrt(of.mt2(v)) * Math.cosh(getRapidity(v)),
    pz: (v) => Math.sqrt(of.mt2(v)) * Math.sinh(getRapidity(v)),
    plusComponent: (v) => (Math.sqrt(of.mt2(v)) * Math.exp(getRapidity(v))) / 2,
    minusComponent: (v) => (Math.sqrt(of.mt2(v)) * Math.exp(-getRapidity(v))) / 2,
  };

  override represents(v: LorentzVectorLike): boolean {
    return !(of.plusComponent(v) <= 0 || of.minusComponent(v) <= 0);
  }
}

/** Spherical coordinates (ρ, θ, φ, E). */
export class RhoThetaPhiE extends AbstractCoordinateSystem {
  /** The static types of the interface; it does not exist at run time. */
  declare static readonly hookTypes: CoordinateHookTypes<RhoThetaPhiE['names'][number]>;
  override readonly names = ['spatialMagnitude', 'polarAngle', 'phi', 'E'] as const;
  override readonly formulas: AccessorFormulas = {
    ...fromPtAndPhi,
    // Folding θ at π/2 puts θ = π exactly on the axis.
    pt: (v) =>
      of.spatialMagnitude(v) * Math.sin(Math.min(of.polarAngle(v), Math.PI - of.polarAngle(v))),
    pz: (v) => of.spatialMagnitude(v) * Math.sin(Math.PI / 2 - of.polarAngle(v)),
    spatialMagnitude2: (v) => of.spatialMagnitude(v) ** 2,
  };
}

/** Light-cone coordinates (px, py, p⁺, p⁻), with p^± = (E ± pz)/2. */
export class PxPyPlusMinus extends AbstractCoordinateSystem {
  /** The static types of the interface; it does not exist at run time. */
  declare static readonly hookTypes: CoordinateHookTypes<PxPyPlusMinus['names'][number]>;
  override readonly names = ['px', 'py', 'plusComponent', 'minusComponent'] as const;
  override readonly formulas: AccessorFormulas = {
    E: (v) => of.plusComponent(v) + of.minusComponent(v),
    pz: (v) => of.plusComponent(v) - of.minusComponent(v),
    mass2: (v) => of.mt2(v) - of.pt2(v),
  };
}

/** The system (x, y, z, t). */
export const xyzt = defineCoordinateSystem(new XYZT());
/** The system (px, py, pz, E). */
export const pxPyPzE = defineCoordinateSystem(new PxPyPzE());
/** The system (pT, η, φ, m). */
export const ptEtaPhiM = defineCoordinateSystem(new PtEtaPhiM());
/** The system (pT, η, φ, E). */
export const ptEtaPhiE = defineCoordinateSystem(new PtEtaPhiE());
/** The system (pT, y, φ, m). */
export const ptRapidityPhiM = defineCoordinateSystem(new PtRapidityPhiM());
/** The system (ρ, θ, φ, E). */
export const rhoThetaPhiE = defineCoordinateSystem(new RhoThetaPhiE());
/** The system (px, py, p⁺, p⁻). */
export const pxPyPlusMinus = defineCoordinateSystem(new PxPyPlusMinus());

defineMethod(coordinateSystem, [LorentzVectorLike], () => xyzt);
defineMethod(coordinateSystem, [AbstractFourMomentum], () => pxPyPzE);
