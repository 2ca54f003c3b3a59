import { treeAmplitudeAt } from '@qedjs/amplitudes';
import {
  type AbstractModelDefinition,
  type AbstractParticleType,
  type AbstractPhaseSpacePoint,
  Helicity,
  incomingParticles,
  incomingSpinPols,
  InvalidInputError,
  isIndefinite,
  isSynced,
  modelOf,
  momenta,
  outgoingParticles,
  outgoingSpinPols,
  processOf,
  spin,
  spinStates,
} from '@qedjs/base';
import { refuseSurplus } from '@qedjs/base/checks';
import type { Complex } from '@qedjs/core';

/** The amplitude of one helicity configuration. */
export interface HelicityAmplitude {
  /** One per particle, incoming first. */
  readonly helicities: readonly number[];
  /** M, with ūu = 2m. */
  readonly amplitude: Complex;
}

function helicitiesOf(species: AbstractParticleType, model: AbstractModelDefinition): number[] {
  const [j, count] = [spin(species, model), spinStates(species, model)];
  if (count === 1 && j > 0)
    throw new InvalidInputError(`Give the helicity of ${species}, which has only one state.`);
  return count === 2 ? [j, -j] : Array.from({ length: count }, (_, i) => j - i);
}

/**
 * The amplitude of each helicity configuration that a process sums, in Jacob and Wick's phases for
 * one particle. The first particle varies fastest, from its highest helicity down.
 */
export function helicityAmplitudes(point: AbstractPhaseSpacePoint): HelicityAmplitude[] {
  refuseSurplus('helicityAmplitudes', arguments, 1);
  const [process, model] = [processOf(point), modelOf(point)];
  const tree = treeAmplitudeAt(point);
  if (!tree) {
    throw new InvalidInputError(
      `Helicity amplitudes come from diagrams, and ${process} in ${model} has none that sum to its amplitude. ` +
        'A process with a formula of its own names them in a method of diagramsOf.',
    );
  }
  const species = [...incomingParticles(process), ...outgoingParticles(process)];
  const amplitudes = tree.helicityAmplitudes(momenta(point));
  const choices = [...incomingSpinPols(process), ...outgoingSpinPols(process)].map(
    (setting, leg) => {
      if (setting instanceof Helicity) return [setting.value];
      if (isIndefinite(setting) && !isSynced(setting)) return helicitiesOf(species[leg], model);
      throw new InvalidInputError(
        `Particle ${leg + 1} has the setting "${setting}", which is no helicity.`,
      );
    },
  );
  return choices
    .reduce<number[][]>(
      (rows, values) => values.flatMap((h) => rows.map((row) => [...row, h])),
      [[]],
    )
    .map((helicities, i) => ({ helicities, amplitude: amplitudes[i] }));
}
