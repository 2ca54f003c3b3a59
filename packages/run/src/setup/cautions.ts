// What surprises those who come to the command from a textbook.
import { thresholdWarnings } from '@qedjs/amplitudes/internal';
import {
  AbstractIndefiniteSpin,
  charge,
  colourStates,
  incomingParticles,
  incomingSpinPols,
  mass,
  modelParameters,
  outgoingParticles,
  particleSymbol,
  pdgCode,
  width,
  withParameters,
  type AbstractModelDefinition,
  type AbstractParticleType,
} from '@qedjs/base';
import { subprocesses } from '@qedjs/core/sampling';
import type { Settings } from '../spec/card-settings.js';
import { cutSettings } from '../spec/cut-settings.js';
import type { RunDescription } from '../spec/settings.js';
import { autoParticles } from './choose-model.js';
import type { ChosenProcess } from './choose-process.js';
import { kernelPathOf } from './kernel-path.js';

/**
 * The parameter that is the mass or the width of a species, if the model has one. It is found by
 * trying those of the same value, and so works whatever names a model gives them.
 */
export function parameterFor(
  property: typeof mass,
  species: AbstractParticleType,
  model: AbstractModelDefinition,
): string | undefined {
  const present = property(species, model);
  const trial = 1.001 * present || 1;
  const parameters = modelParameters(model);
  return Object.keys(parameters).find((name) => {
    if (parameters[name].value !== present) return false;
    try {
      return (
        Math.abs(property(species, withParameters(model, { [name]: trial })) / trial - 1) < 1e-12
      );
    } catch {
      return false; // The model refuses the trial value.
    }
  });
}

/** A sentence on those of the species whose mass is a parameter with the value 0, or nothing. */
export function onMassless(
  species: readonly AbstractParticleType[],
  model: AbstractModelDefinition,
): string {
  const massless = species.filter((one) => mass(one, model) === 0);
  const names = [...new Set(massless.flatMap((one) => parameterFor(mass, one, model) ?? []))];
  if (names.length === 0) return '';
  const flags = names.map((name) => `--set ${name}=E`).join(' ');
  return ` Here ${names.join(' = ')} = 0, which ${flags} changes.`;
}

/** {@link onMassless} for all particles of a process. */
export const onMasslessIn = ({ process, model }: ChosenProcess): string =>
  onMassless([...incomingParticles(process), ...outgoingParticles(process)], model);

function onNeutrinos({ process }: ChosenProcess): string | false {
  const spins = incomingSpinPols(process);
  const isAveraged = incomingParticles(process).some(
    (species, i) =>
      [12, 14, 16].includes(Math.abs(pdgCode(species) ?? 0)) &&
      spins[i] instanceof AbstractIndefiniteSpin,
  );
  return (
    isAveraged &&
    'An incoming neutrino is averaged over two helicities, which halves the result. ' +
      'For a real beam fix it with --spins: L for a neutrino, R for an antineutrino, as in "L all".'
  );
}

/** The cuts that can keep a photon or a gluon from being soft. */
const HARDENING = ['min-photon-energy', 'min-energy', 'min-pt', 'min-mass'];

/** A width hides the soft pole of an external particle, so that the total is not refused. */
function onHiddenPoles({ process, model }: ChosenProcess, settings: Settings): string | false {
  const leaving = outgoingParticles(process);
  if (leaving.length < 3 || settings.cut || HARDENING.some((key) => settings.cuts?.[key]))
    return false;
  const emits = (code: number): boolean => leaving.some((species) => pdgCode(species) === code);
  const unstable = [...incomingParticles(process), ...leaving].find(
    (species) =>
      width(species, model) > 0 &&
      ((emits(22) && charge(species) !== 0) || (emits(21) && colourStates(species, model) > 1)),
  );
  if (!unstable) return false;
  const name = parameterFor(width, unstable, model) ?? `the width of ${particleSymbol(unstable)}`;
  return `Only ${name} keeps soft radiation from making this total infinite. Give the photons or gluons a minimum energy, as with --min-energy.`;
}

/** The cuts that are by custom meant in the centre-of-momentum frame. */
const CUSTOMARY = ['min-photon-energy', 'max-abs-cos-theta'];

function onCutFrame({ beam1, cuts = {}, 'cut-frame': frame }: RunDescription): string | false {
  const flags = cutSettings
    .filter(
      ({ key, centreOfMomentum }) => centreOfMomentum && cuts[key] && !CUSTOMARY.includes(key),
    )
    .map(({ key }) => `--${key}`);
  return (
    beam1 !== undefined &&
    frame === undefined &&
    flags.length > 0 &&
    `The cuts of ${flags.join(', ')} hold in the centre-of-momentum frame. Confirm that with --cut-frame cm, or take the beams' frame with --cut-frame lab.`
  );
}

/** The warnings that a run deserves before it starts. */
export function cautionsAbout(whole: ChosenProcess, settings: Settings): string[] {
  // The first subprocess speaks for a sum.
  const chosen = { ...whole, process: subprocesses(whole.process, whole.model)[0].process };
  const { reason } = kernelPathOf(chosen);
  return [
    reason !== undefined && `The amplitude is not compiled, and so is slow: ${reason}`,
    settings.spins === undefined && onNeutrinos(chosen),
    onHiddenPoles(chosen, settings),
    onCutFrame(settings),
    ...autoParticles(whole.model, settings.set).flatMap((one) =>
      thresholdWarnings(one, whole.model),
    ),
  ].filter((caution) => caution !== false);
}
