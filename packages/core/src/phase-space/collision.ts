import {
  type AbstractInPhaseSpaceLayout,
  type AbstractModelDefinition,
  type AbstractProcessDefinition,
  InvalidInputError,
  numberIncomingParticles,
} from '@qedjs/base';
import { refuseSurplus, refuseUnknownKeys } from '@qedjs/base/internal';
import { CenterOfMomentumSystem, CollidingBeamsSystem } from './collider-systems.js';
import { SpatialMagnitude } from './coordinates.js';
import { DecayRestSystem, OffShellDecaySystem } from './decay-systems.js';
import { InPhaseSpacePoint } from './phase-space-point.js';
import { TwoBodyBeamSystem } from './rest-system.js';

/** The energy of a collision, in electron masses. Give one of these; a decay on shell needs none. */
export interface CollisionOptions {
  /** The total energy, in the centre-of-momentum frame. For a decay, the mass off shell. */
  readonly sqrtS?: number;
  /** The energies of particle 1 along +z and of particle 2 along −z. */
  readonly beamEnergies?: readonly [number, number];
  /** The momentum along +z with which particle 1 hits particle 2 at rest. */
  readonly pLab?: number;
}

/** The in-layout and the coordinates that the options describe. */
export function incomingLayout(
  process: AbstractProcessDefinition,
  { sqrtS, beamEnergies, pLab }: CollisionOptions,
): [layout: AbstractInPhaseSpaceLayout, coordinates: readonly number[]] {
  const count = numberIncomingParticles(process);
  const given = [sqrtS, beamEnergies, pLab].filter((one) => one !== undefined).length;
  if (count === 1 && given === 0) return [new DecayRestSystem(), []];
  if (given === 1 && sqrtS !== undefined && count <= 2)
    return [count === 1 ? new OffShellDecaySystem() : new CenterOfMomentumSystem(), [sqrtS]];
  if (given === 1 && count === 2) {
    if (beamEnergies !== undefined) return [new CollidingBeamsSystem(), beamEnergies];
    if (pLab !== undefined) return [new TwoBodyBeamSystem(new SpatialMagnitude(1)), [pLab]];
  }
  throw new InvalidInputError(
    'Give two incoming particles and either sqrtS or pLab or beamEnergies, or one particle that decays.',
  );
}

/** The incoming point of a collision or a decay, which totals, spectra and events take. */
export function collision<P extends AbstractProcessDefinition, M extends AbstractModelDefinition>(
  process: P,
  model: M,
  options: CollisionOptions = {},
): InPhaseSpacePoint<P, M, AbstractInPhaseSpaceLayout> {
  if (typeof options === 'number')
    throw new InvalidInputError(
      `Name the energy, as in collision(process, model, { sqrtS: ${options} }).`,
    );
  refuseUnknownKeys(options, ['sqrtS', 'beamEnergies', 'pLab'], 'A collision');
  refuseSurplus('collision', arguments, 3, 'Cuts and a precision go to estimateCrossSection.');
  return new InPhaseSpacePoint(process, model, ...incomingLayout(process, options));
}
