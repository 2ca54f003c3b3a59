import { AbstractTreeProcess } from '@qedjs/amplitudes';
import {
  AbstractParticleType,
  AbstractPolarization,
  AbstractSpin,
  type AbstractSpinOrPolarization,
  allStatesOf,
  Helicity,
  implement,
  InvalidInputError,
  isFermion,
  particleSymbol,
  ProcessDefinition,
  processString,
} from '@qedjs/base';
import { refuseSurplus } from '@qedjs/base/checks';

type Species = readonly AbstractParticleType[];
type Settings = readonly AbstractSpinOrPolarization[];

function checkedSpecies(species: Species, side: string): Species {
  if (
    Array.isArray(species) &&
    species.length > 0 &&
    species.every((s) => s instanceof AbstractParticleType)
  )
    return Object.freeze([...species]);
  throw new InvalidInputError(
    `The ${side} particles must be a list of one or more species, such as [electron, photon]; got ${species}.`,
  );
}

function checkedSettings(settings: Settings | undefined, species: Species, side: string): Settings {
  if (settings === undefined) return Object.freeze(species.map(allStatesOf));
  if (!Array.isArray(settings) || settings.length !== species.length) {
    throw new InvalidInputError(
      `The ${species.length} ${side} particles need a list of as many spin settings; got [${settings}].`,
    );
  }
  species.forEach((member, i) => {
    const [kind, name] = isFermion(member)
      ? [AbstractSpin, 'spin']
      : [AbstractPolarization, 'polarization'];
    if (settings[i] instanceof kind || settings[i] instanceof Helicity) return;
    throw new InvalidInputError(
      `The ${side} ${member} (number ${i + 1}) needs a ${name} or a helicity, not "${settings[i]}".`,
    );
  });
  return Object.freeze([...settings]);
}

const LETTERS: Partial<Record<string, string>> = { 'e-': 'e', 'e+': 'p', gamma: 'k' };

/** Any process. In a model with Feynman rules its amplitude is the sum of all tree diagrams. */
export class ScatteringProcess extends AbstractTreeProcess {
  /** The species that enter. */
  readonly incomingParticles: readonly AbstractParticleType[];
  /** The species that leave. */
  readonly outgoingParticles: readonly AbstractParticleType[];
  /** One setting per incoming particle. */
  readonly incomingSpinPols: readonly AbstractSpinOrPolarization[];
  /** One setting per outgoing particle. */
  readonly outgoingSpinPols: readonly AbstractSpinOrPolarization[];

  /** Settings that are left out sum over all states. */
  constructor(
    incomingParticles: readonly AbstractParticleType[],
    outgoingParticles: readonly AbstractParticleType[],
    incomingSpinPols?: readonly AbstractSpinOrPolarization[],
    outgoingSpinPols?: readonly AbstractSpinOrPolarization[],
  ) {
    super();
    refuseSurplus('new ScatteringProcess', arguments, 4);
    this.incomingParticles = checkedSpecies(incomingParticles, 'incoming');
    this.outgoingParticles = checkedSpecies(outgoingParticles, 'outgoing');
    this.incomingSpinPols = checkedSettings(incomingSpinPols, incomingParticles, 'incoming');
    this.outgoingSpinPols = checkedSettings(outgoingSpinPols, outgoingParticles, 'outgoing');
  }

  /** As in `generic QED process "ek -> ek"`, with e, p and k for e⁻, e⁺ and γ; other particles are spelt out. */
  override toString(): string {
    const sides = [this.incomingParticles, this.outgoingParticles].map((side) =>
      side.map((species) => LETTERS[particleSymbol(species)]),
    );
    if (sides.flat().includes(undefined)) return `generic process "${processString(this)}"`;
    return `generic QED process "${sides.map((side) => side.join('')).join(' -> ')}"`;
  }
}

implement(ProcessDefinition, ScatteringProcess, {
  incomingParticles: (process) => process.incomingParticles,
  outgoingParticles: (process) => process.outgoingParticles,
  incomingSpinPols: (process) => process.incomingSpinPols,
  outgoingSpinPols: (process) => process.outgoingSpinPols,
});
