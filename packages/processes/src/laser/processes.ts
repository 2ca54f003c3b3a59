import { AbstractProcessDefinition, implement, InvalidInputError } from '@qedjs/base';
import { electron, photon, positron } from '@qedjs/core';
import { emissionSplitting, pairSplitting, type Splitting } from './splitting.js';

/**
 * Nonlinear Compton scattering, e⁻ → e⁻γ in a laser, summed over spins. Its light-front fraction s
 * is the photon's.
 */
export class NonlinearCompton extends AbstractProcessDefinition {
  declare private readonly emissionBrand: never;

  override toString(): string {
    return 'nonlinear Compton emission';
  }
}

/**
 * The nonlinear Breit–Wheeler process, γ → e⁻e⁺ in a laser, summed over spins. Its light-front
 * fraction s is the electron's.
 */
export class NonlinearBreitWheeler extends AbstractProcessDefinition {
  declare private readonly pairBrand: never;

  override toString(): string {
    return 'nonlinear Breit–Wheeler pair creation';
  }
}

/** A first-order process in a laser. */
export type LaserProcess = NonlinearCompton | NonlinearBreitWheeler;

implement(AbstractProcessDefinition, NonlinearCompton, {
  incomingParticles: () => [electron],
  outgoingParticles: () => [electron, photon],
});

implement(AbstractProcessDefinition, NonlinearBreitWheeler, {
  incomingParticles: () => [photon],
  outgoingParticles: () => [electron, positron],
});

const [MIN_ETA, MAX_ETA] = [1e-9, 1e6];

export function assertIsEta(eta: number): void {
  if (!(typeof eta === 'number' && eta >= MIN_ETA && eta <= MAX_ETA))
    throw new InvalidInputError(`η = k·p/m² must lie between 1e-9 and 1e6; got ${eta}.`);
}

export function splittingOf(process: LaserProcess, eta: number): Splitting {
  if (process instanceof NonlinearCompton) return emissionSplitting(eta);
  if (process instanceof NonlinearBreitWheeler) return pairSplitting(eta);
  throw new InvalidInputError(
    `A laser process is NonlinearCompton or NonlinearBreitWheeler, not ${process}.`,
  );
}
