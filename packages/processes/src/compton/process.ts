import { AbstractTreeProcess } from '@qedjs/amplitudes';
import {
  AbstractPolarization,
  AbstractProcessDefinition,
  AbstractSpin,
  allPols,
  allSpins,
  Helicity,
  implement,
  InvalidInputError,
} from '@qedjs/base';
import { electron, photon } from '@qedjs/core';

/**
 * e⁻(p) γ(k) → e⁻(p′) γ(k′). Spins and polarisations that are not given are summed. In QED it has a
 * formula of its own, and in any other model with Feynman rules it sums that model's diagrams.
 */
export class Compton extends AbstractTreeProcess {
  /** The settings of the incoming electron and photon. */
  readonly incomingSettings: readonly [AbstractSpin | Helicity, AbstractPolarization | Helicity];
  /** The settings of the outgoing electron and photon. */
  readonly outgoingSettings: readonly [AbstractSpin | Helicity, AbstractPolarization | Helicity];

  /** With the polarisations of the photons. */
  constructor(inPol?: AbstractPolarization | Helicity, outPol?: AbstractPolarization | Helicity);
  /** With the settings of all four particles. */
  constructor(
    inSpin: AbstractSpin | Helicity,
    inPol: AbstractPolarization | Helicity,
    outSpin: AbstractSpin | Helicity,
    outPol: AbstractPolarization | Helicity,
  );
  constructor(...given: unknown[]) {
    super();
    const [inSpin, inPol, outSpin, outPol, ...extra] =
      given.length > 2 ? given : [allSpins, given[0] ?? allPols, allSpins, given[1] ?? allPols];
    if (!(isSpin(inSpin) && isPol(inPol) && isSpin(outSpin) && isPol(outPol)) || extra.length > 0)
      throw new InvalidInputError(
        'Compton takes (), (inPol), (inPol, outPol) or (inSpin, inPol, outSpin, outPol), ' +
          `but got (${given.join(', ')}).`,
      );
    this.incomingSettings = [inSpin, inPol];
    this.outgoingSettings = [outSpin, outPol];
  }

  override toString(): string {
    return 'one-photon Compton scattering';
  }
}

const isHelicity = (setting: unknown, size: number): boolean =>
  setting instanceof Helicity && Math.abs(setting.value) === size;
const isSpin = (setting: unknown): setting is AbstractSpin | Helicity =>
  setting instanceof AbstractSpin || isHelicity(setting, 1 / 2);
const isPol = (setting: unknown): setting is AbstractPolarization | Helicity =>
  setting instanceof AbstractPolarization || isHelicity(setting, 1);

implement(AbstractProcessDefinition, Compton, {
  incomingParticles: () => [electron, photon],
  outgoingParticles: () => [electron, photon],
  incomingSpinPols: (process) => process.incomingSettings,
  outgoingSpinPols: (process) => process.outgoingSettings,
});
